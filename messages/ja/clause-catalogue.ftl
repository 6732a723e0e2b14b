cannot-fail-applied-value = 値または構成要素の集合を求めていますが、逆属性の集合は空でも存在します
asks-change-date = 追加、変更または削除を示す場合は、変更日時があること。
breach-change-date = { $change ->
        [added] 追加
        [modified] 変更
        [deleted] 削除
       *[other] { $change }
    }されたことになっていますが、変更日時がありません
asks-day = その月に存在する日であること。
breach-day = { $year }年{ $month }月{ $day }日ですが、その月は{ $days }日までです
asks-name-or-document = 名前があるか、ドキュメントに属しているかの、どちらか一方だけであること。
breach-name-and-document = 名前があり、ドキュメントにも属していますが、どちらか一方でなければなりません
breach-no-name-or-document = 名前がなく、どのドキュメントにも属していません
asks-one-heading = 見出し行が1行以下であること。
breach-headings = 見出し行が{ $headings }行ありますが、1行までです

asks-callout = コールアウトの内容に含まれていること。
breach-no-callout = どのコールアウトにも含まれていません
asks-one-terminator = 端末記号が両端にそれぞれ1個以下であること。
breach-terminators = { $end ->
        [origin] 始点
       *[target] 終点
    }に端末記号が{ $count }個ありますが、1個までです
must-name-its-part = テキストの場合は、名前が'dimension value'、'tolerance value'、'unit text'、'prefix text'、'suffix text'のいずれかであること

asks-boundary-element-ifc2x3 = 物理的な境界には実在する要素があり、仮想の境界には要素がないかIfcVirtualElementがあること。
asks-boundary-element = 物理的な境界には実在する要素があり、仮想の境界には仮想要素または開口があること。
must-be-at-most-a-space = IfcSpaceであるか、IfcSpatialStructureElementでないこと
asks-stated-kind = 割り当てるオブジェクトが、RelatedObjectsTypeの示す種類であること。
breach-stated-kind = 割り当てるオブジェクトの種類は{ $kind }ですが、{ $other }は{ $entity }ではありません
asks-nests-its-like = ネストする側とされる側が同じエンティティであること。
breach-nests-other = { $other }を{ $whole }にネストしていますが、両者は同じエンティティでなければなりません
breach-boundary-without-element = 物理的な境界ですが、要素がありません
breach-boundary-of-virtual = 物理的な境界ですが、要素{ $element }は仮想要素です
breach-boundary-of-real = 仮想の境界ですが、要素{ $element }が{ $entities }ではありません

asks-2d = 2次元であること。
breach-not-2d = { $dimension }次元ですが、2次元でなければなりません
asks-segments-join = 各セグメントが、直前のセグメントの終点から始まること。
breach-segment-gap = 途切れています。セグメント{ $position }は点{ $start }から始まりますが、直前のセグメントは点{ $end }で終わっています
asks-trims-differ = 端を二重に指定する場合は、一方が点で、もう一方がパラメータであること。
breach-same-trims = { $end ->
        [start] 始端
       *[end] 終端
    }を2つの{ $kind ->
        [points] 点
       *[parameters] パラメータ
    }で指定していますが、点とパラメータはそれぞれ1つまでです
asks-3d-position = Zの係数がある場合は、配置が3次元であること。
breach-2d-position = Zの係数がありますが、配置{ $position }は2次元です
asks-two-polynomials = X、Y、Zのうち2つ以上に係数があること。
breach-few-polynomials = X、Y、Zのうち、係数のあるものが2つ未満です
asks-no-break = TransitionがDISCONTINUOUSのセグメントは、最後のものだけであること。
breach-break = セグメント{ $broken }の後で途切れていますが、DISCONTINUOUSにできるのは最後のセグメントだけです
asks-closed = 閉じていること（最後のセグメントのTransitionがDISCONTINUOUSでないこと）。
breach-not-closed = 閉じていなければなりませんが、最後のセグメント{ $last }がDISCONTINUOUSです
asks-two-surfaces = 2本のパラメータ曲線が別々の曲面上にあること。
breach-one-surface = 2つの曲面の交線ですが、どちらの曲線も{ $one }またはそのコピーの上にあります
asks-one-surface = 2本のパラメータ曲線が同じ曲面上にあること。
breach-two-surfaces = 1つの曲面の継ぎ目ですが、曲線が{ $one }と{ $other }の上に分かれています
asks-common-surface = すべてのセグメントが同一の曲面上の曲線であること。
breach-no-common-surface = すべてのセグメントに共通する曲面がありません

