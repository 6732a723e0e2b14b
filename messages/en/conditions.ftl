# Mistakes in the rule language, and hints for them.

## Reading a step.

step-too-long = the step is longer than { $most } characters, the limit
step-too-deep = the step nests more than { $most } deep, the limit
step-too-large = with its named values the step has more than { $most } parts, the limit
expected-not = expected { $what }, not `{ $found }`
expected-after = expected { $what } after this
the-word = `{ $word }`
expected-end-of-step = `and`, `or`, `within`, `in any case`, `if it has one` or the end of the step
expected-end-of-value = an operator or the end of the value
each-or-some = `each of` or `some of`
a-verb = a verb such as `is`, `must be`, `must contain`, `must start with` or `must match`
an-amount = an amount or a percentage, as in `within 1 mm` or `within 5%`
a-property-name = a name in quotes, as in `property 'FireRating'`
a-set-name = the name of a set in quotes
a-system-name = the name of a system in quotes
a-name-or-matching = { $what }, or `{ $noun }s matching` and a pattern
a-data-type = a data type, such as IfcLabel
a-pattern = a pattern in quotes
a-quoted-text = a text in quotes
an-entity = an entity, as in `all .IfcSpace.`
a-value-such-as = a value, such as `Name`, `property 'FireRating'`, `its layers` or `100 mm`
a-header-field = a field of the header: { $fields }
a-separator = a separator in quotes, as in `split by '_'`
what-follows-an-ordinal = `of` and a list, or a word such as `layer`, `word of` or `3 characters of`
a-column = a header in quotes or a number, as in `column 'name' of 'rooms.csv'`
a-table = a file's name in quotes, or `the table`
misplaced-where = `where` follows a list inside its brackets, as in `[count of its layers where Thickness is at least 100 mm]`
not-and-no = `not` and `no` cancel out; leave out one of them
may-alone = `may` alone demands nothing; write `must`, `may not` or `none of … may`
say-what-it-has = say what it has in brackets, as in `[its type] must be given` or `[property 'FireRating' of its host] is given`
alternatives-need-or = if one of these is enough, put `or` before the last; if each is needed, give each a condition of its own
for-any-set = for any set, write `[property { $name }] must be given`
compare-the-value = compare the value itself, as in `{ $value } is at least 1 m`
no-kind-of-unit = this is no kind of unit; write `length unit`, `area unit`, `angle unit` or the like
empty-separator = a separator cannot be empty
quote-not-closed = this quote is never closed
stray-character = `{ $character }` means nothing here
text-goes-in-quotes = a text goes in quotes
literal-too-large = this number is too large
comma-in-number = write a decimal point and no separator of thousands; in a list, put a space after the comma
is-no-unit = `{ $symbol }` is no unit
units-such-as = write one such as mm, m2, kg/m3, MPa or W/m2K, and spaces around + - * /
not-a-name = '{ $name }' cannot be the name of a value; write one or more words, such as 'exit width'
name-taken = an earlier step has given the name '{ $name }' already

## Patterns, tables and facets.

attachment-not-read = nothing in this step reads what stands below it
not-a-pattern = a pattern is a text in quotes, or comes from a table
lacks-data-table = this needs a data table below the step
the-data-table = the data table
the-table = the table '{ $name }'
table-has-no-column-number = { $table } has no column { $number }
table-has-no-column = { $table } has no column '{ $name }' in its header, only { $names }
table-has-two-columns = { $table } has two columns '{ $name }'
table-has-nothing = { $table } has nothing in that column
table-rows-disagree = { $table } has two rows for '{ $key }' that disagree
not-a-part-relation = { $name } does not make one object part of another
capitalised-truth = write '{ $lower }' for a boolean, or add `as IfcLabel` if '{ $value }' is a text
rule-a-value-out = to rule a value out, write `it must not have the property ... with the value ...`

## Lists.

is-a-list = `{ $list }` is a list
list-for-one = `{ $list }` is a list, where one value is needed
one-of-each = `{ $list }` has a value for each member of a list, so the rule is undecided wherever these differ
take-a-total = take its `sum of`, `count of`, `least of`, `greatest of` or `first of`
add-a-quantifier = put `some of`, `each of` or `none of` before it
compare-whole-lists = to compare whole lists, write `[sequence of { $list }]`, and for their members, `each of`
write-one-of = write `one of` before it
two-lists = `{ $one }` and `{ $other }` are both lists, and nothing says which members go together
total-and-list = `{ $total }` is taken first, and `{ $list }` is a list
or-else-of-lists = the second list is taken only where nothing at all in the first is given
for-each-member = to work it out for each member, write `{ $text }`
picks-from-unordered = `{ $list }` has no order, so the rule is undecided wherever its members differ
takes-no-quantifier = this is about the list as a whole, so it takes no `some of`, `each of` or `none of`
none-of-with-not = `none of` with `not` says the opposite of what it seems to; write `none of … may`, or `each of`
where-reads-as = this is read as `{ $text }`
other-reading = write that if it is meant, or else `{ $text }`
perhaps-meant = `where` goes with the nearest list and runs to the bracket; perhaps `{ $text }` is meant
where-ignores-member = this condition says nothing of the list's members, since a name stands for the element's own value
name-of-it = for the member's, put `its` before the name
unique-out-of-place = `unique` and `identical` compare the selected elements, so they cannot stand here
element-in-through = `the element` cannot stand in a condition that goes through other things
not-a-way = this must be a way from one thing to others, such as `its parts`

