@implementer-agreement @LOP @version1
Feature: LOP000 - Local placements are present
  Why: Shows whether the model places objects in local coordinate systems. It only reports presence, and never fails.
  Fix: To include them, export the objects with their placement.

  Scenario: An object has a local placement
    Given an .IfcObject.
    And its attribute .ObjectPlacement.
    And [its entity type] ^is^ 'IfcLocalPlacement'
    Then the IFC model contains information on local placement
