@implementer-agreement @AXG @version1
Feature: AXG000 - Axis geometry is present
  Why: Shows whether the model gives walls, beams or other products a reference line. It only reports presence, and never fails.
  Fix: To include axes, choose an export setting that writes them.

  Scenario: A product has an Axis representation
    Given an .IfcProduct.
    And its attribute .Representation.
    And its attribute .Representations.
    And .RepresentationIdentifier. ^is^ 'Axis'
    Then the IFC model contains information on axis geometry
