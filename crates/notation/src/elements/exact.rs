//! Exact complex numbers and quaternions: what their names mean, and how they are written.

use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};
use subgroup_constructions::{
    ClosedForm, Cyclotomic, Limit, MAX_CONDUCTOR, NumberError, Quaternion, Steps,
};

use super::scalar::{Numbers, Outcome};
use crate::refusal::Refusal;
use crate::text::{is_number, power, subscript};

impl From<NumberError> for Refusal {
    fn from(error: NumberError) -> Self {
        Self::new(match error {
            NumberError::DivisionByZero => "This divides by zero.".into(),
            NumberError::Conductor => {
                format!("This needs roots of unity past the limit of order {MAX_CONDUCTOR}.")
            }
            NumberError::UnknownRoot => {
                "This square root could not be written exactly, by roots of unity.".into()
            }
            NumberError::Steps => Self::from(Limit::Steps).message,
        })
    }
}

fn explain(error: NumberError) -> String {
    Refusal::from(error).message
}

const STRAY_PI: &str = "π can stand only in an angle, as in cos(2π/5) or exp(2πi/5).";

/// A quaternion times a power of π.
#[derive(Clone)]
pub(crate) struct ExactValue {
    number: Quaternion,
    power_of_pi: i64,
}

impl From<Cyclotomic> for ExactValue {
    fn from(number: Cyclotomic) -> Self {
        Self { number: number.into(), power_of_pi: 0 }
    }
}

impl ExactValue {
    pub(crate) fn quaternion(self) -> Result<Quaternion, &'static str> {
        if self.power_of_pi == 0 { Ok(self.number) } else { Err(STRAY_PI) }
    }

    pub(crate) fn complex(&self) -> Result<Cyclotomic, &'static str> {
        let number = self.clone().quaternion()?;
        number.complex().cloned().ok_or("This must be a complex number, with no j or k.")
    }

    /// The angle in whole turns, if this is a rational multiple of π.
    fn turns(&self) -> Outcome<BigRational> {
        let multiple = self.number.complex().and_then(Cyclotomic::rational);
        let is_zero = self.number.complex().is_some_and(Cyclotomic::is_zero);
        match multiple {
            Some(multiple) if self.power_of_pi == 1 || is_zero => Ok(multiple * fraction(1, 2)),
            _ => Err("An angle must be a rational multiple of π, such as 2π/5.".into()),
        }
    }
}

fn fraction(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// Exact arithmetic, on some steps.
pub(crate) struct Exact<'a>(pub &'a mut Steps);

impl Exact<'_> {
    fn root_of_unity(&mut self, order: Option<u64>) -> Outcome<ExactValue> {
        let order = order.and_then(|order| order.to_i64()).filter(|&order| order > 0);
        let order = order.ok_or("The order of a root of unity is a whole number from 1.")?;
        Cyclotomic::root_of_unity(&fraction(1, order), self.0).map(Into::into).map_err(explain)
    }

    fn single_constant(&mut self, name: &str) -> Option<Outcome<ExactValue>> {
        let number = |number| Ok(ExactValue { number, power_of_pi: 0 });
        let index = |stem| name.strip_prefix(stem).filter(|digits| is_number(digits));
        if let Some(digits) = ["ζ", "zeta", "ω", "omega"].into_iter().find_map(index) {
            return Some(self.root_of_unity(digits.parse().ok()));
        }
        if let Some(radicand) = index("sqrt").and_then(|digits| digits.parse().ok()) {
            let radicand = self.integer(radicand);
            return Some(self.function("sqrt", &radicand, None));
        }
        Some(match name {
            "i" | "I" => Ok(Cyclotomic::i().into()),
            "j" => number(Quaternion::j()),
            "k" => number(Quaternion::k()),
            "ω" | "omega" => self.root_of_unity(Some(3)),
            "π" | "pi" | "Pi" => Ok(ExactValue { power_of_pi: 1, ..self.integer(1) }),
            _ => return None,
        })
    }
}

