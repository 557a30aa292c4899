//! Elements written as integers modulo n, under addition or multiplication.

use std::sync::Arc;

use subgroup_engine::{MAX_DEGREE, Permutation, factorise, gcd};

use super::{Images, Read, Spelling};
use crate::algebra::{Ring, permutation, power_mod, shifted, unit_generators};
use crate::limits::Limit;
use crate::text::{Source, inside};
use crate::{Notation, Refusal};

/// ℤₙ, turning one circle of n points. When that is too many, it turns one for each prime power in n.
pub(crate) struct Residues {
    n: u32,
    circles: Vec<u32>,
}

impl Residues {
    pub(crate) fn group(n: u64) -> Result<Notation, Limit> {
        Limit::check(Some(n.into()), 0)?;
        let n = n as u32;
        let circles = if n <= MAX_DEGREE {
            vec![n]
        } else {
            factorise(n).iter().map(|&(p, k)| p.pow(k)).collect()
        };
        Limit::check(Some(1), circles.iter().sum::<u32>().into())?;
        let residues = Self { n, circles };
        Notation::new(&[residues.turn(1)], Arc::new(residues))
    }

    fn turn(&self, k: u32) -> Permutation {
        let (mut x, mut offset) = (Permutation::default(), 0);
        for &length in &self.circles {
            x = x.after(&shifted(&permutation(length, &|p| (p + k) % length), offset));
            offset += length;
        }
        x
    }
}

impl Spelling for Residues {
    fn write(&self, x: Images) -> String {
        let ring = Ring::integers(self.n);
        let (mut k, mut offset) = (0, 0);
        for &length in &self.circles {
            // By Euler's theorem this is 1 modulo `length`, and it is 0 modulo the other circles.
            let unit = power_mod(self.n / length, totient(length).into(), self.n);
            k = ring.add(k, ring.mul(unit, x(offset) - offset));
            offset += length;
        }
        k.to_string()
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        // Those who write Cₙ multiplicatively call its generator a or g.
        let k = match text.strip_prefix(['a', 'g']).map(str::trim_ascii) {
            Some("") => 1 % self.n,
            exponent => residue(
                source,
                exponent.and_then(|rest| rest.strip_prefix('^')).unwrap_or(text),
                self.n,
            )?,
        };
        Ok(Some(self.turn(k)))
    }

    fn is_additive(&self) -> bool {
        true
    }
}

/// The units modulo n, multiplying themselves.
pub(crate) struct Units {
    ring: Ring,
    units: Vec<u32>,
}

impl Units {
    pub(crate) fn group(n: u64) -> Result<Notation, Limit> {
        let n = u32::try_from(n).map_err(|_| Limit::Order(None))?;
        Limit::check(Some(totient(n).into()), totient(n).into())?;
        let units =
            Self { ring: Ring::integers(n), units: (0..n).filter(|&k| gcd(k, n) == 1).collect() };
        let generators: Vec<_> = unit_generators(n).into_iter().map(|k| units.times(k)).collect();
        Notation::new(&generators, Arc::new(units))
    }

    fn times(&self, k: u32) -> Permutation {
        let place = |product| self.units.partition_point(|&unit| unit < product) as u32;
        permutation(self.units.len() as u32, &|p| place(self.ring.mul(k, self.units[p as usize])))
    }
}

impl Spelling for Units {
    fn write(&self, x: Images) -> String {
        self.units[x(0) as usize].to_string()
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        let k = residue(source, text, self.ring.size)?;
        Ok((gcd(k, self.ring.size) == 1).then(|| self.times(k)))
    }
}

fn totient(n: u32) -> u32 {
    factorise(n).iter().fold(n, |count, (p, _)| count / p * (p - 1))
}

/// Reads `5`, `-1` or `[5]`.
fn residue(source: &Source, text: &str, n: u32) -> Result<u32, Refusal> {
    let text = text.trim_ascii();
    Ok(Ring::integers(n).integer(source.integer(inside(text, "[(").unwrap_or(text))?))
}
