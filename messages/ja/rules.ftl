# The texts of the built-in rules, whose English is in their features: the title, `why`, `fix`, and then each
# scenario's title and each `Finding:` line under its English words. `<name>` is a column of an outline's Examples.

ALB000 = 線形にレイアウトがある
    .why = 道路や軌道について、形状だけでなく設計パラメータもモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = レイアウトを含めるには、線形を設計情報付きでエクスポートしてください。
    .an-alignment-nests-a-horizontal-layout = 線形に平面線形がネストされている

ALB002 = レイアウトのセグメントの種類が合っている
    .why = ソフトウェアは線形からレイアウト、セグメントの順にたどって線形を再構築します。途中に別のものがあると、無視されるか誤って解釈されます。
    .fix = 線形の下には線形だけを集約してください。レイアウトには、同じ種類の設計パラメータを持つIfcAlignmentSegmentだけをネストしてください。
    .the-parts-of-an-alignment-are-alignments = 線形の構成部分は線形である
    .has-a-part-that-is-no-alignment = 線形ではない構成部分があります
    .an-layout-nests-segments-with-matching-parameters = <layout>のセグメントのパラメータが合っている
    .holds-a-segment-of-another-kind-of-layout = 別の種類のレイアウト用のセグメントがあります

ALB003 = 線形にはレイアウトと参照点だけをネストする
    .why = 線形にネストしたものは、すべて線形の定義の一部として読み込まれます。
    .fix = セグメントはレイアウトにネストしてください。その他のプロダクトは、IfcRelPositionsまたは線形配置で線形に関連付けてください。
    .holds-something-other-than-layouts-and-referents = レイアウトと参照点以外のものがネストされています
    .nothing-else-is-nested = ほかのものはネストされていない

ALB004 = 線形がプロジェクトに属している
    .why = 線形は複数の敷地や施設にまたがることが多いため、ソフトウェアはプロジェクトの下で線形を探します。
    .fix = 線形をIfcProjectに、またはIfcProjectに属する親線形に集約してください。
    .does-not-belong-to-the-project = プロジェクトに属していません
    .aggregation-leads-up-to-the-project = 集約をたどるとプロジェクトに達する

ALB005 = 測点や位置の基準となる線形が指定されている
    .why = どの線形に沿って測ったかがわからない測点には意味がありません。
    .fix = 線形から参照点へのIfcRelPositionsを追加してください。
    .does-not-say-which-alignment-it-lies-on = どの線形上にあるかが指定されていません
    .an-alignment-positions-the-referent = 参照点が線形で位置決めされている

ALB010 = 線形に参照点がある
    .why = 起点の測点を示す参照点がないと、線形に沿った距離を図面の測点に換算できません。
    .fix = 平面線形を持つ線形に、IfcReferentを1つ以上ネストしてください。
    .belongs-to-an-alignment-without-stationing = 測点のない線形に属しています
    .the-owner-of-a-horizontal-layout-nests-a-referent = 平面線形を持つ線形に参照点がネストされている

ALB012 = 縦断曲線の半径がセグメントと整合している
    .why = 縦断セグメントは長さと勾配だけで決まります。半径がそれらと矛盾すると、ソフトウェアごとに異なる縦断形状になります。
    .fix = 曲線以外ではRadiusOfCurvatureを空にしてください。放物線では、長さを勾配の変化量で割った値にしてください。
    .only-arcs-have-a-radius = 半径を持つのは曲線だけである
    .has-a-radius-on-a-segment-that-is-no-arc = 曲線ではないセグメントに半径があります
    .a-parabola-s-radius-follows-from-its-length-and-gradients = 放物線の半径が長さと勾配に合っている
    .has-a-parabola-whose-radius-does-not-fit-its-length-and-gradients = 放物線の半径が長さと勾配に合っていません

ALB015 = レイアウトが長さ0のセグメントで終わる
    .why = セグメントが示すのは始点だけです。終端のセグメントがレイアウトの終点を示すことで、読み込む側は計算結果を検算できます。
    .fix = 各レイアウトの終点に、長さ0のセグメントを追加してください。
    .does-not-end-with-a-segment-of-no-length = 長さ0のセグメントで終わっていません
    .the-last-segment-of-an-layout-has-no-length = <layout>の最後のセグメントは長さが0である

ALB021 = レイアウトと曲線が同じ線形を表している
    .why = 設計ソフトウェアはレイアウトを、ビューアは曲線を読みます。高さやカントが片方にしかないと、別の線形が表示されます。
    .fix = 平面線形だけの場合はIfcCompositeCurve、縦断線形がある場合はIfcGradientCurve、カントがある場合はIfcSegmentedReferenceCurveで表現してください。
    .what-the-curve-draws-has-a-layout = 曲線が表す内容に対応するレイアウトがある
    .the-curve-leaves-no-layout-out = 曲線がすべてのレイアウトを表している

ALB022 = レイアウトと曲線のセグメント数が一致する
    .why = レイアウトのセグメントと曲線のセグメントは順番で対応付けられます。1つでも過不足があると、以降の対応がすべてずれます。
    .fix = 終端も含め、レイアウトのセグメント1つにつき曲線セグメントを1つ（ヘルマート曲線では2つ）出力してください。
    .an-layout-is-drawn-segment-for-segment = <layout>がセグメントごとに表現されている

ALB023 = セグメントが指定どおりの曲線で表現されている
    .why = 緩和曲線の種類が設計と形状で異なると、中心線の位置が2通りになります。
    .fix = PredefinedTypeに対応する親曲線を使ってください。たとえばCIRCULARARCにはIfcCircle、PARABOLICARCにはIfcPolynomialCurveです。
    .the-curves-of-an-alignment-match-its-layouts = 線形の曲線がレイアウトと一致する
    .the-items-of-an-product-match-its-design-parameters = <product>のアイテムが設計パラメータと一致する

ALB030 = 線形にローカル配置がある
    .why = 線形はほかのものを配置する基準なので、線形自体の位置がグリッドや別の線形に依存してはいけません。
    .fix = 線形にIfcLocalPlacementを設定してください。
    .is-not-placed-by-plain-coordinates = 通常の座標で配置されていません
    .the-placement-is-local = 配置がローカル配置である

ALB031 = 単独の線形のレイアウトは1組である
    .why = 縦断線形には平面線形が、カントにはその両方が必要です。同じ種類のレイアウトが2つあると、どちらが有効か決まりません。
    .fix = 平面線形を1つネストし、縦断線形とカントはそれぞれ1つまでにしてください。1つの平面線形に複数の縦断を持たせるには、子線形を使ってください。
    .an-alignment-with-neither-parent-nor-children = 親も子もない線形

ALB032 = 子線形が親の平面線形を共有する
    .why = 複数の縦断が1つの平面線形に沿う場合、読み込む側は親に平面線形を、それぞれの子に縦断線形を1つ探します。
    .fix = 親には平面線形だけをネストしてください。子には縦断線形を1つと、必要ならカントをネストし、子の下にさらに子を作らないでください。
    .the-parent-holds-the-plan = 親が平面線形を持つ
    .each-child-holds-a-profile = それぞれの子が縦断線形を持つ
    .there-are-no-grandchildren = 孫の線形がない
    .has-a-child-alignment-with-children-of-its-own = 子線形の下にさらに子があります

ALS000 = 線形にジオメトリがある
    .why = ビューアが線形として描画できる曲線があるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = ジオメトリを含めるには、線形を形状表現付きでエクスポートしてください。
    .an-alignment-has-a-representation-item = 線形に形状表現のアイテムがある

ALS004 = 線形セグメントが曲線セグメントで表現されている
    .why = ソフトウェアはこれらのラベルでセグメントに対応する曲線区間を探し、そこに曲線セグメントがあることを前提にします。
    .fix = 識別子を'Axis'、タイプを'Segment'、アイテムをIfcCurveSegmentにしてください。
    .is-not-drawn-as-a-segment-of-an-axis = 中心線のセグメントとして表現されていません
    .the-representation-is-labelled-as-an-axis = 形状表現に中心線のラベルが付いている
    .its-items-are-of-the-right-kind = アイテムの種類が正しい

ALS005 = 線形が中心線またはフットプリントで表現されている
    .why = ソフトウェアはラベルで線形の曲線を選び、これらの種類の曲線に沿ってのみ距離を測ります。
    .fix = 'Axis'では、平面の曲線を'Curve2D'、高さのある曲線を'Curve3D'にしてください。'FootPrint'は常に'Curve2D'です。
    .is-not-drawn-as-an-axis-or-a-footprint-of-the-right-kind = 正しい種類の中心線またはフットプリントで表現されていません
    .each-representation-is-an-axis-or-a-footprint-made-of-alignment-curves = 各形状表現は線形用の曲線による中心線またはフットプリントである
    .a-footprint-is-flat = フットプリントは平面である
    .a-type-axis-holds-curves-of-that-dimension = <type>の中心線がその次元の曲線を持つ

