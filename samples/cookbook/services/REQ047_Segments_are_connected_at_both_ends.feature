Feature: REQ047 - Segments are connected at both ends
  Why: A run with an open end cannot be traced or calculated.
  Fix: Join the end to a fitting or a terminal, or cap it.

  Scenario: It has two ports, and each is connected
    Given an .IfcPipeSegment. or .IfcDuctSegment.
    Then [count of its ports] must be at least 2
    And each of [connections of its ports] must be given
