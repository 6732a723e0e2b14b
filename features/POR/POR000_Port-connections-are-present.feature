@implementer-agreement @POR @version1
Feature: POR000 - Port connections are present
  Why: Shows whether the model connects pipes, ducts or cables through ports. It only reports presence, and never fails.
  Fix: To include connections, switch on the export of ports.

  Scenario: A port is connected to another
    Given an .IfcDistributionPort.
    And its attribute .ConnectedFrom.
    And its attribute .RelatingPort.
    And [its entity type] ^is^ 'IfcDistributionPort'
    Then the IFC model contains information on port connections