ALS006 = 平面線形が平面曲線で表現されている
    .why = 平面線形は平面上の形です。ラベルが違うと、平面の中心線を探すソフトウェアは何も見つけられません。
    .fix = 識別子を'Axis'、タイプを'Curve2D'、アイテムをIfcCompositeCurve、IfcIndexedPolyCurveまたはIfcPolylineにしてください。
    .is-not-drawn-as-a-curve-in-plan = 平面曲線として表現されていません
    .the-representation-is-labelled-as-an-axis = 形状表現に中心線のラベルが付いている
    .its-items-are-of-the-right-kind = アイテムの種類が正しい

ALS007 = 縦断線形が勾配曲線で表現されている
    .why = 平面線形に沿った距離と高さを結び付けられるのは勾配曲線だけです。
    .fix = 識別子を'Axis'、タイプを'Curve3D'、アイテムをIfcGradientCurveにしてください。
    .is-not-drawn-as-a-curve-with-heights = 高さのある曲線として表現されていません
    .the-representation-is-labelled-as-an-axis = 形状表現に中心線のラベルが付いている
    .its-items-are-of-the-right-kind = アイテムの種類が正しい

ALS008 = カントが区分参照曲線で表現されている
    .why = 軌道の傾きを表せるのは区分参照曲線だけです。
    .fix = 識別子を'Axis'、タイプを'Curve3D'、アイテムをIfcSegmentedReferenceCurveにしてください。
    .is-not-drawn-as-a-curve-with-cant = カントのある曲線として表現されていません
    .the-representation-is-labelled-as-an-axis = 形状表現に中心線のラベルが付いている
    .its-items-are-of-the-right-kind = アイテムの種類が正しい

ALS010 = 線形セグメントが1つの曲線で表現されている
    .why = セグメントとジオメトリは1対1で対応します。2つ必要なのは、前半と後半で式が異なるヘルマート曲線だけです。
    .fix = 各形状表現の曲線セグメントを1つ（ヘルマート曲線では2つ）にしてください。
    .the-number-of-items-suits-the-type-of-segment = アイテムの数がセグメントの種類に合っている

ALS011 = 線形の曲線のセグメントが1種類である
    .why = IfcCurveSegmentは自身の配置へ移動されますが、IfcCompositeCurveSegmentは親曲線の位置のままです。両方が混在する曲線には決まった解釈がありません。
    .fix = 1つの曲線は1種類のセグメントで構成し、勾配曲線と区分参照曲線にはIfcCurveSegmentを使ってください。
    .has-a-curve-with-segments-of-the-wrong-kind = セグメントの種類が誤っている曲線があります
    .a-curve-does-not-mix-kinds-of-segment = 曲線にセグメントの種類が混在しない
    .neither-does-the-curve-that-it-is-based-on = 基になる曲線にも混在しない
    .heights-and-cant-are-made-of-curve-segments = 高さとカントが曲線セグメントで構成されている

ALS012 = 線形の曲線が長さでトリムされている
    .why = らせんや多項式曲線のパラメータの意味はソフトウェアによって異なります。長さなら解釈は1つです。
    .fix = SegmentStartとSegmentLengthをIfcLengthMeasureで出力してください。
    .has-a-segment-that-is-not-measured-by-length = 長さで指定されていないセグメントがあります
    .start-and-length-are-lengths = 開始位置と区間長が長さで指定されている

ALS015 = 線形の曲線が長さ0のセグメントで終わる
    .why = 終端のセグメントは、配置で曲線の終点を、接続条件で後続がないことを示します。
    .fix = 長さが0で接続条件がDISCONTINUOUSのIfcCurveSegmentを最後に追加してください。
    .has-a-curve-that-is-not-closed-by-a-segment-of-no-length = 長さ0のセグメントで終わっていない曲線があります
    .the-last-segment-closes-the-curve = 最後のセグメントが曲線の終端を示す

ALS016 = 平面線形のセグメントがつながっている
    .why = セグメントは個別に配置されるため、前のセグメントの終点から始まる保証はありません。途切れていると、曲線に沿ってスイープまたは配置したものがずれます。
    .fix = 配置の桁数を増やしてエクスポートするか、セグメントを修正してください。意図した不連続は、直前のセグメントのTransitionで指定してください。
    .there-is-no-gap = 隙間がない
    .there-is-no-kink = 折れがない

ALS017 = 縦断線形のセグメントがつながっている
    .why = 縦断が途切れていると、その上に作るものすべてに段差や折れが生じます。
    .fix = 配置の桁数を増やしてエクスポートするか、セグメントを修正してください。意図した不連続は、直前のセグメントのTransitionで指定してください。
    .there-is-no-gap = 隙間がない
    .the-gradient-carries-on = 勾配が連続している

ANN000 = 注釈がある
    .why = 注記、寸法、測量点がモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、注釈のエクスポートを有効にしてください。
    .an-annotation-has-annotation-geometry = 注釈に注釈用のジオメトリがある

ASM000 = アセンブリがある
    .why = ほかの要素で構成された要素がモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = アセンブリを含めるには、複合要素を構成部品とともにエクスポートしてください。
    .an-element-is-part-of-another = 要素が別の要素の一部である

AXG000 = 軸のジオメトリがある
    .why = 壁や梁などのプロダクトに基準線があるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 軸を含めるには、軸を出力するエクスポート設定を選んでください。
    .a-product-has-an-axis-representation = プロダクトにAxisの形状表現がある

BBX000 = バウンディングボックスがある
    .why = プロダクトにバウンディングボックスがあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、バウンディングボックスのエクスポートを有効にしてください。
    .a-product-has-a-boundingbox-representation = プロダクトにBoundingBoxの形状表現がある

BBX001 = バウンディングボックスのラベルが一貫している
    .why = ビューアは識別子BoxまたはタイプBoundingBoxでバウンディングボックスを探します。片方しかないと、本体として描画されるか、まったく見つかりません。
    .fix = バウンディングボックスの形状表現には、識別子'Box'とタイプ'BoundingBox'の両方を設定してください。
    .has-a-bounding-box-that-is-only-half-labelled-as-one = バウンディングボックスのラベルが片方しかありません
    .what-is-identified-as-a-box-has-the-box-type = 識別子がボックスならタイプもボックスである
    .what-has-the-box-type-is-identified-as-a-box = タイプがボックスなら識別子もボックスである

BLT000 = 建設要素がある
    .why = 壁、スラブ、舗装などの建設要素がモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、エクスポート設定でオブジェクトを建設要素のクラスにマッピングしてください。
    .ifc4-3-calls-them-built-elements = IFC4.3の建設要素
    .earlier-releases-call-them-building-elements = それ以前のリリースの建築要素

BLT001 = ドアの開閉方式の指定が1か所である
    .why = 既定の開閉方式と独自の方式を併記したり、ドアとタイプで食い違ったりすると、建具表や図面でどちらを使うか決まりません。
    .fix = 独自の方式を指定する場合はOperationTypeをUSERDEFINEDにし、タイプのあるドアでは空にしてください。
    .a-door-type-with-a-custom-operation-says-userdefined = 独自の開閉方式を持つドアタイプはUSERDEFINEDである
    .names-a-custom-operation-but-is-not-marked-as-having-one = 独自の開閉方式がありますが、ユーザー定義になっていません
    .an-untyped-door-with-a-custom-operation-says-userdefined = 独自の開閉方式を持つタイプなしのドアはUSERDEFINEDである
    .a-typed-door-leaves-the-operation-to-its-type = タイプのあるドアの開閉方式はタイプで指定する
    .says-how-it-opens-which-only-its-door-type-may = ドアタイプでのみ指定できる開閉方式が指定されています

BLT002 = 窓の分割方式の指定が1か所である
    .why = 既定の分割方式と独自の方式を併記したり、窓とタイプで食い違ったりすると、建具表や図面でどちらを使うか決まりません。
    .fix = 独自の方式を指定する場合はPartitioningTypeをUSERDEFINEDにし、タイプのある窓では空にしてください。
    .a-window-type-with-a-custom-partitioning-says-userdefined = 独自の分割方式を持つ窓タイプはUSERDEFINEDである
    .names-a-custom-partitioning-but-is-not-marked-as-having-one = 独自の分割方式がありますが、ユーザー定義になっていません
    .an-untyped-window-with-a-custom-partitioning-says-userdefined = 独自の分割方式を持つタイプなしの窓はUSERDEFINEDである
    .a-typed-window-leaves-the-partitioning-to-its-type = タイプのある窓の分割方式はタイプで指定する
    .says-how-it-is-divided-which-only-its-window-type-may = 窓タイプでのみ指定できる分割方式が指定されています

BLT003 = 階段が階段本体、踊り場、手すりで構成されている
    .why = 段数の集計や避難経路のチェックを行うツールは、階段の中の階段本体、スラブ、手すりを探すため、ほかのクラスの部品を見落とします。
    .fix = 階段の部品はIfcStairFlight、IfcSlabまたはIfcRailingとしてエクスポートし、ほかの要素は階段に含めないでください。
    .each-part-of-a-stair-is-a-flight-a-slab-or-a-railing = 階段の各部品は階段本体、スラブ、手すりのいずれかである

