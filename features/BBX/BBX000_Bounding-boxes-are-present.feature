@implementer-agreement @BBX @version1
Feature: BBX000 - Bounding boxes are present
  Why: Shows whether the model gives products a bounding box. It only reports presence, and never fails.
  Fix: To include them, switch on the export of bounding boxes.

  Scenario: A product has a BoundingBox representation
    Given an .IfcProduct.
    And its attribute .Representation.
    And its attribute .Representations.
    And .RepresentationType. ^is^ 'BoundingBox'
    Then the IFC model contains information on bounding boxes
