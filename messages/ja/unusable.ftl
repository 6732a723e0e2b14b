shape-unusable = { $instance }（{ $line }行目）：{ $problem }
shape-attribute-form =
    評価できません。{ $attribute }には{ $wanted ->
        [instance] インスタンス
        [instances] 複数のインスタンス
        [list] リスト
        [number] 通常の大きさの数値
        [numbers] 通常の大きさの数値のリスト
        [direction] 方向
        [trim] 点またはパラメータ
       *[segments] IfcLineIndexまたは3点のIfcArcIndex
    }が必要ですが、値は{ $value }です
shape-attribute-empty = { $attribute }がありません
shape-attribute-unknown = { $attribute }という属性はありません
shape-other-entity = { $entity }を使うべき箇所で使われています
shape-not-a-shell = シェルでも面セットでもありません
shape-not-a-placement = 配置でも変換演算子でもありません
shape-not-of-points = 点のリストで定義されていません
shape-bounded-curve = 評価できる種類の有界曲線ではありません
shape-parent-curve = 評価できる種類の親曲線ではありません
shape-no-points = 点がありません
shape-no-indices = インデックスのリストが必要な位置に{ $indices }があります
shape-index-outside = インデックス{ $index }がありますが、点の番号は1～{ $count }です
shape-parallel-axes = RefDirectionがAxisと平行です
shape-upright = 真上を向いています
shape-radius = 半径が正の値ではありません
shape-spline = 次数、ノット、重みのいずれかが制御点と合っていません
shape-degenerate = 評価できません。曲線に方向がないか、際限なく巻いています
shape-nested-too-deep = 自身を基にしているか、基になる曲線が{ $most }個を超えています
shape-too-many-edges = 辺が{ $most }本を超えています
shape-no-length = セグメントにできる長さがありません
shape-trimmed-by-parameter = { $basis }をパラメータでトリムしており、評価できません
shape-no-point-at = 距離{ $distance }の位置に点がありません
shape-parameter-as-distance = { $curve }上の位置がパラメータで指定されており、距離に換算できません
face-in-no-set = { $face }はどのIfcPolygonalFaceSetにも含まれないため、座標がありません
