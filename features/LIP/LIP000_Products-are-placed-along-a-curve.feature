@implementer-agreement @LIP @version1
Feature: LIP000 - Products are placed along a curve
  Why: Shows whether anything is placed by a distance along an alignment, which not every viewer can follow. It only reports presence, and never fails.
  Fix: To place products by station, export them with an IfcLinearPlacement.

  Scenario: A product has a linear placement
    Given an .IfcProduct.
    And its attribute .ObjectPlacement.
    And [its entity type] ^is^ 'IfcLinearPlacement'
    Then the IFC model contains information on linear placement
