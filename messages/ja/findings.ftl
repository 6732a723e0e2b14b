fault-explained = { $finding }。{ $fault }
fault-of-part = { $part }：{ $fault }
class-by-type = このスキーマには{ $entity }がないため何も選択されていませんが、{ $entity }Typeを持つ要素が{ $count }個あります。角括弧の条件を使うシナリオなら、それらも選択されます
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
