//! Symmetric, alternating and Mathieu groups.

use subgroup_engine::Permutation;

use super::metacyclic::modular;
use crate::Notation;
use crate::algebra::{permutation, rotation, shifted};
use crate::limits::Limit;
use crate::model::Model;
use crate::spelling::Permutations;
use crate::text::{Source, counted, subscript};
use crate::typed::{Reader, read_permutation};

/// The degree and generators of each Mathieu group, as GAP has them.
const MATHIEU: [(u32, &str); 8] = [
    (9, "(1 4 9 8)(2 5 3 6),(1 6 5 2)(3 7 9 8)"),
    (10, "(1 9 6 7 5)(2 10 3 8 4),(1 10 7 8)(2 9 4 6)"),
    (11, "(1..11),(3 7 11 8)(4 10 5 6)"),
    (12, "(1..11),(3 7 11 8)(4 10 5 6),(1 12)(2 11)(3 6)(4 8)(5 9)(7 10)"),
    (
        21,
        "(1 4 5 9 3)(2 8 10 7 6)(12 15 16 20 14)(13 19 21 18 17),(1 21 5 12 20)(2 16 3 4 17)(6 18 7 19 15)(8 13 9 14 11)",
    ),
    (
        22,
        "(1..11)(12..22),(1 4 5 9 3)(2 8 10 7 6)(12 15 16 20 14)(13 19 21 18 17),\
         (1 21)(2 10 8 6)(3 13 4 17)(5 19 9 18)(11 22)(12 14 16 20)",
    ),
    (23, "(1..23),(3 17 10 7 9)(4 13 14 19 5)(8 18 11 12 23)(15 20 22 21 16)"),
    (
        24,
        "(1..23),(3 17 10 7 9)(4 13 14 19 5)(8 18 11 12 23)(15 20 22 21 16),\
         (1 24)(2 23)(3 12)(4 16)(5 18)(6 10)(7 20)(8 14)(9 21)(11 17)(13 22)(15 19)",
    ),
];

/// The order of Sₙ or Aₙ, unless it overflows.
fn order(n: u64, is_alternating: bool) -> Option<u128> {
    (if is_alternating { 3 } else { 2 }..=n)
        .try_fold(1_u128, |order, k| order.checked_mul(k.into()))
}

fn generators(n: u32, is_alternating: bool) -> Vec<Permutation> {
    match (n, is_alternating) {
        (..2, _) | (2, true) => Vec::new(),
        (_, false) => vec![rotation(n), permutation(2, &|p| 1 - p)],
        (_, true) => vec![rotation(3), shifted(&rotation(n - (n + 1) % 2), (n + 1) % 2)],
    }
}

impl Reader<'_> {
    /// Sₙ or Aₙ, by its degree or else by its order.
    pub(crate) fn symmetric(
        &mut self,
        is_alternating: bool,
        degree: Option<u64>,
        stated: Option<u64>,
    ) -> Result<Model, String> {
        let (letter, adjective, function) = if is_alternating {
            ("A", "alternating", "Alternating")
        } else {
            ("S", "symmetric", "Symmetric")
        };
        let by_order = || (1..=20).find(|&n| order(n, is_alternating) == stated.map(u128::from));
        let n = degree.or_else(by_order).ok_or_else(|| {
            format!(
                "No {adjective} group has that order. Give its number of points, as in {letter}4."
            )
        })?;
        let left_to_right = self.left_to_right();
        let notation = Limit::check(order(n, is_alternating), 0).and_then(|()| {
            Permutations::group(&generators(n as u32, is_alternating), n as u32, left_to_right)
        });
        let description = format!("the {adjective} group on {}", counted(n as usize, "point"));
        Ok(Model::new(subscript(letter, n), description, format!("{function}Group({n})"), notation))
    }

    pub(crate) fn mathieu_or_modular(&mut self, n: u64) -> Result<Model, String> {
        match MATHIEU.iter().find(|entry| u64::from(entry.0) == n) {
            Some(&(degree, generators)) => Ok(Model::new(
                subscript("M", n),
                format!("the Mathieu group on {n} points"),
                format!("MathieuGroup({n})"),
                self.stored(generators, degree),
            )),
            None if n >= 16 && n.is_power_of_two() => Ok(modular(n)),
            None => Err("The Mathieu groups are M9 to M12 and M21 to M24, and the modular groups are M16, M32 and so on.".into()),
        }
    }

    /// The group that permutations written in this crate generate.
    pub(super) fn stored(&mut self, generators: &str, degree: u32) -> Result<Notation, Limit> {
        let source = Source::new(generators);
        let points: Vec<u32> = (1..=degree).collect();
        let read = |cycles| read_permutation(&source, cycles, &points, false).ok().flatten();
        let generators: Vec<_> = source.text().split(',').filter_map(read).collect();
        Permutations::group(&generators, degree, self.left_to_right())
    }
}
