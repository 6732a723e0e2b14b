# `query`. $text is a condition or a value as the user wrote it.

query-about = `{ $text }`: { $reason }
query-by-two-lists = `{ $text }` is a second list to group by; group by one, or write `sequence of` before the other
query-no-such-class = the model has no { $classes }
query-none-kept = `{ $text }` left no element
query-none-kept-because = `{ $text }` left no element; { $found }
query-undecided = `{ $text }` could not be worked out for { $count ->
        [one] 1 element
       *[other] { $count } elements
    }: { $reason }
query-formats = a query is written as text, JSON, CSV or a workbook
query-count = { $count ->
        [one] 1 element
       *[other] { $count } elements
    }
query-remark = note: { $text }
query-without = without { $text }
query-partial-total = { $total } ({ $missing } without)

# `example`. $chosen is the instances that the user named.

example-needs-feature = { $path } is no feature file; an example is written beside one
example-needs-instance = an example needs at least one instance
example-no-instance = there is no instance '{ $name }'; give a number such as 12, or a GlobalId
example-bad-name = '{ $label }' cannot end a file's name; use letters, digits, _ and -
example-of-a-person = { $instance } is a person, an organisation or an address, and those never go into an example
example-not-selected = { $code } does not select { $chosen }, so an example would show nothing
example-source-undecided = the rule is undecided on this model, so there is no verdict to keep: { $reason }
example-cut-undecided = the rule is undecided on the cut, so nothing was written: { $reason }
example-differs = no valid cut was found in which { $code } judges { $chosen } as it does here, so nothing was written; a cut has no people, organisations or addresses, and has another file name and header
example-needs-failing = { $chosen } cannot be cut out without { $others }, which the rule flags, so nothing was written; choose another element, or name those too for a failing example
example-of-one-model = { $code } is tagged @all-models, but the example keeps its verdict on this model alone
example-exists = { $path } exists already, so nothing was written; choose another name with --name
example-unwritable = { $path } cannot be written: { $cause }
example-written = wrote { $path }, with { $count } instances
example-written-with-flags = wrote { $path }, with { $count } instances; it flags { $flags }

# What `test` says of the parts of a rule that its examples do not reach.

scenario-never-fails = no example makes this scenario fail: { $title }
step-never-fails = no example fails this step: { $step }
filter-never-drops = no example has an element that this filter drops: { $step }
