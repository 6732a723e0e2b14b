segments-break = { $after }の手前の位置{ $at }に{ $size }の{ $what ->
        [position] 隙間
        [direction] 折れ
       *[gradient] 勾配の変化
    }があります
off-its-curve = { $attribute }が{ $stated }で、曲線上の位置{ $calculated }からのずれは{ $off }です
wrong-layouts = レイアウトが{ $found }です（要件：{ $expected }）
layouts = { "[" }{ $counts }{ "]" }
layout-count = { $kind ->
        [horizontal] 平面線形
        [vertical] 縦断線形
       *[cant] カント
    }{ $count }個
layout-missing = { $curve }で表現されていますが、{ $layouts }がネストされていません
layout-not-drawn = { $layouts }がネストされていますが、{ $curve }には表現されていません
segment-count = ジオメトリと一致しません。{ $curve }のセグメントは{ $found }個ですが、{ $layout }には{ $wanted }個必要です
segment-type = { $design }のセグメント{ $logic }が{ $drawn }で表現されています（要件：{ $expected }）
standard-segment-type = 標準のセグメントの種類
item-count = { $representation }のアイテムが{ $found }個です（要件：{ $wanted }個）

wrong-epsg-code = { $what }が{ $value }で、これは{ $meaning }です（要件：{ $expected }）
unknown-epsg-code = 不明なEPSGコード
deprecated-epsg-code = 廃止された{ $kind }
current-system = 現行の座標参照系のEPSGコード
current-system-or = 現行の座標参照系または{ $datum }のEPSGコード
system-for-heights = 高さ用の座標参照系または基準系
no-map-unit = 変換先の{ $target }に、換算先となる地図の単位がありません
projected-system = 投影座標参照系
geodetic-system = 地理座標参照系または地心座標参照系
vertical-system = 鉛直座標参照系
compound-system = 複合座標参照系
geodetic-datum = 測地基準系
vertical-datum = 鉛直基準系
wrong-scale = { $stated ->
        [yes] Scaleが{ $found }です
       *[no] Scaleがありません
    }（要件：{ $needed }）。プロジェクトの単位は{ $project } m、地図の単位は{ $map } mです
