body-no-mesher = メッシュが必要ですが、このビルドには`shapes`機能がありません
body-nested-too-deep = 自身を基にしているか、入れ子が{ $most }段を超えています
body-contains-itself = 自身を基にしています
body-too-many-items = アイテムが{ $most }個を超えています
body-too-many-triangles = 三角形が{ $most }個を超えています
body-too-large = 記述が{ $most } MiBを超えています{ $is_cut ->
        [yes] （切り欠きのある形状の上限）
       *[no] { "" }
    }
body-too-far = 原点から100万km以上離れています
body-too-slow = メッシュ化に{ $seconds }秒以上かかります
body-not-tried = ほかの{ $count }個の形状のメッシュ化に時間がかかりすぎたため、処理していません
body-imprecise = 原点から離れすぎていて、ミリメートルの精度でメッシュ化できません
body-stopped = チェックが中止されたか制限時間を超えたため、メッシュ化していません
body-misfit = { $schema }に適合していません
body-dangling = ファイルにない{ $number }を参照しています
body-invalid = 面が生成されません
body-broke-mesher = メッシュ化に失敗しました
body-unsupported = メッシュ化できない{ $entities }があります
body-cut-failed = 処理できない切り欠きがあります
shape-no-crossing = 2本の直線の通り芯の交点ではありません

a-shape = 形状あり
a-closed-shape = 閉じた形状
the-shape = 形状
no-mesh = 形状を生成できません。{ $cause }
open-shape = 形状が閉じていないため、体積がありません
too-intricate = 複雑すぎて{ $other }と比較できません
about-instance = { $instance }：{ $fault }
runs-into = { $other }と干渉しています（深さ{ $depth }以上、位置{ $at }）
too-near = { $other }との距離が{ $distance }です（要件：{ $least }以上）
lies-within = { $other }の内側にあります
same-shape = { $other }と形状も位置も同じです
stands-on = { $other }の上に載っています
stands-on-none = { $others }のどれの上にも載っていません
and-others = { $fault }。ほか{ $count }個も同様です
reaches-out = { $other }から{ $depth }はみ出しています（位置{ $at }）
reaches-above = { $other }の上端から{ $depth }上にはみ出しています
reaches-below = { $other }の下端から{ $depth }下にはみ出しています
runs-into-none = { $others }のどれとも干渉していません
near-none = { $others }のどれとの距離も{ $most }未満ではありません
within-none = { $others }のどれの内側にもありません
same-shape-none = { $others }のどれとも形状と位置が一致しません

takeoff-no-shape = 形状も体積の記載もなし
takeoff-open = 形状が閉じておらず、体積の記載なし
takeoff-no-mesh = 形状を生成できず、体積の記載なし
takeoff-no-material = 材料なし
takeoff-no-share = 複数の材料に厚さも比率もなし
takeoff-no-density = 密度なし

takeoff-material = 材料
takeoff-class = クラス
takeoff-storey = 階
takeoff-elements = 要素数
takeoff-volume = 体積 m³
takeoff-declared = うち記載値
takeoff-layer-area = レイヤー面積 m²
takeoff-mass = 質量 kg
takeoff-total = 合計
takeoff-unknown = 不明
takeoff-coverage = 要素{ $elements }個のうち、形状から計測したものは{ $measured }個、記載値を使ったものは{ $declared }個です。その体積{ $volume } m³のうち、{ $with_material }%に材料が、{ $with_mass }%に質量があります。
