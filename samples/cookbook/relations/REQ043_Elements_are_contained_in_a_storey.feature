Feature: REQ043 - Elements are contained in a storey
  Why: Plans and schedules by storey leave out whatever is in none.
  Fix: Give the element, or its assembly, a level.

  Scenario: Its container, or that of its whole, is in a storey
    Given an .IfcElement.
    And [it] is physical
    Then [class] must be IfcBuildingStorey, itself or through some of [its container or else its whole]