state-decomposed = 部品で構成されて
state-contained = 空間要素に含まれて
state-cut = 開口で切り欠かれて
state-filling = 開口にはめ込まれて
asks-one-material = 材料の関連付けが1つ以下であること。
breach-materials = 材料が{ $count }回関連付けられていますが{ $links }、1回までです
asks-layer-usage = 自身の材料として、IfcMaterialLayerSetUsageがちょうど1つあること。
asks-profile-usage = 自身の材料として、IfcMaterialProfileSetUsageがちょうど1つあること。
breach-usage-missing = StandardCaseには材料の{ $parts ->
        [layers] レイヤー
       *[profiles] プロファイル
    }（{ $usage }）が必要ですが、材料がありません
breach-usage-other = StandardCaseには材料の{ $parts ->
        [layers] レイヤー
       *[profiles] プロファイル
    }（{ $usage }）が必要ですが、材料は{ $other }です
breach-usages = 材料の{ $parts ->
        [layers] レイヤー
       *[profiles] プロファイル
    }（{ $usage }）が{ $count }組ありますが、1組までです
asks-shape-or-parts = 部品がある場合は、1つのリレーションシップですべてをまとめ、自身の形状を持たないこと。
breach-shape-and-parts = 部品と自身の形状の両方があります
breach-parts-split = 部品が{ $count }個のリレーションシップに分かれていますが、1個までです
asks-one-grid = ちょうど1つのグリッドのU軸、V軸またはW軸であること。
breach-no-grid = どのグリッドの軸でもありません
breach-grids = U軸、V軸またはW軸として{ $count }回使われていますが、1回までです
asks-door-type = ドアのタイプまたはスタイルのプロパティセットであること。
asks-window-type = 窓のタイプまたはスタイルのプロパティセットであること。
breach-other-owner = { $other }に属していますが、これは{ $kind ->
        [door] ドア
       *[window] 窓
    }のタイプではありません
breach-no-owner = どの{ $kind ->
        [door] ドア
       *[window] 窓
    }のタイプにも属していません

asks-one-project = モデルのプロジェクトが1つだけであること。
breach-second-project = { $first }とは別のプロジェクトですが、モデルに置けるプロジェクトは1つだけです
asks-one-world = すべてのジオメトリコンテキストが1つのワールド座標系を共有するか、等しい座標系と同じ精度を持つこと。
breach-world-precision = { $first }とは別のワールド座標系を持つため、両者の精度（{ $precision }と{ $other }）は0と1の間の同じ値でなければなりません
breach-world-differs = ワールド座標系が{ $first }のものに対して{ $is_turned ->
        [yes] 回転
       *[no] 移動
    }しています

state-part = 別のオブジェクトの一部になって
state-moves = 移動の対象が割り当てられて
asks-placement = 形状がある場合は、配置があること。
breach-no-placement = 形状がありますが、配置がありません
asks-spatial-parent = プロジェクトまたは空間構造の別の要素に、1回だけ集約されていること。
breach-no-spatial-parent = どこにも属していません。プロジェクト、敷地、建物または階に属している必要があります
breach-spatial-parents = { $count }個のリレーションシップで部分になっていますが、1個までです
breach-nested = { $whole }にネストされていますが、集約でなければなりません
breach-spatial-parent = { $whole }の一部ですが、これはプロジェクトでも空間構造の要素でもありません

asks-scale-y = Y方向の倍率が0より大きいこと。
asks-scale-z = Z方向の倍率が0より大きいこと。
asks-coordinates = 座標値が2つまたは3つあること。
breach-one-coordinate = 座標値が1つしかありません。2つまたは3つ必要です
asks-direction = 方向比の少なくとも1つが0でないこと。
breach-no-direction = 方向比がすべて0のため、方向が定まりません
asks-axes-apart = 軸と参照方向が平行でないこと。
breach-axes-parallel = 軸{ $axis }と参照方向{ $reference }が平行ですが、平行であってはいけません
asks-3d-parent = 3次元の配置が、2次元の配置を基準にしていないこと。
breach-2d-parent = 3次元の配置ですが、基準の{ $parent }は3次元ではありません
breach-scale = { $axis }方向の倍率が{ $scale }です（要件：0より大きいこと）

