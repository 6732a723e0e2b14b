use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::geometry::{Frame, seeded};

fn faces(least: [f64; 3], most: [f64; 3]) -> Vec<[Vec3; 3]> {
    Bounds { least: least.into(), most: most.into() }.faces().collect()
}

fn placed(faces: Vec<[Vec3; 3]>, frame: Frame) -> Solid {
    Solid::of(vec![Piece::new(Arc::new(Surface::of(faces)), frame)]).unwrap()
}

fn block(least: [f64; 3], most: [f64; 3]) -> Solid {
    placed(faces(least, most), Frame::WORLD)
}

fn wall() -> Solid {
    block([0.0; 3], [5.0, 0.2, 3.0])
}

fn depth(one: &Solid, other: &Solid) -> f64 {
    let depths =
        [one.overlap(other, 0.001), other.overlap(one, 0.001)].map(|spot| spot.unwrap().map_or(0.0, |own| own.depth));
    assert!((depths[0] - depths[1]).abs() < 1e-3, "{depths:?}");
    (depths[0] * 1e3).round() / 1e3
}

#[test]
fn a_surface_with_a_gap_has_no_volume() {
    let volume = |faces: &[[Vec3; 3]]| Surface::of(faces.iter().copied()).volume.map(|own| (own * 1e6).round() / 1e6);
    let whole = faces([0.0; 3], [1.0, 2.0, 3.0]);
    assert_eq!(volume(&whole), Some(6.0));
    assert_eq!(volume(&Vec::from_iter(whole.iter().map(|&[a, b, c]| [a, c, b]))), Some(6.0));
    assert_eq!(volume(&whole[1..]), None);
    assert_eq!(volume(&whole[4..]), None, "a tube");
    let [a, b, c] = whole[0];
    assert_eq!(volume(&[[a, b, c], [a, c, b]]), None, "a sheet");
    let split = [[a, a.lerp(b, 0.3), c], [a.lerp(b, 0.3), b, c]];
    assert_eq!(volume(&[&split, &whole[1..]].concat()), Some(6.0), "two edges face one");
}

#[test]
fn touching_is_no_clash_and_overlapping_is() {
    for (least, most, expected) in [
        ([-1.0, -1.0, -0.3], [6.0, 6.0, 0.0], 0.0),
        ([5.0, 0.0, 0.0], [9.0, 0.2, 3.0], 0.0),
        ([-1.0, -1.0, -0.3], [6.0, 6.0, 0.0005], 0.0),
        ([-1.0, -1.0, -0.3], [6.0, 6.0, 0.02], 0.02),
        ([4.9, 0.0, 0.0], [9.0, 0.2, 3.0], 0.1),
        ([0.0; 3], [5.0, 0.2, 3.0], 0.2),
    ] {
        assert_eq!(depth(&wall(), &block(least, most)), expected, "{least:?} {most:?}");
    }
}

#[test]
fn a_wall_stands_on_what_is_under_it_and_not_on_what_is_beside_it() {
    let stands = |least, most| wall().stands_on(&block(least, most), 0.01).unwrap();
    assert!(stands([1.0, -1.0, -0.3], [2.0, 1.0, 0.0]) && stands([1.0, -1.0, -0.3], [2.0, 1.0, -0.01]));
    assert!(!stands([1.0, -1.0, -0.3], [2.0, 1.0, -0.012]) && !stands([0.0, 0.2, -0.3], [5.0, 4.0, 0.0]));
    assert!(!stands([1.0, -1.0, 1.0], [2.0, 1.0, 1.3]));
}

#[test]
fn what_stands_on_another_still_does_with_a_wider_tolerance() {
    let floor = block([0.0, 0.0, -0.02], [5.0, 5.0, 0.0]);
    for (gap, least) in [(0.0, 0), (-0.005, 0), (0.004, 1), (0.3, 3)] {
        let plate = block([1.0, 1.0, gap], [1.3, 1.3, gap + 0.02]);
        for (place, tolerance) in [0.001, 0.01, 0.05, 0.5, 9.0].into_iter().enumerate() {
            assert_eq!(plate.stands_on(&floor, tolerance), Ok(place >= least), "{gap} {tolerance}");
            assert_eq!(floor.stands_on(&plate, tolerance), Ok(false));
        }
    }
}

#[test]
fn pinholes_are_covered() {
    let whole = faces([0.0; 3], [1.0, 1.0, 30.0]);
    let [a, b, c] = whole[0];
    let (near, far) = (a.lerp(b, 0.25), a.lerp(c, 0.25));
    let pierced = Surface::of([[near, b, c], [near, c, far]].into_iter().chain(whole[1..].iter().copied()));
    assert!((pierced.volume.unwrap() - 30.0).abs() < 1e-9);
}

#[test]
fn an_open_piece_costs_the_volume_only_if_it_matters() {
    let with_open_box = |side: f64| {
        let open = placed(faces([0.0; 3], [side; 3])[2..].to_vec(), Frame::WORLD);
        Solid::of([wall().pieces, open.pieces].concat()).unwrap().volume().map(|volume| (volume * 1e6).round() / 1e6)
    };
    assert_eq!([0.1, 1.0].map(with_open_box), [Some(3.001), None]);
}

