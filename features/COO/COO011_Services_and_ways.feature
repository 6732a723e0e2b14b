@COO @modeller @all-models @version1
Feature: COO011 - Services keep clear of stairs, doors and windows
  Why: A door, a window or a stair cannot be drilled through, so the service is moved on site.
  Fix: Lead the service through the wall or the slab beside it.

  Scenario: No service runs through a stair, a ramp, a door or a window
    Given an .IfcFlowSegment. or .IfcFlowFitting.
    And [it] has a shape
    Then [it] must not run into [all .IfcStair., .IfcStairFlight., .IfcRamp., .IfcRampFlight., .IfcDoor. or .IfcWindow.] by more than 10 mm
