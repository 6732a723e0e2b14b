@implementer-agreement @BLT @version1
Feature: BLT000 - Built elements are present
  Why: Shows whether the model has walls, slabs, pavements or other built elements. It only reports presence, and never fails.
  Fix: To include them, map the objects to built element classes in the export settings.

  Scenario: IFC4.3 calls them built elements
    Given a model with Schema 'IFC4.3'
    And an .IfcBuiltElement.
    Then the IFC model contains information on built elements

  Scenario: Earlier releases call them building elements
    Given a model with Schema 'IFC2X3' or 'IFC4'
    And an .IfcBuildingElement.
    Then the IFC model contains information on built elements
