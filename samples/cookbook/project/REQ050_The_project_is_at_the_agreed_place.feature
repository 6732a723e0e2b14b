Feature: REQ050 - The project is at the agreed place
  Why: Models that start from different points do not line up.
  Fix: Enter the agreed coordinate system and origin in the export settings.

  Scenario: The map and the origin are the agreed ones
    Given an .IfcProject.
    Then [map name] must be 'EPSG:25832'
    And [map eastings] must be 500000 m within 1 mm
    And [map northings] must be 5700000 m within 1 mm
    And [map height] must be 100 m within 1 mm
