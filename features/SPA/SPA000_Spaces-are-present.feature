@implementer-agreement @SPA @version1
Feature: SPA000 - Spaces are present
  Why: Shows whether the model has rooms or spatial zones. It only reports presence, and never fails.
  Fix: To include spaces, switch on the export of rooms.

  Scenario Outline: The model has an <entity>
    Given an .<entity>.
    Then the IFC model contains information on spaces

    Examples:
      | entity         |
      | IfcSpace       |
      | IfcSpatialZone |
