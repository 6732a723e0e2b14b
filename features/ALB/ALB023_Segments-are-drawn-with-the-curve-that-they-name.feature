@implementer-agreement @ALB @version1
Feature: ALB023 - Segments are drawn with the curve that they name
  Why: A transition that is designed as one curve and drawn as another puts the axis in two places.
  Fix: Use the parent curve that goes with the PredefinedType, such as IfcCircle for CIRCULARARC and IfcPolynomialCurve for PARABOLICARC.

  Scenario Outline: The items of an <product> match its design parameters
    Given a model with Schema 'IFC4.3'
    And an .<product>.
    And its attribute .Representation.
    And its attribute .Representations.
    And its attribute .Items.
    Then each segment must have the same geometry type as its corresponding <counterpart>

    Examples:
      | product                | counterpart                                   |
      | IfcAlignment           | segment in the applicable IfcAlignment layout |
      | IfcAlignmentHorizontal | segment in the horizontal layout              |
      | IfcAlignmentVertical   | segment in the vertical layout                |
      | IfcAlignmentCant       | segment in the cant layout                    |
      | IfcAlignmentSegment    | alignment segment                             |
