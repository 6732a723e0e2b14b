wrong-value = { $what }が{ $found }です（要件：{ $demand }）
wrong-result = { $what }の結果が{ $found }です（要件：{ $demand }）
ruled-out = { $what }が{ $found }ですが、これは{ $table }で禁止されています
wrong-element = { $found }です（要件：{ $demand }）
wrong-sum = { $what }の合計が{ $found }です（要件：{ $demand }）
wrong-count = { $count ->
        [0] { $what }がありません
       *[other] { $what }が{ $count }個あります
    }（要件：{ $demand }）
prohibited-value = { $what }に{ $found }がありますが、あってはいけません
lacks = { $what }がありません
member-lacks = { $members }に{ $what }がありません
lacks-for = { $lack }（要件：{ $demand }）
no-row = { $what }が{ $key }ですが、対応する値が{ $column }にありません
unusable = { $what }が{ $found }で、`{ $wanted }`を求められません
not-unique = { $what }{ $found }が、{ $per }{ $more ->
        [0] { $other }
       *[other] { $other }ほか{ $more }個
    }と重複しています
not-identical = { $what }が{ $found }ですが、{ $per }{ $other }では{ $theirs }です
leads-back = { $next }を経由して、自身の{ $way }に含まれています
condition-met = `{ $condition }`を満たしていますが、満たしてはいけません
condition-unmet = `{ $condition }`を満たしていません
faults = { $first }。また、{ $second }
likewise = { $fault }。{ $others }も同様です
the-model = モデル：{ $fault }

nothing-there = なし
open-end = 制限なし
which-gives = { $origin }（結果は{ $found }）
in-set = { $set }の{ $name }
value-of = { $value }（{ $holder }）
with-the-same = { $keys }が同じ

a-value = 何らかの値
a-boolean = trueまたはfalse
a-number = 数値
a-whole-number = 整数
a-text = テキスト
a-date = 2026-03-31のような日付
a-uri = https:などのスキームで始まり、空白などエスケープが必要な文字を含まないURI
a-physical-element = 物理的な要素
between = { $least }～{ $most }の範囲
multiple-of = { $values }の倍数
text-containing = { $values }を{ $negated ->
        [yes] 含まない
       *[no] 含む
    }テキスト
in-any-case = { $demand }、大文字と小文字は区別しない
within = { $demand }、許容差{ $tolerance }
one-that-is = 少なくとも1つが{ $demand }
one-in = { $column }にある値
its-value = 自身の{ $what }である{ $found }
their-value = { $holder }の{ $what }である{ $found }
value-for = { $key }に対応する{ $found }
worked-out = { $found }（{ $what }）

near-name = { $wanted }を持つ{ $entity }はありません。{ $others }
near-name-anywhere = ルールの対象に{ $wanted }を持つものはありません。{ $others }
near-value = { $none ->
        [yes] { $what }が{ $wanted }のものはありません。{ $others }
       *[no] { $what }に{ $others }が、{ $wanted }とは一致しません
    }
the-quantity = 数量{ $name }
near-row = `{ $table }`に、大文字と小文字または空白だけが異なる行があります。{ $others }
so-many-have = { $found }を持つものが{ $count }個あります

several-values = `{ $source }`の値が1つではなく{ $all }です。{ $is_in_any_set ->
        [yes] セットを指定するか、
       *[no] { "" }
    }前に`some of`または`each of`を付けてください
dimensions-differ = `{ $source }`で、{ $own }（{ $one }）と{ $theirs }（{ $other }）を比較または計算しています
table-not-for-all = 一部のモデルのスキーマに対応するテーブルがありません
not-in-order = { $found }の両方が数値ではないため、`{ $source }`の大小を比較できません。テキストには`number in`を使ってください
unit-not-si = 数値{ $number }の単位がSI単位で定義されていません
a-bare-number = 単位のない数値
a-length = 長さ
an-area = 面積
a-volume = 体積
an-angle = 角度
a-measure = { $symbol }単位の量

lacks-each = { $needs }のいずれもありません（いずれか1つが必要です）
needs-one-of = { $needs }が必要ですが、現状は次のとおりです：{ $found }
to-be = { $what }が{ $demand }であること
to-meet = `{ $condition }`を満たすこと
has-value = { $what }が{ $found }です
has-found = { $found }
reaches-nothing = 自身または到達できる要素で{ $needs }が必要ですが、{ $way }がありません
reaches-none-such = 自身または到達できる要素で{ $needs }が必要ですが、{ $way }（{ $others }）にもその先にも該当するものがありません
too-many = { $what }が{ $count }個あります：{ $culprits }（要件：{ $demand }）
value-is = { $what }：{ $found }
at-a-distance = 距離{ $distance }
cannot-be-ruled-out = { $what }がリストに含まれないことを確認できません（{ $lack }）
in-header = ヘッダーの{ $field }
row-for = { $what }に対応する{ $column }の値


left-out-by-filter = { $entity } { $before }個 → 対象{ $kept }個、除外{ $count }個：{ $reasons }
left-out-by-if = 前提条件を判定できないため{ $count }個を除外：{ $reasons }
left-out-of-list = ルールが調べるリストから{ $count }個を除外：{ $reasons }
left-out-of-comparison = 他の要素との比較から{ $count }個を除外：{ $reasons }
so-many-lack-elsewhere = 関連する要素に{ $what }がないものが{ $count }個（例：{ $example }の{ $holder }）
so-many-have-other-kind = { $what }が不明または種類の異なる値であるものが{ $count }個（例：{ $example }）
they-have = 実際の値は次のとおりです：{ $found }
values-found = { $what }は{ $values }
values-from-to = { $what }は{ $least }～{ $most }
no-such-values = { $what }はなし
value-count = { $value }（{ $count }個）
near-text = { $what }に{ $others }。大文字と小文字または空白を区別しなければ{ $wanted }に該当します
bare-money = { $currency }の金額を単位のない数値と比較しています。別の通貨のモデルが合格しないよう、`100 { $currency }`のように通貨を書いてください


list-has-no-order = `{ $source }`には順序がないため、{ $all }のどれを指すのか決まりません
choose-a-member = `where`で1つに絞るか、値の`least of`または`greatest of`を使ってください
write-a-difference-in-kelvin = 温度差は温度ではありません。温度を何度かずらすには、その値をKで書いてください
give-the-scale = `0 °C`のように温度の単位を書いてください
give-the-keys-a-unit = テーブルのキーの単位を、各セルまたは見出しに書いてください
facet-needs-element = ファセットの対象は要素でなければなりません
a-duration = 期間
a-temperature = 温度
a-temperature-difference = 温度差
