Feature: REQ048 - Air terminals lead to a fan
  Why: A terminal that no unit serves moves no air.
  Fix: Connect the ducts all the way to the unit.

  Scenario: Its ducts reach a unit or a fan
    Given an .IfcAirTerminal.
    Then [class] must be IfcUnitaryEquipment or IfcFan, itself or through some of [its connections]