BRP001 = 面の境界が自己交差しない
    .why = 自己交差または自己接触するループは内側が定まらないため、面が誤って三角形分割されるか欠落します。
    .fix = 頂点を順番どおりに並べるか、境界が接する位置で面を分割してください。
    .each-poly-loop-is-simple = 各ポリループが自己交差しない

BRP002 = シェルが1つにつながっている
    .why = シェルは1つの表面を表します。複数に分かれていると、形状エンジンは1つだけを残すか、残りを空洞とみなします。
    .fix = 分かれた部分は別々のシェルとしてエクスポートしてください。接するはずの面は、頂点の座標を一致させてください。
    .all-faces-hang-together = すべての面がつながっている

BRP003 = 面が平面である
    .why = 曲面の定義がない面は平面とみなされます。ねじれた面は、ソフトウェアごとに異なる形に折られるか欠落します。
    .fix = ねじれた面を三角形分割するか、桁数を増やしてエクスポートするか、実際の座標の精度に合ったPrecisionを指定してください。
    .every-corner-lies-in-the-plane-of-the-face = すべての頂点が面の平面上にある

CLS000 = 分類がある
    .why = オブジェクトがUniclassなどの分類システムを参照しているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 分類を含めるには、コードを割り当て、分類のエクスポートを有効にしてください。
    .an-object-has-a-classification-reference = オブジェクトに分類参照がある

COO001 = 重複した要素がない
    .why = 重複は数量とコストを二重にしますが、どのビューでも見えません。
    .fix = どちらかを削除してください。代替案の場合は、採用したものだけをエクスポートしてください。
    .an-element-has-a-place-of-its-own = 要素が同じ位置に重なっていない
    .a-space-has-a-place-of-its-own = スペースが同じ位置に重なっていない

COO002 = 設備が構造と干渉しない
    .why = ダクトや配管が現場で梁にぶつかると、手戻りや、構造検討のない貫通孔につながります。
    .fix = 設備を移動するか、構造設計者と開口を協議してモデルに入力してください。
    .no-service-runs-through-the-frame-or-the-foundations = 設備が架構や基礎を貫通しない
    .a-service-of-100-mm-or-more-has-an-opening-in-a-load-bearing-wall-or-slab = 100 mm以上の設備が耐力壁やスラブを通る位置に開口がある

COO003 = 要素が所属する階にある
    .why = 平面図、数量、工区は階ごとにまとめるため、別の階に割り当てられた要素は漏れます。
    .fix = 要素を、実際に置かれている階に割り当ててください。
    .an-element-does-not-end-far-below-its-storey = 要素の上端が所属階より大きく下にない
    .ends-far-below-its-storey = 上端が所属階より大きく下にあります
    .an-element-does-not-start-far-above-its-storey = 要素の下端が所属階より大きく上にない
    .starts-far-above-its-storey = 下端が所属階より大きく上にあります

COO004 = 体積の記載値が形状と一致する
    .why = コストや炭素排出量は、形状を見ない担当者が記載された体積から算出します。
    .fix = 基本数量をエクスポートし直してください。1000倍や3.28倍の差は、エクスポーターが単位を換算していないことを示します。
    .the-net-volume-is-that-of-the-shape = 正味体積が形状の体積と一致する
    .the-gross-volume-is-no-less-and-no-multiple = 総体積が形状より小さくなく、何倍にもならない
    .declares-a-gross-volume-that-its-shape-cannot-have = 形状からはあり得ない総体積が記載されています

COO005 = 面積の記載値が形状と一致する
    .why = 賃料、面積表、床仕上げは、記載された面積から算出されます。
    .fix = 基本数量をエクスポートし直し、スペースの境界が図面どおりか確認してください。
    .a-space-has-its-floor-area = スペースの床面積が正しい
    .a-level-slab-has-its-area = 水平なスラブの面積が正しい

COO006 = モデル間で階が一致する
    .why = 階が異なるモデルは位置が合わず、要素が誤った階に分類されます。
    .fix = 基準モデルから階をコピーし、すべてのモデルを同じ原点でエクスポートしてください。
    .a-storey-is-on-the-level-of-its-namesake-in-another-model = 階の高さが別のモデルの同名の階と一致する
    .is-not-on-the-level-that-it-has-in-the-other-models = ほかのモデルの同名の階と高さが異なります

COO007 = 同じ要素が複数のモデルにない
    .why = 指摘や変更履歴はGlobalIdで要素を特定します。また、両方のモデルから数量を拾うと二重に計上されます。
    .fix = 参照しているだけのモデルからは要素を除くか、コピーに新しいGlobalIdを付けてください。
    .a-globalid-is-used-once = GlobalIdが1回だけ使われている

COO008 = 体積を持つものは形状が閉じている
    .why = 閉じていない形状には体積がないため、数量拾いや体積の照合の対象から外れます。
    .fix = 要素をソリッドとしてエクスポートするか、より単純な形で作り直してください。
    .the-fabric-of-the-building-its-spaces-and-whatever-declares-a-volume = 建物の部材、スペース、体積が記載されたもの

COO009 = 構造がほかの工種と干渉しない
    .why = 2社が同じ位置に描いた部材は、現場での切断や作り直しにつながります。
    .fix = どちらが譲るかを協議し、その側に開口、欠き込み、または支承部を入力してください。
    .no-door-window-or-stair-of-another-model-runs-into-the-structure = 別のモデルのドア、窓、階段が構造と干渉しない
    .a-beam-or-a-column-that-only-one-model-has-keeps-clear-of-the-walls-and-slabs-of-the-others = 1つのモデルだけにある梁や柱が、ほかのモデルの壁やスラブと干渉しない

COO010 = 設備どうしが干渉しない
    .why = 後から施工する側が別の経路を探すことになり、天井より下に出ることもあります。
    .fix = 曲げやすい方の設備を移動してください。排水管と大型ダクトの位置を優先します。
    .no-duct-pipe-or-cable-carrier-runs-through-another = ダクト、配管、ケーブルラックが互いを貫通しない
    .no-fitting-runs-into-the-services-of-another-model = 継手が別のモデルの設備と干渉しない
    .no-fitting-runs-into-another-system-of-its-model = 継手が同じモデルの別の系統と干渉しない

COO011 = 設備が階段、ドア、窓と干渉しない
    .why = ドア、窓、階段には孔をあけられないため、現場で設備を移すことになります。
    .fix = 設備は、隣の壁やスラブを通してください。
    .no-service-runs-through-a-stair-a-ramp-a-door-or-a-window = 設備が階段、スロープ、ドア、窓を貫通しない

COO012 = 同じ要素が異なるGlobalIdで複数のモデルにない
    .why = 両方のモデルから数量を拾うと二重に計上され、一方を変更しても他方には反映されません。
    .fix = どのモデルがその要素を持つかを協議し、他方のエクスポートからは除いてください。
    .an-element-is-in-one-model-only = 要素が1つのモデルだけにある

CTX000 = 色とテクスチャがある
    .why = ジオメトリや材料の外観がモデルに定義されているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 色を含めるには、スタイルのエクスポートを有効にしてください。
    .an-item-of-geometry-has-a-style = ジオメトリのアイテムにスタイルがある
    .a-mesh-has-a-colour-map = メッシュにカラーマップがある
    .an-assigned-material-has-a-style = 割り当てられた材料にスタイルがある

DOC000 = ドキュメントが参照されている
    .why = プロジェクトやオブジェクトが外部ドキュメントにリンクされているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = ドキュメントを含めるには、オブジェクトに関連付け、エクスポートを有効にしてください。
    .an-entity-has-a-document = <entity>にドキュメントがある

GDP000 = グリッド配置がある
    .why = 通り芯の交点に配置されたプロダクトがあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、グリッドを基準とする配置でエクスポートしてください。
    .a-product-is-placed-on-a-grid = プロダクトがグリッド上に配置されている

GEM001 = 閉じたシェルに隙間がない
    .why = 体積、干渉、切断の計算には、内側が定まったソリッドが必要です。そのためには、すべての辺を2つの面が互いに逆向きで共有する必要があります。
    .fix = 穴をふさぎ、重複した面や内部の面を削除し、すべての面を外向きにしてください。意図的に開いた面は、開いた形状としてエクスポートしてください。
    .is-not-a-watertight-solid = 隙間のないソリッドになっていません
    .the-shell-of-a-faceted-solid = 多面体ソリッドのシェル
    .a-face-set-that-says-that-it-is-closed = 閉じていると指定された面セット

GEM002 = スペースに本体形状がある
    .why = 面積、体積、エネルギーモデルはスペースの本体形状から算出されます。自由形状からは床面積を読み取れないため、フットプリントも必要です。
    .fix = 部屋を3Dジオメトリ付きでエクスポートし、B-repで出力する部屋にはフットプリントを追加してください。
    .the-body-is-a-solid-or-a-mesh = 本体がソリッドまたはメッシュである
    .has-no-usable-3d-body = 使用できる3D形状がありません
    .a-b-rep-body-comes-with-a-footprint = B-repの本体にフットプリントがある
    .has-no-outline-in-plan = 平面の輪郭がありません

