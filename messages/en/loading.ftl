# Mistakes in features, packs and tables. Those in the rule language are in conditions.ftl, and lints in lints.ftl.

did-you-mean = did you mean { $name }?
in-no-schema = { $name } is in no IFC schema
attribute-in-no-schema = no entity of any IFC schema has an attribute { $name }

## Gherkin.

no-gherkin-language = Gherkin has no language '{ $language }'; give a code such as en, de or ja
not-gherkin = `{ $text }` is not Gherkin here; { $advice }
steps-start-with = a step starts with Given, When, Then, And or But
a-file-has-one-feature = a file has one `Feature:`, then scenarios whose steps start with Given, When, Then, And or But
read-as-description = `{ $text }` is read as a description; a step starts with exactly `Given ` or `Then `
step-under-misspelt-header = this step is in no scenario, since line { $line } has `{ $written }` for `{ $meant }:`
step-in-no-scenario = this step is in no scenario; put a line `Scenario: …` above it
row-ends-with-bar = a row of a table ends with `|`
row-width = this row has { $count } cells, and the first has { $first }; write `\|` for a bar in a cell
feature-cut-short = the file ends before its `Feature:` is complete
no-examples-column = <{ $name }> is not a column of the scenario's Examples
no-scenario = the feature has no scenario
examples-without-rows = the scenario's Examples have no rows
no-steps = the scenario has no steps

## Steps.

unknown-step = no step reads `{ $text }`
nearest-step = the nearest is `{ $example }`
nearest-graph-step = of the graph steps, the nearest is `{ $example }`
see-the-steps = `ifc-rules steps WORD` shows the phrases about a word
ambiguous-step = `{ $text }` is ambiguous: it matches { $phrases }
phrase-invalid = the phrase at { $place } is not valid: { $error }
needs-data-table = `one of:` needs a data table of values below the step
takes-no-doc-string = this step takes no doc string
takes-no-data-table = this step takes no data table
where-tables-go = write `one of:` for a list of values, or `Examples:` above the table of an outline
no-selection-yet = nothing is selected yet
start-with-a-selection = start with a step such as `Given an .IfcWall.`
rule-not-selected = the rule was not selected
step-not-prepared = the step ran without what the engine prepares for it
check-panicked = the check panicked: { $text }
not-a-number = '{ $text }' is not a number
not-an-expression = `{ $text }` is not an expression of numbers, attributes, + - * / ** and parentheses
too-many-steps-up = the scenario has not made that many steps
zero-steps-up = the current selection is '1' step up
needs-instance = this step needs an instance, but { $what }{ $holder } is { $value }
of-instance = { " " }of { $instance }
step-sees-one-model = this step looks at one model, so it cannot serve @all-models
use-a-condition-across = use a condition such as `[Name] must be unique` or `[count of all .IfcSite.] must be 1`
needs-pairs = this step needs pairs; put `the values grouped pairwise` before it
not-a-count-of-layouts = '{ $term }' is not a count of horiz, vert or cant
not-a-layout = { $instance } is not an alignment layout
needs-alignment-items = this step needs the items of an alignment, a layout or an alignment segment
not-a-schema = '{ $name }' is not a schema; use 'IFC2X3', 'IFC4' or 'IFC4.3'
relationship-sides = a relationship runs `from` one entity `to` another
not-a-relationship = { $name } is not a relationship
regex-unusable = /{ $pattern }/ cannot be used: { $cause }
not-stored = no earlier step has `[stored as '{ $name }']`

## Tables.

no-such-table = the table '{ $name }' is not in the pack's resources folder
table-unreadable = the table '{ $name }' cannot be read: { $error }
table-empty = the table '{ $name }' is empty
table-unusable = the table '{ $name }' cannot be used: { $cause }
table-needs-rows = it needs a header and rows
table-needs-columns = it needs the columns { $columns }
table-lacks-column = it has no column '{ $name }'
table-gives-no-unit = it gives no measure a unit
table-of-sets-header = its header needs the column `property_definitions`, or must start with `set`
row-needs-two-entities = the row '{ $row }' needs two entities
row-lacks-a-cell = the row '{ $row }' lacks a cell
factor-not-a-number = the factor of '{ $name }' is not a number
not-a-python-list = the { $column } of '{ $name }' is not a Python list

## Packs.

no-such-pack = there is no such file or folder, and the built-in packs are { $names }
not-a-pack = a pack is a .yaml file, a .feature file or a folder of features; IDS files go with --ids
folder-without-features = the folder holds no .feature file
no-built-in-file = there is no such built-in file
folders-too-deep = folders are nested more than { $most } deep
no-rule-tagged = no chosen rule is tagged { $tags }
packs-of-one-name = two packs are called '{ $name }', so that neither could be chosen
no-such-pack-name = no pack is called '{ $name }'
no-whole-code = no rule has the whole code '{ $code }'
no-such-code = no rule has the code '{ $code }'
no-such-clause = no schema has a clause '{ $name }'
code-used = the code { $code } is already used by { $file }
entry-does-not-exist = '{ $entry }' does not exist
paths-are-relative = paths are relative to the pack
packs-in-a-cycle = packs include each other: { $cycle }
too-many-packs = more than { $most } packs are included, or more than 32 deep
waiver-needs-reason = a waiver needs a reason
pack-version = format_version { $found } is not known; this ifc-rules reads version { $known }
pack-syntax = { $cause }
pack-mistake = { $mistake } ({ $cause })
pack-garbled = this line is neither UTF-8 nor Windows-1252 text; save the pack as UTF-8
pack-tab = YAML is indented with spaces, and this line has a tab
pack-no-break-space = this line has a no-break space; retype it as a plain one
pack-fence = this line is a Markdown fence; remove it
pack-unknown-key = unknown field `{ $name }`, expected { $known }
pack-unknown-value = unknown variant `{ $name }`, expected { $known }
pack-missing-key = missing field `{ $name }`
pack-repeated-key = duplicate key `{ $name }`
