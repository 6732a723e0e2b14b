@implementer-agreement @MAT @version1
Feature: MAT000 - Materials are assigned
  Why: Shows whether the model says what anything is made of. It only reports presence, and never fails.
  Fix: To include materials, assign them to elements or their types before exporting.

  Scenario: An object has a material definition
    Given a model with Schema 'IFC4' or 'IFC4.3'
    And an .IfcObjectDefinition.
    And its attribute .HasAssociations.
    And [its entity type] ^is^ 'IfcRelAssociatesMaterial'
    And its attribute .RelatingMaterial.
    And [its entity type] ^is^ 'IfcMaterialDefinition' ^including subtypes^
    Then the IFC model contains information on materials

  Scenario: An object has a material association in IFC2X3
    Given a model with Schema 'IFC2X3'
    And an .IfcObjectDefinition.
    And its attribute .HasAssociations.
    And [its entity type] ^is^ 'IfcRelAssociatesMaterial'
    Then the IFC model contains information on materials
