record-lost = レコード#{ $number }を読み込めません。{ $cause }
record-unfinished = レコードが終わっていません。アポストロフィ、括弧、`;`のいずれかが欠けています
record-repeated = #{ $number }が二重に定義されているため、このレコードは読み込まれません
expected-found = { $wanted }が必要な位置に`{ $found }`があります
expected-line-ends = { $wanted }が必要な位置で行が終わっています
expected-file-ends = { $wanted }が必要な位置でファイルが終わっています
token-wanted =
    { $what ->
        [value] 値
        [number] 数値
        [exponent] 指数の数字
        [instance-number] `#`に続くインスタンス番号
        [separator] `,`または`)`
        [typed-end] 型付きの値に続く`)`
        [enumeration] `.`に続く列挙値
        [enumeration-end] 列挙値に続く`.`
        [hexadecimal] 16進数の数字または`"`
        [entity] エンティティ名
        [header-entity] ヘッダーのエンティティ
        [record] `#1=IFCWALL(...);`のようなレコード
       *[sign] { $what }
    }
nested-too-deep = リストの入れ子が{ $most }段を超えています
number-too-large = インスタンス番号が64ビットに収まりません
comment-open = コメントが閉じていないため、ファイルの残りが読み込まれません
comment-overruns = 次のコメントが始まるまでコメントが閉じていないため、間のレコードが読み込まれません
string-open = 文字列が閉じていません
string-overruns = 次のレコードが始まるまで文字列が閉じていません
problems-cut-short = 同様の問題が{ $most }件に達したため、以降は表示しません

lower-case = キーワードが小文字です。規格では大文字で書きます
lower-case-in-number = 数値に小文字が使われています。規格では`1.E-05`のように大文字で書きます
real-form = 実数には`0.5`や`1.E-5`のように、数字とそれに続く小数点が必要です
binary-form = バイナリ値は未使用ビット数（0～3）で始める必要があります
instance-zero = インスタンス番号は1から始める必要があります
stray-semicolon = レコードの終端ではない`;`があります
raw-text = 文字列に印字可能なASCII以外の文字があり、{ $encoding }として読み込みました。規格では`\X2\00E4\X0\`のようにエスケープします
code-page-in-escapes = エスケープ`\S\`と`\X\`にLatin-1以外の文字コードのバイトがあり、{ $encoding }として読み込みました。規格では`\X2\58C1\X0\`のようにエスケープします
code-page-doubtful = このルールが参照するテキストの文字コードは{ $encoding }と推測したものです。名前が文字化けしている場合は、--encodingで正しい文字コードを指定してください
stray-backslash = この文字列のバックスラッシュは正しいエスケープになっていません。バックスラッシュ自体は`\\`と書き、16進数は大文字にします
saved-as-unicode = ファイルが{ $encoding }で保存されています。規格ではASCIIだけを使います
saved-with-mark = ファイルがBOM付きのUTF-8で保存されています。規格ではASCIIだけを使います

mark-missing = この前に`{ $mark };`がありません
mark-missing-before-records = 最初のレコードの前に`{ $mark };`がありません
section-goes-on = この`ENDSEC;`の後もセクションが続いています
file-cut-short = ファイルが`END-ISO-10303-21;`なしで終わっており、途中で切れています。エクスポートまたはコピーし直してください
records-after-end = `END-ISO-10303-21;`より後のレコードは読み込まれません
bytes-after-end = `END-ISO-10303-21;`の後にデータがあります
archive-unused = アーカイブには{ $names }もありますが、{ $what ->
        [rules] アーカイブ内のルールは適用されません。展開して--idsまたは--rulesで指定してください
        [models] チェックされるのは.ifcファイルだけです。展開して別にチェックしてください
       *[other] 読み込まれるのは.ifcファイルだけです
    }

header-statement-misplaced = この文はヘッダーのこの位置には書けません
header-entity-unknown = { $keyword }はヘッダーのエンティティではありません。独自のエンティティは`!`で始めます
header-entity-misplaced = { $keyword }の位置が正しくありません。ヘッダーはFILE_DESCRIPTION、FILE_NAME、FILE_SCHEMAを1つずつ並べて始めます
header-entity-missing = ヘッダーに{ $keyword }がありません
header-field-count = { $keyword }のフィールドが{ $found }個です（要件：{ $needed }個、{ $names }）
header-field-form = { $keyword }の{ $name }の形式が正しくありません（要件：{ $needed }）
header-needs-width = { $width }文字以下
header-needs-string = 文字列。内容がなければ`''`
header-needs-members = 各メンバーが{ $needed }のリスト
header-needs-list = 1つ以上の文字列のリスト。内容がなければ`('')`

draft-schema = { $own }は公式リリースではありません。モデルはそのスキーマで読み込み、{ $rules }のルールを適用します
stand-in-schema = { $own }は公式リリースではありません。モデルは最も近い{ $used }として読み込みます
draft-may-allow = これらの指摘は{ $used }には違反しますが、{ $own }では許容される可能性があります

problem-of-instance = { $instance }：{ $problem }
complex-instance = 複数のエンティティを組み合わせていますが、IFCでは許されていません
entity-unknown = { $schema }のエンティティではありません
entity-of-other-schema = { $schema }ではなく{ $other }のエンティティです
refers-to-lost = 読み込めなかった#{ $number }を参照しています
refers-to-nothing = 存在しない#{ $number }を参照しています
reference-cycle = 循環参照の一部です。{ $last }から参照が戻っています
refers-to-itself = 自身を参照しており、循環参照になっています

misread-count = このルールが参照する{ $instance }（{ $line }行目）の属性は{ $found }個ですが、{ $schema }では{ $needed }個です。属性を取り違えているおそれがあります
misread-entity = このルールが参照する{ $instance }（{ $line }行目）は、{ $schema }のエンティティではありません
misread-value = このルールが参照する{ $instance }（{ $line }行目）の{ $attribute }は{ $value }で、その型の値ではありません
misread-in-model = { $model }で、{ $misread }
