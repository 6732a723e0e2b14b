@implementer-agreement @SPS @version1
Feature: SPS003 - Parts are not contained on their own
  Why: A part is in a storey through its assembly. If it is contained as well, take-offs by storey count it twice.
  Fix: Put only the assembly in the storey.

  Scenario: A part of something is in no container
    Given an .IfcElement.
    And .Decomposes. ^is not^ empty
    Then .ContainedInStructure. ^is^ empty
