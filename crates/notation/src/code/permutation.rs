//! Permutations of the points that a program names.

use std::fmt;
use std::rc::Rc;

use subgroup_constructions::{Moves, Steps, Word, multiply_out};
use subgroup_engine::Permutation;

use crate::refusal::Refusal;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Point {
    Number(u32),
    Name(Rc<str>),
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Name(name) => name.fmt(f),
        }
    }
}

/// Each point that is mentioned, in order, with its image.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Mapping(Vec<(Point, Point)>);

pub(super) fn too_much_work() -> Refusal {
    Refusal::new("Working out this program is past the limit on steps.")
}

impl Mapping {
    /// The permutation that sends each of `points` to the image at the same index.
    pub(super) fn new(points: &[Point], images: &[Point]) -> Result<Self, Refusal> {
        let mut pairs: Vec<_> = points.iter().cloned().zip(images.iter().cloned()).collect();
        pairs.sort();
        let mut sorted = images.to_vec();
        sorted.sort();
        if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(Refusal::new(format!(
                "This is not a permutation: {} is repeated.",
                pair[0]
            )));
        }
        if points.len() != images.len() || !pairs.iter().map(|pair| &pair.0).eq(&sorted) {
            return Err(Refusal::new("This is not a permutation: a point is missing."));
        }
        Ok(Self(pairs))
    }

    pub(super) fn cycle(points: &[Point]) -> Result<Self, Refusal> {
        let mut images = points.to_vec();
        images.rotate_left(points.len().min(1));
        Self::new(points, &images)
    }

    /// A list of images, which counts from 0 if it has a 0 and otherwise from 1.
    pub(super) fn from_images(images: &[Point]) -> Result<Self, Refusal> {
        let first = u32::from(!images.contains(&Point::Number(0)));
        let points: Vec<_> = (first..).map(Point::Number).take(images.len()).collect();
        Self::new(&points, images)
    }

    /// The value of a word in `letters`, multiplied from left to right.
    pub(super) fn of_word(
        word: &Word,
        letters: &[Self],
        steps: &mut Steps,
    ) -> Result<Self, Refusal> {
        let mut points: Vec<&Point> = letters.iter().flat_map(Self::points).collect();
        steps.spend(20 * points.len()).map_err(|_| too_much_work())?;
        points.sort();
        points.dedup();
        let index = |point: &Point| points.partition_point(|&other| other < point) as u32;
        let moves = |letter: &Self| letter.0.iter().map(|(p, q)| (index(p), index(q))).collect();
        let letters: Vec<Moves> = letters.iter().map(moves).collect();
        let value = multiply_out(word, &letters, points.len() as u32, true, steps)
            .map_err(|_| too_much_work())?;
        let pair = |p: usize| (points[p].clone(), points[value.image(p as u32) as usize].clone());
        Ok(Self((0..points.len()).map(pair).collect()))
    }

    pub(super) fn product(factors: &[Self], steps: &mut Steps) -> Result<Self, Refusal> {
        let word = Word::Product((0..factors.len()).map(Word::Letter).collect());
        Self::of_word(&word, factors, steps)
    }

    pub(super) fn points(&self) -> impl ExactSizeIterator<Item = &Point> {
        self.0.iter().map(|pair| &pair.0)
    }

    pub(super) fn moved_points(&self) -> impl Iterator<Item = &Point> {
        self.0.iter().filter(|(point, image)| point != image).map(|pair| &pair.0)
    }

    pub(super) fn is_identity(&self) -> bool {
        self.moved_points().next().is_none()
    }

    /// The same permutation of its moved points, under other names that are in the same order.
    pub(super) fn renamed(&self, name: impl Fn(&Point) -> Point) -> Self {
        let moved = self.0.iter().filter(|(point, image)| point != image);
        Self(moved.map(|(point, image)| (name(point), name(image))).collect())
    }
}

/// As disjoint cycles, which mean the same whichever way products go.
impl fmt::Display for Mapping {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let index = |point: &Point| self.0.partition_point(|pair| pair.0 < *point) as u32;
        let images = self.0.iter().map(|pair| index(&pair.1)).collect();
        let cycles = Permutation::from_images(images).expect("checked when made").cycles();
        for cycle in &cycles {
            let points: Vec<_> = cycle.iter().map(|&p| self.0[p as usize].0.to_string()).collect();
            write!(f, "({})", points.join(" "))?;
        }
        match self.0.last() {
            // The last point sets the length of the one-line form. Alone, (12) would be a swap.
            Some((last @ Point::Number(..10), image)) if last == image => write!(f, "({last})"),
            _ if cycles.is_empty() => f.write_str("()"),
            _ => Ok(()),
        }
    }
}
