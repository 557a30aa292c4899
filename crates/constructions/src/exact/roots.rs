//! Roots of unity, cosines, sines and square roots, exactly.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use subgroup_engine::factorise;

use super::cyclotomic::{Cyclotomic, MAX_CONDUCTOR, NumberError};
use crate::limits::Steps;

impl Cyclotomic {
    /// exp(2πi·`turns`).
    pub fn root_of_unity(turns: &BigRational, steps: &mut Steps) -> Result<Self, NumberError> {
        let n = turns.denom().to_u32().filter(|&n| n <= MAX_CONDUCTOR);
        let n = n.ok_or(NumberError::Conductor)?;
        steps.spend(20 * n as usize)?;
        Ok(Self::root(turns.numer().mod_floor(turns.denom()).to_u32().unwrap_or(0), n))
    }

    /// cos(2π·`turns`).
    pub fn cos(turns: &BigRational, steps: &mut Steps) -> Result<Self, NumberError> {
        let root = Self::root_of_unity(turns, steps)?;
        Ok(root.plus(&root.conjugate(), steps)?.halved())
    }

    /// sin(2π·`turns`).
    pub fn sin(turns: &BigRational, steps: &mut Steps) -> Result<Self, NumberError> {
        Self::cos(&(BigRational::new(1.into(), 4.into()) - turns), steps)
    }

    /// cos(2πk/n), for an `n` that is known to be small.
    pub(super) fn small_cos(k: u32, n: u32) -> Self {
        Self::from_terms(n, [k % n, n - k % n].map(|k| (k, BigRational::one()))).halved()
    }

    /// The principal square root of a rational, or of a rational times a root of unity or times the
    /// square of a cosine, as in √(10 + 2√5).
    pub fn sqrt(&self, steps: &mut Steps) -> Result<Self, NumberError> {
        if let Some(rational) = self.rational() {
            return rational_sqrt(&rational, steps);
        }
        let n = 2 * self.conductor();
        for k in 1..n {
            steps.spend(100 * (self.size() + n as usize / 8))?;
            let turns = BigRational::new(k.into(), (2 * n).into());
            if let Some(ratio) = self.ratio(&Self::root(k, n)).filter(Signed::is_positive) {
                let root = Self::root_of_unity(&turns, steps)?;
                let root = if 2 * k > n { root.negative() } else { root };
                return root.times(&rational_sqrt(&ratio, steps)?, steps);
            }
            // This is twice the square of the cosine of half the angle, which is positive.
            let square = Self::small_cos(k, n).plus(&Self::from(1), steps)?;
            if let Some(ratio) = self.ratio(&square).filter(|_| 2 * k < n) {
                let factor = rational_sqrt(&(ratio * BigInt::from(2)), steps)?;
                return Self::cos(&turns, steps)?.times(&factor, steps);
            }
        }
        Err(NumberError::UnknownRoot)
    }
}

fn rational_sqrt(value: &BigRational, steps: &mut Steps) -> Result<Cyclotomic, NumberError> {
    if value.is_zero() {
        return Ok(Cyclotomic::from(0));
    }
    // √(a/b) is √(ab)/b, and ab is a square times the primes that it has an odd number of.
    let mut rest = value.numer().abs() * value.denom();
    let mut root = if value.is_negative() { Cyclotomic::i() } else { Cyclotomic::from(1) };
    let mut whole = BigInt::one();
    for p in 2..=MAX_CONDUCTOR {
        if rest.is_one() {
            break;
        }
        steps.spend(20 + rest.bits() as usize)?;
        while (&rest % (p * p)).is_zero() {
            steps.spend(rest.bits() as usize)?;
            rest /= p * p;
            whole *= p;
        }
        if (&rest % p).is_zero() {
            rest /= p;
            root = root.times(&prime_sqrt(p), steps)?;
        }
    }
    if rest.sqrt().pow(2) != rest {
        return Err(NumberError::Conductor);
    }
    Ok(root.scaled(&BigRational::new(whole * rest.sqrt(), value.denom().clone())))
}

/// Gauss showed that Σ exp(2πik²/p) is √p if p is 1 mod 4, and i√p if it is 3 mod 4.
fn prime_sqrt(p: u32) -> Cyclotomic {
    if p == 2 {
        return Cyclotomic::from_terms(8, [1, 7].map(|k| (k, BigRational::one())));
    }
    let quarter_turns = if p % 4 == 1 { 0 } else { 3 };
    let exponent = |k: u32| 4 * (k * k % p) + quarter_turns * p;
    Cyclotomic::from_terms(4 * p, (0..p).map(|k| (exponent(k), BigRational::one())))
}

/// The square root of a small integer with no square factor.
pub(super) fn small_sqrt(radicand: i32, steps: &mut Steps) -> Result<Cyclotomic, NumberError> {
    let mut root = if radicand < 0 { Cyclotomic::i() } else { Cyclotomic::from(1) };
    for (p, _) in factorise(radicand.unsigned_abs()) {
        root = root.times(&prime_sqrt(p), steps)?;
    }
    Ok(root)
}

/// (1 + √5)/2, which is 2 cos(π/5).
pub(super) fn golden_ratio() -> Cyclotomic {
    Cyclotomic::from_terms(10, [1, 9].map(|k| (k, BigRational::one())))
}
