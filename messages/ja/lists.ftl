list-comma = 、
list-and = { $first }、{ $last }
list-or = { $first }または{ $last }
list-more = ほか{ $count }個
list-none = なし
