owners-perhaps-more = { $first }（ほかにもある可能性あり）
owners-more = { $first } ほか{ $others }個
owners-at-least = { $first } ほか{ $others }個以上
finding-in-on = { $text }（所属：{ $owners }、階：{ $storey }）
finding-in = { $text }（所属：{ $owners }）
finding-on = { $text }（階：{ $storey }）
failed-share = { $checked }個中{ $failed }個
count-findings = 指摘{ $count }件
not-listed-findings = ほか{ $count }件の指摘は省略しました
left-out-for-room = サーバーのサイズ制限のため、ほか{ $count }件は省略しました。JSONレポートにはすべて含まれます
waiver-unused = { $target }に対する{ $rule }の免除に該当する指摘がありません：{ $reason }
file-can-be-read = ファイルを読み込める

issue-title = { $subject }：{ $fault }
issue-and-similar = { $title }（ほか同様の指摘あり）
issue-type = タイプ'{ $name }'の{ $class }
issue-system = 系統'{ $name }'
issue-clash = { $subject }が({ $place })付近で{ $others }と干渉しています
issue-duplicate = { $file }の{ $class }と重複しています

text-more-issues = ほか課題{ $count }件。--max-findings 2 で、すべての課題を2件ずつの例とともに表示します
text-broken-rule = 満たしていないルール：{ $rule }
text-not-checked = チェックできませんでした：{ $title }
text-no-verdict = 判定なし：{ $place }：{ $reason }
text-undecided-rules = 判定不能のルールが{ $count }件あります（{ $code }）：{ $reason }
text-pack = ルール：{ $pack }
text-for = { $fixer }向け：
text-more-problems = 読み込み時の問題がほかに{ $count }件
text-remark = 備考:
changes = 新規{ $new }件、未解決{ $old }件、解決済み{ $fixed }件
text-waived = 免除：{ $subject }：{ $reason }
text-more-waived = ほか免除{ $count }件
text-fix = 対処:
and-more = ほか{ $count }件
text-in = 所属：{ $owners }
text-counts = ルール：{ $rules }  指摘：{ $findings }
tally = { $status } { $count }
count-models = モデル{ $count }個
and-waived = { $counts }、免除{ $waived }件

all-in-baseline = { $extent }、すべてベースラインに記録済み
finding-new = 新規：{ $text }
finding-then-waiver = { $text }。免除：{ $reason }
undecided-for = 判定不能：{ $reason }
waiver-then-finding = 免除（{ $reason }）：{ $text }

topic-unreadable = { $in_part ->
        [yes] { $file }の一部を読み込めません
       *[no] { $file }を読み込めません
    }
topic-undecided = { $code } { $title }：判定不能
topic-remark = { $code } { $title }：備考
topic-extent-new = { $file }に{ $findings }（うち新規{ $new }件）。
topic-extent = { $file }に{ $findings }。
topic-why = 理由：{ $why }
topic-fix = 対処：{ $fix }
topic-for = 担当：{ $fixer }

inventory-materials = 材料
inventory-build-ups = 材料構成
inventory-bare = 材料のない要素
count-materials = 材料{ $count }種類
count-build-ups = 材料構成{ $count }種類
count-elements = 要素{ $count }個
inventory-summary = { $materials }、{ $sets }、{ $elements }のうち材料なし{ $bare }個
inventory-description = 説明
inventory-used-by = 使用箇所
inventory-used-as = 使用形態
inventory-made-of = 構成材
inventory-part-of = 複合材料
inventory-style = スタイル
inventory-reference = 参照
inventory-property = プロパティ
inventory-no-material = 材料なし
inventory-ventilated = 通気層
inventory-more = ほか{ $entity } { $count }個
count-types = タイプ{ $count }個
inventory-unused = 直接の使用なし
