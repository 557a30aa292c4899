//! Elements written as the permutations that they are, in cycles on the user's own points.

use std::sync::Arc;

use subgroup_engine::Permutation;

use super::{Images, Read, Spelling};
use crate::Notation;
use crate::algebra::permutation;
use crate::limits::Limit;
use crate::text::{Source, join};
use crate::typed::read_permutation;

pub(crate) struct Permutations {
    pub points: Vec<u32>,
    pub left_to_right: bool,
}

impl Permutations {
    /// The group that `generators` generate on the points 1 to `degree`.
    pub(crate) fn group(
        generators: &[Permutation],
        degree: u32,
        left_to_right: bool,
    ) -> Result<Notation, Limit> {
        Notation::new(
            generators,
            Arc::new(Self { points: (1..=degree.max(1)).collect(), left_to_right }),
        )
    }
}

impl Spelling for Permutations {
    fn write(&self, x: Images) -> String {
        let cycles = permutation(self.points.len() as u32, x).cycles();
        let names = |cycle: &Vec<u32>| join(cycle.iter().map(|&p| self.points[p as usize]), " ");
        format!("({})", join(cycles.iter().map(names), ")("))
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        read_permutation(source, text, &self.points, self.left_to_right)
    }

    fn points(&self) -> Option<&[u32]> {
        Some(&self.points)
    }

    fn is_left_to_right(&self) -> bool {
        self.left_to_right
    }
}
