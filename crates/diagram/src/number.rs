//! Decimals without the standard library's float formatting, which is large in WebAssembly.

use std::fmt;

/// Displays a number to at most two decimal places.
pub(crate) struct Decimal(pub f32);

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hundredths = (f64::from(self.0.abs()) * 100.0 + 0.5) as u64;
        let sign = if self.0 < 0.0 && hundredths > 0 { "-" } else { "" };
        write!(f, "{sign}{}", hundredths / 100)?;
        match hundredths % 100 {
            0 => Ok(()),
            part if part % 10 == 0 => write!(f, ".{}", part / 10),
            part => write!(f, ".{part:02}"),
        }
    }
}

#[test]
fn decimals_are_short_and_rounded() {
    let written = [0.0, -0.001, 12.0, -3.5, 0.05, 1.999, 70000.25].map(|x| Decimal(x).to_string());
    assert_eq!(written, ["0", "0", "12", "-3.5", "0.05", "2", "70000.25"]);
}
