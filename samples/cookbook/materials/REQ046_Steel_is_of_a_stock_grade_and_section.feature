Feature: REQ046 - Steel is of a stock grade and section
  Why: The fabricator stocks only these grades and sections.
  Fix: Choose S235, S275 or S355, and an IPE, HEA or HEB section.

  Scenario: Grade and section are on the list
    Given an .IfcBeam. or .IfcColumn.
    And [its materials where Category is 'steel' in any case, or Name matches '.*S[0-9]{3}.*'] is called 'steel'
    And [steel] is given
    Then each of [Name of steel] must match '.*S(235|275|355).*'
    And [Name of its profile] must start with 'IPE', 'HEA' or 'HEB'
