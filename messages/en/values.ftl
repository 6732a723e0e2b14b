# Attributes, values, types and lists. $what is the name of an attribute, or one of the `the-` messages.

mismatch = has { $what } { $observed }, needs { $expected }
no-attribute = has no { $attribute }
no-value = has no { $what }, needs { $expected }
attribute-not-empty = has { $attribute } { $value }, which must be empty
filled-count = has { $found }, needs { $expected }
some-of = { $count } of { $names }
nothing-selected = has nothing in { $what }
not-listed = has { $what } { $value }, which is not a listed value{ $hint }
text-length = has { $what } { $value } of { $found } characters, needs { $expected }
differs-from-stored = has { $what } { $value }, needs { $expected }, the { $other } of { $holder }
wrong-entity = is of the wrong class, needs to be an { $expected }
prohibited-entity = is an { $found }, which is not allowed here
wrong-type = has { $what } of type { $found }, needs { $expected }
values-differ = mixes { $found } in { $what }, which must be identical
value-repeated = has { $what } { $value } more than once
value-shared = has { $what } { $value }, as { $other } does
wrong-total = has a total { $what } of { $found }, needs { $expected }

## Parts of those, and what is expected and observed.

the-value = the value
the-values = the values
the-selection = the selection
the-entity-type = the entity type
the-determinant = the determinant
empty = empty
not-empty = not empty
none = none
anything-but = anything but { $values }
exactly = exactly { $value }
other-than = other than { $value }
less-than = less than { $value }
at-most = at most { $value }
more-than = more than { $value }
at-least = at least { $value }
an = an { $entity }
characters = { $count } characters
global-id-characters = only the characters 0-9, A-Z, a-z, _ and { "$" }
text-starting = a text that { $negated ->
        [yes] does not start
       *[no] starts
    } with { $values }
text-ending = a text that { $negated ->
        [yes] does not end
       *[no] ends
    } with { $values }
text-matching = a text that { $negated ->
        [yes] does not match
       *[no] matches
    } { $pattern }
nearest-is = ; the nearest is '{ $name }'
texts-nearly-match = not taken for { $wanted }, although only letter case, spaces or look-alike characters differ: { $found }
text-so-often = { $text } ({ $count ->
        [one] once
       *[other] { $count } times
    })
identical-values = identical values
unique-values = unique values
value-on = { $value } on { $holder }
count-that-is = { $count } that is { $values }
in-model = { $instance } in { $model }
dangling = #{ $number }, which does not exist
