ids-facet = 現状：{ $found }。要件：{ $needed }{ $remark }{ $uri }{ $instructions }
ids-aside = 。{ $remark }
ids-see = 。参照：{ $uri }
ids-instructions = 。指示：{ $instructions }
ids-prohibited = 禁止されています。{ $scope }に該当するインスタンスがあってはいけません
ids-applies-to-nothing = 必須の仕様ですが、適用されるものがありません。{ $cause }{ $remark }
ids-no-applicability = 適用範囲が空です
ids-none-has = { $facet }に該当するインスタンスがありません
ids-none-of-them-has = { $scope }のインスタンスは{ $count }個ありますが、どれも{ $facet }に該当しません
ids-an-instance = { $scope }に該当するインスタンスあり
ids-no-instance = { $scope }に該当するインスタンスなし

ids-unnamed = 名前のない仕様
ids-identified = 仕様{ $identifier }。
ids-applicability = 適用範囲

ids-optional = { $facet }（任意）
ids-without = { $facet }に該当しないこと（禁止）
ids-entity = エンティティ{ $entity }
ids-of-predefined-type = { $entity }（定義済みタイプ{ $predefined }）
ids-attribute = 属性{ $name }
ids-property = { $set }のプロパティ{ $name }
ids-as-type = { $subject }（データ型{ $data_type }）
ids-with-value = { $facet }の値が{ $value }
ids-any-classification = 何らかの分類
ids-classification = 分類{ $code }
ids-in-system = { $facet }（分類システム{ $system }）
ids-any-material = 何らかの材料
ids-material = 材料{ $value }
ids-with-reference = { $facet }（参照{ $uri }）
ids-part-of = { $whole }の一部
ids-by-relations = { $facet }（関係{ $relations }）

ids-matching = 「パターン{ $patterns }に一致」
ids-length = 「{ $count }文字」
ids-length-between = 「{ $min }～{ $max }文字」
ids-length-at-least = 「{ $min }文字以上」
ids-length-at-most = 「{ $max }文字以下」
ids-any-value = 「任意の値」

ids-no-predefined-type = { $entity }（定義済みタイプなし）
ids-no-such-attribute = { $entity }にはこの属性なし
ids-attribute-is = { $name } = { $value }
ids-attribute-empty = { $name }なし
ids-unknown = 不明
ids-no-set = プロパティセット{ $set }なし
ids-no-property = { $set }にプロパティ{ $name }なし
ids-property-is = { $set }.{ $name } = { $values }
ids-property-empty = { $set }.{ $name }に値なし
ids-property-composite = { $set }.{ $name }は参照または複合プロパティ（IDSのチェック対象外）
ids-range = { $low }～{ $high }
ids-open-end = 制限なし
ids-no-classification = 分類なし
ids-classified = { $code }（{ $system }）
ids-no-code = コードなし
ids-no-system = 分類システムなし
ids-no-material = 材料なし
ids-from-type = { $found }（タイプから継承）
ids-empty-set = 材料のない{ $set }
ids-empty-usage = 材料セットのないUsage
ids-material-details = { $name }（{ $details }）
ids-category = カテゴリ{ $category }
ids-no-whole = 該当する所属先なし
ids-place-in = { $wholes }の一部

ids-passed-over =
    { $count ->
        [1] { $instance }
       *[other] { $instance }など計{ $count }個
    }は、{ $facet }に該当しないものとして扱われます。{ $remark }
ids-for-instance = { $instance }：{ $remark }
ids-subtypes-left-out = IDSはサブタイプを含めないため、モデル内の{ $subtypes }は対象外です
ids-so-many = { $entity } { $count }個
ids-subtype = IDSはサブタイプを{ $entity }とはみなしません
ids-object-type = ObjectTypeは{ $name }ですが、定義済みタイプがUSERDEFINEDの場合にのみ有効です
ids-differs =
    { $found }と{ $wanted }の違いは{ $difference ->
        [spaces] 空白
        [form] 全角と半角などの表記
        [case] 大文字と小文字
       *[both] 大文字と小文字、および空白
    }だけです
ids-misses =
    { $found }は{ $difference ->
        [spaces] 空白
        [form] 全角と半角などの表記
       *[case] 大文字と小文字
    }の違いだけで不一致になっています
ids-inverse = { $name }は逆属性のため、IDSではチェックできません
ids-select = IDSは選択型（SELECT）の値を比較しません
ids-not-plain = IDSはオブジェクト、リスト、複合プロパティを値と比較しません
ids-pattern-on-value = パターンはテキストにのみ一致しますが、{ $value }はテキストではありません
ids-truth = IDSではtrueとfalseを小文字で書きます。モデルの値はブール値{ $value }です
ids-not-a-number = モデルの値は数値{ $value }で、IDSでは{ $wanted }と比較できません
ids-not-comparable = { $value }は{ $wanted }と比較できる形式ではありません
ids-in-si = IDSはSI単位で比較します。モデルの{ $written }はSI単位では{ $si }です
ids-not-in-si = 単位をSI単位に換算できません
ids-other-data-type = { $name }は{ $wanted }ではなく{ $found }です
ids-type-has-no-material = タイプ{ $object_type }にも材料がありません
ids-other-relations = { $whole }の一部ですが、別の関係によるものです

ids-no-such-entity = エンティティ{ $name }はどのIFCスキーマにもありません
ids-abstract = { $name }は抽象エンティティで、IDSはサブタイプを含めないため、何にも一致しません
ids-attribute-spelling = 属性{ $name }の正しいつづりは{ $known }です
ids-unknown-attribute = 明示属性{ $name }はどのIFCスキーマにもありません
ids-entity-lacks = { $schemas }では、{ $scope }に該当するものに属性{ $name }はありません
ids-no-such-data-type = データ型{ $data_type }はどのIFCスキーマにもありません
ids-pattern-on-type = パターンはテキストにのみ一致しますが、{ $data_type }はテキストではありません
ids-not-of-type =
    { $option }は{ $data_type }ではありません。この型の値は{ $form ->
        [truth] 小文字のtrueまたはfalse
        [whole] 整数
       *[number] 1234.5のような数値
    }です
ids-anchors = パターン{ $pattern }の^と$は通常の文字として扱われ、値に含まれている必要があります。XSDのパターンは常に値全体と照合されるため、これらは削除してください
ids-contradiction = { $restriction }を満たす値はありません
