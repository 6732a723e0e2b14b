Feature: REQ042 - Warranties start after installation
  Why: The operator counts each warranty from these dates.
  Fix: Give both dates as 2026-03-31, and start the warranty no earlier than the installation.

  Scenario: Both dates are there, and in order
    Given an .IfcDoor.
    And [property 'InstallationDate' in 'COBie_Component'] is called 'installation'
    And [property 'WarrantyStartDate' in 'COBie_Component'] is called 'warranty start'
    Then [installation] must be a date and [warranty start] must be a date
    And [warranty start] must be on or after [installation]
