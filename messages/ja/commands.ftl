not-in-baseline = { $path }はベースラインにないため、すべての指摘が新規になります
folder-without-models = フォルダーにIFCファイルがありません
inventory-incomplete = { $loss }。材料一覧が不完全な可能性があります
first-loss = { $more ->
        [0] { $problem }
       *[other] { $problem }（同様の問題がほかに{ $more }件）
    }
takeoff-incomplete = { $problem }。数量が不完全な可能性があります
no-rule-left = 実行するルールがありません。@disabledタグのあるルールは、--selectにコード全体を指定してください
rule-in-other-pack = 選択したルールパックに'{ $code }'というコードのルールはありません。組み込みのルールパック{ $pack }にあるので、`--rules { $pack }`を追加するか、自分のルールパックに含めてください
