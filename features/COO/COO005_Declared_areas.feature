@industry-practice @COO @exporter @version1
Feature: COO005 - Declared areas agree with the shape
  Why: Rents, room schedules and floor finishes are worked out from the declared area.
  Fix: Export the base quantities again, and check that the space is bounded as the drawings show it.

  Scenario: A space has its floor area
    Given an .IfcSpace.
    And [quantity 'NetFloorArea'] is given and some of [data type of quantity 'NetFloorArea'] is IfcAreaMeasure and [it] has a closed shape
    # Under a sloping roof, the low part of a floor often does not count.
    And [volume] is [plan area * height] within 5%
    Then each of [quantity 'NetFloorArea'] must be [plan area] within 10%

  Scenario: A level slab has its area
    Given an .IfcSlab.
    And [quantity 'NetArea'] is given and some of [data type of quantity 'NetArea'] is IfcAreaMeasure and [it] has a closed shape
    And [volume] is [plan area * height] within 5% and [height] is at most [box width]
    Then each of [quantity 'NetArea'] must be [plan area] within 10%
