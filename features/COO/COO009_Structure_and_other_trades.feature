@industry-practice @COO @modeller @all-models @version1
Feature: COO009 - The structure keeps clear of the other trades
  Why: Parts that two firms have drawn in one place are cut to fit on site, or made again.
  Fix: Agree on which of the two gives way, and model the opening, the recess or the bearing in that one.

  Scenario: No door, window or stair of another model runs into the structure
    Given an .IfcBeam., .IfcColumn., .IfcWall. or .IfcSlab.
    And [count of all .IfcProject.] is more than 1 and [it] has a shape
    Then [it] must not run into [all .IfcDoor., .IfcWindow., .IfcStair., .IfcStairFlight., .IfcRamp. or .IfcRampFlight. where file path of it is not file path of the element] by more than 25 mm

  # An architect often draws the frame too, and a column may be meant to stand within a wall. Steel
  # detailers export anchors as beams, and those are meant to be cast in.
  Scenario: A beam or a column that only one model has keeps clear of the walls and slabs of the others
    Given an .IfcBeam. or .IfcColumn.
    And [count of all .IfcProject.] is more than 1 and [it] has a shape
    And if [it] has a closed shape, then [volume] is at least 0.0002 m3
    And [it] does not run into [all .IfcBeam., .IfcColumn., .IfcFooting., .IfcPile. or .IfcMember. where file path of it is not file path of the element] by more than 25 mm
    And [it] does not lie within [all .IfcWall. or .IfcSlab. where file path of it is not file path of the element]
    Then [it] must not run into [all .IfcWall. or .IfcSlab. where file path of it is not file path of the element] by more than 25 mm
