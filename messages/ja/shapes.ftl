no-representation = '{ $identifier }'の形状表現がありません（現在の形状表現：{ $found }）
representation-type = { $identifier }の形状表現のタイプが{ $found }です（要件：{ $expected }）
placed-apart = 配置の基準が{ $found }ですが、親の{ $whole }の配置は{ $needed }です
nothing = なし
curve-open = 閉じていません
curve-closed = 閉じています
points-coincide = { $first }番目と{ $second }番目の頂点が同じ位置{ $at }にあります
apart = 間隔{ $distance }
closed-by-copy = 始点のコピーで閉じられています。エクスポーターの不具合です（終点が{ $first }ではなく{ $last }）
straight-arc = 円弧（セグメント{ $segment }）の3点{ $start }、{ $middle }、{ $end }が一直線上にあります
off-the-line = 直線からの距離{ $distance }
self-intersection = { $at }で自己交差または自己接触しています
no-self-intersection = 自己交差なし
used-in = { $entity }の一部{ $wanted ->
        [yes] ではありません
       *[no] です
    }
edge-use = { $from }から{ $to }への辺{ $oriented ->
        [yes] を同じ向きにたどる面が{ $uses }個あります
       *[no] { $uses ->
            [1] に穴があります
           *[other] に{ $uses }個の面が集まっています
        }
    }{ $count ->
        [1] { "" }
       *[other] （同様の辺は計{ $count }本）
    }
times = { $oriented ->
        [yes] 同じ向きに
       *[no] { "" }
    }{ $count }回
shell-in-parts = { $count }個の部分に分かれています。{ $first }と{ $second }は辺でつながっていません
parts = { $count }個の部分
face-warped = 平面ではありません。頂点{ $corner }が平面から{ $distance }離れています
