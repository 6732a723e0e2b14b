@implementer-agreement @OJP @version1
Feature: OJP000 - Object placements are present
  Why: Shows whether the model says where its objects are. It only reports presence, and never fails.
  Fix: To include placements, export the objects with their geometry.

  Scenario: An object has a placement of any kind
    Given an .IfcObject.
    And its attribute .ObjectPlacement.
    Then the IFC model contains information on object placement
