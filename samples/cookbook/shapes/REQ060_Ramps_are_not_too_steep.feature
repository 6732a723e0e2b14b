Feature: REQ060 - Ramps are not too steep
  Why: A wheelchair cannot safely use a steeper ramp.
  Fix: Make the flight longer, or lower its rise.

  Scenario: A flight is no steeper than 1:12
    Given an .IfcRampFlight.
    Then [steepest slope] must be at most [1 / 12]
