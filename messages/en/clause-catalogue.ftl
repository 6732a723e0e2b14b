# What single clauses of the schemas ask for, and how an instance breaks them. clauses.ftl has the forms that most share.
#
# asks-…         a requirement, as a sentence
# breach-…       a finding, which goes on from the instance's name
# must-…         what a value must be like; it goes on from "must"
# state-…        what an instance is or is not; it goes into clause-is and its like
# cannot-fail-…  why no model can break a clause
#
# Baselines hold a digest of the English of each finding, so that must stay as it is.

## People, dates, documents and tables

cannot-fail-applied-value = it asks for a value or for a set of components, and an inverse set exists even if it is empty
asks-change-date = If it says that something was added, modified or deleted, it must have a date of modification.
breach-change-date = is { $change }, but has no date of modification
asks-day = Its month must have such a day.
breach-day = is day { $day } of month { $month } in { $year }, which has { $days } days
asks-name-or-document = It must have a name or belong to a document, but not both.
breach-name-and-document = has a name and also belongs to a document, but may do only one of these
breach-no-name-or-document = has no name, and belongs to no document
asks-one-heading = At most one of its rows may be a heading.
breach-headings = has { $headings } heading rows, and may have only one

## Annotations

asks-callout = It must be among the contents of a callout.
breach-no-callout = is part of no callout
asks-one-terminator = It may have one terminator at each of its ends.
breach-terminators = has { $count } terminators at its { $end }, and may have only one
must-name-its-part = be named 'dimension value', 'tolerance value', 'unit text', 'prefix text' or 'suffix text' if it is a text

## Relationships

asks-boundary-element-ifc2x3 = A physical boundary must have a real element, and a virtual one none or an IfcVirtualElement.
asks-boundary-element = A physical boundary must have a real element, and a virtual one a virtual element or an opening.
must-be-at-most-a-space = be an IfcSpace, or else no IfcSpatialStructureElement
asks-stated-kind = Its related objects must be of the kind that its RelatedObjectsType states.
breach-stated-kind = says that it assigns objects of the kind { $kind }, but { $other } is not an { $entity }
asks-nests-its-like = Its parts must be of the same entity as their whole.
breach-nests-other = nests { $other } in { $whole }, but both must be of the same entity
breach-boundary-without-element = is a physical boundary, but has no element
breach-boundary-of-virtual = is a physical boundary, but its element { $element } is virtual
breach-boundary-of-real = is a virtual boundary, but its element { $element } is not an { $entities }

## Curves

asks-2d = It must be 2D.
breach-not-2d = is { $dimension }D, but must be 2D
asks-segments-join = Each segment must start on the point where the one before ends.
breach-segment-gap = has a gap: segment { $position } starts on point { $start }, but the one before ends on { $end }
asks-trims-differ = If it gives an end twice, one must be a point and the other a parameter.
breach-same-trims = gives its { $end } as two { $kind }, but may give only one of each
asks-3d-position = If it has coefficients for z, its position must be 3D.
breach-2d-position = has coefficients for z, but its position { $position } is 2D
asks-two-polynomials = It must have coefficients for at least two of x, y and z.
breach-few-polynomials = has coefficients for fewer than two of x, y and z
asks-no-break = Only its last segment may have the transition DISCONTINUOUS.
breach-break = has a break after its segment { $broken }, but only the last may be DISCONTINUOUS
asks-closed = It must be closed: its last segment's transition is not DISCONTINUOUS.
breach-not-closed = must be closed, but its last segment { $last } is DISCONTINUOUS
asks-two-surfaces = Its two parameter curves must lie on different surfaces.
breach-one-surface = is where two surfaces meet, but both its curves lie on { $one } or a copy
asks-one-surface = Its two parameter curves must lie on the same surface.
breach-two-surfaces = is the seam of one surface, but its curves lie on { $one } and { $other }
asks-common-surface = Its segments must be curves on one and the same surface.
breach-no-common-surface = has no surface that all its segments lie on

## Elements

state-decomposed = made up of parts
state-contained = contained in a spatial element
state-cut = cut by an opening
state-filling = the filling of an opening
asks-one-material = It may be given a material only once.
breach-materials = is given a material { $count } times{ $links }, but may have only one
asks-layer-usage = It must have exactly one IfcMaterialLayerSetUsage as its own material.
asks-profile-usage = It must have exactly one IfcMaterialProfileSetUsage as its own material.
breach-usage-missing = is a standard case, which needs material { $parts } ({ $usage }), but has no material
breach-usage-other = is a standard case, which needs material { $parts } ({ $usage }), but has { $other }
breach-usages = has { $count } sets of material { $parts } ({ $usage }), but may have only one
asks-shape-or-parts = If it has parts, one relationship must hold them all, and it must have no shape of its own.
breach-shape-and-parts = has both parts and a shape of its own
breach-parts-split = has its parts in { $count } relationships, but may have only one
asks-one-grid = It must be a U, a V or a W axis of exactly one grid.
breach-no-grid = is an axis of no grid
breach-grids = is listed { $count } times as a U, V or W axis, but may be only once
asks-door-type = It must be a property set of a door type or style.
asks-window-type = It must be a property set of a window type or style.
breach-other-owner = belongs to { $other }, which is not a { $kind } type
breach-no-owner = belongs to no { $kind } type

