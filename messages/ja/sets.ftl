unknown-set = 標準のセットの接頭辞が付いていますが、標準のセットではありません{ $hint }
standard-writes = 。標準での表記は'{ $name }'です
standard-name = 標準の名前
set-misplaced = { $observed }に設定されていますが、標準での対象は{ $expected }です
a-type = タイプ
an-occurrence = オカレンス
with-predefined-type = { $holder }（定義済みタイプ{ $found }）
without-predefined-type = { $holder }（定義済みタイプなし）
unknown-member = '{ $name }'は、標準ではこのセットに定義されていません{ $hint }
member-entity = '{ $name }'が{ $found }ですが、標準では{ $expected }です
member-value = '{ $name }'が{ $found }ですが、標準では{ $expected }です
kind-of-value = { $name ->
        [IfcBoolean] ブール値（IfcBoolean）
        [IfcLogical] 論理値（IfcLogical）
        [IfcLabel] 短いテキスト（IfcLabel）
        [IfcText] 長いテキスト（IfcText）
        [IfcIdentifier] コード（IfcIdentifier）
        [IfcInteger] 整数（IfcInteger）
        [IfcReal] 単位のない数値（IfcReal）
        [IfcPropertySingleValue] 単一値（IfcPropertySingleValue）
        [IfcPropertyEnumeratedValue] 列挙値（IfcPropertyEnumeratedValue）
        [IfcPropertyBoundedValue] 範囲（IfcPropertyBoundedValue）
        [IfcPropertyListValue] 値のリスト（IfcPropertyListValue）
        [IfcPropertyTableValue] テーブル（IfcPropertyTableValue）
        [IfcQuantityLength] 長さ（IfcQuantityLength）
        [IfcQuantityArea] 面積（IfcQuantityArea）
        [IfcQuantityVolume] 体積（IfcQuantityVolume）
        [IfcQuantityWeight] 重量（IfcQuantityWeight）
        [IfcQuantityCount] 個数（IfcQuantityCount）
       *[other] { $name }
    }
unknown-unit = '{ $name }'は推奨される単位名ではありません{ $hint }
unit-factor = 換算係数が{ $found }です（要件：{ $needed }）
unit-missing = 「{ $name }」は{ $measure }ですが単位がなく、プロジェクトにも{ $unit_type }が割り当てられていません
