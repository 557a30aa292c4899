//! The little number theory that group orders need.

/// The primes that divide `n`, ascending, each with its exponent. None for 0 and 1.
///
/// At most √n divisions.
pub fn factorise(mut n: u32) -> Vec<(u32, u32)> {
    let mut factors = Vec::new();
    let mut p = 2;
    while n > 1 {
        if p > n / p {
            p = n;
        }
        let mut exponent = 0;
        while n.is_multiple_of(p) {
            n /= p;
            exponent += 1;
        }
        if exponent > 0 {
            factors.push((p, exponent));
        }
        p = p.saturating_add(1);
    }
    factors
}

/// Whether `n` is prime. At most √n divisions.
pub fn is_prime(n: u32) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

/// The greatest common divisor, in about log b divisions. `gcd(a, 0)` is `a`.
pub fn gcd(mut a: u32, mut b: u32) -> u32 {
    while b != 0 {
        let remainder = a % b;
        a = b;
        b = remainder;
    }
    a
}

/// The least common multiple, which may be past `u32`. It is 0 if either is. Costs one [`gcd`].
pub fn lcm(a: u32, b: u32) -> u64 {
    if a == 0 {
        return 0;
    }
    u64::from(a / gcd(a, b)) * u64::from(b)
}

/// The primes that divide `n`, ascending.
pub(crate) fn primes(n: u32) -> Vec<u32> {
    factorise(n).into_iter().map(|(p, _)| p).collect()
}

/// The largest divisor of `n` that the prime `p` does not divide.
pub(crate) fn without_prime(mut n: u32, p: u32) -> u32 {
    while n.is_multiple_of(p) {
        n /= p;
    }
    n
}

/// A fixed divisor with its reciprocal, since multiplying is much faster than dividing.
#[derive(Clone, Copy)]
pub(crate) struct Radix {
    pub divisor: u32,
    reciprocal: u64,
    shift: u32,
}

impl Radix {
    /// Exact for dividends below 2²⁹ (Granlund and Montgomery, 1994).
    pub(crate) fn new(divisor: u32) -> Self {
        const { assert!(crate::MAX_ORDER <= 1 << 29) };
        let shift = 30 + divisor.ilog2();
        Self { divisor, reciprocal: (1 << shift) / u64::from(divisor) + 1, shift }
    }

    /// The quotient and the remainder.
    #[inline(always)]
    pub(crate) fn divide(self, n: u32) -> (u32, u32) {
        let quotient = ((u64::from(n) * self.reciprocal) >> self.shift) as u32;
        (quotient, n - quotient * self.divisor)
    }
}

/// A bijection of `u64` whose outputs look independent (the SplitMix64 finaliser).
#[inline]
pub(crate) fn scramble(x: u64) -> u64 {
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

/// Seeded randomness, the same on every platform. It affects speed, never an answer.
#[derive(Clone, Debug, Default)]
pub struct Random(u64);

impl Random {
    /// The sequence that `seed` determines. The default has seed 0.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A number in `0..bound`, or 0 if `bound` is 0.
    pub fn below(&mut self, bound: u32) -> u32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        (((scramble(self.0) >> 32) * u64::from(bound)) >> 32) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn division_by_multiplication_is_exact_where_it_is_tightest() {
        for divisor in 1..=crate::MAX_DEGREE {
            let last_multiple = crate::MAX_ORDER / divisor * divisor;
            for n in [0, divisor - 1, divisor, last_multiple - 1, last_multiple] {
                assert_eq!(Radix::new(divisor).divide(n), (n / divisor, n % divisor));
            }
        }
    }
}
