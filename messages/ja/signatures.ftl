signature-damaged = 署名が破損しているか、途中で切れています
signature-of-other-text = 署名の後にファイルが変更されています
signature-wrong = 署名は、{ $name }の鍵でこのファイルに対して行われたものではありません
signature-followed = 最後の署名の後に、署名されていないテキストがあります
signature-of-other-records = ここから先は、制御文字のためにレコードが署名されたものと異なります。署名はこのモデルを保証しません
signature-missing = 信頼済みの署名者が必須ですが、ファイルに署名がありません
no-trusted-signer = 信頼済みの署名者が必須ですが、その有効な署名がありません

signature-unverifiable = { $line }行目の署名を検証できません。{ $cause }
signature-algorithm = { $algorithm }が使われています。検証できるのは、PKCS #1パディングのRSAとP-256またはP-384のECDSAで、ハッシュがSHA-256、SHA-384またはSHA-512の場合です
signature-key-short = RSA鍵が{ $least }ビット未満のため、証明になりません
signature-ber = BERで符号化されていますが、読み込めるのはDERだけです
signature-without-certificate = 署名者の証明書が含まれていません。--trustで指定してください
signatures-too-many = 署名が{ $most }個を超えています

signer-trusted = { $name }が署名しています。証明書は信頼済みの{ $anchor }につながります
signer-untrusted = { $name }の名前で署名されていますが、--trustで指定した証明書への有効なチェーンがありません
signer-unchecked = { $name }の名前で署名されています。名前は誰でも名乗れるため、発行者の証明書を--trustで指定してください
signer-of-other-purpose = { $name }の名前で署名されていますが、証明書の用途がファイルへの署名ではないため、信頼できません

not-a-certificate = PEM形式またはDER形式の証明書ではありません
required-signer-without-trust = 信頼済みの署名者が必須ですが、信頼する証明書がありません。--trust、またはルールパックの`trust`で指定してください
required-signer-unchecked = 信頼済みの署名者が必須ですが、それをチェックするSIG001がルールから外されています
