@implementer-agreement @ANN @version1
Feature: ANN000 - Annotations are present
  Why: Shows whether the model carries drawn notes, dimensions or survey points. It only reports presence, and never fails.
  Fix: To include them, switch on the export of annotations.

  Scenario: An annotation has annotation geometry
    Given an .IfcAnnotation.
    And its attribute .Representation.
    And its attribute .Representations.
    And .RepresentationIdentifier. ^is^ 'Annotation'
    Then the IFC model contains information on annotations
