//! The finite Coxeter groups, as reflections in the basis of simple roots.
//!
//! The roots are numbered as in Bourbaki. The groups I₂(m) are the dihedral groups.

use super::cyclotomic::Cyclotomic;
use super::roots::golden_ratio;
use crate::families::symmetric_order;
use crate::limits::Limit;
use crate::matrices::Matrix;

/// A Coxeter diagram of one of the types A to H.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coxeter {
    letter: char,
    rank: u64,
}

impl Coxeter {
    /// `None` if no finite group has this type.
    pub fn new(letter: char, rank: u64) -> Option<Self> {
        let exists = matches!(
            (letter, rank),
            ('A' | 'B' | 'C', 1..) | ('D', 2..) | ('E', 6..=8) | ('F', 4) | ('G', 2) | ('H', 2..=4)
        );
        exists.then_some(Self { letter, rank })
    }

    /// Whether it preserves a lattice, and so is a Weyl group.
    pub fn is_crystallographic(self) -> bool {
        self.letter != 'H'
    }

    /// The product of the degrees of its basic invariants, unless that overflows.
    pub fn order(self) -> Option<u128> {
        let n = self.rank;
        let signed =
            |signs: u64| symmetric_order(n)?.checked_mul(2_u128.checked_pow(signs as u32)?);
        let degrees: &[u128] = match (self.letter, n) {
            ('A', _) => return symmetric_order(n.saturating_add(1)),
            ('B' | 'C', _) => return signed(n),
            ('D', _) => return signed(n - 1),
            ('E', 6) => &[2, 5, 6, 8, 9, 12],
            ('E', 7) => &[2, 6, 8, 10, 12, 14, 18],
            ('E', _) => &[2, 8, 12, 14, 18, 20, 24, 30],
            ('F', _) => &[2, 6, 8, 12],
            ('G', _) => &[2, 6],
            (_, 2) => &[2, 5],
            (_, 3) => &[2, 6, 10],
            _ => &[2, 12, 20, 30],
        };
        Some(degrees.iter().product())
    }

    /// The pairs of simple roots that are not perpendicular, counted from 0.
    fn edges(self) -> Vec<(usize, usize)> {
        let n = self.rank as usize;
        let mut edges: Vec<_> = (1..n).map(|i| (i - 1, i)).collect();
        match self.letter {
            'D' if n == 2 => edges.clear(),
            'D' => edges[n - 2] = (n - 3, n - 1),
            'E' => edges[..2].copy_from_slice(&[(0, 2), (1, 3)]),
            _ => {}
        }
        edges
    }

    /// The simple reflections, or [`Limit::Order`] if the rank is too large to write them down.
    pub fn reflections(self) -> Result<Vec<Matrix<Cyclotomic>>, Limit> {
        if self.rank > 16 {
            return Err(Limit::Order(self.order()));
        }
        let n = self.rank as usize;
        // Reflection i adds this multiple of root i to root j.
        let mut multiples = Matrix::scalar(n, &Cyclotomic::from(-2)).rows;
        for (i, j) in self.edges() {
            multiples[i][j] = 1.into();
            multiples[j][i] = 1.into();
        }
        match self.letter {
            'B' if n > 1 => multiples[n - 1][n - 2] = 2.into(),
            'C' if n > 1 => multiples[n - 2][n - 1] = 2.into(),
            'F' => multiples[2][1] = 2.into(),
            'G' => multiples[0][1] = 3.into(),
            'H' => {
                multiples[0][1] = golden_ratio();
                multiples[1][0] = golden_ratio();
            }
            _ => {}
        }
        let reflection = |(i, row): (usize, Vec<Cyclotomic>)| {
            let mut matrix = Matrix::scalar(n, &1.into());
            matrix.rows[i] = row;
            matrix.rows[i][i] = Cyclotomic::from(-1);
            matrix
        };
        Ok(multiples.into_iter().enumerate().map(reflection).collect())
    }
}
