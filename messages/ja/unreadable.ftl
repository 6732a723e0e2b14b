foreign-ifc-xml = ifcXMLはチェックできません。モデルを.ifc（STEP）ファイルとしてエクスポートしてください
foreign-ifc5 = IFC5（IFCX）はチェックできません。モデルをIFC4X3_ADD2、IFC4またはIFC2X3でエクスポートしてください
file-empty = ファイルが空です
foreign-lfs = モデルではなくGit LFSのポインタです。`git lfs pull`でモデルを取得してください
foreign-web-page = モデルではなくWebページです。ファイルそのものをダウンロードしてください
foreign-ids = モデルではなくIDSファイルです。--idsで指定してください
foreign-xml = XML（ifcXMLの可能性があります）はチェックできません。モデルを.ifc（STEP）ファイルとしてエクスポートしてください
foreign-json = JSON（ifcJSONまたはIFC5の可能性があります）はチェックできません。モデルを.ifc（STEP）ファイルとしてエクスポートしてください
foreign-ole = IFCではなく、RevitファイルなどのOLE文書です。Revitでは［ファイル］>［書き出し］>［IFC］を使ってください
foreign-dwg = IFCではなくDWG図面です。モデルをIFCでエクスポートしてください
foreign-pdf = IFCではなくPDF文書です
foreign-nested-archive = 圧縮ファイルの中に圧縮ファイルがあります。外側を展開してください
foreign-archive = .ifczip、gzip、bzip2以外の圧縮ファイルです。先に展開してください
foreign-other = IFCファイルではありません。`ISO-10303-21;`で始まっていません
header-damaged = ヘッダーが破損しています。{ $cause }
header-without-schema = ヘッダーのFILE_SCHEMAにスキーマがありません
schema-unknown = スキーマ'{ $identifier }'は不明です。チェックできるのはIFC2X3、IFC4、IFC4X3_ADD2です
file-unreadable = ファイルを読み込めません。{ $cause }
system-error = { $kind ->
        [NotFound] ファイルまたはフォルダーが見つかりません
        [PermissionDenied] アクセスが拒否されました
        [IsADirectory] ファイルではなくフォルダーです
        [OutOfMemory] メモリが足りません
        [UnexpectedEof] データが途中で終わっています
       *[other] { $error }
    }
archive-no-memory = 圧縮ファイルを展開するメモリが足りません
archive-damaged = 圧縮ファイルが破損しているか、途中で切れています（{ $error }）
model-too-large = モデルが上限の{ $most } GiBを超えています
archive-bomb = 展開後のサイズが上限の{ $most }倍を超えます。信頼できるファイルであれば、手動で展開してください
archive-unsupported = 圧縮ファイル内の'{ $name }'{ $is_encrypted ->
        [yes] にはパスワードが設定されています
       *[no] はDeflateとbzip2以外の方式で圧縮されています
    }。先に展開してください
archive-entry-unusable = 圧縮ファイル内の'{ $name }'を展開できません（{ $error }）
archive-entry-size = '{ $name }'のサイズが記録された値と異なります
archive-no-model = 圧縮ファイルに.ifcファイルがありません
archive-many-models = アーカイブに{ $count }個のモデル（{ $names }）がありますが、ここで扱えるのは1つだけです。先に展開してください
archive-too-many-models = アーカイブのモデルが上限の{ $most }個を超えています。展開してフォルダーをチェックしてください
place-unreadable = 読み込めません。{ $cause }
reading-stopped = 読み込みが中止されました