GEM003 = 形状表現の識別子がプロダクト内で重複しない
    .why = Bodyの形状表現が2つあると、ビューアによって片方だけ、または両方が描画され、数量が二重になることもあります。
    .fix = アイテムを1つの形状表現にまとめるか、2つ目に別の識別子を付けてください。
    .has-two-geometries-for-one-purpose = 同じ用途のジオメトリが2つあります
    .no-identifier-comes-twice = 識別子が重複しない

GEM004 = 形状表現が標準の識別子とタイプを使っている
    .why = 読み込む側はこの2つのラベルでジオメトリを選び、不明なラベルの形状表現は無視します。
    .fix = 標準に記載された識別子とタイプを、そのつづりで使ってください。通常は新しいエクスポーターが必要です。
    .has-geometry-with-a-label-that-the-standard-does-not-know = 標準にないラベルのジオメトリがあります
    .the-identifier-is-a-listed-one = 識別子が標準のものである
    .the-type-of-a-shape-is-a-listed-one = 形状のタイプが標準のものである
    .the-type-of-a-topology-is-a-listed-one = トポロジのタイプが標準のものである

GEM005 = 階や要素のない建物は本体形状で表現する
    .why = 階も要素もない建物はマスモデルです。ビューアは、そのジオメトリが本体形状の場合にのみ表示します。
    .fix = 建物のジオメトリの識別子を'Body'にしてください。
    .is-an-empty-building-that-is-not-drawn-as-a-body = 階も要素もない建物ですが、本体形状で表現されていません
    .the-geometry-of-a-building-without-contents-is-its-body = 階や要素のない建物のジオメトリは本体形状である

GEM011 = 複合曲線のセグメントが1種類である
    .why = IfcCurveSegmentは自身の配置へ移動されますが、IfcCompositeCurveSegmentは親曲線の位置のままです。両方が混在する曲線には決まった解釈がありません。線形についてはALS011が同じ内容をチェックします。
    .fix = 1つの曲線は1種類のセグメントで構成し、勾配曲線と区分参照曲線にはIfcCurveSegmentを使ってください。
    .has-segments-of-the-wrong-kind = 種類が誤っているセグメントがあります
    .a-curve-does-not-mix-kinds-of-segment = 曲線にセグメントの種類が混在しない
    .heights-and-cant-are-made-of-curve-segments = 高さとカントが曲線セグメントで構成されている

GEM051 = プロジェクトにジオメトリコンテキストがある
    .why = コンテキストは、すべてのジオメトリの精度と原点を定めます。
    .fix = タイプが'Model'、'Plan'または'NotDefined'のジオメトリ表現コンテキストを付けてエクスポートしてください。
    .there-is-a-context-and-each-is-geometric = コンテキストがあり、すべてジオメトリ用である
    .has-no-coordinate-system-for-its-geometry = ジオメトリ用の座標系がありません
    .the-type-of-each-context-is-a-listed-one = 各コンテキストのタイプが標準のものである
    .has-a-coordinate-system-that-is-marked-neither-for-the-model-nor-for-plans = モデル用でも平面図用でもない座標系があります

GEM052 = コンテキストに名前付きのサブコンテキストがある
    .why = 読み込む側は、形状表現が属するサブコンテキストで本体、軸、フットプリントを区別します。
    .fix = 各コンテキストに、'Body'や'Axis'など標準の識別子を持つサブコンテキストを1つ以上設けてください。
    .a-context-has-a-subcontext = コンテキストにサブコンテキストがある
    .is-not-divided-by-purpose-such-as-body-and-axis = 本体や軸などの用途別に分かれていません
    .a-subcontext-has-an-identifier = サブコンテキストに識別子がある
    .does-not-say-what-its-geometry-is-for = ジオメトリの用途が指定されていません
    .the-identifier-is-a-listed-one = 識別子が標準のものである
    .is-for-a-purpose-that-the-standard-does-not-know = 標準にない用途が指定されています

GEM111 = ポリラインとループに重複する点がない
    .why = 点が重複すると、長さ0の辺や自己接触する曲線ができます。閉じたポリラインは、始点とまったく同じ点で終わることで判別されます。
    .fix = 重複した点を削除してください。閉じたポリラインは、コピーではなく最初のIfcCartesianPointそのもので終えてください。ポリループは自動的に閉じます。
    .the-points-of-a-poly-loop-all-differ = ポリループの点がすべて異なる
    .only-the-ends-of-a-polyline-may-meet = ポリラインで一致してよいのは両端だけである
    .ends-that-meet-are-one-instance = 一致する両端は同じインスタンスである

GEM112 = インデックス曲線に長さ0の辺がない
    .why = 同じ位置の2点を結ぶ辺には方向がなく、スイープやオフセットが失敗します。
    .fix = 2点のどちらかを曲線から削除してください。
    .each-point-differs-from-the-one-before-it = 各点が直前の点と異なる

GEM113 = 円弧の3点が一直線上にない
    .why = 一直線上の3点を通る円はありません。読み込むと、巨大な円弧や直線になるか、何も描画されません。
    .fix = セグメントをIfcLineIndexで出力するか、中間点を修正してください。
    .the-three-points-of-an-arc-span-a-circle = 円弧の3点で円が定まる

GRF000 = モデルがジオリファレンスされている
    .why = モデルに座標参照系が指定されているかを示します。敷地の緯度と経度は対象外です。有無を報告するだけで、不合格にはなりません。
    .fix = ジオリファレンスするには、エクスポートの前に座標参照系と地図上の位置を設定してください。
    .there-is-a-coordinate-reference-system = 座標参照系がある

GRF001 = すべてのコンテキストが地図上の同じ位置にある
    .why = 平面図と3Dモデルで変換が異なったり、片方だけが変換されたりすると、位置がずれます。
    .fix = 最上位のすべてのコンテキストに値と変換先が同じ座標変換を設定するか、どれにも設定しないでください。
    .the-model-s-coordinate-systems-do-not-all-lie-in-the-same-place-on-the-map = モデルの座標系の地図上の位置が一致していません
    .the-operations-differ-only-in-their-source = 座標変換の違いは変換元だけである

GRF002 = 座標参照系がEPSGコードで指定されている
    .why = GISソフトウェアはコードで座標参照系を特定するため、言葉による名前は利用できません。
    .fix = Nameを'EPSG:25832'のような座標参照系のコードにしてください。
    .the-name-is-a-code = 名前がコードである

GRF003 = 施設に座標参照系がある
    .why = 座標参照系がないと、建物や橋を地図上に置くことも、ほかのモデルと並べることもできません。
    .fix = オーサリングツールで座標参照系と地図上の位置を設定し、エクスポートし直してください。
    .is-not-georeferenced = ジオリファレンスされていません
    .a-building-in-ifc4 = IFC4の建物
    .any-facility-in-ifc4-3 = IFC4.3のすべての施設

GRF004 = EPSGコードが実在する
    .why = EPSGデータセットにないコードや廃止されたコードでは、モデルの位置を確実に定められません。
    .fix = epsg.orgで座標参照系を調べ、'EPSG:25832'のように現行のコードだけを記入してください。
    .the-name-is-the-code-of-a-system = 名前が座標参照系のコードである
    .attribute-is-the-code-of-a-system-or-a-datum = <attribute>が座標参照系または基準系のコードである

GRF005 = 地図変換の縮尺が単位の比に合っている
    .why = Scaleはプロジェクトの長さを地図の長さに換算します。これがないと、ミリメートルのモデルはメートルの地図上で1000倍になります。
    .fix = Scaleを、プロジェクトの長さの単位を地図の単位で割った値にしてください。ミリメートルからメートルなら0.001です。MapUnit、Eastings、NorthingsもEPSGの座標参照系の単位に合わせてください。
    .scale-is-the-ratio-of-the-two-units = Scaleが2つの単位の比である

GRF006 = コードのない座標参照系に定義がある
    .why = EPSGコードのない座標参照系はWKTからしか再現できません。ソフトウェアは、名前が'WKT'の場合にそのテキストを探します。
    .fix = 座標参照系をEPSGコードで指定するか、名前を'WKT'にしてIfcWellKnownTextを関連付けてください。
    .without-a-code-there-is-a-text = コードがなければ定義テキストがある
    .has-neither-an-epsg-code-nor-a-full-definition = EPSGコードも完全な定義もありません
    .the-name-points-to-the-text = 名前が定義テキストを指している
    .has-a-full-definition-that-its-name-does-not-point-to = 完全な定義がありますが、名前がそれを指していません

GRF007 = 鉛直基準に高さ用のコードが指定されている
    .why = 水平の座標参照系では、高さ0の位置が決まりません。
    .fix = VerticalDatumを、'EPSG:5703'のような鉛直または複合座標参照系のコードにしてください。
    .the-code-has-a-vertical-part = コードに鉛直成分がある

GRF008 = 剛体変換の移動量が長さまたは角度である
    .why = 2つの座標の型によって、東距と北距なのか、経度と緯度なのかが決まります。
    .fix = 両方をIfcLengthMeasureにするか、両方をIfcPlaneAngleMeasureにしてください。
    .shifts-the-model-by-something-that-is-neither-a-length-nor-an-angle = 長さでも角度でもない値でモデルを移動しています
    .both-coordinates-are-typed = 両方の座標に型がある

