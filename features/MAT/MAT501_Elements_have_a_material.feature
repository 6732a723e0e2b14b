@industry-practice @MAT @modeller @by-type @version1
Feature: MAT501 - Elements have a material
  Why: Cost, carbon and structural work all start from what an element is made of, and leave out one that does not say.
  Fix: Assign a material to the element, its type or each of its parts in the authoring tool, then export again.

  Scenario: A physical element says what it is made of
    Given an .IfcElement.
    And [it] is physical
    Then [its materials] must be given, itself or through each of [its parts where it is physical]
