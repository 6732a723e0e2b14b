//! Seeded choices.

use proptest::prelude::RngExt as _;
use proptest::test_runner::{RngAlgorithm, TestRng};

pub struct Dice(TestRng);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4)))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound)
    }

    pub fn half(&mut self) -> bool {
        self.below(2) == 0
    }

    pub fn mostly(&mut self) -> bool {
        self.below(5) > 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    pub fn shuffle<T>(&mut self, members: &mut [T]) {
        (1..members.len()).rev().for_each(|last| members.swap(last, self.below(last + 1)));
    }
}