## The global rules

asks-one-project = A model may have only one project.
breach-second-project = is a project besides { $first }, but a model may have only one
asks-one-world = All geometric contexts must share one world coordinate system, or have equal ones and the same precision.
breach-world-precision = has a world coordinate system apart from that of { $first }, so their precisions ({ $precision } and { $other }) must be the same, and between 0 and 1
breach-world-differs = has a world coordinate system that is { $is_turned ->
        [yes] turned against
       *[no] moved from
    } that of { $first }

## Objects

state-part = part of something
state-moves = assigned something to move
asks-placement = If it has a shape, it must have a placement.
breach-no-placement = has a shape, but no placement
asks-spatial-parent = It must be aggregated, once, in the project or in another element of the spatial structure.
breach-no-spatial-parent = is part of nothing: it must be in the project, or in a site, building or storey
breach-spatial-parents = is a part in { $count } relationships, but may be in only one
breach-nested = is nested in { $whole }, but must be aggregated in it
breach-spatial-parent = is part of { $whole }, which is neither the project nor in the spatial structure

## Points, directions and placements

asks-scale-y = Its scale along y must be above 0.
asks-scale-z = Its scale along z must be above 0.
asks-coordinates = It must have two or three coordinates.
breach-one-coordinate = has only one coordinate, and needs two or three
asks-direction = At least one of its ratios must not be 0.
breach-no-direction = points nowhere: all its ratios are 0
asks-axes-apart = Its axis and its reference direction must not be parallel.
breach-axes-parallel = has the axis { $axis } and the reference direction { $reference }, which must not be parallel
asks-3d-parent = A 3D placement must not be relative to a 2D one.
breach-2d-parent = is 3D, but is relative to { $parent }, which is not
breach-scale = has the scale { $scale } along { $axis }, which must be above 0

## Profiles

asks-open-profile = Its profile type must be CURVE, unless it is a centre line profile.
breach-open-area = is open, so its profile type must be CURVE, not AREA
asks-tags = If it has tags, it must have one more of them than slopes.
breach-tags = has { $tags } tags for its { $points } points
asks-parent-profile-type = Its profile type must be that of its parent profile.
breach-parent-profile-type = has the profile type { $found }, but its parent { $parent } has { $inherited }
asks-web = Its two flanges together must be thinner than it is deep.
breach-no-web = has flanges that together are { $flanges } thick, which must be below its overall depth ({ $depth })

## Properties

must-not-be-itself = be something other than the instance itself
asks-set-names = Its property sets must have different names.
asks-enumerated = Its values must be among those of its enumeration.
breach-not-enumerated = has the value { $value }, which its enumeration { $enumeration } does not offer

## Representations

state-converted = the source of a map conversion
asks-2d-north = Its true north must be a 2D direction.
breach-north-from = { " " }from { $root }
breach-3d-north = has the true north { $north }{ $source }, which must be 2D
asks-like-coordinates = Its two coordinates must both be lengths, or both angles.
breach-unlike-coordinates = has the coordinates { $first } and { $second }, which must both be lengths or both angles
asks-one-user = It must belong to exactly one product's shape, representation map or shape aspect.
breach-no-user = is unused: it belongs to no product's shape, representation map or shape aspect
breach-users = belongs to { $count } shapes, maps or aspects{ $which }, but may belong to only one
must-have-geometry = have geometry: of the topological items, only IfcVertexPoint, IfcEdgeCurve and IfcFaceSurface do
asks-fitting-items = Its items must be of the kinds that its representation type stands for.
must-be-2d-curve = be a 2D curve
must-be-3d-curve = be a 3D curve
must-be-2d-surface = be a 2D surface
must-be-points-and-curves = be a point, a curve or a set of these
must-be-plain-sweep = be an extrusion or a revolution without taper
must-be-one-box = be an IfcBoundingBox, and the only item
breach-unfitting-items = is of the type '{ $name }', so each item must { $quality }, but it has { $misfits }

## Solids and surfaces