GRP000 = グループがある
    .why = オブジェクトがグループ、システム、ゾーンにまとめられているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、グループとシステムのエクスポートを有効にしてください。
    .a-group-has-an-object-in-it = グループにオブジェクトがある

GRP001 = グループが自身を含まない
    .why = グループ、システム、ゾーンが自身のメンバーになっていると、メンバーを列挙するツールが無限ループに陥ります。
    .fix = 循環の原因になっている割り当てを1つ削除してください。
    .no-chain-of-members-leads-back-to-the-group = メンバーをたどっても元のグループに戻らない

HDR001 = ヘッダーに公式のモデルビューがある
    .why = モデルビューは、IFCのどの範囲を使っているかを読み込む側に伝えます。各スキーマのビューはbuildingSMARTのヘッダーポリシーに定められています。
    .fix = エクスポート設定で公式のモデルビューを選んでください。それでも別のビューが出力される場合は、エクスポーターの開発元に連絡してください。
    .a-view-of-ifc2x3 = IFC2X3のビュー
    .a-view-of-ifc4 = IFC4のビュー
    .a-view-of-ifc4-3 = IFC4.3のビュー

HDR002 = ヘッダーに出力日時がある
    .why = 文書管理システムはタイムスタンプでモデルの版を区別しますが、標準の形式しか読めません。
    .fix = FILE_NAMEのタイムスタンプを2026-03-15T16:45:40の形式で出力させてください。+01:00のようなタイムゾーンは任意です。
    .the-time-stamp-is-a-date-and-a-time = タイムスタンプが日付と時刻である

HDR003 = ヘッダーに欠けたフィールドがない
    .why = ヘッダーはファイルの作成者と承認者を示します。モデルを一覧するソフトウェアは、空でもすべてのフィールドがあることを前提にします。
    .fix = エクスポート設定で作成者、組織、承認者を入力してください。エクスポーターは空のフィールドを$や()ではなく、''または('')で出力する必要があります。
    .author-organization-and-the-other-fields-are-there = 作成者、組織などのフィールドがある

HDR004 = ヘッダーにアプリケーション名がある
    .why = ヘッダーに開発元、アプリケーション、バージョンがないと、エクスポートの不具合の原因を特定して報告できません。
    .fix = エクスポーターを更新するか、出力元システムを'Company - Application - 26.0.1'の形式で出力するよう開発元に依頼してください。
    .the-originating-system-has-a-company-an-application-and-a-version = 出力元システムに会社名、アプリケーション名、バージョンがある

IFC101 = スキーマが公式リリースである
    .why = ドラフトや旧版には公式リリースとの違いがあり、読み込む側が対応しているとは限りません。
    .fix = IFC2X3、IFC4またはIFC4X3_ADD2でエクスポートしてください。
    .the-header-names-an-official-release = ヘッダーに公式リリースが指定されている

IFC102 = 非推奨の項目を使っていない
    .why = 非推奨の項目は、読み込みはできても出力してはいけません。次のリリースで削除される可能性があり、新しいツールはすでに無視しています。
    .fix = 新しいエクスポーターを使うか、後継のクラス、属性、定義済みタイプにオブジェクトをマッピングしてください。
    .ifc4-3-has-retired-entity = <entity>はIFC4.3で非推奨
    .a-class-that-ifc-has-retired-is-in-use = 非推奨のクラスが使われています
    .ifc4-has-retired-entity = <entity>はIFC4で非推奨
    .ifc2x3-has-retired-entity = <entity>はIFC2X3で非推奨
    .ifc4-3-has-retired-entity-attribute = <entity>.<attribute>はIFC4.3で非推奨
    .fills-in-an-attribute-that-ifc-has-retired = 非推奨の属性に値があります
    .ifc4-has-retired-entity-attribute = <entity>.<attribute>はIFC4で非推奨
    .ifc2x3-has-retired-entity-attribute = <entity>.<attribute>はIFC2X3で非推奨
    .ifc4-3-has-retired-some-predefined-types-of-entity = <entity>の一部の定義済みタイプはIFC4.3で非推奨
    .has-a-predefined-type-that-ifc-has-retired = 非推奨の定義済みタイプが使われています
    .ifc4-has-retired-some-predefined-types-of-entity = <entity>の一部の定義済みタイプはIFC4で非推奨
    .ifc2x3-has-retired-two-change-actions = 2つの変更種別はIFC2X3で非推奨
    .records-a-kind-of-change-that-ifc-has-retired = 非推奨の変更種別が記録されています
    .entity-is-used-only-through-its-subtypes = <entity>はサブタイプでのみ使う
    .is-of-a-general-class-where-ifc-now-wants-a-specific-one = 具体的なクラスを使うべきところで汎用のクラスが使われています
    .ifc4-3-has-retired-point-cloud-representations = 点群の形状表現はIFC4.3で非推奨
    .is-a-kind-of-geometry-that-ifc-has-retired = 非推奨の種類のジオメトリです
    .every-release-has-retired-pset-draughting = Pset_Draughtingはすべてのリリースで非推奨
    .is-a-property-set-that-ifc-has-retired = 非推奨のプロパティセットです

IFC105 = すべてのリソースが使われていなければならない
    .why = どのオブジェクトからも参照されない点、スタイル、材料などのリソースはファイルを大きくするだけで、エクスポート時の欠落を示すこともよくあります。IFC106をエラーとして扱うルールです。
    .fix = エクスポートの前に未使用の項目を削除するか、本来のオブジェクトに関連付けてください。
    .some-object-leads-to-each-resource = 各リソースがいずれかのオブジェクトから参照されている

IFC106 = すべてのリソースが使われている
    .why = どのオブジェクトからも参照されない点、スタイル、材料などのリソースはファイルを大きくするだけで、エクスポート時の欠落を示すこともよくあります。
    .fix = エクスポートの前に未使用の項目を削除するか、本来のオブジェクトに関連付けてください。
    .some-object-leads-to-each-resource = 各リソースがいずれかのオブジェクトから参照されている

LAY000 = 表示レイヤーがある
    .why = ジオメトリがCADのレイヤーに割り当てられているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = レイヤーを含めるには、レイヤーのエクスポートを有効にしてください。
    .a-representation-is-on-a-layer = 形状表現がレイヤーに属している
    .an-item-is-on-a-layer = アイテムがレイヤーに属している

LIP000 = 曲線に沿って配置されたプロダクトがある
    .why = 線形に沿った距離で配置されたものがあるかを示します。この配置に対応していないビューアもあります。有無を報告するだけで、不合格にはなりません。
    .fix = 測点でプロダクトを配置するには、IfcLinearPlacementでエクスポートしてください。
    .a-product-has-a-linear-placement = プロダクトに線形配置がある

LIP002 = 線形配置に座標がある
    .why = 曲線に沿って距離を測れないソフトウェアは、代わりにCartesianPositionを使います。これがないか古いままだと、プロダクトが誤った位置に表示されます。
    .fix = CartesianPositionをエクスポートし、曲線、距離、オフセットを変更するたびに再計算してください。
    .the-fallback-is-where-the-curve-puts-the-product = 代替の座標が曲線上の位置と一致する

LOP000 = ローカル配置がある
    .why = オブジェクトがローカル座標系で配置されているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、オブジェクトを配置情報付きでエクスポートしてください。
    .an-object-has-a-local-placement = オブジェクトにローカル配置がある

MAT000 = 材料が割り当てられている
    .why = 材料の情報がモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 材料を含めるには、エクスポートの前に要素またはそのタイプに材料を割り当ててください。
    .an-object-has-a-material-definition = オブジェクトに材料の定義がある
    .an-object-has-a-material-association-in-ifc2x3 = IFC2X3でオブジェクトに材料の関連付けがある

MAT501 = 要素に材料がある
    .why = コスト、炭素排出量、構造の検討はいずれも要素の材料が出発点であり、材料のない要素は対象から漏れます。
    .fix = オーサリングツールで要素、そのタイプ、または各部品に材料を割り当て、エクスポートし直してください。
    .a-physical-element-says-what-it-is-made-of = 物理的な要素に材料がある

MAT502 = 材料のカテゴリが推奨値である
    .why = 材料名はプロジェクトごとに異なるため、要件や数量拾いでは11種類のカテゴリで材料を選びます。
    .fix = 材料に合う推奨カテゴリを使ってください。合うものがなければ空にしてください。
    .a-category-is-one-of-the-eleven = カテゴリが11種類のいずれかである

MAT503 = 材料に意味のある名前がある
    .why = 空の名前やエクスポーターが付けた仮の名前でも材料の有無のチェックは通りますが、読む人には何も伝わりません。
    .fix = 「普通コンクリート Fc24」のように内容がわかる名前を付けるか、プロジェクトのライブラリの材料に置き換えてください。
    .a-name-is-neither-blank-nor-a-placeholder = 名前が空でも仮の名前でもない

