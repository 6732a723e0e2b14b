# Lists. $first is all members but the last, with commas between them.

list-comma = ,{ " " }
list-and = { $first } and { $last }
list-or = { $first } or { $last }
list-more = { $count } more
list-none = none
