# What `lint` warns of in an IDS file that runs all the same.

ids-checks-nothing = the specification is optional and has no requirements, so it checks nothing
ids-blank-value = an empty value or pattern matches nothing, since IDS takes an empty text for no value
ids-optional-without-value = an optional facet needs a value to check; without one, to have it and to lack it both pass
ids-prohibited-with-type = the property is prohibited only as { $data_type }, so it passes with any other data type
ids-value-without-type = the property has a value but no dataType, so other checkers may refuse it or compare it otherwise

## Against a schema that ifcVersion names. After the first, each goes on from it.

ids-in-schemas = in { $schemas }, { $objection }
ids-entity-absent = there is no entity { $name }
ids-predefined-type-case = the predefined type { $option } is written { $known }
ids-predefined-type-absent = { $option } is no predefined type of this entity, which has { $known }
ids-attribute-absent = nothing that the specification applies to has an attribute { $name }
ids-data-type-absent = there is no data type { $data_type }
ids-incomparable = { $subject } holds an instance, a list or a select, which IDS does not compare with a value
ids-value-form = { $value } is no value of { $subject }, which takes { $form }
ids-written-as = one written as { $example }
ids-no-such-whole = nothing can be part of { $whole } by { $relations }
ids-no-such-part = nothing that the specification applies to can be a part by { $relations }
ids-not-classifiable = nothing that the specification applies to can have a classification
ids-set-not-standard = { $set } is no standard set, and only those may start with { $prefix }_{ $hint }
ids-set-for-others = { $set } is meant for { $entities }, and not for what the specification applies to
ids-set-lacks = the standard set { $set } has no property { $name }{ $hint }
ids-set-other-type = { $name } of { $set } is an { $standard }, not an { $given }
ids-set-other-values = { $name } of { $set } cannot be { $others }; it is { $allowed }
