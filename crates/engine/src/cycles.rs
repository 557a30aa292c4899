//! Permutations to and from cycles, as lists and as text.

use std::fmt;
use std::str::FromStr;

use crate::{MAX_DEGREE, Permutation};

/// Why a text is not a [`Permutation`]. Its `Display` names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParsePermutationError(String);

impl fmt::Display for ParsePermutationError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ParsePermutationError {}

impl Permutation {
    /// The product of disjoint cycles of the points 0, 1, 2, … Linear in the largest point.
    ///
    /// `None` if a point is repeated, or is not below [`MAX_DEGREE`].
    pub fn from_cycles(cycles: &[impl AsRef<[u32]>]) -> Option<Self> {
        let largest = cycles.iter().flat_map(AsRef::as_ref).copied().max().unwrap_or(0);
        if largest >= MAX_DEGREE {
            return None;
        }
        let mut images: Vec<u32> = (0..=largest).collect();
        let mut seen = vec![false; images.len()];
        for cycle in cycles.iter().map(AsRef::as_ref) {
            for (i, &point) in cycle.iter().enumerate() {
                if seen[point as usize] {
                    return None;
                }
                seen[point as usize] = true;
                images[point as usize] = cycle[(i + 1) % cycle.len()];
            }
        }
        Some(Self::trimmed(images))
    }

    /// The cycles of length 2 or more, each starting at its least point, in order of that point.
    /// Linear in the degree.
    pub fn cycles(&self) -> Vec<Vec<u32>> {
        let mut seen = vec![false; self.degree() as usize];
        let mut cycles = Vec::new();
        for start in (0..self.degree()).filter(|&p| self.image(p) != p) {
            let mut cycle = Vec::new();
            let mut point = start;
            while !seen[point as usize] {
                seen[point as usize] = true;
                cycle.push(point);
                point = self.image(point);
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        cycles
    }
}

/// Writes `(1,2,3)(4,5)`, with points numbered from 1. The identity is `()`.
impl fmt::Display for Permutation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let cycle_text = |cycle: &Vec<u32>| {
            cycle.iter().map(|point| (point + 1).to_string()).collect::<Vec<_>>().join(",")
        };
        let cycles: Vec<String> = self.cycles().iter().map(cycle_text).collect();
        f.pad(&format!("({})", cycles.join(")(")))
    }
}

/// Reads disjoint cycles of the points 1 to [`MAX_DEGREE`], with commas or spaces between points.
///
/// What could be misread is refused: cycles that share a point, whose product depends on a
/// convention, and a cycle of one point such as `(123)`.
impl FromStr for Permutation {
    type Err = ParsePermutationError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let refusal = |cause: &str| ParsePermutationError(cause.to_owned());
        let mut cycles = Vec::new();
        let mut rest = text.trim();
        loop {
            let (inside, after) = (rest.strip_prefix('(').and_then(|open| open.split_once(')')))
                .ok_or_else(|| refusal("expected a cycle in brackets, such as (1,2,3)"))?;
            let cycle = parse_points(inside)?;
            if cycle.len() == 1 {
                return Err(refusal("a cycle needs two points, with a comma or a space between"));
            }
            cycles.push(cycle);
            rest = after.trim_start();
            if rest.is_empty() {
                return Self::from_cycles(&cycles).ok_or_else(|| refusal("a point is repeated"));
            }
        }
    }
}

fn parse_points(text: &str) -> Result<Vec<u32>, ParsePermutationError> {
    let parse = |word: &str| match word.trim().parse::<u32>() {
        Ok(point @ 1..=MAX_DEGREE) => Ok(point - 1),
        _ => Err(ParsePermutationError(format!("{word:?} is not a point from 1 to {MAX_DEGREE}"))),
    };
    if text.contains(',') {
        return text.split(',').map(parse).collect();
    }
    text.split_whitespace().map(parse).collect()
}
