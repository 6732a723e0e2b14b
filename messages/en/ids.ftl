# IDS specifications, and the steps that ask what its facets ask.

## Findings. $remark, $uri and $instructions are each nothing, or one of the three messages that follow.

ids-facet = has { $found }, needs { $needed }{ $remark }{ $uri }{ $instructions }
ids-aside = ; { $remark }
ids-see = ; see { $uri }
ids-instructions = ; instructions: { $instructions }
ids-prohibited = is prohibited: no instance may have { $scope }
ids-applies-to-nothing = the specification is required but applies to nothing: { $cause }{ $remark }
ids-no-applicability = its applicability is empty
ids-none-has = no instance has { $facet }
ids-none-of-them-has =
    { $count ->
        [one] the one instance with { $scope } lacks { $facet }
       *[other] none of the { $count } instances with { $scope } has { $facet }
    }
ids-an-instance = an instance with { $scope }
ids-no-instance = no instance with { $scope }

## In place of what a specification does not say itself.

ids-unnamed = Unnamed specification
ids-identified = Specification { $identifier }.
ids-applicability = applicability

## What a facet asks for. Each reads after "needs".

ids-optional = { $facet }, or none at all
ids-without = to be without { $facet }
ids-entity = entity { $entity }
ids-of-predefined-type = { $entity } of predefined type { $predefined }
ids-attribute = attribute { $name }
ids-property = property { $name } in { $set }
ids-as-type = { $subject } as { $data_type }
ids-with-value = { $facet } with value { $value }
ids-any-classification = a classification
ids-classification = classification { $code }
ids-in-system = { $facet } in system { $system }
ids-any-material = a material
ids-material = material { $value }
ids-with-reference = { $facet } with reference { $uri }
ids-part-of = a place as part of { $whole }
ids-by-relations = { $facet } by { $relations }

## Restrictions. Each reads after a noun.

ids-matching = matching { $patterns }
ids-length = of { $count } characters
ids-length-between = of { $min } to { $max } characters
ids-length-at-least = of at least { $min } characters
ids-length-at-most = of at most { $max } characters
ids-any-value = of any value

## What an instance has. Each reads after "has".

ids-no-predefined-type = { $entity } with no predefined type
ids-no-such-attribute = no such attribute as an { $entity }
ids-attribute-is = { $name } { $value }
ids-attribute-empty = no { $name }
ids-unknown = unknown
ids-no-set = no property set { $set }
ids-no-property = no property { $name } in { $set }
ids-property-is = { $set }.{ $name } = { $values }
ids-property-empty = { $set }.{ $name } with no value
ids-property-composite = { $set }.{ $name } as a reference or a complex property, which IDS does not check
ids-range = from { $low } to { $high }
ids-open-end = an open end
ids-no-classification = no classification
ids-classified = { $code } in { $system }
ids-no-code = no code
ids-no-system = no system
ids-no-material = no material
ids-from-type = { $found } from its type
ids-empty-set = { $set } with no material in it
ids-empty-usage = a usage with no material in it
ids-material-details = { $name } ({ $details })
ids-category = category { $category }
ids-no-whole = no such whole
ids-place-in = a place in { $wholes }

## Near misses, and other things that help to see why a facet does not match.

ids-passed-over =
    { $count ->
        [one] { $instance } does
       *[other] { $instance } and others, { $count } in all, do
    } not count as having { $facet }: { $remark }
ids-for-instance = { $instance }: { $remark }
ids-subtypes-left-out = IDS does not count subtypes, so it leaves out the model's { $subtypes }
ids-so-many = { $count } { $entity }
ids-subtype = IDS does not count a subtype as { $entity }
ids-object-type = its ObjectType is { $name }, which counts only if the predefined type is USERDEFINED
ids-differs =
    { $found } differs from { $wanted } only in { $difference ->
        [spaces] spaces
        [form] invisible or look-alike characters
        [case] letter case
       *[both] letter case and spaces
    }
ids-misses =
    { $found } misses only in { $difference ->
        [spaces] spaces
        [form] invisible or look-alike characters
       *[case] letter case
    }
ids-inverse = { $name } is an inverse, which IDS does not check
ids-select = IDS does not compare the value of a select
ids-not-plain = IDS does not compare an object, a list or a complex property with a value
ids-pattern-on-value = a pattern matches only text, and { $value } is no text
ids-truth = IDS writes true and false in lower case, and the model has the boolean { $value }
ids-not-a-number = the model has the number { $value }, which IDS cannot compare with { $wanted }
ids-not-comparable = { $value } is not of a form that can be compared with { $wanted }
ids-in-si = IDS compares in SI units, and the model's { $written } is { $si } in those
ids-not-in-si = its unit cannot be converted to SI
ids-other-data-type = { $name } is an { $found }, not an { $wanted }
ids-type-has-no-material = its type { $object_type } has none either
ids-other-relations = it is part of { $whole }, but by way of other relations

## Facets that can never match.

ids-no-such-entity = no IFC schema has an entity { $name }
ids-abstract = { $name } is abstract and IDS does not match subtypes, so it matches nothing
ids-attribute-spelling = the attribute { $name } is spelt { $known }
ids-unknown-attribute = no IFC schema has an explicit attribute { $name }
ids-entity-lacks = nothing with { $scope } has an attribute { $name } in { $schemas }
ids-no-such-data-type = no IFC schema has a data type { $data_type }
ids-pattern-on-type = a pattern matches only text, and { $data_type } is not text
ids-not-of-type =
    { $option } is no { $data_type }, which is { $form ->
        [truth] true or false, in lower case
        [whole] a whole number
       *[number] a number such as 1234.5
    }
ids-anchors = in the pattern { $pattern }, ^ and $ are ordinary characters that the value must contain; an XSD pattern always matches the whole value, so leave them out
ids-contradiction = no value can be { $restriction }
