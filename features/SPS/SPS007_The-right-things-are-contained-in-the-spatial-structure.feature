@implementer-agreement @SPS @version6
Feature: SPS007 - The right things are contained in the spatial structure
  Why: Filters and take-offs by storey see only what is contained. Parts, openings and spaces get their place in other ways.
  Fix: Assign each free-standing element, grid and annotation to a storey or space, and take everything else out of the containment.

  Scenario: A free-standing element is contained
    Given an .IfcElement.
    And [its entity type] ^is not^ 'IfcFeatureElement' ^including subtypes^
    And .Decomposes. ^is^ empty
    Then a relationship .IfcRelContainedInSpatialStructure. ^must exist^ to .IfcElement. from .IfcSpatialStructureElement.

  Scenario: A grid is contained
    Given an .IfcGrid.
    Then a relationship .IfcRelContainedInSpatialStructure. ^must exist^ to .IfcGrid. from .IfcSpatialStructureElement.

  Scenario: An annotation is contained, unless it is nested in another
    Given an .IfcAnnotation.
    And a relationship .IfcRelNests. ^does not exist^ to .IfcAnnotation. from .IfcAnnotation.
    Then a relationship .IfcRelContainedInSpatialStructure. ^must exist^ to .IfcAnnotation. from .IfcSpatialStructureElement.

  Scenario: A part of an element is not contained
    Given an .IfcElement.
    And a relationship .IfcRelAggregates. to .IfcElement. from .IfcElement.
    Then .ContainedInStructure. ^is^ empty

  Scenario: No other product is contained
    Given an .IfcProduct.
    And [its entity type] ^is not^ 'IfcElement', 'IfcGrid' or 'IfcAnnotation' ^including subtypes^
    Then .ContainedInStructure. ^is^ empty
