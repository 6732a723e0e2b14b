fault-explained = { $finding }。{ $fault }
fault-of-part = { $part }：{ $fault }
rule-condition = 条件{ $number }
term-as-written = `{ $text }`
term-of = { $owner }の{ $what }
term-column = { $number }列目

reason-at = { $file }:{ $line }: { $reason }
reason-at-column = { $file }:{ $line }: { $reason }（{ $column }列目）
reason-for = { $instance }について、{ $reason }
reason-with-help = { $reason }; { $help }
check-cancelled = チェックが中止されました
check-overdue = チェックが制限時間を超えました
other-model-damaged = すべてのモデルを対象とするルールですが、{ $path }を完全には読み込めませんでした

class-by-type = このスキーマには{ $entity }がないため何も選択されませんでしたが、{ $entity }Typeを持つ要素が{ $count }個あります。`without subtypes`、@implementer-agreement、@informal-propositionを使わなければ、これらも選択されます
judged-nothing = 判定対象がありません。`{ $step }`の後に残る要素がありません
judged-nothing-because = 判定対象がありません。`{ $step }`の後に残る要素がありません。{ $found }
strictly-left-out = 値がないために対象から外れた要素が{ $count }個あります。厳格なルールは、それらを判定しないまま合格にはしません
left-out-of-applicability = 適用対象から除外：{ $reasons }
so-many-lack = { $what }がないものが{ $count }個（例：{ $example }）
