# The HTML report. These messages are HTML, and their arguments are escaped.

page-verdict-is = { $status ->
        [passed] Passed
        [warning] Passed with warnings
        [error] Failed
        [undecided] No verdict
       *[unreadable] Cannot be read
    }
page-report = IFC check report
page-nothing-checked = No rule was checked.
page-summary = { $passed } of { $applied ->
        [one] 1 applicable rule
       *[other] { $applied } applicable rules
    } passed, with { $found }.
page-nothing-applies = None of the rules applies to this model.
page-undecided-rules = { $count ->
        [one] 1 rule
       *[other] { $count } rules
    } could not be decided.
page-loses-data = Part of the file could not be read, so no result is certain.
page-changes = Since the baseline: <b>{ $new } new</b>, { $old } still there, { $fixed } fixed.
page-not-read = not read
page-note = note
page-line-column = line { $line }, column { $column }:
page-line = line { $line }:
page-more-problems = and { $count } more, which the JSON report lists
page-checked-by = Checked by ifc-rules { $version } against:
page-pack-version = , version { $version }
page-findings-unit = findings
page-model = Model
page-verdict = Verdict
page-rules-with-errors = Rules with errors
page-undecided = Undecided
page-with-warnings = With warnings
page-passed = Passed
page-findings = Findings
page-all-models = All models
page-project = Project
page-schema = Schema
page-exported = Exported
page-from = From
page-rules = Rules
page-materials = Materials
page-take-off = Take-off
page-reading-the-file = Reading the file
page-the-building = The building
page-remarks-on-the-rules = Remarks on the rules
page-rules-by-result = Rules by result
page-parts = Parts of the report
page-number-of-rules = Number of rules:
page-attention = Need attention
page-for-exporter = For the exporter's vendor
page-not-applicable = Not applicable
page-share = { $passed } of { $checked } pass
page-results-by-rule-group = Results by rule group
page-reason = Reason
page-remark = Remark
page-why = Why
page-fix = Fix
page-for = For
page-causes = Causes
page-baseline = Baseline
page-found = Found
page-all = All
page-new = New
page-still-there = Still there
page-clear = Clear
page-previous = Previous
page-next = Next
page-rule = Rule
page-element = Element
page-storey = Storey
page-problem = Problem
page-needs-scripts = The list of findings needs scripts. Open this file in a browser.
page-search = Search
page-severity = Severity
page-clause = Clause
page-class = Class
page-search-hint = Name, GlobalId or #number
page-limited = This report was limited, and leaves out { $count ->
        [one] 1 more finding
       *[other] { $count } more findings
    }.
page-all-levels = All levels
page-colour-by-finding = Colour by finding
page-colour-by-material = Colour by material
page-show-all = Show all
page-still = The building, with the elements that have findings in colour
page-canvas = The building. Arrow keys turn it, with Shift they move it, plus and minus zoom, and Home shows all.
page-one-level = Show only one level
page-colour = Colour
page-no-view = A report shows at most { $most } buildings, and this is not among them.
page-boxed = To keep this page small, the picture has a box in place of { $boxed ->
        [one] 1 element
       *[other] { $boxed } elements
    }{ $dropped ->
        [0] { "" }
       *[other] , and leaves out { $dropped }
    }. Those with findings came first.
page-shapeless = It lacks { $count ->
        [one] 1 element
       *[other] { $count } elements
    } whose shape cannot be made.
page-stock = { $materials } and { $sets }.
page-bare = Without material: { $bare } of { $elements ->
        [one] 1 element
       *[other] { $elements } elements
    }{ $bare ->
        [0] { "" }
       *[other] { " " }<span class="quiet">({ $classes })</span>
    }.
page-unused = No element has it
page-reduced = { "." } Drawn smaller than the others.
page-most-used = These are the most used. <code>ifc-rules materials</code> lists all.
page-materials-by-use = Materials by use
page-material = Material
page-category = Category
page-elements = Elements
page-used-by = Used by
page-properties = Properties
page-scale = Layers are to scale, with a tick every 100 mm.
page-elements-unit = elements
page-hatched = Hatched where declared, or where the material is unknown
page-largest = These are the largest.
page-all-figures = <code>ifc-rules takeoff</code> has all figures.
page-no-material = No material

## Its scripts. These are plain text, and cannot select by an argument.

view-file = The file
view-whole-model = The whole model
view-owner = in { $entity } { $name }
view-more-in-part = and { $count } more, of which { $listed } are listed
view-more = and { $count } more
view-more-at-least = and at least { $listed } more
view-line = line { $line }
view-waiver = Waived: { $reason }
view-new = new
view-error = error
view-warning = warning
view-waived = waived
view-fixed = fixed
view-show = Show
view-range-picked = { $range } of { $total } for the element that was clicked
view-none-picked = No finding matches for the element that was clicked.
view-range = { $range } of { $total }
view-none = No finding matches.
view-print-first = The first { $most } of each rule: { $shown } of { $total }
view-print-all = All { $total }
view-print-filtered = { $extent } that match { $filters }.
view-print = { $extent }.
view-hint = Drag to turn, and click an element for its findings.
view-pair = { $first }, and { $second }
view-elements = { $count } elements
