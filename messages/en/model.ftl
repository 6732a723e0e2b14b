# The model as a whole.

wrong-schema = the model has the schema { $observed }, needs { $expected }
wrong-view = the model has the view definition { $observed }, needs { $expected }
one-base-view = exactly one base view
no-add-on-view = no add-on view
add-on-view-beside = { $views } beside an add-on view
instance-count = the model has { $count ->
        [0] no { $entity }
        [1] 1 { $entity }, { $examples }
        [2] 2 { $entity }, { $examples }
        [3] 3 { $entity }, { $examples }
       *[other] { $count } { $entity }, such as { $examples }
    }; it needs { $expected }
instance-count-in-all = the models have { $count } { $entity } in all, need { $expected }
unused = { $entity ->
        [IfcRoot] is left over: nothing in the model uses it
       *[other] is not used by any { $entity }
    }
reference-from = a reference from an { $entity }
