@MAT @version1
Feature: MAT508 - Usages sit on occurrences and agree with the type
  Why: A usage places a set along one element's axis. A type has no axis, and an occurrence with another set contradicts its type.
  Fix: Associate the set itself with the type, and a usage of that same set with each occurrence.

  Scenario: A usage is on an occurrence and places its type's set
    Given an .IfcObjectDefinition.
    Given it has a material
    Then a material usage must be on an occurrence and agree with the set of its type