asks-open-profile = 中心線プロファイルでない限り、ProfileTypeがCURVEであること。
breach-open-area = 開いたプロファイルのため、ProfileTypeはAREAではなくCURVEでなければなりません
asks-tags = タグがある場合は、勾配より1つ多いこと。
breach-tags = { $points }個の点に対して、タグが{ $tags }個です
asks-parent-profile-type = ProfileTypeが元のプロファイルと同じであること。
breach-parent-profile-type = ProfileTypeが{ $found }ですが、元の{ $parent }では{ $inherited }です
asks-web = 2つのフランジの厚さの合計が、せいより小さいこと。
breach-no-web = フランジの厚さの合計が{ $flanges }です（要件：せい{ $depth }未満）

must-not-be-itself = 自身以外であること
asks-set-names = プロパティセットの名前が重複しないこと。
asks-enumerated = 値が、参照する列挙に含まれていること。
breach-not-enumerated = 値{ $value }が、列挙{ $enumeration }にありません

state-converted = 地図座標への変換元になって
asks-2d-north = 真北が2次元の方向であること。
breach-north-from = （{ $root }から継承）
breach-3d-north = 真北が{ $north }{ $source }です（要件：2次元であること）
asks-like-coordinates = 2つの座標値が、ともに長さであるか、ともに角度であること。
breach-unlike-coordinates = 座標値が{ $first }と{ $second }です（要件：ともに長さ、またはともに角度）
asks-one-user = プロダクトの形状、表現マップ、形状アスペクトのうち、ちょうど1つに属していること。
breach-no-user = 使われていません。どのプロダクトの形状、表現マップ、形状アスペクトにも属していません
breach-users = { $count }個の形状、マップまたはアスペクト{ $which }に属していますが、1個までです
must-have-geometry = ジオメトリを持つこと。トポロジのアイテムではIfcVertexPoint、IfcEdgeCurve、IfcFaceSurfaceだけが該当
asks-fitting-items = アイテムが、表現タイプに合った種類であること。
must-be-2d-curve = 2次元の曲線であること
must-be-3d-curve = 3次元の曲線であること
must-be-2d-surface = 2次元の曲面であること
must-be-points-and-curves = 点、曲線またはそれらの集合であること
must-be-plain-sweep = テーパーのない押し出しまたは回転体であること
must-be-one-box = IfcBoundingBoxで、唯一のアイテムであること
breach-unfitting-items = 表現タイプが'{ $name }'ですが、{ $misfits }があります（各アイテムの要件：{ $quality }）

cannot-fail-operands = オペランドの次元の一致を求めていますが、オペランドはすべて3次元です
asks-u-extent = U方向の2つの限界値が異なること。
asks-v-extent = V方向の2つの限界値が異なること。
asks-v-sense = V2がV1より大きい場合に限り、V方向の向きが真であること。
asks-open-terrain = 閉じていると宣言しないこと。
breach-closed-terrain = 閉じていると宣言していますが、地形が閉じることはありません
asks-extrusion = プロファイルの平面の外へ押し出されていること。
breach-flat-extrusion = 体積がありません。押し出し方向{ $direction }がプロファイルの平面内にあります
asks-axis-start = 軸の始点がプロファイルの平面上にあること。
breach-axis-start-kind = 軸の始点が{ $start }です（要件：IfcCartesianPointであること）
breach-axis-start = 軸の始点がz = { $z }で、プロファイルの平面から外れています
asks-axis-direction = 軸がプロファイルの平面に沿っていること。
breach-axis-direction = 軸{ $axis }がプロファイルの平面の外を向いています
asks-end-profile = 終端のプロファイルが始端のものから派生しているか、両方が同じエンティティのパラメトリックなプロファイルであること。
breach-end-profile = { $start }から{ $end }へのテーパーですが、終端は始端から派生したものか、同じ種類のパラメトリックなプロファイルでなければなりません
asks-directrix-ends = 準線が有界曲線または円錐曲線であるか、始点と終点のパラメータがあること。
breach-endless-directrix = 端のない{ $endless }に沿ってスイープされていますが、{ $missing }がありません
must-be-polyline = IfcPolyline、またはセグメントのないIfcIndexedPolyCurveであること
must-not-be-shifted = 縦断方向のオフセットがないこと
must-be-on-directrix = 準線からのオフセットがないこと
asks-curve-section = ProfileTypeがCURVEの断面があること。
breach-area-sections = 曲面のため、断面のProfileTypeはAREAではなくCURVEでなければなりません
must-be-closed-mesh = メッシュの場合は、閉じていると宣言していること
breach-no-extent = 面積がありません。{ $first }と{ $second }がともに{ $limit }です
breach-sense = { $first } = { $from }から{ $second } = { $to }へ向かいますが、{ $sense }は{ $stated }です
asks-u-sense = 曲面がU方向に一周するものでなければ、U2がU1より大きい場合に限り、U方向の向きが真であること。

