@industry-practice @MAT @version1
Feature: MAT511 - Material references have well-formed URIs
  Why: The URI links a material to its definition in a dictionary or library, and a malformed one leads nowhere.
  Fix: Give the reference's Location in full, starting with a scheme such as https:, with spaces written as %20.

  Scenario: References of materials
    Given an .IfcMaterial.
    Then the URIs of its references must be well formed

  Scenario: References of sets and their members
    Given an .IfcMaterialDefinition.
    Then the URIs of its references must be well formed
