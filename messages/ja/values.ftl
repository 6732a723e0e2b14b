mismatch = { $what }が{ $observed }です（要件：{ $expected }）
no-attribute = { $attribute }がありません
no-value = { $what }がありません（要件：{ $expected }）
attribute-not-empty = { $attribute }が{ $value }ですが、空でなければなりません
filled-count = 値のある属性：{ $found }（要件：{ $expected }）
some-of = { $names }の数が{ $count }
nothing-selected = { $what }に何もありません
not-listed = { $what }が{ $value }ですが、一覧にない値です{ $hint }
text-length = { $what }が{ $value }で、{ $found }文字です（要件：{ $expected }）
differs-from-stored = { $what }が{ $value }です（要件：{ $holder }の{ $other }である{ $expected }）
wrong-entity = クラスが正しくありません（要件：{ $expected }）
prohibited-entity = { $found }はここでは使えません
wrong-type = { $what }の型が{ $found }です（要件：{ $expected }）
values-differ = { $what }に{ $found }が混在していますが、すべて同じでなければなりません
value-repeated = { $what }で{ $value }が重複しています
value-shared = { $what }{ $value }が、{ $other }と重複しています
wrong-total = { $what }の合計が{ $found }です（要件：{ $expected }）

the-value = 値
the-values = 値
the-selection = 選択範囲
the-entity-type = エンティティの種類
the-determinant = 行列式
empty = 空
not-empty = 空でないこと
none = なし
anything-but = { $values }でないこと
exactly = { $value }
other-than = { $value }以外
less-than = { $value }未満
at-most = { $value }以下
more-than = { $value }より大きい値
at-least = { $value }以上
an = { $entity }
characters = { $count }文字
global-id-characters = 0-9、A-Z、a-z、_、{ "$" }の文字のみ
text-starting = { $values }で{ $negated ->
        [yes] 始まらない
       *[no] 始まる
    }テキスト
text-ending = { $values }で{ $negated ->
        [yes] 終わらない
       *[no] 終わる
    }テキスト
text-matching = { $pattern }に{ $negated ->
        [yes] 一致しない
       *[no] 一致する
    }テキスト
nearest-is = 。最も近いのは'{ $name }'です
texts-nearly-match = { $found }は、大文字と小文字、空白、全角と半角などの表記が違うだけですが、{ $wanted }とはみなされません
text-so-often = { $text }（{ $count }個）
identical-values = すべて同じ値
unique-values = 重複のない値
value-on = { $holder }の{ $value }
count-that-is = { $values }であるものが{ $count }
in-model = { $model }の{ $instance }
dangling = 存在しない#{ $number }
