@industry-practice @COO @exporter @version1
Feature: COO004 - Declared volumes agree with the shape
  Why: Costs and carbon are worked out from the declared volume, by people who never see the shape.
  Fix: Export the base quantities again. A factor of 1000, or of 3.28, is a unit that the exporter has not converted.

  # Tools differ by some percent over joints, fillets and curves.
  Background:
    Given an .IfcElement.
    And [it] is physical

  Scenario: The net volume is that of the shape
    Given [quantity 'NetVolume'] is given and some of [data type of quantity 'NetVolume'] is IfcVolumeMeasure and [it] has a closed shape
    Then each of [quantity 'NetVolume'] must be [volume] within 20%

  Scenario: The gross volume is no less, and no multiple
    Finding: declares a gross volume that its shape cannot have
    Given [quantity 'GrossVolume'] is given and some of [data type of quantity 'GrossVolume'] is IfcVolumeMeasure and [quantity 'NetVolume'] is not given
    And [it] has a closed shape
    Then each of [quantity 'GrossVolume'] must be at least [volume] within 20%
    And if [its openings] is not given, then each of [quantity 'GrossVolume'] must be at most [2 * volume]
