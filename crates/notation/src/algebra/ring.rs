//! The integers modulo n, and the finite fields.

use subgroup_engine::{MAX_DEGREE, factorise, gcd};

/// A finite ring whose elements are `0..size`. In a field of order pᵏ, the digits of an element in
/// base p are its coefficients as a polynomial in α.
#[derive(Clone, Debug)]
pub(crate) struct Ring {
    pub size: u32,
    pub characteristic: u32,
    /// The powers of α and their inverse table. Both are empty for the integers modulo n.
    powers: Vec<u32>,
    logarithms: Vec<u32>,
}

impl Ring {
    pub(crate) fn integers(modulus: u32) -> Self {
        Self { size: modulus, characteristic: modulus, powers: Vec::new(), logarithms: Vec::new() }
    }

    /// `None` if there is no such field, or it is too large to tabulate.
    pub(crate) fn field(size: u32) -> Option<Self> {
        let [(p, degree)] = factorise(size)[..] else { return None };
        if degree == 1 {
            return Some(Self::integers(p));
        }
        let mut field = Self { characteristic: p, ..Self::integers(size) };
        (size <= MAX_DEGREE).then_some(())?;
        field.powers =
            (1..size).filter(|top| top % p != 0).find_map(|top| field.powers_if_primitive(top))?;
        field.logarithms = vec![0; size as usize];
        field.powers.iter().zip(0..).for_each(|(&x, k)| field.logarithms[x as usize] = k);
        Some(field)
    }

    /// The powers of α, if they are all the non-zero elements when αᵏ is `top`.
    fn powers_if_primitive(&self, top: u32) -> Option<Vec<u32>> {
        let p = self.characteristic;
        let multiples: Vec<u32> =
            std::iter::successors(Some(0), |&x| Some(self.add(x, top))).take(p as usize).collect();
        let times_alpha =
            |&x: &u32| Some(self.add(x * p % self.size, multiples[(x * p / self.size) as usize]));
        let powers: Vec<u32> =
            std::iter::successors(Some(1), |x| times_alpha(x).filter(|&y| y != 1)).collect();
        (powers.len() as u32 == self.size - 1).then_some(powers)
    }

    /// Whether this is a field with elements other than the integers.
    pub(crate) fn has_alpha(&self) -> bool {
        !self.powers.is_empty()
    }

    pub(crate) fn integer(&self, n: i64) -> u32 {
        n.rem_euclid(self.characteristic.into()) as u32
    }

    pub(crate) fn add(&self, mut x: u32, mut y: u32) -> u32 {
        let p = self.characteristic;
        if p == self.size {
            return ((u64::from(x) + u64::from(y)) % u64::from(p)) as u32;
        }
        let (mut sum, mut place) = (0, 1);
        while x > 0 || y > 0 {
            sum += (x % p + y % p) % p * place;
            (x, y, place) = (x / p, y / p, place * p);
        }
        sum
    }

    pub(crate) fn mul(&self, x: u32, y: u32) -> u32 {
        if !self.has_alpha() || x == 0 || y == 0 {
            return (u64::from(x) * u64::from(y) % u64::from(self.size)) as u32;
        }
        self.powers[(self.logarithms[x as usize] + self.logarithms[y as usize]) as usize
            % self.powers.len()]
    }

    pub(crate) fn negative(&self, x: u32) -> u32 {
        self.mul(x, self.characteristic - 1)
    }

    /// A power of a non-zero element of a field.
    pub(crate) fn power(&self, x: u32, exponent: i64) -> u32 {
        let exponent = exponent.rem_euclid((self.size - 1).into()) as u64;
        if !self.has_alpha() {
            return power_mod(x, exponent, self.size);
        }
        self.powers[(u64::from(self.logarithms[x as usize]) * exponent % self.powers.len() as u64)
            as usize]
    }

    /// Generators of the ring under addition: 1, α, α², …
    pub(crate) fn basis(&self) -> Vec<u32> {
        (0..self.size.ilog(self.characteristic)).map(|k| self.characteristic.pow(k)).collect()
    }

    pub(crate) fn unit_generators(&self) -> Vec<u32> {
        if self.has_alpha() { vec![self.characteristic] } else { unit_generators(self.size) }
    }

    /// The least generator of the non-zero elements of a field.
    pub(crate) fn primitive_element(&self) -> u32 {
        let primes = factorise(self.size - 1);
        let is_primitive =
            |&x: &u32| primes.iter().all(|(p, _)| self.power(x, ((self.size - 1) / p).into()) != 1);
        (1..self.size).find(is_primitive).unwrap_or(1)
    }
}

pub(crate) fn power_mod(base: u32, exponent: u64, modulus: u32) -> u32 {
    let modulus = u64::from(modulus);
    let step = |x: u64, bit| {
        x * x % modulus * if exponent >> bit & 1 == 1 { u64::from(base) } else { 1 } % modulus
    };
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1 % modulus, step) as u32
}

/// Generators of the units modulo `n`, each the least that the earlier ones do not give.
pub(crate) fn unit_generators(n: u32) -> Vec<u32> {
    let ring = Ring::integers(n);
    let mut is_reached = vec![false; n as usize];
    let mut reached = vec![1 % n];
    is_reached[reached[0] as usize] = true;
    let mut generators = Vec::new();
    for unit in 2..n {
        if is_reached[unit as usize] || gcd(unit, n) != 1 {
            continue;
        }
        generators.push(unit);
        let mut next = 0;
        while let Some(&x) = reached.get(next) {
            let product = ring.mul(x, unit);
            if !std::mem::replace(&mut is_reached[product as usize], true) {
                reached.push(product);
            }
            next += 1;
        }
    }
    generators
}
