no-relationship = { $link }がありません
prohibited-relationship = { $link }がありますが、あってはいけません
link = { $other }{ $side ->
        [from] からの
       *[to] への
    }{ $relationship }
nested-strangers = { $found }がネストされています（要件：{ $allowed }のみ）
nested-count = ネストされた{ $entities }が{ $found }個です（要件：{ $expected }）
contains-itself = 自身を含んでいます
contains-itself-through = { $next }を経由して自身を含んでいます
no-cycle = 循環なし
wrong-holder = { $reach ->
        [directly] 直接の
        [indirectly] 間接の
       *[either] 直接または間接の
    }{ $place }が{ $negated ->
        [yes] ありますが、あってはいけません
       *[no] ありません
    }（現在の所属先：{ $found }）
held = { $entity }{ $how ->
        [contained] への包含
        [nested] へのネスト
        [positioned] による位置決め
       *[aggregated] への集約
    }
wrong-whole = { $count ->
        [0] 何の一部でもありません
       *[other] { $found }の一部です
    }（要件：{ $expected }の一部）
wrong-part = 構成部分に{ $part }があります（要件：{ $expected }）
