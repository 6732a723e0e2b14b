service-busy = サービスが混み合っていて、これ以上{ $what ->
        [checks] チェック
       *[bytes] データ
    }を受け付けられません。しばらくしてからやり直してください
upload-too-large = アップロードが展開後に上限の{ $most } MBを超えています
upload-too-slow = アップロードが遅すぎます
upload-broke-off = アップロードが途切れました
upload-too-many = 1回に送れるのは、ファイル{ $files }個、ルール{ $size } MBまでです
upload-without-model = モデルがありません。リクエストの本文、またはマルチパートのファイルとして送ってください
upload-without-name = 各パートは名前の付いたファイルにしてください。オプションはクエリで指定します
check-failed = チェック中に予期しないエラーが発生しました

service-title = モデルのチェック
service-needs-scripts = このページにはスクリプトが必要です。
service-token = このサービスにはトークンが必要です
service-drop = <b>IFCモデルをここにドロップ</b>するか、クリックして選択してください。
service-drop-more = IDSファイルやfeatureファイルも追加できます。ファイルは保存されません。
service-download = ダウンロード：
service-report = レポート
service-progress = 進行状況
service-files = ファイル
service-check = チェック
service-cancel = キャンセル

drop-remove-file = { $name }を削除
drop-remove = 削除
drop-uploading = アップロード中…
drop-waiting = 順番待ち…
drop-loading = ロード中…
drop-reading = 読み込み中…
drop-checking = チェック中…
drop-describing = 指摘を整理中…
drop-meshing = 形状を生成中…
drop-writing = レポートを作成中…
drop-done = 完了しました。
drop-no-answer = チェックがキャンセルされたか、サービスに接続できません
drop-locked = トークンがないか、正しくありません
drop-no-report = レポートを作成できません。{ $cause }。
drop-too-large = ファイルの合計が上限の{ $most } MBを超えています。
