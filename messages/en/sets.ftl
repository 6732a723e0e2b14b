# Standard property sets, quantity sets and units.

unknown-set = has the prefix of the standard's sets, but is none of them{ $hint }
standard-writes = ; the standard writes '{ $name }'
standard-name = a standard name
set-misplaced = is attached to { $observed }, but the standard has it for { $expected }
a-type = a type
an-occurrence = an occurrence
with-predefined-type = { $holder } with the predefined type { $found }
without-predefined-type = { $holder } with no predefined type
unknown-member = has '{ $name }', which the standard does not define for this set{ $hint }
member-entity = has '{ $name }' as { $found }, where the standard has { $expected }
member-value = has '{ $name }' as { $found }, where the standard has { $expected }
kind-of-value = { $name ->
        [IfcBoolean] yes or no (IfcBoolean)
        [IfcLogical] yes, no or unknown (IfcLogical)
        [IfcLabel] a short text (IfcLabel)
        [IfcText] a long text (IfcText)
        [IfcIdentifier] a code (IfcIdentifier)
        [IfcInteger] a whole number (IfcInteger)
        [IfcReal] a number without a unit (IfcReal)
        [IfcPropertySingleValue] a single value (IfcPropertySingleValue)
        [IfcPropertyEnumeratedValue] a choice from a list (IfcPropertyEnumeratedValue)
        [IfcPropertyBoundedValue] a range (IfcPropertyBoundedValue)
        [IfcPropertyListValue] a list of values (IfcPropertyListValue)
        [IfcPropertyTableValue] a table (IfcPropertyTableValue)
        [IfcQuantityLength] a length (IfcQuantityLength)
        [IfcQuantityArea] an area (IfcQuantityArea)
        [IfcQuantityVolume] a volume (IfcQuantityVolume)
        [IfcQuantityWeight] a weight (IfcQuantityWeight)
        [IfcQuantityCount] a count (IfcQuantityCount)
       *[other] an { $name }
    }
unknown-unit = has the name '{ $name }', which is not a recommended unit{ $hint }
unit-factor = has the conversion factor { $found }, needs { $needed }
unit-missing = has '{ $name }' as an { $measure } without a unit, and the project assigns no { $unit_type }
