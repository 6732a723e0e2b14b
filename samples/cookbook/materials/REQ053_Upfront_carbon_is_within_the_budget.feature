Feature: REQ053 - Upfront carbon is within the budget
  Why: The client has to declare the building's carbon, and has set a limit for it.
  Fix: Use less of the materials with the most carbon, and give each material a MassDensity and a GWP.

  Scenario: At most 350 kgCO2e for each square metre of floor
    Given an .IfcBuilding.
    And [sum of (mass * property 'GWP' in 'LCA') of its material amounts] is called 'upfront carbon'
    And [sum of quantity 'GrossFloorArea' of its spaces] is called 'floor area'
    Then [upfront carbon / floor area] must be at most 350 kgCO2e/m2
