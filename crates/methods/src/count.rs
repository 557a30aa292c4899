//! Numbers of subsets, which soon outgrow every integer type.

use std::fmt;

/// Below this a count is exact, since every product on the way to it fits the 53 bits of an `f64`.
const EXACT: f64 = 1e12;

/// `digits × 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Count {
    digits: f64,
    exponent: u32,
}

impl Count {
    /// The sum of C(n, k) over the `k` up to `last` that are `included`.
    pub(crate) fn of_subsets(n: u32, last: u32, included: &dyn Fn(u32) -> bool) -> Self {
        let mut sum = Self::from(0);
        let mut binomial = 1.0;
        for k in 0..=last {
            if included(k) {
                sum.digits += binomial;
            }
            binomial = binomial * f64::from(n - k) / f64::from(k + 1);
            if binomial > 1e200 {
                binomial /= 1e100;
                sum = Self { digits: sum.digits / 1e100, exponent: sum.exponent + 100 };
            }
        }
        sum
    }

    pub(crate) fn plus_one(self) -> Self {
        // With an exponent, the digits are far too large to notice.
        Self { digits: self.digits + 1.0, ..self }
    }

    /// The count, or `u64::MAX` if that is less.
    pub(crate) fn saturated(self) -> u64 {
        self.digits as u64
    }
}

impl From<u64> for Count {
    fn from(n: u64) -> Self {
        Self { digits: n as f64, exponent: 0 }
    }
}

/// 1,352,078, or 1.3 × 10³⁵.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { mut digits, mut exponent } = *self;
        if digits < EXACT {
            return write_grouped(f, digits as u64);
        }
        while digits >= 99.5 {
            digits /= 10.0;
            exponent += 1;
        }
        let tenths = (digits + 0.5) as u32;
        write!(f, "{}.{} × 10", tenths / 10, tenths % 10)?;
        let raised = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"];
        (exponent + 1)
            .to_string()
            .bytes()
            .try_for_each(|digit| f.write_str(raised[usize::from(digit - b'0')]))
    }
}

fn write_grouped(f: &mut fmt::Formatter, n: u64) -> fmt::Result {
    if n < 1000 {
        return write!(f, "{n}");
    }
    write_grouped(f, n / 1000)?;
    write!(f, ",{:03}", n % 1000)
}