MAT504 = 材料の名前が重複しない
    .why = 読み込む側や集計表は名前で材料を区別するため、同名の材料は統合されるか、片方のプロパティが失われます。
    .fix = 同じ材料なら統合し、別の材料なら名前を変更してください。
    .a-name-is-used-once = 名前が1回だけ使われている

MAT505 = オブジェクトの材料の関連付けが1つである
    .why = 関連付けが2つあると材料が2通りになり、どちらを使うかはツールによって異なります。
    .fix = 関連付けを1つにしてください。複数の材料は、レイヤーセット、プロファイルセットまたは構成材セットにまとめてください。
    .an-object-or-type-is-associated-once = オブジェクトやタイプの関連付けが1つである

MAT506 = 構成材の比率の合計が1である
    .why = 数量拾いでは要素の体積に各比率を掛けるため、合計が1でないと材料の量に過不足が生じます。
    .fix = 合計が1になるようすべての構成材に比率を設定するか、どれにも設定しないでください。
    .fractions-are-complete-and-total-1 = 比率がすべてあり、合計が1である

MAT507 = 材料のないレイヤーが空気層と明示されている
    .why = 熱解析では、空気層と、材料を設定し忘れたレイヤーを区別できません。
    .fix = レイヤーに材料を設定するか、IsVentilatedを設定してください。通気層はTRUE、密閉空気層はUNKNOWNです。
    .a-layer-is-solid-or-a-gap = レイヤーに材料があるか、空気層である

MAT508 = 材料セットの配置（Usage）がオカレンスにあり、タイプと一致する
    .why = Usageは、材料セットを個々の要素の軸に対してどこに置くかを定めます。タイプには軸がなく、別のセットを持つオカレンスはタイプと矛盾します。
    .fix = タイプには材料セットそのものを、各オカレンスには同じセットを配置するUsageを関連付けてください。
    .a-usage-is-on-an-occurrence = Usageがオカレンスに関連付けられている
    .a-usage-places-its-type-s-set-or-a-copy-of-it = Usageがタイプの材料セットまたはそのコピーを参照している

MAT509 = すべての材料が使われている
    .why = どこにも使われていない材料は、テンプレートの残りか、エクスポートで関連付けが失われたものです。
    .fix = 材料を本来の要素に割り当てるか、エクスポートの前に削除してください。
    .something-is-made-of-the-material = 材料を使っているものがある

MAT510 = 複合材料が自身を含まない
    .why = 自身を構成材に含む材料は分解できず、分解しようとするツールは処理が終わりません。
    .fix = IfcMaterialRelationshipを修正してください。RelatingMaterialが複合材料、RelatedMaterialsがその構成材です。
    .constituents-never-lead-back-to-the-composite = 構成材をたどっても元の複合材料に戻らない

MAT511 = 材料の参照のURIが正しい形式である
    .why = URIは材料を辞書やライブラリの定義に結び付けます。形式が誤っていると参照先にたどり着けません。
    .fix = 参照のLocationをhttps:などのスキームから省略せずに記入し、空白は%20にしてください。
    .references-of-materials-of-their-sets-and-of-the-sets-members = 材料、材料セット、そのメンバーの参照

MAT512 = レイヤーの厚さの合計が記載された幅と一致する
    .why = 数量拾いや熱解析はレイヤーを、図面や集計表は幅を使うため、両者は同じ壁を表している必要があります。
    .fix = 壁の層構成の厚さまたは幅を修正し、エクスポートし直してください。
    .a-layered-wall-is-as-wide-as-its-layers = レイヤーのある壁の幅が厚さの合計と一致する

MPD001 = マップされたジオメトリが参照元の形状表現と一致する
    .why = フットプリントを参照する本体や、ソリッドとメッシュが混在する本体は、ラベルに従うツールでは誤って、または一部だけ描画されます。
    .fix = 参照元と識別子が同じで、タイプが1種類の形状表現だけをマップしてください。
    .the-mapped-representation-has-the-same-identifier = マップされた形状表現の識別子が同じである
    .reuses-geometry-that-was-made-for-another-purpose = 別の用途のジオメトリを再利用しています
    .all-mapped-representations-are-of-one-type = マップされた形状表現のタイプが1種類である
    .reuses-geometry-of-several-kinds-at-once = 複数の種類のジオメトリを同時に再利用しています

OJP000 = オブジェクトの配置がある
    .why = オブジェクトの位置がモデルに定義されているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 配置を含めるには、オブジェクトをジオメトリ付きでエクスポートしてください。
    .an-object-has-a-placement-of-any-kind = オブジェクトに何らかの配置がある

OJP001 = 部品が全体を基準に配置されている
    .why = アセンブリを移動したとき、それを基準に配置されていない部品は取り残されます。
    .fix = 各部品にローカル配置を設定し、そのPlacementRelToを親の要素の配置にしてください。
    .has-a-part-that-would-not-move-with-it = 親の要素を基準に配置されていない部品があります
    .a-part-s-placement-builds-on-its-whole-s = 部品の配置が全体の配置を基準にしている

OJT001 = 定義済みタイプの指定が1か所で、独自の種類に名前がある
    .why = 名前のないUSERDEFINEDでは何もわかりません。また、オカレンスがタイプの定義済みタイプを重ねて指定したり食い違ったりすると、フィルターの結果が一致しません。
    .fix = USERDEFINEDの種類名をObjectTypeまたはElementTypeに記入し、タイプで指定済みのオブジェクトではPredefinedTypeを空にしてください。
    .an-untyped-object-names-its-custom-kind = タイプのないオブジェクトに独自の種類名がある
    .is-of-a-custom-kind-but-does-not-name-it = 独自の種類ですが、その名前がありません
    .a-type-names-its-custom-kind-in-attribute = タイプの<attribute>に独自の種類名がある
    .an-object-leaves-the-predefined-type-to-a-type-that-sets-it = タイプで指定済みの定義済みタイプをオブジェクトで指定しない
    .has-a-predefined-type-which-only-its-type-may-state = タイプでのみ指定できる定義済みタイプが指定されています

PJS000 = プロジェクトがある
    .why = 単位とコンテキストを保持するプロジェクトがモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、ライブラリではなくモデル全体をエクスポートしてください。
    .the-model-has-a-project = モデルにプロジェクトがある

PJS001 = SI以外の単位の名前と換算係数が標準どおりである
    .why = 単位を名前で判断するソフトウェアも、換算係数で判断するソフトウェアもあります。両者が食い違うと、同じモデルが異なる大きさで読み込まれます。
    .fix = 'foot'や'degree'などの標準の名前と、対応するSI単位への正確な換算係数を使ってください。
    .a-unit-of-length-area-volume-or-angle-has-a-standard-name = 長さ、面積、体積、角度の単位の名前が標準のものである
    .the-factor-fits-the-name = 換算係数が名前に合っている
    .the-factor-leads-straight-to-an-si-unit = 換算係数がSI単位を直接参照している
    .has-a-unit-that-is-not-defined-by-an-si-unit = SI単位で定義されていない単位があります
    .a-kind-is-based-on-the-unit = <kind>が<unit>を基準にしている
    .has-a-unit-that-is-defined-by-the-wrong-si-unit = 誤ったSI単位で定義された単位があります

PJS002 = プロジェクトで宣言するのは位置を持たないものだけである
    .why = 宣言はタイプ、テンプレート、ライブラリ、プロセスなどのためのものです。空間構造に含めずに宣言した壁は、どの階にも現れません。
    .fix = 物理的なオブジェクトは空間構造に含め、プロジェクトのIfcRelDeclaresから外してください。
    .lists-a-physical-object-that-belongs-in-the-spatial-structure = 空間構造に含めるべき物理的なオブジェクトが宣言されています
    .what-the-project-declares-is-not-a-product = プロジェクトで宣言されたものがプロダクトではない

PJS003 = GlobalIdの形式が正しい
    .why = GlobalIdは128ビットの数値を22文字で表したものです。形式が違うと、これを復号するツールはオブジェクトを追跡できません。
    .fix = GlobalIdはオーサリングツールに生成させ、手入力したり名前から作ったりしないでください。
    .has-a-malformed-identifier-by-which-other-tools-may-not-find-it = 識別子の形式が正しくないため、ほかのツールで見つからないおそれがあります
    .it-has-22-characters = 22文字である
    .it-uses-the-64-permitted-characters = 許可された64種類の文字を使っている
    .it-fits-in-128-bits = 128ビットに収まる

PJS101 = プロジェクトがちょうど1つある
    .why = プロジェクトは単位と空間構造のルートを保持します。なくてよいのはライブラリだけで、2つあるとどちらの単位が有効か決まりません。
    .fix = 1つのファイルには1つのモデル全体をエクスポートし、ファイルをテキストとして連結しないでください。
    .the-model-has-one-project = モデルにプロジェクトが1つある

POR000 = ポートの接続がある
    .why = 配管、ダクト、ケーブルがポートで接続されているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 接続を含めるには、ポートのエクスポートを有効にしてください。
    .a-port-is-connected-to-another = ポートが別のポートに接続されている

