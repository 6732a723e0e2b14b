Feature: REQ045 - Busy storeys have enough exits
  Why: Everyone on a storey must get out in time, also when one exit is blocked.
  Fix: Add or widen exits, and mark them with FireExit.

  Scenario: There are two exits, and 5 mm of them for each person
    Given an .IfcBuildingStorey.
    And [sum of known property 'OccupancyNumber' of its spaces] is called 'occupancy'
    And [its contents where class is IfcDoor and property 'FireExit' is true] is called 'exits'
    And [occupancy] is more than 50
    Then [count of exits] must be at least 2
    And [sum of OverallWidth of exits] must be at least [occupancy * 5 mm]
