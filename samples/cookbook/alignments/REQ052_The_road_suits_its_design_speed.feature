Feature: REQ052 - The road suits its design speed
  Why: Tight bends, steep slopes and sudden curves are unsafe at speed.
  Fix: Ease the bend or the slope, and put a transition curve between each straight and each arc.

  Scenario: Bends are wide
    Given an .IfcAlignment.
    Then none of [absolute value of StartRadiusOfCurvature of its horizontal segments where predefined type is 'CIRCULARARC'] may be less than 720 m

  Scenario: Slopes are gentle
    Given an .IfcAlignment.
    Then none of [absolute value of StartGradient of its vertical segments] may be more than 6%
    And none of [absolute value of EndGradient of its vertical segments] may be more than 6%

  Scenario: No arc touches a straight
    Given an .IfcAlignment.
    And [its horizontal segments where predefined type is 'CIRCULARARC'] is called 'arcs'
    Then none of [known predefined type of previous of arcs] may be 'LINE'
    And none of [known predefined type of next of arcs] may be 'LINE'
