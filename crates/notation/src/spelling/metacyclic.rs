//! Elements written aⁱbʲ: dihedral, dicyclic and semidihedral groups, and Cₘ ⋊ Cₙ.

use std::sync::Arc;

use subgroup_engine::Permutation;

use super::{Images, Read, Spelling};
use crate::Notation;
use crate::algebra::{Ring, permutation};
use crate::limits::Limit;
use crate::text::{Source, power};
use crate::typed::read_word;

/// ⟨a, b | aᵐ = 1, bⁿ = aᵗ, bab⁻¹ = aᵏ⟩.
///
/// When t is 0 it acts on the n powers of b and then the m powers of a. Otherwise it acts on itself.
pub(crate) struct Metacyclic {
    names: [&'static str; 2],
    m: u32,
    n: u32,
    generators: [Permutation; 2],
    splits: bool,
}

impl Metacyclic {
    pub(crate) fn group(
        names: [&'static str; 2],
        m: u64,
        n: u64,
        k: u64,
        t: u64,
    ) -> Result<Notation, Limit> {
        let splits = t == 0;
        Limit::check(
            Some(u128::from(m) * u128::from(n)),
            if splits { m + n } else { m.saturating_mul(n) },
        )?;
        let [m, n, k, t] = [m, n, k % m, t].map(|number| number as u32);
        let twist = |i| Ring::integers(m).mul(i, k);
        let generators = if splits {
            [
                permutation(n + m, &|p| if p < n { p } else { n + (p - n + 1) % m }),
                permutation(n + m, &|p| if p < n { (p + 1) % n } else { n + twist(p - n) }),
            ]
        } else {
            let b = |i, j| if j + 1 < n { (j + 1) * m + twist(i) } else { (twist(i) + t) % m };
            [
                permutation(m * n, &|p| p / m * m + (p + 1) % m),
                permutation(m * n, &|p| b(p % m, p / m)),
            ]
        };
        Notation::new(&generators.clone(), Arc::new(Self { names, m, n, generators, splits }))
    }
}

impl Spelling for Metacyclic {
    fn write(&self, x: Images) -> String {
        let (i, j) =
            if self.splits { (x(self.n) - self.n, x(0)) } else { (x(0) % self.m, x(0) / self.m) };
        if (i, j) == (0, 0) {
            "e".into()
        } else {
            power(self.names[0], i.into()) + &power(self.names[1], j.into())
        }
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        read_word(source, text, &self.names, &|i| self.generators[i].clone()).map(Some)
    }
}
