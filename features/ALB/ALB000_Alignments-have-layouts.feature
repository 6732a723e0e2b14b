@implementer-agreement @ALB @version1
Feature: ALB000 - Alignments have layouts
  Why: Shows whether the model holds the design parameters of a road or a track, not only its shape. It only reports presence, and never fails.
  Fix: To include layouts, export alignments with their business logic.

  Scenario: An alignment nests a horizontal layout
    Given a model with Schema 'IFC4.3'
    And an .IfcAlignment.
    And a relationship .IfcRelNests. from .IfcAlignment. to .IfcAlignmentHorizontal.
    Then the IFC model contains information on alignment layouts
