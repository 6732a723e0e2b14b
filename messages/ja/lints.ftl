
allow-it = 意図どおりであれば、シナリオに@allow-{ $name }のタグを付けてください
every-rule-is-off = 実行するルールがありません。すべて@disabledであるか、除外されています
every-scenario-is-off = すべてのシナリオが@disabledのため、ルールが適用されることはありません。代わりにフィーチャーにタグを付けてください
tags-contradict = ルールの{ $kind ->
        [type] 種類
        [fixer] 修正担当
        [version] バージョン
       *[other] 結果コード
    }は1つだけですが、これは@{ $first }と矛盾しています
tag-has-no-effect = @{ $tag }には効果がありません
tag-is-for-feature = @{ $tag }はフィーチャーに付けた場合にだけ効果があります
no-such-warning = { $name }という警告はありません
no-schema-is-left = このステップと前のステップの両方を満たすスキーマがないため、シナリオが適用されることはありません
no-then = シナリオに`Then`がないため、何も判定しません
not-in-schemas = { $name }は{ $scope }にありません
selects-nothing = { $name }自体のインスタンスは存在しないため、何も選択されません
no-attribute-in-schemas = { $scope }の{ $entity }に属性{ $name }はありません
no-value-in-schemas = '{ $value }'は{ $scope }の{ $what }の値ではありません
is-abstract = { $name }は抽象エンティティなので、ちょうどその型のものはありません。^including subtypes^を付けてください
always-and-never = これは常に{ $always }で、{ $name }になることはありません
always-so-nothing-left = これは常に{ $always }なので、何も残りません
relationship-never-runs = { $relationship }の{ $direction }側は{ $possible }で、{ $name }になることはありません
selection-never-holds = 選択されているのは{ $always }で{ $name }ではないため、この経路では何も選択されません


write-or-the-like = `{ $text }`のように書いてください
for-that-write = その場合は`{ $text }`と書いてください
filters-are-dropped = ここで新しい選択が始まるため、上の{ $first }に対する絞り込みは効果がありません
depend-on-filters = その条件を前提にするには`Given [all .{ $first }. where …] is given`と書くか、`[OverallWidth] must be at least 850 mm`のように量に単位を付けてください
selection-is-dropped = 上で選択した{ $first }は対象から外れ、モデルに存在することだけが条件になります
select-both = 両方を対象にするには`Given an .{ $first }. or .{ $second }.`と書いてください
counts-in-whole-model = これは{ $holder }ごとではなく、モデル全体で数えます
compares-in-file-units = これはファイルの単位のまま比較します
give-the-number-its-unit = `{ $text }`のように数値に単位を付けてください
empty-where-type-gives-it = 定義済みタイプがタイプ側で指定されている場合、この属性は空になります
may-be-a-text = '{ $name }'はテキストの可能性があり、テキストとしては'90'が'120'より後になります
nothing-left-is-not-judged = 上のステップで何も残らない{ $entity }は、単独では判定されません
compares-innermost-lists = 深さの指定がないため、最も内側の各リストの中だけで比較します
across-the-selection = 選択全体で比較するには`at depth 0`または`[property 'Its name'] must be unique`と書いてください
without-it-not-judged = { $name }のない要素は判定されません
to-flag-it = それも指摘するには、このステップを削除して`[{ $name }] must be …`と書いてください
leaves-out-subtypes = { $subtype }などのサブタイプは含まれません
class-or-excluding = `[class] is { $name }`と書くか、`^excluding subtypes^`を付けてください
assigned-means-aggregated = `assigned to`は{ $name }に集約されていることを意味します
facet-never-holds = 材料を持ったり何かの一部になったりするのはオブジェクトとタイプだけなので、{ $entity }では成り立ちません
for-its-own-name = 自身の名前を調べるには`[Name] must not contain 'asbestos' in any case`のように書いてください
standard-set-lacks = 標準の{ $set }に'{ $name }'はありません
bare-number-is-si = ここでは単位のない数値は{ $unit }として扱われます
give-the-bound-its-unit = `with a value of at least 30 MPa`や`850 mm`のように単位を付けてください
only-moves = このステップは選択を移動するだけで、何も判定しません
depth-not-opened = 深さ{ $asked }が指定されていますが、{ $opened ->
        [0] 上のステップはリストを開いていないため、各要素が単独で扱われます。選択全体で比較するには`at depth 0`と書いてください
       *[other] 上のステップが開くリストは{ $opened }個だけなので、最も内側のリストが使われます
    }
steps-not-made = { $asked }ステップ戻りますが、選択の履歴は{ $steps }ステップしかないため、ルールは判定不能になります
count-always-the-same = リストの名前は{ $attributes }個なので、{ $asked }との比較はどのインスタンスでも同じ結果になります
literal-entity = @implementer-agreementと@informal-propositionではエンティティが文字どおりに扱われます。{ $schema }には{ $name }がないため、何も選択されません
taken-literally = { $text }はパターンのように見えますが、文字どおりに比較されます
patterns-go-with = パターンは`[Name] must match { $pattern }`のように`match`または`matching`と一緒に使います
star-repeats = パターン{ $pattern }の`*`は、直前の文字の繰り返しを意味するだけです
