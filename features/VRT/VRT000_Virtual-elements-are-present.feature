@implementer-agreement @VRT @version1
Feature: VRT000 - Virtual elements are present
  Why: Shows whether the model has imaginary boundaries or clearances. It only reports presence, and never fails.
  Fix: To include them, export room separators and clearances as virtual elements.

  Scenario: The model has a virtual element
    Given an .IfcVirtualElement.
    Then the IFC model contains information on virtual elements
