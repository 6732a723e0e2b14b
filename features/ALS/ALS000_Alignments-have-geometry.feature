@implementer-agreement @ALS @version1
Feature: ALS000 - Alignments have geometry
  Why: Shows whether a viewer has a curve to draw for an alignment. It only reports presence, and never fails.
  Fix: To include geometry, export alignments with their representation.

  Scenario: An alignment has a representation item
    Given a model with Schema 'IFC4.3'
    And an .IfcAlignment.
    And its attribute .Representation.
    And its attribute .Representations.
    And .Items. ^is not^ empty
    Then the IFC model contains information on alignment geometry
