@implementer-agreement @QTY @version1
Feature: QTY000 - Quantities are present
  Why: Shows whether the model gives objects lengths, areas, volumes or weights. It only reports presence, and never fails.
  Fix: To include quantities, switch on the export of base quantities.

  Scenario: An object has a quantity set
    Given an .IfcObject.
    And its attribute .IsDefinedBy.
    And [its entity type] ^is^ 'IfcRelDefinesByProperties'
    And its attribute .RelatingPropertyDefinition.
    And [its entity type] ^is^ 'IfcElementQuantity'
    Then the IFC model contains information on quantities
