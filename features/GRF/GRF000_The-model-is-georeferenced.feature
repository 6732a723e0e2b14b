@implementer-agreement @GRF @version1
Feature: GRF000 - The model is georeferenced
  Why: Shows whether the model names a coordinate reference system. A latitude and longitude on the site do not count. It only reports presence, and never fails.
  Fix: To georeference the model, set its coordinate reference system and map position before exporting.

  Scenario: There is a coordinate reference system
    Given a model with Schema 'IFC4' or 'IFC4.3'
    And an .IfcCoordinateReferenceSystem.
    Then the IFC model contains information on georeferencing
