//! The integers modulo n, and the finite fields.

use subgroup_engine::{MAX_DEGREE, factorise};

use crate::modular::{inverse_mod, mul_mod, power_mod, unit_generators};

/// A finite ring whose elements are `0..size`. In a field of order pᵏ, the digits of an element in
/// base p are its coefficients as a polynomial in α.
#[derive(Clone, Debug)]
pub struct Ring {
    size: u32,
    characteristic: u32,
    /// The powers of α and their inverse table. Both are empty for the integers modulo n.
    powers: Vec<u32>,
    logarithms: Vec<u32>,
}

impl Ring {
    /// `modulus` is at least 1.
    pub fn integers(modulus: u32) -> Self {
        Self { size: modulus, characteristic: modulus, powers: Vec::new(), logarithms: Vec::new() }
    }

    /// `None` if there is no such field, or it is too large to tabulate.
    pub fn field(size: u32) -> Option<Self> {
        let [(p, degree)] = factorise(size)[..] else { return None };
        if degree == 1 {
            return Some(Self::integers(p));
        }
        if size > MAX_DEGREE {
            return None;
        }
        let mut field = Self { characteristic: p, ..Self::integers(size) };
        field.powers =
            (1..size).filter(|top| top % p != 0).find_map(|top| field.powers_if_primitive(top))?;
        field.logarithms = vec![0; size as usize];
        for (logarithm, &x) in field.powers.iter().enumerate() {
            field.logarithms[x as usize] = logarithm as u32;
        }
        Some(field)
    }

    /// The powers of α, if they are all the non-zero elements when αᵏ is `top`.
    fn powers_if_primitive(&self, top: u32) -> Option<Vec<u32>> {
        let p = self.characteristic;
        let multiples: Vec<u32> =
            std::iter::successors(Some(0), |&x| Some(self.add(x, top))).take(p as usize).collect();
        let mut powers = vec![1];
        let mut x = p;
        while x != 1 {
            powers.push(x);
            x = self.add(x * p % self.size, multiples[(x * p / self.size) as usize]);
        }
        (powers.len() as u32 == self.size - 1).then_some(powers)
    }

    pub fn size(&self) -> u32 {
        self.size
    }

    pub fn characteristic(&self) -> u32 {
        self.characteristic
    }

    /// Whether this is a field with elements other than the integers.
    pub fn has_alpha(&self) -> bool {
        !self.powers.is_empty()
    }

    /// The generator α of the non-zero elements, if this [has one](Self::has_alpha).
    pub fn alpha(&self) -> Option<u32> {
        self.powers.get(1).copied()
    }

    pub fn integer(&self, n: i64) -> u32 {
        n.rem_euclid(self.characteristic.into()) as u32
    }

    pub fn add(&self, mut x: u32, mut y: u32) -> u32 {
        let p = self.characteristic;
        if p == self.size {
            return ((u64::from(x) + u64::from(y)) % u64::from(p)) as u32;
        }
        let mut sum = 0;
        let mut weight = 1;
        while x > 0 || y > 0 {
            sum += (x % p + y % p) % p * weight;
            x /= p;
            y /= p;
            weight *= p;
        }
        sum
    }

    pub fn negative(&self, x: u32) -> u32 {
        self.mul(x, self.characteristic - 1)
    }

    pub(crate) fn sub(&self, x: u32, y: u32) -> u32 {
        self.add(x, self.negative(y))
    }

    pub fn mul(&self, x: u32, y: u32) -> u32 {
        if !self.has_alpha() || x == 0 || y == 0 {
            return mul_mod(x, y, self.size);
        }
        let logarithm = self.logarithms[x as usize] + self.logarithms[y as usize];
        self.powers[logarithm as usize % self.powers.len()]
    }

    pub fn inverse(&self, x: u32) -> Option<u32> {
        if !self.has_alpha() {
            return inverse_mod(x, self.size);
        }
        (x != 0).then(|| self.raise(x, (self.size - 2).into()))
    }

    /// `None` if the exponent is negative and `x` has no inverse.
    pub fn power(&self, x: u32, exponent: i64) -> Option<u32> {
        let base = if exponent < 0 { self.inverse(x)? } else { x };
        Some(self.raise(base, exponent.unsigned_abs()))
    }

    pub(crate) fn raise(&self, x: u32, exponent: u64) -> u32 {
        if !self.has_alpha() || x == 0 {
            return power_mod(x, exponent, self.size);
        }
        let period = self.powers.len() as u64;
        self.powers
            [(u64::from(self.logarithms[x as usize]) * (exponent % period) % period) as usize]
    }

    /// The coefficients of 1, α, α², … in `x`. There is only one if there is no α.
    pub fn coefficients(&self, x: u32) -> Vec<u32> {
        self.basis().into_iter().map(|weight| x / weight % self.characteristic).collect()
    }

    /// Generators of the ring under addition: 1, α, α², …
    pub(crate) fn basis(&self) -> Vec<u32> {
        (0..self.size.ilog(self.characteristic)).map(|k| self.characteristic.pow(k)).collect()
    }

    pub(crate) fn unit_generators(&self) -> Vec<u32> {
        self.alpha().map_or_else(|| unit_generators(self.size), |alpha| vec![alpha])
    }

    /// The least generator of the non-zero elements of a field.
    pub(crate) fn primitive_element(&self) -> u32 {
        let units = self.size - 1;
        let primes = factorise(units);
        let is_primitive =
            |&x: &u32| primes.iter().all(|(p, _)| self.raise(x, (units / p).into()) != 1);
        (1..self.size).find(is_primitive).unwrap_or(1)
    }
}
