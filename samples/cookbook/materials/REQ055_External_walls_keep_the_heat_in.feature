Feature: REQ055 - External walls keep the heat in
  Why: The energy calculation counts on this U-value.
  Fix: Add insulation, and give each layer's material a ThermalConductivity.

  Scenario: The layers give a U-value of at most 0.18
    Given an .IfcWall.
    And [property 'IsExternal'] is true
    And [sum of (Thickness / property 'ThermalConductivity' of its material) of its layers] is called 'resistance'
    And [1 / (0.17 m2K/W + resistance)] is called 'heat loss'
    Then [heat loss] must be at most 0.18 W/m2K