impl Numbers for Exact<'_> {
    type Value = ExactValue;

    fn integer(&mut self, n: i64) -> ExactValue {
        Cyclotomic::from(fraction(n, 1)).into()
    }

    fn negative(&mut self, x: &ExactValue) -> ExactValue {
        ExactValue { number: x.number.negative(), ..*x }
    }

    fn sum(&mut self, x: &ExactValue, y: &ExactValue) -> Outcome<ExactValue> {
        if x.power_of_pi != y.power_of_pi {
            return Err(STRAY_PI.into());
        }
        Ok(ExactValue { number: x.number.plus(&y.number, self.0).map_err(explain)?, ..*x })
    }

    fn product(&mut self, x: &ExactValue, y: &ExactValue) -> Outcome<ExactValue> {
        let number = x.number.times(&y.number, self.0).map_err(explain)?;
        Ok(ExactValue { number, power_of_pi: x.power_of_pi.saturating_add(y.power_of_pi) })
    }

    fn power(&mut self, x: &ExactValue, exponent: i64) -> Outcome<ExactValue> {
        let number = x.number.power(exponent, self.0).map_err(explain)?;
        Ok(ExactValue { number, power_of_pi: x.power_of_pi.saturating_mul(exponent) })
    }

    /// Single letters may be written together, as in πi.
    fn constant(&mut self, name: &str) -> Option<Outcome<ExactValue>> {
        let name = name.replace('_', "");
        if let Some(value) = self.single_constant(&name) {
            return Some(value);
        }
        let mut product = Ok(self.integer(1));
        for letter in name.chars() {
            let factor = self.single_constant(&letter.to_string())?;
            product = product.and_then(|product| self.product(&product, &factor?));
        }
        Some(product)
    }

    fn function(
        &mut self,
        name: &str,
        x: &ExactValue,
        written: Option<u64>,
    ) -> Outcome<ExactValue> {
        let value = match name {
            "E" => return self.root_of_unity(written),
            "sqrt" | "Sqrt" | "ER" => x.complex()?.sqrt(self.0),
            "cos" => Cyclotomic::cos(&x.turns()?, self.0),
            "sin" => Cyclotomic::sin(&x.turns()?, self.0),
            "exp" => {
                let angle = self.product(x, &Cyclotomic::i().negative().into())?;
                Cyclotomic::root_of_unity(&angle.turns()?, self.0)
            }
            _ => return Err("This is not a complex number.".into()),
        };
        value.map(Into::into).map_err(explain)
    }
}

/// Adds a multiple of `symbol` to a sum, as in `−3i√2/4`.
fn push_term(sum: &mut String, coefficient: &BigRational, symbol: &str) {
    if coefficient.is_negative() {
        sum.push('−');
    } else if !sum.is_empty() {
        sum.push('+');
    }
    let numerator = coefficient.numer().abs();
    if !numerator.is_one() || symbol.is_empty() {
        *sum += &numerator.to_string();
    }
    *sum += symbol;
    if !coefficient.is_integer() {
        *sum += &format!("/{}", coefficient.denom());
    }
}

/// `units` stand for 1 and i, if the form is one of surds.
fn push_form(sum: &mut String, form: &ClosedForm, units: [&str; 2]) {
    match form {
        ClosedForm::Surds(surds) => {
            for surd in surds {
                let mut symbol = units[usize::from(surd.radicand < 0)].to_owned();
                if surd.radicand.abs() != 1 {
                    symbol += &format!("√{}", surd.radicand.abs());
                }
                push_term(sum, &surd.coefficient, &symbol);
            }
        }
        ClosedForm::Cosine { coefficient, k, n } => {
            let mut angle = String::new();
            push_term(&mut angle, &fraction(2 * i64::from(*k), i64::from(*n)), "π");
            push_term(sum, coefficient, &format!("cos({angle})"));
        }
        ClosedForm::Powers { n, terms } => {
            for (exponent, coefficient) in terms {
                push_term(
                    sum,
                    coefficient,
                    &power(&subscript("ζ", (*n).into()), (*exponent).into()),
                );
            }
        }
    }
}

/// With no spaces, so that it can be an entry of a matrix.
pub(crate) fn write_complex(number: &Cyclotomic) -> String {
    let mut sum = String::new();
    push_form(&mut sum, &number.closed_form(), ["", "i"]);
    if sum.is_empty() { "0".into() } else { sum }
}

pub(crate) fn write_quaternion(number: &Quaternion) -> String {
    let [z, w] = number.parts();
    if w.is_zero() {
        return write_complex(z);
    }
    let mut sum = if z.is_zero() { String::new() } else { write_complex(z) };
    match w.closed_form() {
        form @ ClosedForm::Surds(_) => push_form(&mut sum, &form, ["j", "k"]),
        _ => push_term(&mut sum, &BigRational::one(), &format!("({})j", write_complex(w))),
    }
    sum
}
