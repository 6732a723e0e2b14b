@MAT @exporter @version1
Feature: MAT508 - Usages sit on occurrences and agree with the type
  Why: A usage places a set along one element's axis. A type has no axis, and an occurrence with another set contradicts its type.
  Fix: Associate the set itself with the type, and a usage of that same set with each occurrence.

  Background:
    Given an .IfcObjectDefinition.
    And [its material definitions] is given

  Scenario: A usage is on an occurrence
    Then if [it] is an .IfcTypeObject., then none of [its material definitions] may be an .IfcMaterialLayerSetUsage. or an .IfcMaterialProfileSetUsage.

  # Exporters often copy the type's set for each occurrence, which is no disagreement.
  Scenario Outline: A usage places its type's set, or a copy of it
    Given some of [its material definitions] is an .IfcMaterialLayerSetUsage. or an .IfcMaterialProfileSetUsage.
    And [material definitions of its type] is given
    And some of [material definitions of its type] is an .<set>.
    And [its first material set] is not one of [material sets of its type]
    Then [<value> of its first material set]<unless> must be the same as [<value> of its type]

    Examples:
      | set                   | value                             | unless           |
      | IfcMaterialLayerSet   | Thickness of layers               |                  |
      | IfcMaterialLayerSet   | Name of material of layers        | , if it has one, |
      | IfcMaterialProfileSet | class of Profile of profiles      |                  |
      | IfcMaterialProfileSet | attributes of Profile of profiles |                  |
      | IfcMaterialProfileSet | Name of material of profiles      | , if it has one, |
