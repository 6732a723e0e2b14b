# What `lint` finds by following a scenario through the schemas.

allow-it = if this is meant, tag the scenario @allow-{ $name }
every-rule-is-off = no rule is left to run; each is @disabled or ignored
every-scenario-is-off = every scenario is @disabled, so the rule never applies; tag the feature instead
tags-contradict = a rule has one { $kind ->
        [type] type
        [fixer] fixer
        [version] version
       *[other] outcome code
    }, and this contradicts @{ $first }
tag-has-no-effect = @{ $tag } has no effect
tag-is-for-feature = @{ $tag } has an effect only on the feature
no-such-warning = no warning is called { $name }
no-schema-is-left = no schema meets both this step and an earlier one, so the scenario never applies
no-then = the scenario has no `Then`, so it judges nothing
not-in-schemas = { $name } is not in { $scope }
selects-nothing = { $name } has no instances of its own, so this selects nothing
no-attribute-in-schemas = { $entity } has no attribute { $name } in { $scope }
no-value-in-schemas = '{ $value }' is not a value of { $what } in { $scope }
is-abstract = { $name } is abstract, so nothing is exactly that; add ^including subtypes^
always-and-never = this is always { $always }, and never { $name }
always-so-nothing-left = this is always { $always }, so nothing is left
relationship-never-runs = { $relationship } runs { $direction } { $possible }, and never { $direction } { $name }
selection-never-holds = the selection holds { $always }, never { $name }, so the path as written selects nothing

## Traps.

write-or-the-like = write `{ $text }` or the like
for-that-write = for that, write `{ $text }`
filters-are-dropped = this starts a new selection, so the filters on { $first } above have no effect
depend-on-filters = to depend on them, write `Given [all .{ $first }. where …] is given`, or give a measure its unit, as in `[OverallWidth] must be at least 850 mm`
selection-is-dropped = this drops the { $first } selected above, and only needs the model to have one
select-both = for both, write `Given an .{ $first }. or .{ $second }.`
counts-in-whole-model = this counts in the whole model, not in each { $holder }
compares-in-file-units = this compares in whatever unit the file has
give-the-number-its-unit = give the number its unit, as in `{ $text }`
empty-where-type-gives-it = this attribute is empty where the type gives the predefined type
may-be-a-text = '{ $name }' may be a text, and as texts '90' comes after '120'
nothing-left-is-not-judged = an { $entity } of which the steps above leave nothing is not judged by itself
compares-innermost-lists = without a depth this compares only within each innermost list
across-the-selection = across the selection, write `at depth 0`, or `[property 'Its name'] must be unique`
without-it-not-judged = an element without a { $name } is not judged
to-flag-it = to flag it, write `[{ $name }] must be …` and leave this step out
leaves-out-subtypes = this leaves out subtypes such as { $subtype }
class-or-excluding = write `[class] is { $name }`, or add `^excluding subtypes^`
assigned-means-aggregated = `assigned to` means that it is aggregated into an { $name }
facet-never-holds = only objects and types have a material or are part of something, so for an { $entity } this never holds
for-its-own-name = for its own name, write `[Name] must not contain 'asbestos' in any case` or the like
standard-set-lacks = the standard's { $set } has no '{ $name }'
bare-number-is-si = a bare number here is in { $unit }
give-the-bound-its-unit = give it its unit, as in `with a value of at least 30 MPa` or `850 mm`
only-moves = this step only moves the selection, and judges nothing
depth-not-opened = this asks for depth { $asked }, but { $opened ->
        [0] the steps above open no list, so each member stands alone; across the selection, write `at depth 0`
        [1] the steps above open only 1 list, which is taken instead
       *[other] the steps above open only { $opened } lists, and the innermost is taken instead
    }
steps-not-made = this goes { $asked } steps up, but the selection has only { $steps } behind it, so the rule is undecided
count-always-the-same = with { $attributes } names in the list, a count against { $asked } comes out the same for every instance
literal-entity = under @implementer-agreement or @informal-proposition an entity is only that entity, and { $schema } has no { $name }, so nothing is selected there
taken-literally = { $text } looks like a pattern, but is compared letter for letter
patterns-go-with = a pattern goes with `match` or `matching`, as in `[Name] must match { $pattern }`
star-repeats = in the pattern { $pattern }, `*` only repeats the character before it
