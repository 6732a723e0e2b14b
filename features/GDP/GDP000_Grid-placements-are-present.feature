@implementer-agreement @GDP @version1
Feature: GDP000 - Grid placements are present
  Why: Shows whether the model places products at the crossings of grid lines. It only reports presence, and never fails.
  Fix: To include them, export with placement relative to the grid.

  Scenario: A product is placed on a grid
    Given an .IfcProduct.
    And its attribute .ObjectPlacement.
    And [its entity type] ^is^ 'IfcGridPlacement'
    Then the IFC model contains information on grid placement
