@implementer-agreement @LAY @version1
Feature: LAY000 - Presentation layers are present
  Why: Shows whether the model puts geometry on CAD layers. It only reports presence, and never fails.
  Fix: To include layers, switch on their export.

  Background:
    Given an .IfcProduct.
    And its attribute .Representation.
    And its attribute .Representations.

  Scenario: A representation is on a layer
    Given its attribute .LayerAssignments.
    Then the IFC model contains information on layers

  Scenario: An item is on a layer
    Given its attribute .Items.
    And its attribute .LayerAssignment.
    Then the IFC model contains information on layers
