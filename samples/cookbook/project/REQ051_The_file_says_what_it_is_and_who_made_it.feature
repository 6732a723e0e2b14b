Feature: REQ051 - The file says what it is and who made it
  Why: The document system files a model by its name, and questions go to its author.
  Fix: Name the file by ISO 19650, and enter the author and the organisation in the export settings.

  Scenario: The name has seven fields, and the header is filled in
    Given an .IfcProject.
    Then [file name] must match '([A-Za-z0-9]+-){6}[0-9]{4,6}\.ifc'
    And [header 'author'] must be given
    And [header 'organization'] must be given
