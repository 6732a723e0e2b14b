@version1
Feature: CLI001 - Storeys have the agreed names
  Why: The facility management system matches storeys by name.
  Fix: Rename the storey to one of the names in resources/storeys.csv.

  Scenario: The name is on the list
    Given an .IfcBuildingStorey.
    Then .Name. ^is not^ empty
    Given its attribute .Name.
    Then the value must be in 'storeys.csv'
