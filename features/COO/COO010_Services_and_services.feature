@COO @modeller @all-models @version1
Feature: COO010 - Services keep clear of each other
  Why: Whoever installs second has to find another way, often below the ceiling.
  Fix: Move the service that bends more easily. Drains and large ducts keep their place.

  # A cable is meant to lie in its carrier.
  Background:
    Given an .IfcFlowSegment. or .IfcFlowFitting.
    And [it] is not an .IfcCableSegment. and [it] has a shape

  Scenario: No duct, pipe or cable carrier runs through another
    Given [it] is an .IfcFlowSegment.
    Then [it] must not run into [all .IfcFlowSegment. where it is not an .IfcCableSegment. and none of its connections is the element] by more than 10 mm

  # Within one model, a fitting overlaps what it joins, and many exporters do not say what that is.
  Scenario: No fitting runs into the services of another model
    Given [it] is an .IfcFlowFitting. and [count of all .IfcProject.] is more than 1
    Then [it] must not run into [all .IfcFlowSegment. or .IfcFlowFitting. where it is not an .IfcCableSegment. and file path of it is not file path of the element] by more than 10 mm

  Scenario: No fitting runs into another system of its model
    Given [it] is an .IfcFlowFitting. and [its systems] is given
    Then [it] must not run into [all .IfcFlowSegment. or .IfcFlowFitting. where it is not an .IfcCableSegment. and file path of it is file path of the element and its systems is given and none of its systems is in systems of the element and none of its connections is the element] by more than 10 mm
