# What the commands write to standard error.

not-in-baseline = { $path } is not in the baseline, so all its findings are new
folder-without-models = the folder holds no IFC file
inventory-incomplete = { $loss }; the inventory may be incomplete
first-loss = { $more ->
        [0] { $problem }
       *[other] { $problem }, with { $more } more such problems
    }
takeoff-incomplete = { $problem }; the take-off may be incomplete
no-rule-left = no rule is left to run; a rule tagged @disabled needs its whole code in --select
rule-in-other-pack = no rule has the code '{ $code }' in the chosen packs; the built-in pack { $pack } has it, so add `--rules { $pack }`, or include that in your pack
