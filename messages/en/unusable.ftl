# Why some geometry cannot be evaluated. After the first, each goes on from the name of an instance.

shape-unusable = { $instance } on line { $line } { $problem }
shape-attribute-form =
    cannot be evaluated: { $attribute } needs { $wanted ->
        [instance] an instance
        [instances] instances
        [list] a list
        [number] a number of ordinary size
        [numbers] numbers of ordinary size
        [direction] a direction
        [trim] a point or a parameter
       *[segments] an IfcLineIndex or an IfcArcIndex of three
    }, but holds { $value }
shape-attribute-empty = has no { $attribute }
shape-attribute-unknown = has no attribute { $attribute }
shape-other-entity = stands where an { $entity } is needed
shape-not-a-shell = is neither a shell nor a face set
shape-not-a-placement = is neither a placement nor a transformation operator
shape-not-of-points = is not defined by a list of points
shape-bounded-curve = is not a kind of bounded curve that can be evaluated
shape-parent-curve = is not a kind of parent curve that can be evaluated
shape-no-points = has no points
shape-no-indices = has { $indices } where it needs a list of indices
shape-index-outside = has the index { $index }, but its points are numbered 1 to { $count }
shape-parallel-axes = has a RefDirection that is parallel to its Axis
shape-upright = points straight up
shape-radius = has a radius that is not positive
shape-spline = has a degree, knots or weights that do not fit its control points
shape-degenerate = cannot be evaluated: its curve has no direction, or winds without end
shape-nested-too-deep = is built on itself, or on more than { $most } other curves
shape-too-many-edges = has more than { $most } edges
shape-no-length = has no length to be a segment with
shape-trimmed-by-parameter = trims { $basis } by a parameter, which cannot be evaluated
shape-no-point-at = has no point at { $distance }
shape-parameter-as-distance = gives a parameter on { $curve }, which cannot be made a distance
face-in-no-set = { $face } is in no IfcPolygonalFaceSet, so it has no coordinates
