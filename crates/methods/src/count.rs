//! Numbers of subsets. One can have millions of digits, of which only two are ever shown.

use std::f64::consts::{LN_10, TAU};
use std::fmt;
use std::ops::Add;

use subgroup_text::{Script, with_commas};

/// A smaller count is exact.
const HUGE: u64 = 1_000_000_000_000;

#[derive(Clone, Copy)]
pub(crate) enum Count {
    Exact(u64),
    Huge { log10: f64 },
}

impl Count {
    /// The number of ways to choose `k` things from `n`.
    pub(crate) fn binomial(n: u32, k: u32) -> Self {
        let (n, k) = (u64::from(n), u64::from(k.min(n - k)));
        let mut exact: u128 = 1;
        for chosen in 0..k {
            exact = exact * u128::from(n - chosen) / u128::from(chosen + 1);
            if exact >= HUGE.into() {
                let ln = ln_factorial(n) - ln_factorial(k) - ln_factorial(n - k);
                return Self::Huge { log10: ln / LN_10 };
            }
        }
        Self::Exact(exact as u64)
    }

    pub(crate) fn exceeds(self, limit: u64) -> bool {
        !matches!(self, Self::Exact(count) if count <= limit)
    }

    fn log10(self) -> f64 {
        match self {
            Self::Exact(count) => (count as f64).log10(),
            Self::Huge { log10 } => log10,
        }
    }
}

fn ln_factorial(n: u64) -> f64 {
    if n <= 20 {
        return ((1..=n).product::<u64>() as f64).ln();
    }
    // Stirling's series.
    let n = n as f64;
    n * n.ln() - n + (TAU * n).ln() / 2.0 + 1.0 / (12.0 * n) - 1.0 / (360.0 * n.powi(3))
}

impl Add for Count {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if let (Self::Exact(a), Self::Exact(b)) = (self, other) {
            return Self::Exact(a + b);
        }
        let (a, b) = (self.log10(), other.log10());
        Self::Huge { log10: a.max(b) + (1.0 + 10_f64.powf(-(a - b).abs())).log10() }
    }
}

/// 1,352,078, or 1.3 × 10³⁵.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Self::Exact(count @ ..HUGE) = self {
            return f.write_str(&with_commas(count));
        }
        // From 9.95 up, a number is rounded to the next power of ten.
        let exponent = (self.log10() - 0.995_f64.log10()).floor();
        let digits = 10_f64.powf(self.log10() - exponent);
        write!(f, "{digits:.1} × 10{}", Script::Super.write(exponent))
    }
}