PSE001 = 標準のプロパティセットが定義に従っている
    .why = 接頭辞Pset_は、名前、型、意味が標準どおりであることを表します。それを前提とする集計やチェックは、標準と異なるものを見落とすか誤って解釈します。
    .fix = 独自のセットには別の接頭辞を付けてください。標準のセットでは定められたプロパティと型だけを使い、対象のクラスにのみ設定してください。
    .the-standard-defines-the-set = セットが標準に定義されている
    .the-set-is-on-objects-that-it-is-meant-for = セットが対象のオブジェクトに設定されている
    .the-standard-defines-each-property = 各プロパティが標準に定義されている
    .each-property-is-of-the-right-kind = 各プロパティの種類が正しい
    .each-value-is-of-the-right-type = 各値の型が正しい

PSE002 = 独自のプロパティセットが標準と紛らわしくない
    .why = PSET_WallCommonやPsetWallのような名前は、人には標準に見えますが、ソフトウェアには認識されません。
    .fix = 標準のセットの接頭辞は正確にPset_とし、独自のセットは別の文字で始めてください。
    .is-named-like-a-standard-property-set-without-being-one = 標準のプロパティセットではないのに、標準に似た名前です
    .only-standard-sets-start-with-the-letters-of-pset = Psetで始まるのは標準のセットだけである

QTY000 = 数量がある
    .why = オブジェクトに長さ、面積、体積、重量があるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 数量を含めるには、基本数量のエクスポートを有効にしてください。
    .an-object-has-a-quantity-set = オブジェクトに数量セットがある

QTY001 = 標準の数量セットが定義に従っている
    .why = 接頭辞Qto_は、数量の名前と計測方法が標準どおりであることを表し、積算はそれを前提にします。
    .fix = 独自のセットには別の接頭辞を付けてください。標準のセットでは定められた数量だけを使い、計測方法を'BaseQuantities'にしてください。
    .the-standard-defines-the-set = セットが標準に定義されている
    .the-set-is-on-objects-that-it-is-meant-for = セットが対象のオブジェクトに設定されている
    .the-standard-defines-each-quantity = 各数量が標準に定義されている
    .each-quantity-is-of-the-right-kind = 各数量の種類が正しい
    .the-method-of-measurement-is-the-standard-s = 計測方法が標準のものである
    .does-not-say-that-it-is-measured-by-the-standard-s-method = 標準の方法で計測したことが示されていません

SCH001 = インスタンスがスキーマのエンティティである
    .why = スキーマにないエンティティや抽象エンティティのインスタンスは、それに依存するものとともに読み込み時に破棄されます。
    .fix = ヘッダーに指定したリリースでエクスポートし、各クラスをインスタンス化できるエンティティにマッピングしてください。
    .the-entity-exists = エンティティが存在する
    .the-entity-is-not-abstract = エンティティが抽象ではない

SCH002 = インスタンスの属性の数が正しい
    .why = 属性は位置で識別されます。1つでも過不足があると、値が別の属性に入ります。
    .fix = ヘッダーに指定したリリースでエクスポートしてください。FILE_SCHEMAを書き換えてもモデルは変換されません。
    .the-count-is-the-entity-s = 属性の数がエンティティの定義と一致する

SCH003 = 必須の属性に値がある
    .why = 読み込む側は、必須の属性には値があり、派生属性には値がないことを前提にします。
    .fix = オーサリングツールで値を入力してください。スクリプトでは、派生属性は*、未設定の任意属性は$で出力してください。
    .required-attributes-are-set = 必須の属性が設定されている
    .derived-attributes-are-marked = 派生属性が*で書かれている

SCH004 = 値の型が宣言どおりである
    .why = 想定と異なる型の値があると、読み込む側はその値またはインスタンス全体を破棄します。
    .fix = 属性を出力しているマッピングやスクリプトを修正するか、エクスポーターの開発元に報告してください。
    .each-value-fits-its-attribute = 各値が属性の型に合っている

SCH005 = リストとセットのメンバーが正しい
    .why = 空のリレーションシップや座標が4つある点には意味がなく、重複したメンバーは二重に数えられます。
    .fix = 空のグループとリレーションシップを削除し、メンバーのない任意のリストは$とし、メンバーの重複をなくしてください。
    .the-count-is-within-bounds = 個数が範囲内である
    .sets-have-no-repeats = セットに重複がない

SCH006 = 文字列が長さの制限内である
    .why = 255文字を超えるラベルや22文字でないGlobalIdは、データベースや読み込む側で切り捨てられるか拒否されます。
    .fix = テキストを短くするか、長さの制限がないIfcTextで格納してください。
    .the-length-is-within-bounds = 長さが範囲内である

SCH007 = 逆属性の個数が範囲内である
    .why = スキーマは参照される回数を定めています。たとえば開口は1つの要素に、要素は1つの階に属します。違反があると、読み込む側は最初の1つだけを使うか、どれも使いません。
    .fix = 削除した要素に残っている参照を取り除き、各オブジェクトの割り当てを1回にしてください。
    .the-count-is-within-bounds = 個数が範囲内である

SCH008 = 一意の属性が重複しない
    .why = 指摘、リンク、比較はGlobalIdでオブジェクトを特定するため、重複すると別のものを指してしまいます。スキーマには同様のキーがほかにもいくつかあります。
    .fix = オーサリングツールでコピーに新しいGlobalIdを付け、エクスポートし直してください。キーが重複するその他のインスタンスは、統合するか名前を変更してください。
    .no-key-is-shared = キーが重複しない

SCH009 = 参照先のインスタンスがある
    .why = 参照先がないということは、配置、形状、メンバーのいずれかがモデルから欠けています。
    .fix = モデルをエクスポートし直してください。スクリプトでインスタンスを削除する場合は、その参照も削除してください。
    .each-reference-has-its-record = 各参照に対応するレコードがある

SCH010 = インスタンスがエンティティの制約を満たす
    .why = スキーマのWHERE制約は、プロファイルは平面である、階は建物に属する、セット内のプロパティ名は重複しない、といった前提を定めます。読み込む側はこれに依存し、buildingSMARTの検証サービスは違反したファイルを不合格にします。
    .fix = 各指摘には制約名があり、その名前を「ifc-rules explain」に渡すと内容を確認できます。オーサリングツールで設定できるものはモデルで修正し、それ以外は開発元に報告してください。
    .no-clause-is-broken = 制約の違反がない

SCH011 = 値が型の制約を満たす
    .why = 値の範囲が決まっている型があります。たとえば深さや半径は0より大きく、色の成分は0から1です。寸法が0以下の要素には形状がなく、読み込み時に破棄されます。
    .fix = 寸法やプロパティを範囲内の値にし、大きさがなくなった要素は削除してください。
    .no-value-is-out-of-range = 範囲外の値がない

SCH012 = モデルがグローバルルールを満たす
    .why = モデルのプロジェクトとワールド座標系はそれぞれ1つです。2つあると、読み込む側は片方の単位と位置を使い、もう片方に属するものの位置がずれます。
    .fix = モデルの結合には1つのプロジェクトにまとめるツールを使い、すべてのジオメトリコンテキストで座標系を共通にしてください。
    .no-global-rule-is-broken = グローバルルールの違反がない

SIG001 = 署名が有効である
    .why = 署名は、ファイルが署名者の発行時のままであることを示します。署名が合わない場合は、その後に変更されたか破損しています。
    .fix = 署名時のままのファイルを送信者に依頼してください。自分で変更した場合は、モデルをエクスポートし直して再度署名してください。
    .each-signature-fits-the-text-before-it = 各署名がその前のテキストと一致する

SPA000 = スペースがある
    .why = 部屋や空間ゾーンがモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = スペースを含めるには、部屋のエクスポートを有効にしてください。
    .the-model-has-an-entity = モデルに<entity>がある

SPS001 = Coordination Viewのモデルに1つの敷地と建物がある
    .why = IFC2X3のCoordination Viewを読み込む側は、プロジェクト、1つまでの敷地、その直下の建物という構成を前提にします。
    .fix = 敷地は1つまでにし、各建物を敷地に（敷地がなければプロジェクトに）所属させてください。
    .there-is-one-site-at-most = 敷地が1つ以下である
    .there-is-a-building = 建物がある
    .with-a-site-the-buildings-are-part-of-it = 敷地があれば建物は敷地に属する
    .without-a-site-the-buildings-are-part-of-the-project = 敷地がなければ建物はプロジェクトに属する

SPS002 = 空間構造の階層が正しい順序である
    .why = ビューアはプロジェクト、敷地、施設、階、スペースの順にツリーを作ります。別の場所にあるものやどこにも属さないものは、見つけにくいか表示されません。
    .fix = 各空間要素を適切な親に所属させてください。階は建物に、建物は敷地またはプロジェクトに所属させます。
    .each-entity-has-a-fitting-whole-and-fitting-parts = 各<entity>の親と子が適切である