cannot-fail-operands = its operands must agree in dimension, and every operand is 3D
asks-u-extent = Its two limits in u must differ.
asks-v-extent = Its two limits in v must differ.
asks-v-sense = Its sense in v must be true exactly if V2 is above V1.
asks-open-terrain = It must not say that it is closed.
breach-closed-terrain = says that it is closed, which a terrain cannot be
asks-extrusion = It must be extruded out of the plane of its profile.
breach-flat-extrusion = has no volume: its direction { $direction } lies in its profile's plane
asks-axis-start = Its axis must start in the plane of its profile.
breach-axis-start-kind = has an axis that starts on { $start }, which must be an IfcCartesianPoint
breach-axis-start = has an axis that starts at z = { $z }, outside its profile's plane
asks-axis-direction = Its axis must run along the plane of its profile.
breach-axis-direction = has the axis { $axis }, which points out of its profile's plane
asks-end-profile = Its end profile must be derived from its start profile, or both must be parametric profiles of one entity.
breach-end-profile = tapers from { $start } to { $end }, which must be derived from it, or parametric in the same way
asks-directrix-ends = Its directrix must be a bounded curve or a conic, or it must have a start and an end parameter.
breach-endless-directrix = is swept along { $endless }, which has no ends, and gives no { $missing }
must-be-polyline = be an IfcPolyline, or an IfcIndexedPolyCurve without segments
must-not-be-shifted = have no longitudinal offset
must-be-on-directrix = have no offset from the directrix
asks-curve-section = It must have a cross section of the profile type CURVE.
breach-area-sections = is a surface, so its cross sections must have the profile type CURVE, not AREA
must-be-closed-mesh = say that it is closed, if it is a mesh
breach-no-extent = has no area: { $first } and { $second } are both { $limit }
breach-sense = runs from { $first } = { $from } to { $second } = { $to }, but its { $sense } is { $stated }
asks-u-sense = Its sense in u must be true exactly if U2 is above U1, unless its surface goes round in u.

## Splines

breach-along-u = along u { $fault }
breach-along-v = along v { $fault }
asks-weight-grid = It must have as many rows and columns of weights as of points.
breach-weight-grid = has { $rows } by { $columns } weights for { $along_u } by { $along_v } control points
asks-knots = Its degree must be at least 1 and below its number of control points. Its knots must rise. Each counts from once to as often as the degree, or once more at an end, and together they count as many as the degree and the control points, and one more.
breach-degree = has the degree { $degree }, which must be from 1 to { $most } for its control points
breach-knot-order = has the knot { $knot } after { $before }, but its knots must rise
breach-multiplicity = has the multiplicity { $count } at the knot { $knot }, which must be from 1 to { $most }
breach-multiplicities = has multiplicities that add up to { $total }, but its degree and control points need { $needed }

## Structural analysis

asks-global-load = A load on the projected length must be in global coordinates.
breach-local-load = acts on the projected length, so it must be in global coordinates, not in local ones
must-have-one-item = have exactly one item
must-have-a-point = have an IfcCartesianPoint or IfcPointOnSurface as its item

## Styles

must-be-bytes = be whole bytes
must-be-line-width = be an IfcPositiveLengthMeasure or 'by layer'
must-be-font-size = be a length above 0
asks-fills = An external hatch style must be its only fill; else it may have one colour, and hatching or tiles.
breach-external-hatch = has an external hatch style beside other fills
breach-colours = is filled with more than one colour
breach-hatching-and-tiles = is filled with both hatching and tiles
asks-pixel-count = It must have as many pixels as its width times its height.
breach-pixel-count = is { $width } by { $height } pixels, but lists { $pixels }
asks-pixel-length = Its pixels must all have the same number of whole bytes.
breach-pixel-bits = has a pixel of { $first } bits, which are not whole bytes
breach-pixel-lengths = has pixels of { $first } and of { $other } bits

## Topology

must-lie-on-plain-curve = lie on an IfcLine, IfcConic, IfcPolyline or IfcBSplineCurve
asks-edges-join = Each edge must start on the vertex where the one before ends.
breach-edge-gap = has a gap: its edge { $edge } starts on { $start }, but the one before ends on { $end }
asks-closed-loop = Its last edge must end on the vertex where its first starts.
breach-open-loop = is open: it starts on { $start }, but ends on { $end }

## Types

cannot-fail-service-life = it asks for an ObjectType, which this entity has no place for
asks-one-type = It may be given a type only once.
breach-types = is given a type { $count } times{ $links }, but may have only one

## Units

asks-unit-dimensions = Its dimensions must be those of its unit type.
breach-unit-name = has the unit type { $unit_type }, but is the { $name }, not the { $fitting }
breach-unit-dimensions = has the dimensional exponents { $found }, but a { $unit_type } needs { $wanted }
asks-derived-unit = It must be more than one unit to the power of 1.
breach-not-derived = derives nothing: it is a single unit to the power of 1
asks-one-unit = It may have one unit of each type, and one currency.
breach-units = has { $count } units for { $kind }{ $which }, but may have only one

## Values

must-have-degrees = have degrees from -360 to 359
must-have-minutes-ifc2x3 = have minutes from -60 to 59
must-have-seconds-ifc2x3 = have seconds from -60 to 59
must-have-one-sign-ifc2x3 = have the same sign on its degrees, minutes and seconds
must-have-minutes = have minutes from -59 to 59
must-have-seconds = have seconds from -59 to 59
must-have-microseconds = have a fourth part from -999999 to 999999
must-have-one-sign = have the same sign on all its parts
must-be-seconds = be at least 0 and below 60
