Feature: REQ056 - Concrete columns have a usual amount of bars
  Why: Too little steel is unsafe, and too much cannot be cast.
  Fix: Check the reinforcement, and make the bars parts of the column or of its assembly.

  Scenario: There are 200 to 450 kg of bars in each cubic metre
    Given an .IfcColumn.
    And some of [(Category or else Name) of its materials] contains 'concrete' in any case
    And [(its parts where class is IfcReinforcingBar) or else (parts of its whole) where class is IfcReinforcingBar] is called 'bars'
    And [sum of (quantity 'Weight' or else CrossSectionArea * BarLength * 7850 kg/m3) of bars] is called 'steel'
    Then [steel / quantity 'NetVolume'] must be between 200 kg/m3 and 450 kg/m3
