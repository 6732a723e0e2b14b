# Why a shape cannot be made. Each goes on from an instance and its line.

body-no-mesher = needs a mesh, and this build lacks the feature `shapes`
body-nested-too-deep = is built on itself, or is nested more than { $most } deep
body-too-many-items = has more than { $most } items
body-too-many-triangles = has more than { $most } triangles
body-too-many-booleans = is built on itself, or has more than { $most } booleans
body-too-many-corners = takes its item past { $most } corners of faces
body-too-far = lies more than a million kilometres from the origin
body-stopped = was not meshed, since the check was cancelled or ran past its deadline
body-misfit = does not fit { $schema }
body-invalid = gives no faces
body-unsupported = is of a kind that cannot be meshed
body-unbounded = has no end, and so cannot be a shape or bound one
body-scale = has a scale that is zero, or too large to compute with
body-not-positive = has a { $attribute } that is not positive
body-no-length = has no length
body-no-area = encloses no area
body-no-volume = encloses no volume
body-crosses-itself = has an outline that crosses itself
body-doubles-back = follows a curve that has no length, or doubles back on itself
body-across-axis = has a profile that reaches across its axis
body-unlike-profiles = has profiles whose edges do not correspond
body-section-count = has { $profiles } cross-sections and { $positions } positions, and needs the same number of each, two at least
body-angle-unit = is doubtful: its angle of { $angle } is too large for the project's unit, and may be in degrees
body-curve-gap = is doubtful: it has a gap beside an arc at { $at }, whose angles may be in the wrong unit
body-sweep-range = is doubtful: it is swept from { $from } to { $to } along a curve whose parameter ends at { $last }
body-open-operand = cuts or joins with faces that are not closed
body-curved-half-space = is bounded by { $surface }, and only a plane can bound one here
body-curved-face = is a curved face that could not be meshed
body-gaps = has faces that fit together in the file, but could not be meshed without gaps
body-disagrees = has a mesh that holds { $percent }% of the volume that arithmetic gives it
body-cut-failed = has a cut that could not be made exactly
body-cut-too-intricate = has cuts that are too intricate to make
shape-no-crossing = is not where two straight axes cross

# Shapes in rules.

a-shape = a shape
a-closed-shape = a closed shape
the-shape = shape
no-mesh = has a shape that cannot be made: { $cause }
open-shape = has a shape that is not closed, and so has no volume
too-intricate = is too intricate to compare with { $other }
rooms-need-shape = has neither a shape nor space boundaries to find rooms by
room-without-shape = may be in or beside { $other }, which has no shape
chain-leaves-model = leads to { $other } in another model, where a chain cannot be followed
no-top-face = has no face that looks upwards, and so has no slope
about-instance = { $instance } { $fault }
runs-into = runs into { $other }, at least { $depth } deep, at { $at }
too-near = is { $distance } from { $other }, needs at least { $least }
lies-within = lies within { $other }
same-shape = has the same shape and place as { $other }
stands-on = stands on { $other }
stands-on-none = stands on none of { $others }
and-others = { $fault }, and likewise with { $count } more
and-many-others = { $fault }, and likewise with over { $count } more
reaches-out = reaches { $depth } out of { $other }, at { $at }
reaches-above = reaches { $depth } above the top of { $other }
reaches-below = reaches { $depth } below the bottom of { $other }
runs-into-none = runs into none of { $others }
near-none = is not nearer than { $most } to any of { $others }
within-none = lies within none of { $others }
same-shape-none = has the shape and place of none of { $others }

# How the models of a run were brought together.

map-origins-differ = By the map conversions, the origin of { $model } is { $distance } m from this model's and turned by { $angle }°. The shapes are compared where those put them.
map-systems-differ = This model is on the map { $own }, and { $model } on { $theirs }. The shapes are compared as if those were one.
map-only-here = This model has a map conversion, unlike { $models }. The shapes are compared as if the origins were the same.
map-only-there = This model has no map conversion, unlike { $models }. The shapes are compared as if the origins were the same.

# What a take-off cannot tell.

takeoff-no-shape = no shape, and no declared volume
takeoff-open = a shape that is not closed, and no declared volume
takeoff-no-mesh = a shape that cannot be made, and no declared volume
takeoff-no-material = no material
takeoff-no-share = several materials without thicknesses or fractions
takeoff-no-density = no density

# The frame of a take-off.

takeoff-material = Material
takeoff-class = Class
takeoff-storey = Storey
takeoff-elements = Elements
takeoff-volume = Volume m³
takeoff-declared = of it declared
takeoff-layer-area = Layer area m²
takeoff-mass = Mass kg
takeoff-total = Total
takeoff-unknown = Unknown
takeoff-coverage = Elements: { $elements }, of which { $measured } measured and { $declared } taken as declared. Of their { $volume } m³, { $with_material }% has a material and { $with_mass }% a mass.
