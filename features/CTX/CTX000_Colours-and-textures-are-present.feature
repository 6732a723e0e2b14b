@implementer-agreement @CTX @version2
Feature: CTX000 - Colours and textures are present
  Why: Shows whether the model says how geometry or materials look. It only reports presence, and never fails.
  Fix: To include colours, switch on the export of styles.

  Scenario: An item of geometry has a style
    Given an .IfcRepresentationItem.
    And its attribute .StyledByItem.
    Then the IFC model contains information on colours and textures

  Scenario: A mesh has a colour map
    Given a model with Schema 'IFC4' or 'IFC4.3'
    And an .IfcTessellatedFaceSet.
    And its attribute .HasColours.
    Then the IFC model contains information on colours and textures

  Scenario: An assigned material has a style
    Given an .IfcObjectDefinition.
    And its attribute .HasAssociations.
    And [its entity type] ^is^ 'IfcRelAssociatesMaterial'
    And its attribute .RelatingMaterial.
    And all referenced instances
    And [its entity type] ^is^ 'IfcMaterial'
    And its attribute .HasRepresentation.
    And its attribute .Representations.
    And its attribute .Items.
    And [its entity type] ^is^ 'IfcStyledItem'
    Then the IFC model contains information on colours and textures
