# Findings of the rule language. $what is a name from the model's schema or sets, or the step's own words.

wrong-value = has { $what } { $found }, needs { $demand }
wrong-result = has { $found } for `{ $what }`, needs { $demand }
ruled-out = has { $what } { $found }, which { $table } rules out
wrong-element = is { $found }, needs to be { $demand }
wrong-sum = has { $what } of { $found } in all, needs { $demand }
wrong-count = has { $count ->
        [0] no { $what }
       *[other] { $count } { $what }
    }, needs { $demand }
prohibited-value = has { $what } { $found }, which it must not have
lacks = has no { $what }
member-lacks = has no { $what } on { $members }
lacks-for = { $lack }, needs { $demand }
no-row = has { $what } { $key }, for which there is nothing in { $column }
unusable = has { $what } { $found }, which gives no `{ $wanted }`
not-unique = has { $what } { $found }, as { $more ->
        [0] does { $other }
       *[other] do { $other } and { $more } more
    }{ $per }
not-identical = has { $what } { $found }, but { $other }{ $per } has { $theirs }
leads-back = is among its own { $way }, by way of { $next }
condition-met = meets `{ $condition }`, which it must not
condition-unmet = does not meet `{ $condition }`
faults = { $first }, and { $second }
likewise = { $fault }; the same goes for { $others }
the-model = the model { $fault }

## What is found.

nothing-there = nothing
open-end = an open end
which-gives = { $origin }, which gives { $found }
in-set = { $name } in { $set }
value-of = { $value } ({ $holder })
with-the-same = { " " }with the same { $keys }

## What is needed.

a-value = a value
a-boolean = true or false
a-number = a number
a-whole-number = a whole number
a-text = a text
a-date = a date such as 2026-03-31
a-uri = a URI that starts with a scheme such as https:, and has no spaces or other characters that must be escaped
a-physical-element = a physical element
between = between { $least } and { $most }
multiple-of = a multiple of { $values }
text-containing = a text that { $negated ->
        [yes] does not contain
       *[no] contains
    } { $values }
in-any-case = { $demand }, in any letter case
within = { $demand }, within { $tolerance }
one-that-is = one that is { $demand }
one-in = one in { $column }
its-value = its { $what }, { $found }
their-value = the { $what } of { $holder }, { $found }
value-for = { $found } for { $key }
worked-out = { $found } ({ $what })

## Remarks on what the model nearly has.

near-name = no { $entity } has { $wanted }; { $others }
near-name-anywhere = nothing that the rule looks at has { $wanted }; { $others }
near-value = { $none ->
        [yes] nothing has { $what } { $wanted }; { $others }
       *[no] { $others } for { $what }, which is not { $wanted }
    }
the-quantity = the quantity { $name }
near-row = `{ $table }` has a row that differs only in letter case or spaces; { $others }
so-many-have = { $count ->
        [1] 1 has { $found }
       *[other] { $count } have { $found }
    }

## Why a rule is undecided.

several-values = `{ $source }` is not one value but { $all }; { $is_in_any_set ->
        [yes] name the set, or put
       *[no] put
    } `some of` or `each of` before it
dimensions-differ = `{ $source }` sets { $own } ({ $one }) against { $theirs } ({ $other })
table-not-for-all = the table is not there for the schema of every model
not-in-order = `{ $source }` cannot be put in order, since { $found } are not both numbers; for a text, write `number in`
unit-not-si = the number { $number } is in a unit that is not defined in terms of SI
a-bare-number = a bare number
a-length = a length
an-area = an area
a-volume = a volume
an-angle = an angle
a-measure = a measure in { $symbol }
## Where several things would do, and where there are too many.

lacks-each = has no { $needs }, and needs one of them
needs-one-of = needs { $needs }, but { $found }
to-be = { $what } to be { $demand }
to-meet = to meet `{ $condition }`
has-value = has { $what } { $found }
has-found = has { $found }
reaches-nothing = needs { $needs }, on itself or on something that it reaches, but has no { $way }
reaches-none-such = needs { $needs }, on itself or on something that it reaches, but none of its { $way } ({ $others }) and nothing beyond them is such
too-many = has { $count } { $what }: { $culprits }; needs { $demand }
value-is = { $what } { $found }
at-a-distance = { $distance } away
cannot-be-ruled-out = has a { $what } that may be in the list, since the list { $lack }
in-header = { $field } in the header
row-for = entry in { $column } for the { $what }

## Remarks on what was left out, and on what a filter found instead.

left-out-by-filter = { $before } { $entity } → { $kept } kept; { $count } left out: { $reasons }
left-out-by-if = { $count } left out, since the `if` cannot tell of them: { $reasons }
left-out-of-list = { $count } left out of a list that the rule goes through: { $reasons }
left-out-of-comparison = { $count } left out of a comparison with others: { $reasons }
so-many-lack-elsewhere = { $count ->
        [1] { $example } has no { $what } on { $holder }
       *[other] { $count } have no { $what } on something of theirs, such as { $holder } of { $example }
    }
so-many-have-other-kind = { $count ->
        [1] { $example } has a { $what } that is unknown or of another kind
       *[other] { $count } have a { $what } that is unknown or of another kind, such as { $example }
    }
they-have = they have { $found }
values-found = { $values } for { $what }
values-from-to = { $what } from { $least } to { $most }
no-such-values = no { $what }
value-count = { $value } ({ $count })
near-text = { $others } for { $what }, which would meet { $wanted } but for letter case or spaces
bare-money = amounts in { $currency } are compared with a bare number; write the currency, as in `100 { $currency }`, so that a model in another one cannot pass

## More reasons for a rule to be undecided.

list-has-no-order = `{ $source }` has no order, so there is no telling which of { $all } is meant
choose-a-member = choose one with `where`, or take the `least of` or `greatest of` a value
write-a-difference-in-kelvin = a difference of temperatures is not a temperature; to move a temperature by some degrees, write them in K
give-the-scale = give the temperature its scale, as in `0 °C`
give-the-keys-a-unit = give the table's keys their unit, in each cell or in the header
facet-needs-element = a facet is about an element
a-duration = a duration
a-temperature = a temperature
a-temperature-difference = a difference of temperatures
