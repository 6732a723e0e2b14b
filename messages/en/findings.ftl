# What the engine says around a fault. A fault's message goes on from the name of its instance.

# $finding is how the feature itself says it, in a line that starts with `Finding:`.
fault-explained = { $finding } ({ $fault })
fault-of-part = its { $part } { $fault }
# Stands for a step of a built-in rule, in a language other than that of the step.
rule-condition = condition { $number }
# A rule's own words that `terms.ftl` does not have.
term-as-written = { $text }
term-of = { $what } of { $owner }
term-column = column { $number }

## Why a rule is undecided.

reason-at = { $file }:{ $line }: { $reason }
reason-at-column = { $file }:{ $line }: { $reason } (column { $column })
reason-for = for { $instance }, { $reason }
reason-with-help = { $reason }; { $help }
check-cancelled = the check was cancelled
check-overdue = the check ran past its deadline
other-model-damaged = the rule is about all models, and { $path } could not be read whole
## Elements that were not judged.

class-by-type = this schema has no { $entity }, so nothing was selected, but { $count ->
        [1] 1 element has
       *[other] { $count } elements have
    } an { $entity }Type; they count as well, except `without subtypes` or under @implementer-agreement and @informal-proposition
judged-nothing = nothing was judged: `{ $step }` left no element
judged-nothing-because = nothing was judged: `{ $step }` left no element; { $found }
strictly-left-out = { $count } left out for lack of a value, and a strict rule does not pass without judging them
left-out-of-applicability = left out of the applicability: { $reasons }
so-many-lack = { $count ->
        [1] { $example } has no { $what }
       *[other] { $count } have no { $what }, such as { $example }
    }
