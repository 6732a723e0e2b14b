# What can be wrong with an IDS file. A name in angle brackets is that of an XML element.

ids-file-bad-bytes = this is not valid { $encoding }; save the file as UTF-8, or name its encoding in <?xml ...?>
ids-file-encoding = the encoding '{ $label }' is not known; save the file as UTF-8
ids-file-not-xml = this is not an IDS file: it is not XML
ids-file-entities = XML entities are not resolved; write their text in place
ids-file-too-deep = elements are nested far deeper than in any IDS file
ids-file-ill-formed = this is not well-formed XML: { $error }
ids-file-other-root = this is not an IDS file: it starts with <{ $found }>, not <ids>
ids-file-draft = this file follows a draft from before IDS 1.0; it is read as its 1.0 equivalent
ids-file-no-info = there is no <info> block
ids-file-no-specification = the file has no <specification>
ids-info-no-title = <info> has no <title>
ids-info-stray = <{ $name }> does not belong in <info>
ids-info-order = <{ $name }> is out of place; <info> has one each of { $order }, in that order
ids-info-author = the author '{ $content }' is not an e-mail address
ids-info-date = the date '{ $content }' is not of the form 2030-01-31
ids-no-name = the specification has no name
ids-version-unknown = ifcVersion '{ $version }' is none of { $known }
ids-selects-nothing = <applicability> has no facet, so it selects nothing
ids-requirements-ignored = a prohibited specification fails on whatever it applies to, so its requirements are ignored
ids-cardinality-unknown = the cardinality '{ $other }' is not required, optional or prohibited
ids-occurs-unknown = minOccurs="{ $min }" with maxOccurs="{ $max }" has no meaning in IDS; use 1 and unbounded (required), 0 and unbounded (optional) or 0 and 0 (prohibited)
ids-cardinality-twice = the cardinality is stated twice, and the two disagree
ids-child-twice = <{ $parent }> has more than one <{ $name }>
ids-child-missing = <{ $parent }> has no <{ $name }>
ids-child-stray = <{ $name }> does not belong in <{ $parent }>, which may hold { $known }
ids-xml-attribute = <{ $parent }> has no attribute '{ $name }'
ids-xml-attribute-misspelt = { $unknown }; did you mean '{ $meant }'?
ids-xml-attribute-cardinality = { $unknown }; use minOccurs and maxOccurs on <applicability>
ids-xml-attribute-ignored = { $unknown }; it is ignored
ids-selects-prohibited = a facet in <applicability> cannot be prohibited; IDS selects only by what an instance has
ids-selects-optional = a facet in <applicability> cannot be optional; it selects as any other
ids-location = IDS 1.0 has no 'location'; to check types alone, select them by entity
ids-not-a-facet = <{ $name }> is not a facet; IDS has entity, attribute, classification, property, material and partOf
ids-entity-case = entity names are upper case in IDS: write { $upper }, not { $name }
ids-any-system = <classification> has no <system>, so any system matches
ids-relation-unknown = the relation '{ $name }' is none of { $known }
ids-empty-ignored = <{ $name }> is empty, so it is ignored
ids-empty = <{ $name }> is empty
ids-bare-text = the text of <{ $name }> belongs in a <simpleValue>
ids-several-values = <{ $name }> has more than one value; list alternatives as <xs:enumeration> in one <xs:restriction>
ids-not-only-text = <{ $name }> does not belong in <simpleValue>, which holds only text
ids-line-break = the line break around '{ $trimmed }' is ignored
ids-edge-space = '{ $value }' starts or ends with a space
ids-no-value-attribute = <{ $name }> has no value attribute
ids-restriction-empty = the restriction is empty, so it accepts any value
ids-base-unknown = the base '{ $base }' is no type of XML Schema; it is ignored
ids-length-form = the length '{ $value }' is not a whole number
ids-not-a-restriction = <{ $name }> is not a restriction of IDS, which has enumeration, pattern, bounds and length
ids-bound-form = the bound '{ $written }' is not a number such as 2.5, a date such as 2030-01-31 or a duration such as P2Y

## Patterns. After the first, each goes on from the pattern.

pattern-problem = the pattern '{ $source }' { $cause }
pattern-invalid = is not valid: { $cause }
pattern-stray-bracket = has a ) that closes nothing
pattern-open-group = has a ( that is never closed
pattern-foreign = uses { $feature ->
        [flag] a flag or a named group
        [back-reference] a back-reference
       *[other] { $feature }
    }, which is not part of XSD patterns
pattern-after-subtraction = has more after a subtraction, which must end its class
pattern-open-class = has a [ that is never closed
pattern-range-to-class = has a range that ends in a class
pattern-empty-class = has an empty character class
pattern-last-backslash = ends in a backslash
pattern-nameless-category = has a \p without a { "{name}" }
pattern-no-block = names no Unicode block with Is{ $name }

rules-too-costly = the uploaded rules would take too much memory; shorten counted patterns such as \w{"{"}1,500{"}"} and long outlines, or start the service with these rules
