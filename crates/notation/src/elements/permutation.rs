//! Reads one permutation of a known set of points.

use subgroup_constructions::{Moves, Steps, multiply_out};
use subgroup_engine::Permutation;

use super::cycles::Cycles;
use super::definitions::Definitions;
use super::word::WordReader;
use crate::refusal::Refusal;
use crate::syntax::{Node, Source};

/// The points of `letters` and those in `others`, ascending.
pub(crate) fn mentioned_points(letters: &[Moves], others: &[u32]) -> Vec<u32> {
    let mut points: Vec<u32> = letters.iter().flatten().map(|pair| pair.0).collect();
    points.extend(others);
    points.sort_unstable();
    points.dedup();
    points
}

pub(crate) fn renumber(letters: &mut [Moves], new_number: impl Fn(u32) -> u32) {
    for pair in letters.iter_mut().flatten() {
        *pair = (new_number(pair.0), new_number(pair.1));
    }
}

/// `None` if it moves a point that is not among `points`. Those have `names`, unless that is empty.
pub(crate) fn read_permutation(
    source: Source,
    node: &Node,
    points: &[u32],
    names: &[String],
    left_to_right: bool,
) -> Result<Option<Permutation>, Refusal> {
    let mut cycles = Cycles::new(source, points, names);
    let steps = &mut Steps::default();
    let word = WordReader::new(source, &Definitions::default(), &mut cycles, steps).word(node)?;
    if names.is_empty() != cycles.point_names()?.is_empty() {
        return Err(source.refuse(&node.span, "The points of this group are whole numbers."));
    }
    // A product may pass through other points and still end in the group.
    let all = mentioned_points(&cycles.letters, points);
    let index = |list: &[u32], point| list.binary_search(&point).ok().map(|index| index as u32);
    renumber(&mut cycles.letters, |point| all.partition_point(|&p| p < point) as u32);
    let x = multiply_out(&word, &cycles.letters, all.len() as u32, left_to_right, steps)?;
    if (0..x.degree()).any(|p| x.image(p) != p && index(points, all[p as usize]).is_none()) {
        return Ok(None);
    }
    let image = |&point: &u32| index(points, all[x.image(index(&all, point)?) as usize]);
    Ok(points.iter().map(image).collect::<Option<_>>().and_then(Permutation::from_images))
}
