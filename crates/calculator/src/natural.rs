//! Natural numbers of any size, for binomial coefficients and lexicographic indices.

/// A longer number is described rather than written out.
const MAX_DIGITS: usize = 60;

/// Digits in base 1000, the least significant first, with no leading zero.
#[derive(Clone, Default)]
pub(crate) struct Natural(Vec<u32>);

impl Natural {
    pub(crate) fn new(n: u32) -> Self {
        let mut natural = Self::default();
        natural.multiply_and_add(1, n);
        natural
    }

    pub(crate) fn from_digits(digits: &str) -> Self {
        let mut natural = Self::default();
        digits.bytes().for_each(|digit| natural.multiply_and_add(10, u32::from(digit - b'0')));
        natural
    }

    pub(crate) fn multiply_and_add(&mut self, factor: u32, addend: u32) {
        let mut carry = u64::from(addend);
        for digit in &mut self.0 {
            carry += u64::from(*digit) * u64::from(factor);
            (*digit, carry) = ((carry % 1000) as u32, carry / 1000);
        }
        while carry > 0 {
            self.0.push((carry % 1000) as u32);
            carry /= 1000;
        }
    }

    /// Divides in place, and returns the remainder.
    pub(crate) fn divide(&mut self, divisor: u32) -> u32 {
        let mut remainder = 0;
        for digit in self.0.iter_mut().rev() {
            let value = remainder * 1000 + u64::from(*digit);
            (*digit, remainder) = ((value / u64::from(divisor)) as u32, value % u64::from(divisor));
        }
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
        remainder as u32
    }

    /// The number, or `u32::MAX` if that is less.
    pub(crate) fn saturated(&self) -> u32 {
        self.0.iter().rfold(0, |n: u32, &digit| n.saturating_mul(1000).saturating_add(digit))
    }

    /// 2,704,156.
    pub(crate) fn text(&self) -> String {
        let Some((first, rest)) = self.0.split_last() else { return "0".into() };
        let first = first.to_string();
        match first.len() + 3 * rest.len() {
            ..=MAX_DIGITS => rest.iter().rfold(first, |text, digit| format!("{text},{digit:03}")),
            digits => format!("a number of {} digits", number(digits as u32)),
        }
    }
}

pub(crate) fn number(n: u32) -> String {
    Natural::new(n).text()
}