breach-along-u = U方向について、{ $fault }
breach-along-v = V方向について、{ $fault }
asks-weight-grid = 重みの行数と列数が、制御点と同じであること。
breach-weight-grid = { $along_u }×{ $along_v }の制御点に対して、重みが{ $rows }×{ $columns }です
asks-knots = 次数が1以上で、制御点の数より小さいこと。ノットが昇順であること。各ノットの多重度が1以上、次数以下（両端では次数+1以下）で、その合計が次数と制御点の数の和に1を加えたものであること。
breach-degree = 次数が{ $degree }です（要件：制御点の数に対して1～{ $most }）
breach-knot-order = ノット{ $before }の次が{ $knot }ですが、ノットは昇順でなければなりません
breach-multiplicity = ノット{ $knot }の多重度が{ $count }です（要件：1～{ $most }）
breach-multiplicities = 多重度の合計が{ $total }ですが、次数と制御点の数からは{ $needed }が必要です

asks-global-load = 投影長さに作用する荷重が、グローバル座標で与えられていること。
breach-local-load = 投影長さに作用するため、ローカル座標ではなくグローバル座標でなければなりません
must-have-one-item = アイテムがちょうど1つあること
must-have-a-point = アイテムがIfcCartesianPointまたはIfcPointOnSurfaceであること

must-be-bytes = バイト単位の長さであること
must-be-line-width = IfcPositiveLengthMeasureまたは'by layer'であること
must-be-font-size = 0より大きい長さであること
asks-fills = 外部のハッチングスタイルは単独で使うこと。それ以外では、色は1つまでとし、ハッチングとタイルを併用しないこと。
breach-external-hatch = 外部のハッチングスタイルと別の塗りつぶしを併用しています
breach-colours = 複数の色で塗りつぶされています
breach-hatching-and-tiles = ハッチングとタイルの両方で塗りつぶされています
asks-pixel-count = ピクセルの数が幅と高さの積に等しいこと。
breach-pixel-count = { $width }×{ $height }ピクセルですが、ピクセルが{ $pixels }個あります
asks-pixel-length = すべてのピクセルが、バイト単位の同じ長さであること。
breach-pixel-bits = { $first }ビットのピクセルがあり、バイト単位になっていません
breach-pixel-lengths = { $first }ビットと{ $other }ビットのピクセルが混在しています

must-lie-on-plain-curve = IfcLine、IfcConic、IfcPolyline、IfcBSplineCurveのいずれかの上にあること
asks-edges-join = 各辺が、直前の辺の終わる頂点から始まること。
breach-edge-gap = 途切れています。辺{ $edge }は{ $start }から始まりますが、直前の辺は{ $end }で終わっています
asks-closed-loop = 最後の辺が、最初の辺の始まる頂点で終わること。
breach-open-loop = 閉じていません。{ $start }から始まり、{ $end }で終わっています

cannot-fail-service-life = ObjectTypeを求めていますが、このエンティティにはその属性がありません
asks-one-type = タイプの割り当てが1つ以下であること。
breach-types = タイプが{ $count }回割り当てられていますが{ $links }、1回までです

asks-unit-dimensions = 次元が単位の種類に合っていること。
breach-unit-name = 単位の種類は{ $unit_type }ですが、単位が{ $fitting }ではなく{ $name }です
breach-unit-dimensions = 次元の指数が{ $found }ですが、{ $unit_type }には{ $wanted }が必要です
asks-derived-unit = 1つの単位の1乗だけではないこと。
breach-not-derived = 1つの単位の1乗だけで、組立単位になっていません
asks-one-unit = 単位が種類ごとに1つ以下で、通貨も1つ以下であること。
breach-units = { $kind ->
        [money] 通貨
       *[other] { $kind }
    }の単位が{ $count }個ありますが{ $which }、1個までです

must-have-degrees = 度が-360～359であること
must-have-minutes-ifc2x3 = 分が-60～59であること
must-have-seconds-ifc2x3 = 秒が-60～59であること
must-have-one-sign-ifc2x3 = 度、分、秒の符号が同じであること
must-have-minutes = 分が-59～59であること
must-have-seconds = 秒が-59～59であること
must-have-microseconds = 4番目の成分が-999999～999999であること
must-have-one-sign = すべての成分の符号が同じであること
must-be-seconds = 0以上60未満であること
