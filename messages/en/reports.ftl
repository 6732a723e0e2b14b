# What the reports say around the findings.

## In several formats

owners-perhaps-more = { $first } and perhaps more
owners-more = { $first } and { $others } more
owners-at-least = { $first } and at least { $others } more
finding-in-on = { $text } (in { $owners }, on { $storey })
finding-in = { $text } (in { $owners })
finding-on = { $text } (on { $storey })
failed-share = { $failed } of { $checked }
count-findings = { $count ->
        [one] 1 finding
       *[other] { $count } findings
    }
not-listed-findings = { $count ->
        [one] 1 more finding
       *[other] { $count } more findings
    } not listed
left-out-for-room = { $count } more are left out, since servers refuse larger reports; the JSON report has all
waiver-unused = the waiver of { $rule } for { $target } matches no finding: { $reason }
file-can-be-read = The file can be read

## The titles of issues. $fault goes on from $subject.

issue-title = { $subject } { $fault }
issue-and-similar = { $title }, and similar
issue-type = { $class } of type '{ $name }'
issue-system = System '{ $name }'
issue-clash = { $subject } runs into { $others } near ({ $place })
issue-duplicate = is there a second time, as { $class } in { $file }

## Text

text-more-issues = and { $count ->
        [one] 1 more issue
       *[other] { $count } more issues
    }; --max-findings 2 shows every issue, with 2 examples
text-broken-rule = breaks the rule: { $rule }
text-not-checked = Could not be checked: { $title }
text-no-verdict = no verdict: { $place }: { $reason }
text-undecided-rules = { $count ->
        [one] { $code } is undecided
       *[other] { $count } rules are undecided, such as { $code }
    }: { $reason }
text-pack = rules: { $pack }
text-for = For { $fixer }:
text-more-problems = and { $count ->
        [one] 1 more problem
       *[other] { $count } more problems
    } in reading
text-remark = remark:
changes = { $new } new, { $old } still there, { $fixed } fixed
text-waived = waived: { $subject }: { $reason }
text-more-waived = and { $count } more waived
text-fix = fix:
and-more = and { $count } more
text-in = in { $owners }
text-counts = rules: { $rules }  findings: { $findings }
tally = { $count } { $status }
count-models = { $count ->
        [one] 1 model
       *[other] { $count } models
    }
and-waived = { $counts } and { $waived } waived

## JUnit and SARIF

all-in-baseline = { $extent }, all in the baseline
finding-new = new: { $text }
finding-then-waiver = { $text }; waived: { $reason }
undecided-for = undecided: { $reason }
waiver-then-finding = waived ({ $reason }): { $text }

## BCF

topic-unreadable = { $in_part ->
        [yes] { $file } cannot be read whole
       *[no] { $file } cannot be read
    }
topic-undecided = { $code } { $title }: undecided
topic-remark = { $code } { $title }: remark
topic-extent-new = { $findings } in { $file }, { $new } new.
topic-extent = { $findings } in { $file }.
topic-why = Why: { $why }
topic-fix = Fix: { $fix }
topic-for = For: { $fixer }

## The inventory of materials

inventory-materials = Materials
inventory-build-ups = Build-ups
inventory-bare = Elements without material
count-materials = { $count ->
        [one] 1 material
       *[other] { $count } materials
    }
count-build-ups = { $count ->
        [one] 1 build-up
       *[other] { $count } build-ups
    }
count-elements = { $count ->
        [one] 1 element
       *[other] { $count } elements
    }
inventory-summary = { $materials }, { $sets }, { $bare } of { $elements } without material
inventory-description = description
inventory-used-by = used by
inventory-used-as = used as
inventory-made-of = made of
inventory-part-of = part of
inventory-style = style
inventory-reference = reference
inventory-property = property
inventory-no-material = no material
inventory-ventilated = ventilated
inventory-more = and { $count } more { $entity }
count-types = { $count ->
        [one] 1 type
       *[other] { $count } types
    }
inventory-unused = nothing directly
