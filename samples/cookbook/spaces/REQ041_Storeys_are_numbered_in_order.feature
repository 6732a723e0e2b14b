Feature: REQ041 - Storeys are numbered in order
  Why: Other trades find a storey by its number.
  Fix: Name each storey with two digits, a space and a text, and number them from the bottom up.

  Scenario: The name starts with two digits
    Given an .IfcBuildingStorey.
    Then [Name] must match '-?[0-9]{2} .+'

  Scenario: The numbers rise by one
    Given an .IfcBuildingStorey.
    And [its storey below] is given
    And [number in first word of Name] is called 'level'
    Then [level] must be [level of its storey below + 1]
