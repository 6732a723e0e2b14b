@implementer-agreement @DOC @version1
Feature: DOC000 - Documents are referenced
  Why: Shows whether the model links the project or its objects to outside documents. It only reports presence, and never fails.
  Fix: To include documents, attach them to objects and switch on their export.

  Scenario Outline: An <entity> has a document
    Given an .<entity>.
    And its attribute .HasAssociations.
    And [its entity type] ^is^ 'IfcRelAssociatesDocument'
    Then the IFC model contains information on documents

    Examples:
      | entity     |
      | IfcContext |
      | IfcObject  |
