@critical @SYN @exporter @version1
Feature: SYN004 - Tokens have their standard form
  Why: Importers guess differently at a form that ISO 10303-21 does not define, so that one reads another value than the next, or none.
  Fix: Export the model again, or fix the script that wrote it: keywords in upper case, reals such as 0.5, a backslash as \\, instance numbers from 1.

  Scenario: Numbers and separators are standard
    Given an IFC file
    Then every token must have its standard form

  Scenario: Escapes are standard
    Given an IFC file
    Then every backslash must start a valid escape

  Scenario: Keywords are in upper case
    Given an IFC file
    Then keywords must be in upper case
