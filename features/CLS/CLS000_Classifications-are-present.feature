@implementer-agreement @CLS @version1
Feature: CLS000 - Classifications are present
  Why: Shows whether the model refers objects to a classification system such as Uniclass. It only reports presence, and never fails.
  Fix: To include classifications, assign codes and switch on their export.

  Scenario: An object has a classification reference
    Given an .IfcObjectDefinition.
    And its attribute .HasAssociations.
    And [its entity type] ^is^ 'IfcRelAssociatesClassification'
    And its attribute .RelatingClassification.
    And [its entity type] ^is^ 'IfcClassificationReference'
    Then the IFC model contains information on classifications