## Sorts of values.

an-instance = an instance
a-class = a class
a-cell = a cell of a table
each-member = each member of the list
in-backticks = `{ $text }`
write = write `{ $text }`
write-text = write '{ $text }'
write-text-or-number = write '{ $text }', or `number in { $source }`
write-a-boolean = write true or false, without quotes
write-a-class = write a class such as IfcWall, without quotes
write-a-number = write a number without quotes, such as `{ $example }`
sorts-differ = `{ $one }` is { $own } and `{ $other }` is { $theirs }
never-the-same = so they are never the same
never-equal = so they are never equal
unit-in-header = put the unit in the table's header, as in `least ({ $unit })`
give-its-unit = give it its unit, as in `{ $example }`
cell-is-no-number = the table has the cell '{ $cell }', which is no number
numbers-in-cells = write one as 1500, 1.5 or 1.5 m2
written-text-has-no-order = { $source } is a text, and texts have no order
numbers-and-dates = a number stands without quotes, and a date is written as 2026-03-31
text-has-no-order = `{ $source }` is a text, and texts have no order or sum
number-needed = `{ $source }` is { $sort }, where a number is needed
text-needed = `{ $source }` is { $sort }, where a text is needed
compare-as-number = compare it with `at least`, `between` or the like
length-is-of-text = `length of` counts the characters of a text; an element's length is `quantity 'Length'` or `box length`
has-no-one-text = `{ $source }` is { $sort }, which has no one text
date-and-number = a number cannot be added to a date or taken from one
subtract-the-dates = subtract the two dates, as in `[property 'End' - property 'Start'] must be at least 2 years`
not-a-standard-value = '{ $text }' is not a value of `{ $source }` in the standard
not-a-value-of = '{ $text }' is not a value of `{ $source }`
not-among-values = '{ $text }' is not a value of `{ $source }`, which is { $values }
says-nothing-of-model = this says nothing of the model; a property is `property 'Name'`
is-no-element = `{ $source }` is { $sort }, and no element
contain-is-for-texts = `contain` is for texts; write `[count of its contents where class is IfcDoor] must be at least 1`
entity-for-data-type = { $name } is an entity, and no data type
data-type-for-entity = { $name } is a data type, and no entity
is-never-an = `{ $source }` is { $sort }, and never an { $name }
never-of-class = this is about { $sort }, which is never an { $name }
ends-differ = the two ends are not of one kind; give each its unit
ends-reversed = nothing lies between these; put the lesser first
multiple-of-zero = only 0 is a multiple of 0
facet-compares-as-ids = a facet compares as IDS does; for `in any case` or `within`, put the value in brackets
any-case-is-for-texts = `in any case` is for comparing texts
given-if-it-has-one = `given if it has one` always holds
amount-is-a-length = between shapes, the amount is a length, such as `10 mm`
within-is-not-for-shapes = `within` is for numbers; for shapes, write `nearer than 1 m to`
within-is-for-numbers = `within` is for comparing numbers, and not for `unique`
tolerance-differs = `{ $source }` is { $own } and the tolerance is { $theirs }

## What a class can have.

value-has-no = { $holder } is { $sort }, and has no { $reading }
it-is-the-value = `it` is the value itself
has-no-shape = { $sort } has no shape
instances-of-a-class = its instances are `[all .IfcBeam.]`
entity-has-no = an { $entity } has no { $what }
kind-is-object-type = its kind is its `ObjectType`
no-such-attribute = { $entity } has no attribute { $name }
alignment-has-no-parts = an alignment's layouts and segments are not its parts; only other alignments are
alignment-has-layouts = write `its layouts`, `its horizontal segments` or `its vertical segments`
no-standard-set = the standard has no set '{ $set }'
not-in-standard-set = the standard's { $set } has no { $is_quantity ->
        [yes] quantity
       *[no] property
    } '{ $name }'
in-no-standard-set = the standard sets have no '{ $name }'
name-the-set-apart = name the set apart: `property '{ $name }' in '{ $set }'`

## Advice by meaning.

not-measured = the language does not measure or work out `{ $word }`; `ifc-rules steps` lists what it does
not-measured-but-stated = the language does not measure `{ $word }`; the standard sets have a figure of that name, but it is only what the exporter states, so use `{ $text }` only if that is what you mean to check
no-such-word = `{ $word }` is no word of the language either; `ifc-rules steps` lists them
if-it-is-a-property = if the model has a property of that name, it is `property '{ $word }'`, and a text goes in quotes
write-list-or-first = write `its { $plural }`, or `its first { $singular }`
the-thing-comes-last = the thing comes last, as in `Name of its type`, and a property is `property 'Its name'`
instead-of-spaces = `its space` holds an element, and `its bounded spaces` are those that it bounds
instead-of-materials = a material's own name is `Name`, and a composite has `its ingredients`
instead-of-members = a spatial element has `its contents`, and an assembly `its parts`
instead-of-contents = a group has `its members`, and an assembly `its parts`
instead-of-bounded-spaces = a space has `its bounding elements`
instead-of-place = for a material, go by `its users`
say-it-in-brackets = say something of it in brackets, as in `[its { $name }] must be given` or `{ $quantifier }[Name of its { $name }] must be given`
name-the-value = name the value in brackets instead of moving to it, as in `{ $step }`
