ids-file-bad-bytes = 正しい{ $encoding }ではありません。ファイルをUTF-8で保存するか、<?xml ...?>に文字コードを指定してください
ids-file-encoding = 文字コード'{ $label }'は不明です。ファイルをUTF-8で保存してください
ids-file-not-xml = IDSファイルではありません。XML形式ではありません
ids-file-entities = XMLの実体参照は展開されません。テキストを直接記述してください
ids-file-too-deep = 要素の入れ子がIDSファイルとしては深すぎます
ids-file-ill-formed = XMLの形式が正しくありません：{ $error }
ids-file-other-root = IDSファイルではありません。<ids>ではなく<{ $found }>で始まっています
ids-file-draft = IDS 1.0より前のドラフトの形式です。1.0の対応する内容として読み込みます
ids-file-no-info = <info>がありません
ids-file-no-specification = ファイルに<specification>がありません
ids-info-no-title = <info>に<title>がありません
ids-info-stray = <{ $name }>は<info>の中には書けません
ids-info-order = <{ $name }>の位置が正しくありません。<info>には{ $order }をこの順に1つずつ書きます
ids-info-author = 作成者'{ $content }'がメールアドレスではありません
ids-info-date = 日付'{ $content }'が2030-01-31の形式ではありません
ids-no-name = 仕様に名前がありません
ids-version-unknown = ifcVersion '{ $version }'は{ $known }のいずれでもありません
ids-selects-nothing = <applicability>にファセットがないため、何も選択されません
ids-requirements-ignored = 禁止の仕様は適用されたものをすべて不合格にするため、要件は無視されます
ids-cardinality-unknown = カーディナリティ'{ $other }'はrequired、optional、prohibitedのいずれでもありません
ids-occurs-unknown = minOccurs="{ $min }"とmaxOccurs="{ $max }"の組み合わせはIDSでは無効です。1とunbounded（必須）、0とunbounded（任意）、0と0（禁止）のいずれかにしてください
ids-cardinality-twice = カーディナリティが2回指定されていて、内容が食い違っています
ids-child-twice = <{ $parent }>に<{ $name }>が複数あります
ids-child-missing = <{ $parent }>に<{ $name }>がありません
ids-child-stray = <{ $name }>は<{ $parent }>の中には書けません。書けるのは{ $known }です
ids-xml-attribute = <{ $parent }>に'{ $name }'という属性はありません
ids-xml-attribute-misspelt = { $unknown }。'{ $meant }'の誤りではありませんか
ids-xml-attribute-cardinality = { $unknown }。<applicability>のminOccursとmaxOccursを使ってください
ids-xml-attribute-ignored = { $unknown }。無視します
ids-selects-prohibited = <applicability>のファセットは禁止にできません。IDSはインスタンスが持つものによってのみ選択します
ids-selects-optional = <applicability>のファセットは任意にできません。ほかのファセットと同様に選択に使います
ids-location = IDS 1.0に'location'はありません。タイプだけをチェックするには、エンティティで選択してください
ids-not-a-facet = <{ $name }>はファセットではありません。IDSのファセットはentity、attribute、classification、property、material、partOfです
ids-entity-case = IDSのエンティティ名は大文字です。{ $name }ではなく{ $upper }と書いてください
ids-any-system = <classification>に<system>がないため、どの分類システムにも一致します
ids-relation-unknown = 関係'{ $name }'は{ $known }のいずれでもありません
ids-empty-ignored = <{ $name }>が空のため、無視します
ids-empty = <{ $name }>が空です
ids-bare-text = <{ $name }>のテキストは<simpleValue>の中に書いてください
ids-several-values = <{ $name }>に値が複数あります。候補は1つの<xs:restriction>の中に<xs:enumeration>で列挙してください
ids-not-only-text = <{ $name }>は<simpleValue>の中には書けません。書けるのはテキストだけです
ids-line-break = '{ $trimmed }'の前後の改行は無視します
ids-edge-space = '{ $value }'の先頭または末尾に空白があります
ids-no-value-attribute = <{ $name }>にvalue属性がありません
ids-restriction-empty = 制限が空のため、どの値にも一致します
ids-base-unknown = base '{ $base }'はXML Schemaの型ではないため、無視されます
ids-length-form = 長さ'{ $value }'が整数ではありません
ids-not-a-restriction = <{ $name }>はIDSの制限ではありません。使えるのは列挙、パターン、上限と下限、長さです
ids-bound-form = 上限または下限'{ $written }'が、2.5のような数値、2030-01-31のような日付、P2Yのような期間のいずれでもありません

pattern-problem = パターン'{ $source }'：{ $cause }
pattern-invalid = 正しくありません（{ $cause }）
pattern-stray-bracket = 対応する「(」のない「)」があります
pattern-open-group = 閉じていない「(」があります
pattern-foreign = XSDのパターンにない{ $feature ->
        [flag] フラグまたは名前付きグループ
        [back-reference] 後方参照
        [lookahead] 先読み
        [lookbehind] 後読み
       *[other] { $feature }
    }を使っています
pattern-after-subtraction = 文字クラスの最後に置くべき減算の後に続きがあります
pattern-open-class = 閉じていない「[」があります
pattern-range-to-class = 範囲の終わりが文字クラスになっています
pattern-empty-class = 空の文字クラスがあります
pattern-last-backslash = バックスラッシュで終わっています
pattern-nameless-category = { "{name}" }のない\pがあります
pattern-no-block = Is{ $name }というUnicodeブロックはありません

rules-too-costly = アップロードされたルールはメモリを使いすぎます。\w{"{"}1,500{"}"}のような回数付きのパターンや長いシナリオアウトラインを短くするか、サービスの起動時にこのルールを指定してください