#[test]
fn thin_things_clash_deeply() {
    let (plate, wire) = (block([0.0; 3], [1.0, 0.0005, 1.0]), block([0.3, -1.0, 0.6], [0.3005, 1.0, 0.6005]));
    assert!(depth(&plate, &wire) > 0.1);
    let sheet = placed(faces([1.0, -1.0, 1.0], [2.0, 1.0, 2.0])[..2].to_vec(), Frame::WORLD);
    assert!(wall().overlap(&sheet, 0.1).unwrap().is_some());
    assert_eq!(depth(&wall(), &block([2.0, -2.0, 1.0], [2.4, 2.0, 1.3])), 0.2);
}

#[test]
fn what_is_wholly_inside_clashes_and_lies_within() {
    let socket = block([1.0, 0.05, 1.0], [1.1, 0.15, 1.1]);
    assert!(depth(&wall(), &socket) >= 0.1);
    assert_eq!(wall().distance(&socket, 1.0), Ok(0.0));
    assert!(socket.protrusion(&wall(), 0.001).unwrap().is_none());
    assert!(wall().protrusion(&wall(), 0.001).unwrap().is_none());
    let proud = block([1.0, 0.05, 1.0], [1.1, 0.25, 1.1]).protrusion(&wall(), 0.001).unwrap().unwrap();
    assert!((proud.depth - 0.05).abs() < 1e-6);
}

#[test]
fn a_hollow_is_not_part_of_a_solid() {
    let hollow = faces([1.0; 3], [2.0; 3]).into_iter().map(|[a, b, c]| [a, c, b]);
    let shell = placed(faces([0.0; 3], [3.0; 3]).into_iter().chain(hollow).collect(), Frame::WORLD);
    let core = block([1.25; 3], [1.75; 3]);
    assert_eq!((depth(&shell, &core), shell.distance(&core, 9.0)), (0.0, Ok(0.25)));
    assert_eq!(depth(&shell, &block([1.0; 3], [2.0; 3])), 0.0);
    assert!(block([0.5; 3], [2.5; 3]).protrusion(&shell, 0.01).unwrap().is_some());
}

#[test]
fn a_shape_is_the_same_however_it_is_divided() {
    let turned = Frame::new(Vec3::new(5.0, 0.2, 0.0), None, Some(-Vec3::X)).unwrap();
    assert!(wall().coincides(&placed(faces([0.0; 3], [5.0, 0.2, 3.0]), turned), 0.001));
    assert!(!wall().coincides(&block([0.002, 0.0, 0.0], [5.002, 0.2, 3.0]), 0.001));
    let across = |x| {
        placed(
            faces([-2.0, -0.1, 0.0], [2.0, 0.1, 3.0]),
            Frame::new(Vec3::ZERO, None, Some(Vec3::flat(x, 1.0))).unwrap(),
        )
    };
    assert!(!across(1.0).coincides(&across(-1.0), 0.001), "only their boxes are the same");
}

#[test]
fn a_plan_is_measured_in_any_direction() {
    let frame = Frame::new(Vec3::new(2.6e6, 1.2e6, 400.0), None, Some(Vec3::flat(2.0, 1.0))).unwrap();
    let piece = |least, most| Piece::new(Arc::new(Surface::of(faces(least, most))), frame);
    let steps = Solid::of(vec![piece([0.0; 3], [3.0, 1.0, 1.0]), piece([2.0, 0.0, 1.0], [4.0, 1.0, 2.0])]).unwrap();
    let [length, width] = steps.plan_sides();
    assert_eq!([steps.plan_area(), length, width].map(|own| (own * 1e4).round() / 1e4), [4.0, 4.0, 1.0]);
}

proptest! {
    #![proptest_config(seeded(400))]

    /// On a coarse grid, faces are often flush, which is the hard case.
    #[test]
    fn blocks_stand_as_their_boxes_say_wherever_they_are(
        ends in prop::array::uniform4(prop::array::uniform3(0..4_u8)),
        axis in prop::array::uniform3(-1.0..1.0_f64),
    ) {
        let frame = Frame::new(Vec3::new(5e5, 4e6, 100.0), Some(Vec3::from(axis) + Vec3::Z * 1.5), None).unwrap();
        let bounds = |least: [u8; 3], size: [u8; 3]| {
            let least = Vec3::from(least.map(f64::from)) * 0.5;
            Bounds { least, most: least + Vec3::from(size.map(|own| f64::from(own + 1))) * 0.5 }
        };
        let (a, b) = (bounds(ends[0], ends[1]), bounds(ends[2], ends[3]));
        let [one, other] = [a, b].map(|own| placed(faces(own.least.into(), own.most.into()), frame));
        let spot = one.overlap(&other, 0.001).unwrap();
        prop_assert_eq!(spot.is_some(), a.overlap(b) > 0.0);
        prop_assert!(spot.is_none_or(|spot| spot.depth <= a.overlap(b) + 1e-4));
        prop_assert!((one.distance(&other, f64::INFINITY).unwrap() - a.distance(b)).abs() < 1e-5);
        prop_assert_eq!(one.protrusion(&other, 0.001).unwrap().is_none(), b.holds(a));
        prop_assert_eq!(one.coincides(&other, 0.001), a == b);
    }
}
