wrong-schema = モデルのスキーマが{ $observed }です（要件：{ $expected }）
wrong-view = モデルのビュー定義が{ $observed }です（要件：{ $expected }）
one-base-view = 基本ビューがちょうど1つ
no-add-on-view = アドオンビューなし
add-on-view-beside = アドオンビューには{ $views }の併記
instance-count = モデルに{ $entity }が{ $count ->
        [0] ありません
        [1] 1個（{ $examples }）あります
        [2] 2個（{ $examples }）あります
        [3] 3個（{ $examples }）あります
       *[other] { $count }個（{ $examples }など）あります
    }（要件：{ $expected }）
instance-count-in-all = すべてのモデルの{ $entity }は合計{ $count }個です（要件：{ $expected }）
unused = { $entity ->
        [IfcRoot] モデル内のどこからも使われていません
       *[other] どの{ $entity }からも使われていません
    }
reference-from = { $entity }からの参照
