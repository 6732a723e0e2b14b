@critical @SYN @exporter @version1
Feature: SYN001 - Every record can be read
  Why: A record with a syntax error is lost. Some importers skip it without a word, and others refuse the whole file.
  Fix: Export the model again. If a script or an editor changed the file, fix the place shown.

  Scenario: Statements follow the grammar
    Given an IFC file
    Then every statement must be well formed

  Scenario: Each instance has a number of its own
    Given an IFC file
    Then no instance number may be defined twice
