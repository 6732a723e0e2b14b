@industry-practice @COO @modeller @all-models @version1
Feature: COO012 - No element is in two models under different GlobalIds
  Why: A take-off of both models counts it twice, and a change to one of the two does not reach the other.
  Fix: Agree on which model owns the element, and leave it out of the other's export.

  # A whole that is there twice stands for its parts. COO007 finds the copies that share their GlobalId.
  Scenario: An element is in one model only
    Given an .IfcElement.
    And [it] is physical and [count of all .IfcProject.] is more than 1 and [it] has a shape
    And [its whole] is not given, or [its whole] does not have the same shape and place as [all .IfcElement. where file path of it is not file path of the element]
    Then [it] must not have the same shape and place as [all .IfcElement. where it is physical and file path of it is not file path of the element and GlobalId is not GlobalId of the element]
