@COO @modeller @all-models @version1
Feature: COO002 - Services keep clear of the structure
  Why: A duct or a pipe that meets a beam on site means rework, or a hole that nobody has calculated.
  Fix: Move the service, or agree on an opening with the structural engineer and model it.

  Background:
    Given an .IfcFlowSegment. or .IfcFlowFitting.
    And [it] has a shape

  Scenario: No service runs through the frame or the foundations
    Then [it] must not run into [all .IfcBeam., .IfcColumn., .IfcFooting. or .IfcPile.] by more than 10 mm

  # Thinner ones are drilled through on site, or cast in. What is clear of all needs no width.
  Scenario: A service of 100 mm or more has an opening in a load-bearing wall or slab
    Given [it] does not run into [all .IfcWall., .IfcSlab. or .IfcMember.] by more than 10 mm, or [box width] is at least 100 mm
    Then [it] must not run into [all .IfcWall., .IfcSlab. or .IfcMember. where some of property 'LoadBearing' is true] by more than 10 mm
