# `query`

query-about = `{ $text }`：{ $reason }
query-by-two-lists = `{ $text }`はグループ化に使う2つ目のリストです。リストは1つにするか、もう一方の前に`sequence of`を書いてください
query-no-such-class = モデルに{ $classes }がありません
query-none-kept = `{ $text }`の後に残る要素がありません
query-none-kept-because = `{ $text }`の後に残る要素がありません。{ $found }
query-undecided = { $count }個の要素で`{ $text }`を求められませんでした：{ $reason }
query-formats = クエリの結果はテキスト、JSON、CSV、ワークブックのいずれかで出力します
query-count = 要素{ $count }個
query-remark = 注記：{ $text }
query-without = { $text }がない要素数
query-partial-total = { $total }（値なし{ $missing }個）

# `example`

example-needs-feature = { $path }はfeatureファイルではありません。例はfeatureファイルと同じフォルダーに保存されます
example-needs-instance = 例には1つ以上のインスタンスが必要です
example-no-instance = インスタンス'{ $name }'がありません。12のような番号、またはGlobalIdを指定してください
example-bad-name = '{ $label }'はファイル名に使えません。文字、数字、_、-を使ってください
example-of-a-person = { $instance }は人、組織、住所のいずれかです。これらは例に含められません
example-not-selected = { $code }は{ $chosen }を対象にしないため、例にしても何も確認できません
example-source-undecided = このモデルではルールを判定できないため、例に残す判定がありません：{ $reason }
example-cut-undecided = 切り出したモデルではルールを判定できないため、保存しませんでした：{ $reason }
example-differs = { $code }が{ $chosen }を元のモデルと同じように判定する有効な切り出し方が見つからないため、保存しませんでした。切り出したモデルには人、組織、住所が含まれず、ファイル名とヘッダーも変わります
example-needs-failing = { $chosen }を切り出すには、ルールが指摘する{ $others }も必要なため、保存しませんでした。別の要素を選ぶか、それらも指定して不合格の例にしてください
example-of-one-model = { $code }には@all-modelsタグがありますが、例に残るのはこのモデル単独での判定です
example-exists = { $path }はすでにあるため、保存しませんでした。--nameで別の名前を指定してください
example-unwritable = { $path }に書き込めません：{ $cause }
example-written = { $path }を保存しました（インスタンス{ $count }個）
example-written-with-flags = { $path }を保存しました（インスタンス{ $count }個）。指摘されるのは{ $flags }です

# `test`

scenario-never-fails = このシナリオが不合格になる例がありません：{ $title }
step-never-fails = このステップが不合格になる例がありません：{ $step }
filter-never-drops = この絞り込みで除かれる要素を含む例がありません：{ $step }
