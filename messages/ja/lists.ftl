list-comma = 、
list-and = { $first }、{ $last }
list-or = { $first }または{ $last }
list-more = その他{ $count }個
list-none = なし
