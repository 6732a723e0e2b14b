@industry-practice @COO @modeller @version1
Feature: COO003 - Elements are on their storey
  Why: Plans, quantities and work packages are drawn up by storey, and miss an element that is assigned to another.
  Fix: Assign the element to the level that it stands on.

  # Slabs and beams hang below their storey, roofs rise above it, and many models have levels that are no floors.
  # So only what is clear of its storey by more than 2 m is flagged.
  Background:
    Given an .IfcElement.
    And [it] is physical and [it] has a shape and [its storey] is given
    And [its whole] is not given
    # A shape that cannot be made has no top or bottom, but its box may still show that it is on its storey.
    And [it] has a closed shape, or [it] does not lie within [its storey], give or take 2 m

  Scenario: An element does not end far below its storey
    Finding: ends far below its storey
    Given [it] is not an .IfcFooting. or an .IfcPile.
    And [bottom of its storey] is more than [least of bottom of all .IfcBuildingStorey.]
    Then [top] must be at least [bottom of its storey - 2 m]

  Scenario: An element does not start far above its storey
    Finding: starts far above its storey
    Given [top of its storey] is given
    Then [bottom] must be at most [top of its storey + 2 m]
