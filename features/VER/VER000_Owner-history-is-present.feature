@implementer-agreement @VER @version1
Feature: VER000 - Owner history is present
  Why: Shows whether the model records who made or changed its objects, and when. It only reports presence, and never fails.
  Fix: To include it, switch on the export of owner history.

  Scenario: An instance has an owner history
    Given an .IfcRoot.
    And its attribute .OwnerHistory.
    Then the IFC model contains information on revisions
