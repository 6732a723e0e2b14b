Feature: OWN001 - Build-ups are thick enough for a vault

  Scenario: The layers add up
    Given an .IfcMaterialLayerSet.
    Then its layers must be at least 1000 thick in total
