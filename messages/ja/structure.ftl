structure-abstract = 抽象エンティティのインスタンスです。サブタイプのいずれかにする必要があります
structure-subtype-of = { $entity }のサブタイプのいずれか
structure-attribute-count = 属性が{ $count }個です（要件：{ $needs }個、{ $attributes }）
structure-required = 必須の{ $attribute }がありません
structure-needs-asterisk = { $attribute }が{ $value }ですが、派生属性は*と書く必要があります
structure-not-derived = { $attribute }が*ですが、派生属性ではありません

structure-wrong-type = { $attribute }に{ $value }があります（要件：{ $needs }）
structure-list-size = { $attribute }の{ $count ->
        [0] メンバーがありません
       *[other] メンバーが{ $count }個です
    }（要件：{ $needs }）
structure-repeat = { $attribute }で{ $value }が重複しています{ $more ->
        [0] {""}
       *[other] （ほかに重複{ $more }件）
    }
structure-each-once = メンバーの重複なし
structure-text-width = { $attribute }が{ $count }文字です（要件：{ $needs }）
structure-binary-width = { $attribute }が{ $count }ビットです（要件：{ $needs }）
structure-shared-key = { $attributes }が{ $first }と重複しています（{ $values }）
structure-own-key = 固有の{ $attributes }

structure-unreferenced = { $inverse ->
        [AdheresToElement] どの要素の表面にもありません
        [AssignedToStructuralItem] どの構造部材や接合部にも作用していません
        [AssociatedTo] どの要素の材料でもありません
        [ConnectsStructuralMembers] どの構造部材も接合していません
        [ContainedIn] どの要素のポートでもありません
        [IsGroupedBy] メンバーのないグループです
        [OfTable] どのテーブルの行でもありません
        [PlacesObject] どの要素も配置していません
        [ProjectsElements] どの要素にも付加されていません
        [ShapeOfProduct] どの要素の形状でもありません
        [ToFaceSet] どのメッシュの面でもありません
        [ToMaterialConstituentSet] どの構成材セットにも含まれていません
        [ToMaterialLayerSet] どのレイヤーセットにも含まれていません
        [ToMaterialProfileSet] どのプロファイルセットにも含まれていません
        [UsingCurves] どの曲線のセグメントでもありません
        [VoidsElements] どの要素の開口でもありません
       *[other] 使われていません
    }。{ $attribute }でこれを参照する{ $source }がありません
structure-overreferenced = { $inverse ->
        [ContainedIn] 複数の要素のポートになっています
        [ContainedInStructure] 複数の階またはスペースに含まれています
        [Decomposes] 複数の全体の一部になっています
        [DefinesType] 複数のタイプのプロパティセットになっています
        [FillsVoids] 複数の開口に入っています
        [HasRepresentation] 外観が複数あります
        [IsGroupedBy] メンバーが複数のリレーションシップに分かれています
        [IsTypedBy] タイプが複数あります
        [LayerAssignment] 複数のレイヤーに属しています
        [Nests] 複数のホストにネストされています
        [ObjectTypeOf] オカレンスが複数のリレーションシップに分かれています
        [OfProductRepresentation] 複数の形状に属しています
        [PlacesObject] 複数の要素を配置しています
        [PropertyDefinitionOf] 対象の要素が複数のリレーションシップに分かれています
        [RepresentationMap] 複数のマップに属しています
        [ShapeOfProduct] 複数の要素の形状になっています
        [StyledByItem] スタイルが複数設定されています
        [ToMaterialConstituentSet] 複数の構成材セットに含まれています
        [ToMaterialLayerSet] 複数のレイヤーセットに含まれています
        [ToMaterialProfileSet] 複数のプロファイルセットに含まれています
        [Types] オカレンスが複数のリレーションシップに分かれています
        [VoidsElements] 複数の要素の開口になっています
       *[other] 参照が多すぎます
    }。{ $count }個の{ $source }（{ $sources }）が{ $attribute }で参照していますが、上限は{ $most }個です

structure-exactly = ちょうど{ $count }
structure-at-least = { $least }以上
structure-at-most = { $most }以下
structure-between = { $least }～{ $most }

structure-integer = 整数
structure-real = 小数点付きの実数
structure-number = 数値
structure-binary = バイナリ値
structure-string = 文字列
structure-list = 各メンバーが{ $member }のリスト
structure-named = { $name }
structure-named-as = { $name }（{ $form }）

clauses-of-another-schema = { $used }の制約をチェックしましたが、{ $own }には独自の制約があります
