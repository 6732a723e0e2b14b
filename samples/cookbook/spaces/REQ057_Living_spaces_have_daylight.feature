Feature: REQ057 - Living spaces have daylight
  Why: A room that people live in needs enough window for its floor.
  Fix: Add a window, or make one larger.

  Scenario: The windows are an eighth of the floor area
    Given an .IfcSpace.
    And [LongName] is 'Bedroom' or 'Living room'
    Then [sum of (OverallWidth * OverallHeight) of (its room elements where class is IfcWindow)] must be at least [quantity 'NetFloorArea' / 8]
