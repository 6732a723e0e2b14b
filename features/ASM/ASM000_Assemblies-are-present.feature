@implementer-agreement @ASM @version1
Feature: ASM000 - Assemblies are present
  Why: Shows whether the model has elements that are made of other elements. It only reports presence, and never fails.
  Fix: To include assemblies, export composite elements with their parts.

  Scenario: An element is part of another
    Given an .IfcElement.
    And its attribute .Decomposes.
    And [its entity type] ^is^ 'IfcRelAggregates'
    And its attribute .RelatingObject.
    And [its entity type] ^is^ 'IfcElement' ^including subtypes^
    Then the IFC model contains information on assemblies
