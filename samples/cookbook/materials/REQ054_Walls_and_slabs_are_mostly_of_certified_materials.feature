Feature: REQ054 - Walls and slabs are mostly of certified materials
  Why: The rating scheme counts the volume that comes from certified sources.
  Fix: Choose certified materials, and mark them with Certified in the set Sourcing.

  Scenario: Four fifths of the volume are certified
    Given an .IfcWall. or .IfcSlab.
    Then [sum of share of its material amounts where property 'Certified' in 'Sourcing' is true] must be at least 80%
