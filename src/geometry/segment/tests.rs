use proptest::prelude::*;

use super::*;

fn from_origin(parent: Parent, start: f64, run: f64) -> Segment {
    Segment { placement: Pose { point: Vec3::ZERO, tangent: Vec3::X }, parent, start, run }
}

fn spiral(terms: &[f64], start: f64, run: f64) -> Segment {
    from_origin(Parent::Spiral(Spiral::from_terms(terms)), start, run)
}

fn parabola(slope: f64, bend: f64) -> Parametric {
    Parametric { x: Polynomial(vec![0.0, 1.0]), y: Polynomial(vec![7.0, slope, bend]) }
}

#[track_caller]
fn assert_ends_at(segment: &Segment, point: Vec3, heading: f64) {
    let end = segment.pose(segment.length()).unwrap();
    assert!(end.point.distance(point) < 1e-9, "{:?} is not {point:?}", end.point);
    assert!(end.tangent.angle_to(Vec3::from_angle(heading)) < 1e-12, "{} is not {heading}", end.tangent.angle());
}

#[test]
fn a_line_follows_its_placement_far_from_the_origin() {
    let placement = Pose { point: Vec3::flat(2.6e6, 5.4e6), tangent: Vec3::Y };
    assert_ends_at(&Segment { placement, ..spiral(&[], 12.0, -30.0) }, Vec3::flat(2.6e6, 5.4e6 + 30.0), PI / 2.0);
}

#[test]
fn a_circle_turns_left_and_with_a_negative_length_right() {
    assert_ends_at(&spiral(&[100.0], 40.0, 50.0 * PI), Vec3::flat(100.0, 100.0), PI / 2.0);
    assert_ends_at(&spiral(&[100.0], 40.0, -50.0 * PI), Vec3::flat(100.0, -100.0), -PI / 2.0);
}

#[test]
fn a_clothoid_ends_at_the_fresnel_integrals() {
    let (c, s) = (0.779_893_400_376_822_8, 0.438_259_147_390_354_8);
    let scale = 200.0 * PI.sqrt();
    assert_ends_at(&spiral(&[0.0, 200.0], 0.0, scale), Vec3::flat(c, s) * scale, PI / 2.0);
    assert_ends_at(&spiral(&[0.0, -200.0], 0.0, scale), Vec3::flat(c, -s) * scale, -PI / 2.0);
    assert_ends_at(&spiral(&[0.0, 200.0], -scale, scale), Vec3::flat(s, -c) * scale, -PI / 2.0);
}

#[test]
fn a_parabola_is_measured_along_its_arc() {
    let length = 500.0 * (0.2 * 1.04_f64.sqrt() + 0.2_f64.asinh()) / 2.0;
    let segment = from_origin(Parent::Parametric(parabola(0.0, 0.001)), 0.0, length);
    assert_ends_at(&segment, Vec3::flat(100.0, 10.0), 0.2_f64.atan());
    assert!((segment.pose_above(50.0).unwrap().point.y - 2.5).abs() < 1e-9);
}

#[test]
fn cant_follows_the_change_of_curvature() {
    let cosine = Spiral { cosine: -0.01, length: 60.0, ..Spiral::from_terms(&[100.0]) };
    assert!((from_origin(Parent::Spiral(cosine), 0.0, 60.0).progress(20.0) - 0.25).abs() < 1e-12);
    assert!((spiral(&[0.0, 0.0, 50.0], 0.0, 60.0).progress(30.0) - 0.25).abs() < 1e-12);
    assert_eq!(spiral(&[], 0.0, 60.0).progress(15.0), 0.25);
}

#[test]
fn absurd_curves_have_no_pose() {
    assert_eq!(spiral(&[0.0, 1e-6], 0.0, 1e9).pose(1e9), None);
    assert_eq!(spiral(&[0.0, 1e-300], 0.0, 1.0).pose(1.0), None);
    let point = Parametric { x: Polynomial(vec![1.0]), y: Polynomial(vec![2.0]) };
    assert_eq!(from_origin(Parent::Parametric(point), 0.0, 1.0).pose(1.0), None);
}

/// Walks the curve in short chords, knowing only its curvature.
fn walk(curvature: impl Fn(f64) -> f64, start: f64, run: f64) -> (Vec3, f64) {
    const STEPS: u32 = 20_000;
    let step = run / f64::from(STEPS);
    (0..STEPS).fold((Vec3::ZERO, 0.0), |(point, heading), index| {
        let turn = curvature(start + step * (f64::from(index) + 0.5)) * step;
        (point + Vec3::from_angle(heading + turn / 2.0) * step.abs(), heading + turn)
    })
}

fn term() -> impl Strategy<Value = f64> {
    prop_oneof![Just(0.0), 200.0..2000.0, -2000.0..-200.0]
}

proptest! {
    #![proptest_config(crate::geometry::seeded(40))]

    #[test]
    fn spirals_agree_with_a_slow_walk(
        terms in prop::collection::vec(term(), 0..=8),
        (cosine, sine) in (-0.005..0.005, -0.005..0.005),
        (start, run) in (-80.0..80.0, prop_oneof![10.0..120.0, -120.0..-10.0]),
    ) {
        let length = f64::abs(run);
        let curvature = |s: f64| {
            let powers = terms.iter().zip(0..).filter(|(term, _)| **term != 0.0);
            let polynomial: f64 = powers.map(|(term, power)| (s / term.abs()).powi(power) / term).sum();
            polynomial + cosine * (PI * s / length).cos() + sine * (2.0 * PI * s / length).sin()
        };
        let (point, heading) = walk(curvature, start, run);
        let parent = Parent::Spiral(Spiral { cosine, sine, length, ..Spiral::from_terms(&terms) });
        let end = from_origin(parent, start, run).pose(length).unwrap();
        prop_assert!(end.point.distance(point) < 1e-6 && (end.tangent.angle() - heading).abs() < 1e-8);
    }

    #[test]
    fn polynomial_curves_agree_with_summed_chords(slope in -0.5..0.5, bend in -0.01..0.01, x in 1.0..300.0) {
        let point = |step: u32| {
            let at = x * f64::from(step) / 20_000.0;
            Vec3::flat(at, slope * at + bend * at * at)
        };
        let length: f64 = (0..20_000).map(|step| point(step).distance(point(step + 1))).sum();
        let placement = Pose { point: Vec3::ZERO, tangent: Vec3::from_angle(f64::atan(slope)) };
        let segment = Segment { placement, parent: Parent::Parametric(parabola(slope, bend)), start: 0.0, run: length };
        prop_assert!(segment.pose(length).unwrap().point.distance(point(20_000)) < 1e-6);
    }
}
