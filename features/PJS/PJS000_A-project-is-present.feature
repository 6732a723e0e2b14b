@implementer-agreement @PJS @version1
Feature: PJS000 - A project is present
  Why: Shows whether the model has a project, which holds its units and contexts. It only reports presence, and never fails.
  Fix: To include it, export a whole model and not a library.

  Scenario: The model has a project
    Given an .IfcProject.
    Then the IFC model contains information on the project
