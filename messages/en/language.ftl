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
dropped-for-lack = `{ $step }` leaves out { $count } for lack of a value; to keep such, add `if it has one`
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
