//! Words in some letters, and their values in a free group or among permutations.

use subgroup_engine::Permutation;

use super::{inverted, permutation};
use crate::limits::{Budget, Limit};
use crate::text::join;

#[derive(Clone, Debug)]
pub(crate) enum Word {
    Letter(usize),
    Product(Vec<Word>),
    Power(Box<Word>, i64),
    /// `y⁻¹ x y`
    Conjugate(Box<[Word; 2]>),
    /// `x⁻¹ y⁻¹ x y`
    Commutator(Box<[Word; 2]>),
}

/// A group whose elements are lists of numbers.
trait Arithmetic {
    fn identity(&self) -> Vec<u32>;
    fn times_letter(&self, x: &mut Vec<u32>, letter: usize) -> usize;
    fn times(&self, x: &mut Vec<u32>, y: &[u32]);
    fn inverse(&self, x: &[u32]) -> Vec<u32>;
}

impl Word {
    pub(crate) const IDENTITY: Self = Self::Product(Vec::new());

    pub(crate) fn inverse(self) -> Self {
        Self::Power(self.into(), -1)
    }

    /// The word in GAP, whose letters are the generators of the free group `free`.
    pub(crate) fn gap(&self, free: &str) -> String {
        match self {
            Self::Letter(i) => format!("{free}.{}", i + 1),
            Self::Product(factors) => match &factors[..] {
                [] => format!("One({free})"),
                [only] => only.gap(free),
                _ => format!("({})", join(factors.iter().map(|x| x.gap(free)), "*")),
            },
            Self::Power(x, n) => format!("{}^{n}", x.gap_operand(free)),
            Self::Conjugate(pair) => {
                format!("{}^{}", pair[0].gap_operand(free), pair[1].gap_operand(free))
            }
            Self::Commutator(pair) => format!("Comm({}, {})", pair[0].gap(free), pair[1].gap(free)),
        }
    }

    /// GAP refuses `x^2^3`.
    fn gap_operand(&self, free: &str) -> String {
        match self {
            Self::Product(factors) if factors.len() == 1 => factors[0].gap_operand(free),
            Self::Power(..) | Self::Conjugate(_) => format!("({})", self.gap(free)),
            _ => self.gap(free),
        }
    }

    fn value(&self, group: &dyn Arithmetic, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
        let mut value = group.identity();
        budget.spend(4 * value.len())?;
        self.multiply(&mut value, group, budget)?;
        Ok(value)
    }

    /// Multiplies `x` on the right by this word.
    fn multiply(
        &self,
        x: &mut Vec<u32>,
        group: &dyn Arithmetic,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        match self {
            Self::Letter(letter) => budget.spend(group.times_letter(x, *letter)),
            Self::Product(factors) => {
                factors.iter().try_for_each(|factor| factor.multiply(x, group, budget))
            }
            Self::Power(base, exponent) => {
                let base = base.value(group, budget)?;
                let mut square = if *exponent < 0 { group.inverse(&base) } else { base };
                let mut exponent = exponent.unsigned_abs();
                while exponent > 0 {
                    budget.spend(8 * square.len())?;
                    if exponent % 2 == 1 {
                        group.times(x, &square);
                    }
                    exponent /= 2;
                    let root = if exponent > 0 { square.clone() } else { break };
                    group.times(&mut square, &root);
                }
                Ok(())
            }
            Self::Conjugate(pair) | Self::Commutator(pair) => {
                let (a, b) = (pair[0].value(group, budget)?, pair[1].value(group, budget)?);
                budget.spend(8 * (a.len() + b.len()))?;
                if matches!(self, Self::Commutator(_)) {
                    group.times(x, &group.inverse(&a));
                }
                [&group.inverse(&b), &a, &b].into_iter().for_each(|y| group.times(x, y));
                Ok(())
            }
        }
    }
}

/// Reduced words, in which 2i is the ith generator and 2i + 1 its inverse.
pub(crate) struct FreeGroup;

impl FreeGroup {
    pub(crate) fn reduce(word: &Word, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
        word.value(&Self, budget)
    }
}

impl Arithmetic for FreeGroup {
    fn identity(&self) -> Vec<u32> {
        Vec::new()
    }

    fn times_letter(&self, x: &mut Vec<u32>, letter: usize) -> usize {
        self.times(x, &[2 * letter as u32]);
        1
    }

    fn times(&self, x: &mut Vec<u32>, y: &[u32]) {
        for &letter in y {
            if x.pop_if(|last| *last == letter ^ 1).is_none() {
                x.push(letter);
            }
        }
    }

    fn inverse(&self, x: &[u32]) -> Vec<u32> {
        x.iter().rev().map(|letter| letter ^ 1).collect()
    }
}

/// A permutation as pairs of a point and its image, so that a short cycle costs little among many points.
pub(crate) type Moves = Vec<(u32, u32)>;

struct Permutations<'a> {
    letters: &'a [Moves],
    degree: u32,
    left_to_right: bool,
}

/// The value of `word`, whose letters permute `0..degree`.
pub(crate) fn multiply_out(
    word: &Word,
    letters: &[Moves],
    degree: u32,
    left_to_right: bool,
    budget: &mut Budget,
) -> Result<Permutation, Limit> {
    let images = word.value(&Permutations { letters, degree, left_to_right }, budget)?;
    let value = permutation(degree, &|p| images[p as usize]);
    Ok(if left_to_right { value.inverse() } else { value })
}

/// Inverting reverses products, so left to right every permutation is held as its inverse.
impl Arithmetic for Permutations<'_> {
    fn identity(&self) -> Vec<u32> {
        (0..self.degree).collect()
    }

    fn times_letter(&self, x: &mut Vec<u32>, letter: usize) -> usize {
        let moves = self.letters[letter]
            .iter()
            .map(|&(p, q)| if self.left_to_right { (q, p) } else { (p, q) });
        let changes: Moves = moves.map(|(p, q)| (p, x[q as usize])).collect();
        changes.iter().for_each(|&(p, image)| x[p as usize] = image);
        changes.len()
    }

    fn times(&self, x: &mut Vec<u32>, y: &[u32]) {
        *x = y.iter().map(|&p| x[p as usize]).collect();
    }

    fn inverse(&self, x: &[u32]) -> Vec<u32> {
        inverted(x)
    }
}
