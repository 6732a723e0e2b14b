clause = { $breach }

clause-attribute = { $words ->
       *[other] { $name }
    }
clause-and-more = { $first }（ほか{ $more }個）
clause-instances = （{ $numbers }）
clause-held-by = （{ $holder }内）
clause-likeness = { $likeness ->
        [dimension] 次元
        [type] 型
        [profile-type] ProfileType
       *[cell-count] セルの数
    }
clause-bound = { $limit }{ $is_strict ->
        [yes] 未満
       *[no] 以下
    }
clause-limit-whole = { $size }
clause-limit-half = { $size }の半分
clause-limit-half-less = { $size }の半分から{ $other }を引いた値
clause-limit-half-rest = { $size }から{ $other }を引いた値の半分

must-be-entity = { $entities }であること
must-not-be-entity = { $entities }でないこと
must-have-dimension = { $dimension }次元であること
must-be-choice = { $choices }であること
must-not-be-choice = { $choices }でないこと
must-be-above = { $limit }より大きいこと
must-be-at-least = { $limit }以上であること
must-be-within = { $least }～{ $most }であること

clause-entity-barred = ここに{ $entities }は使えません
clause-choice-barred = この値は使えません
clause-which-must = { $is_each ->
        [yes] それぞれの要件
       *[no] 要件
    }：{ $quality }

clause-not-given = { $attributes }がありません
clause-given-without = { $given }がありますが、{ $needed }がありません
clause-user-defined = { $choice }がUSERDEFINEDですが、その内容を示す{ $meaning }がありません
clause-value = { $attribute }が{ $value }{ $place }です（{ $objection }）
clause-members = { $attribute }に{ $values }{ $place }があります（{ $objection }）
clause-count = { $attribute }の数が{ $count }です（要件：{ $bounds }）
clause-count-among = { $attribute }に{ $entities }が{ $count }個{ $which }あります（要件：{ $bounds }）
clause-counts-differ = { $one }（{ $these }個）と{ $other }（{ $those }個）の数が異なります
clause-members-differ = { $attribute }の{ $likeness }がそろっていません。{ $one }と{ $other }があります
clause-values-differ = { $first }の{ $one }と{ $second }の{ $other }で、{ $likeness }が異なります
clause-related-to-itself = { $both }が{ $one }と{ $other }の両方にあり、自身に関連付けられています
clause-name-repeated = { $attribute }に{ $name }という名前が{ $count }個{ $which }あります{ $more ->
        [0] { "" }
       *[other] 。ほかにも{ $more }個の名前が重複しています
    }
clause-too-large = { $size }が{ $value }です（要件：{ $bound }、限界値は{ $most }）
clause-is-not = { $state }いなければなりませんが、そうなっていません
clause-is = { $state }いますが（{ $link }）、そうであってはいけません
clause-other-type = タイプが{ $other }です（要件：{ $owner }Type）
clause-typed-value = { $attribute }が{ $value }です（{ $owner }の要件：{ $quality }）
clause-listed-value = { $attribute }に{ $value }があります（要件：{ $quality }）
clause-plain-value = { $attribute }が{ $value }です（要件：{ $quality }）

asks-of-type = { $owner }は、{ $quality }。
asks-given = { $attributes }があること。
asks-given-with = { $given }がある場合は、{ $needed }もあること。
asks-together = { $one }と{ $other }が、両方あるか両方ないこと。
asks-user-defined = { $choices }がUSERDEFINEDの場合は、{ $meaning }でその内容を示すこと。
asks-of-value = { $attribute }は、{ $quality }。
asks-of-no-member = { $attribute }に{ $entities }がないこと。
asks-of-each-member = { $attribute }のそれぞれは、{ $quality }。
asks-count = { $attribute }の数が{ $bounds }であること。
asks-count-among = { $attribute }にある{ $entities }の数が{ $bounds }であること。
asks-as-many = { $one }と{ $other }の数が同じであること。
asks-members-agree = { $attribute }の{ $likeness }がそろっていること。
asks-values-agree = { $one }と{ $other }の{ $likeness }が同じであること。
asks-apart = { $one }と{ $other }の両方にあるインスタンスがないこと。
asks-unique-names = { $attribute }の名前が重複しないこと。
asks-size = { $size }が{ $bounds }であること。
asks-state = { $state }いること。
asks-not-state = { $state }いないこと。
asks-own-type = タイプがある場合は、{ $owner }Typeであること。
asks-nothing = この制約に違反することはありません。{ $reason }。
