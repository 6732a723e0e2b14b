@implementer-agreement @GRP @version1
Feature: GRP000 - Groups are present
  Why: Shows whether the model collects objects in groups, systems or zones. It only reports presence, and never fails.
  Fix: To include them, switch on the export of groups and systems.

  Scenario: A group has an object in it
    Given an .IfcGroup.
    And a relationship .IfcRelAssignsToGroup. from .IfcGroup. to .IfcObject.
    Then the IFC model contains information on groups
