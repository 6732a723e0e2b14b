Feature: REQ044 - Party walls keep out sound
  Why: Neighbours must not hear each other.
  Fix: Choose a wall type that is rated at 55 dB or more, and state the rating.

  Scenario: A wall between two apartments is rated
    Given an .IfcWall.
    And [count of (zones of its bounded spaces) where ObjectType is 'Apartment'] is at least 2
    Then [number in property 'AcousticRating'] must be at least 55
