//! Pure maths: nothing here knows of IFC instances. docs/geometry.md describes the methods.

pub(crate) mod boundary;
#[cfg(feature = "shapes")]
pub(crate) mod brep;
pub(crate) mod edge;
pub(crate) mod mesh;
pub(crate) mod plane;
mod proximity;
pub(crate) mod route;
pub(crate) mod segment;
pub(crate) mod solid;
pub(crate) mod spline;
mod vector;

pub(crate) use vector::{Frame, Vec3};

/// Settings under which a property test draws the same cases on every run.
#[cfg(test)]
pub(crate) fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(16739),
        failure_persistence: None,
        ..Default::default()
    }
}
