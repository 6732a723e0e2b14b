# The forms that most clauses of the schemas take.
#
# Baselines hold a digest of the English of each finding, so that must stay as it is.

clause = { $breach }

## Parts

# $name is that of an attribute in the schema, or a path of such. $words are the English for it.
clause-attribute = { $name ->
       *[other] { $words }
    }
clause-and-more = { $first } and { $more } more
clause-instances = { " " }({ $numbers })
clause-held-by = { " " }(in { $holder })
clause-likeness = { $likeness ->
        [dimension] dimension
        [type] type
        [profile-type] profile type
       *[cell-count] their number of cells
    }
clause-bound = { $is_strict ->
        [yes] below
       *[no] at most
    } { $limit }
clause-limit-whole = its { $size }
clause-limit-half = half its { $size }
clause-limit-half-less = half its { $size }, less its { $other }
clause-limit-half-rest = half of what its { $other } leaves of its { $size }

## What a value must be like. Each goes on from "must".

must-be-entity = be an { $entities }
must-not-be-entity = not be an { $entities }
must-have-dimension = be { $dimension }D
must-be-choice = be { $choices }
must-not-be-choice = not be { $choices }
must-be-above = be above { $limit }
must-be-at-least = be at least { $limit }
must-be-within = be from { $least } to { $most }

## The end of a finding about a value

clause-entity-barred = but no { $entities } is allowed there
clause-choice-barred = which is not allowed for it
clause-which-must = { $is_each ->
        [yes] each of which
       *[no] which
    } must { $quality }

## Findings. Each goes on from the instance's name.

clause-not-given = has no { $attributes }
clause-given-without = gives its { $given }, but no { $needed }
clause-user-defined = has the { $choice } USERDEFINED, but no { $meaning } to say what it is
clause-value = has the { $attribute } { $value }{ $place }, { $objection }
clause-members = has { $values }{ $place } among its { $attribute }, { $objection }
clause-count = has { $count } { $count ->
        [one] entry
       *[other] entries
    } in its { $attribute }, but must have { $bounds }
clause-count-among = has { $count } { $entities }{ $which } among its { $attribute }, but must have { $bounds }
clause-counts-differ = has different numbers of { $one } ({ $these }) and { $other } ({ $those })
clause-members-differ = has { $attribute } that differ in { $likeness }: { $one } and { $other }
clause-values-differ = has the { $first } { $one } and the { $second } { $other }, which differ in { $likeness }
clause-related-to-itself = relates { $both } to itself: it is in both { $one } and { $other }
clause-name-repeated = has { $count } { $attribute } named { $name }{ $which }{ $more ->
        [0] { "" }
        [1] , and repeats one more name
       *[other] , and repeats { $more } more names
    }
clause-too-large = has the { $size } { $value }, which must be { $bound } ({ $most })
clause-is-not = is not { $state }, but must be
clause-is = is { $state } ({ $link }), but must not be
clause-other-type = has the type { $other }, which must be an { $owner }Type
clause-typed-value = has the { $attribute } { $value }, which as an { $owner } must { $quality }
clause-listed-value = has { $value } in its { $attribute }, which must { $quality }
clause-plain-value = has the { $attribute } { $value }, which must { $quality }

## Requirements

asks-of-type = An { $owner } must { $quality }.
asks-given = It must give its { $attributes }.
asks-given-with = If it gives its { $given }, it must give its { $needed }.
asks-together = It must give both its { $one } and its { $other }, or neither.
asks-user-defined = If its { $choices } is USERDEFINED, its { $meaning } must say what it is.
asks-of-value = Its { $attribute } must { $quality }.
asks-of-no-member = None of its { $attribute } may be an { $entities }.
asks-of-each-member = Each of its { $attribute } must { $quality }.
asks-count = The number of its { $attribute } must be { $bounds }.
asks-count-among = It must have { $bounds } { $entities } among its { $attribute }.
asks-as-many = It must have as many { $one } as { $other }.
asks-members-agree = Its { $attribute } must agree in { $likeness }.
asks-values-agree = Its { $one } and its { $other } must agree in { $likeness }.
asks-apart = No instance may be in both its { $one } and its { $other }.
asks-unique-names = Its { $attribute } must have different names.
asks-size = Its { $size } must be { $bounds }.
asks-state = It must be { $state }.
asks-not-state = It must not be { $state }.
asks-own-type = Its type, if it has one, must be an { $owner }Type.
asks-nothing = This clause cannot fail: { $reason }.
