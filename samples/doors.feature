Feature: ACM001 - Doors are high enough
  Scenario: Doors in external walls
    Given an .IfcDoor.
    And [property 'IsExternal' of its host] is true
    Then [OverallHeight] must be at least 2.2 m
