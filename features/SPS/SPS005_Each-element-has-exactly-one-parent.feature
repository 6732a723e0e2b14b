@implementer-agreement @SPS @version2
Feature: SPS005 - Each element has exactly one parent
  Why: An element with no parent is missing from the model tree, and one with two appears in it twice.
  Fix: Put the element in one storey or space, or make it part of, nested in, stuck to or an opening of one other element.

  Scenario: An element hangs in the tree in one way
    Given an .IfcElement.
    Then ^exactly^ 1 of the following relationships must be non-empty: 'ContainedInStructure', 'Decomposes', 'Nests', 'VoidsElements', 'AdheresToElement'
