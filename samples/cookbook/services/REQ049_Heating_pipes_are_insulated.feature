Feature: REQ049 - Heating pipes are insulated
  Why: A wider pipe loses more heat, and needs more insulation.
  Fix: Give the pipe a covering with layers of the thickness that its diameter needs.

  Scenario: The insulation suits the diameter
    Given an .IfcPipeSegment.
    And some of [predefined type of its systems] is 'HEATING' in any case
    And [(column 'thickness' of the table for property 'InnerDiameter') or else property 'InnerDiameter'] is called 'least thickness'
      | diameter     | thickness |
      | up to 22 mm  | 20 mm     |
      | up to 35 mm  | 30 mm     |
      | up to 100 mm |           |
      | over 100 mm  | 100 mm    |
    Then some of [(sum of Thickness of its layers) of its coverings] must be at least [least thickness]