SPS003 = 部品が単独で空間構造に含まれていない
    .why = 部品はアセンブリを通じて階に属します。部品自体も階に含めると、階別の数量で二重に計上されます。
    .fix = 階にはアセンブリだけを含めてください。
    .is-in-a-storey-or-space-on-its-own-although-it-is-part-of-another-element = 別の要素の部品ですが、単独でも階またはスペースに含まれています
    .a-part-of-something-is-in-no-container = 部品が空間構造に直接含まれていない

SPS004 = プロダクトの包含と位置決めを併用しない
    .why = 空間構造への包含と線形に沿った位置決めは、どちらもプロダクトの所属を示すため、食い違うことがあります。
    .fix = 位置決めを残し、空間構造には包含ではなく参照で関連付けてください。
    .is-both-in-a-storey-or-space-and-positioned-along-a-grid-or-alignment = 階またはスペースに含まれ、かつグリッドまたは線形で位置決めされています
    .what-is-contained-is-not-positioned = 包含されたものは位置決めされていない
    .what-is-positioned-is-not-contained = 位置決めされたものは包含されていない

SPS005 = 各要素の親がちょうど1つである
    .why = 親のない要素はモデルのツリーに現れず、親が2つある要素は2回現れます。
    .fix = 要素を1つの階またはスペースに含めるか、別の1つの要素の部品、ネスト要素、付着要素、開口、突出部のいずれかにしてください。
    .an-element-has-a-parent = 要素に親がある
    .is-in-no-storey-or-space-and-is-part-of-no-other-element = どの階やスペースにも含まれず、ほかの要素の一部でもありません
    .an-element-has-no-second-parent = 要素に2つ目の親がない
    .has-two-places-in-the-model-tree = モデルのツリー上の位置が2つあります

SPS006 = 位置決めされた要素が空間構造を参照している
    .why = 線形に沿って位置決めされた要素はどこにも包含されないため、どの施設のものかは参照でしかわかりません。
    .fix = IfcRelReferencedInSpatialStructureで、要素を敷地または施設に関連付けてください。
    .is-positioned-along-a-grid-or-alignment-but-belongs-to-no-site-or-facility = グリッドまたは線形で位置決めされていますが、どの敷地や施設にも属していません
    .what-is-positioned-is-also-referenced = 位置決めされたものに参照もある

SPS007 = 空間構造に含まれるものが適切である
    .why = 階別のフィルターや数量拾いは、階に含まれるものだけを対象にします。部品、ネスト要素、開口、スペースの所属は別の方法で決まります。
    .fix = 独立した要素、グリッド、注釈は階またはスペースに割り当て、それ以外は包含から外してください。
    .a-free-standing-element-is-contained = 独立した要素が包含されている
    .is-in-no-storey-space-building-or-site = どの階、スペース、建物、敷地にも含まれていません
    .a-grid-is-contained = グリッドが包含されている
    .an-annotation-is-contained-unless-it-is-nested-in-another = ネストされていない注釈が包含されている
    .a-part-of-an-element-is-not-contained = 要素の部品が包含されていない
    .is-in-a-storey-or-space-on-its-own-although-it-is-part-of-another-element = 別の要素の部品ですが、単独でも階またはスペースに含まれています
    .no-other-product-is-contained = その他のプロダクトが包含されていない
    .is-put-in-a-site-storey-or-space-which-hold-only-elements-grids-and-annotations = 敷地、階またはスペースに含まれていますが、含められるのは要素、グリッド、注釈だけです

SPS008 = 空間コンテナ自体にジオメトリがない
    .why = 階、敷地、施設は、含まれる要素によって描画されます。それ自体にジオメトリがあると要素が隠れ、体積も二重に計上されます。
    .fix = 地形やマスは、IfcGeographicElementなどの要素としてコンテナの中にエクスポートしてください。
    .has-geometry-of-its-own = それ自体にジオメトリがあります
    .an-entity-has-no-representation = <entity>に形状表現がない

SWE001 = プロファイルの輪郭が自己交差しない
    .why = 自己交差または自己接触する輪郭は領域が定まらないため、スイープしたソリッドの体積が誤った値になるか求められません。
    .fix = 輪郭を単純なループとして描き直してください。穴は切り込みではなく内側の曲線で作成してください。
    .the-outer-curve-is-simple = 外側の曲線が自己交差しない
    .each-hole-is-simple = 各穴が自己交差しない

SWE002 = 派生プロファイルが鏡像になっていない
    .why = 鏡像にすると輪郭の向きが逆になり、スイープしたソリッドが裏返ります。テーパーの両端で向きが違うと、ソリッドがねじれて自己交差します。
    .fix = プロファイルの鏡像にはIfcMirroredProfileDefを使ってください。テーパー付きのスイープでは、どちらの端も鏡像にしないでください。
    .has-a-mirrored-profile = 鏡像のプロファイルがあります
    .only-ifcmirroredprofiledef-mirrors = 鏡像にするのはIfcMirroredProfileDefだけである
    .the-end-of-an-sweep-is-not-mirrored = <sweep>の<end>が鏡像ではない

SYN001 = すべてのレコードを読み込める
    .why = 構文エラーのあるレコードは失われます。黙って読み飛ばすソフトウェアも、ファイル全体を拒否するソフトウェアもあります。
    .fix = モデルをエクスポートし直してください。スクリプトやエディターで変更した場合は、示された箇所を修正してください。
    .statements-follow-the-grammar = 文が文法に従っている
    .each-instance-has-a-number-of-its-own = インスタンス番号が重複しない

SYN002 = ファイルが完全である
    .why = 終端のないファイルはエクスポートやコピーの失敗で途切れており、何が欠けているかわかりません。読み込む側はキーワードでセクションを探します。
    .fix = ファイルをエクスポートまたはコピーし直し、最終行の後には何も追加しないでください。
    .it-is-not-cut-short = 途中で切れていない
    .its-sections-are-complete = セクションがそろっている
    .it-stops-at-its-end = 終端の後に何もない

SYN003 = ヘッダーが完全である
    .why = ヘッダーは、モデルのスキーマとビュー、出力したソフトウェアを示します。厳密なソフトウェアは、ヘッダーを読めないファイルを拒否します。
    .fix = FILE_DESCRIPTION、FILE_NAME、FILE_SCHEMAのすべてのフィールドを出力させてください。空のテキストは''、空のリストは('')です。
    .header-entities-have-their-fields = ヘッダーのエンティティにフィールドがそろっている

SYN004 = トークンが標準の形式である
    .why = ISO 10303-21にない形式の解釈はソフトウェアごとに異なるため、別の値として読まれるか、読み込まれません。
    .fix = モデルをエクスポートし直すか、出力したスクリプトを修正してください。キーワードは大文字、実数は0.5の形式、バックスラッシュは\\、インスタンス番号は1以上です。
    .numbers-and-separators-are-standard = 数値と区切り文字が標準どおりである
    .escapes-are-standard = エスケープが標準どおりである
    .keywords-are-in-upper-case = キーワードが大文字である

SYN005 = ファイルがASCIIだけで書かれている
    .why = IFCファイルはASCIIで書き、その他の文字はエスケープします。そうでないと読み込む側が文字コードを推測し、文字化けや読み込みの失敗が起こります。
    .fix = オーサリングツールが出力したままのファイルを渡してください。テキストエディターで保存すると文字コードが変わります。エクスポート時に文字コードを選べる場合はUnicodeにしてください。スクリプトでは「壁」を\X2\58C1\X0\のように出力し、BOMは付けないでください。
    .it-has-no-byte-order-mark = BOMがない
    .other-characters-are-escaped = ASCII以外の文字がエスケープされている
    .escapes-mean-what-the-standard-says = エスケープの意味が標準どおりである

SYS001 = ケーブルが供給側から受け側につながる
    .why = ケーブルの両端に向きが逆のポートが1つずつないと、信号をたどれません。
    .fix = 各ケーブルセグメントに、流れの方向がSOURCEのポートとSINKのポートを1つずつネストしてください。
    .a-cable-has-two-ports = ケーブルにポートが2つある
    .does-not-have-a-port-at-each-end = 両端のポートがそろっていません
    .one-is-a-source-and-one-a-sink = 一方が供給側で、もう一方が受け側である
    .does-not-run-from-a-source-to-a-sink = 供給側から受け側につながっていません

TAS001 = ポリゴン面が自己交差しない
    .why = 自己交差または自己接触するループは内側が定まらないため、面が誤って三角形分割されるか欠落します。
    .fix = インデックスを順番どおりに並べるか、境界が接する位置で面を分割してください。
    .the-outline-is-simple = 輪郭が自己交差しない
    .each-hole-is-simple = 各穴が自己交差しない

VER000 = 所有者履歴がある
    .why = オブジェクトを誰がいつ作成または変更したかが記録されているかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、所有者履歴のエクスポートを有効にしてください。
    .an-instance-has-an-owner-history = インスタンスに所有者履歴がある

VRT000 = 仮想要素がある
    .why = 仮想の境界やクリアランスがモデルにあるかを示します。有無を報告するだけで、不合格にはなりません。
    .fix = 含めるには、部屋の分割線やクリアランスを仮想要素としてエクスポートしてください。
    .the-model-has-a-virtual-element = モデルに仮想要素がある
