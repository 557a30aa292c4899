//! Numbers and matrices. An entry stays a formula, which the box works out in its ring.

use subgroup_constructions::{Steps, Word};
use subgroup_engine::{factorise, gcd};

use super::permutation::too_much_work;
use crate::refusal::Refusal;

/// The formula for a larger inverse has too many terms.
const MAX_INVERTED_ROWS: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Ring {
    /// The complex numbers, whose integers are also taken into any other ring.
    #[default]
    Exact,
    Field(u32),
    Residues(u32),
}

impl Ring {
    pub(super) fn field(size: u32) -> Result<Self, Refusal> {
        if size < 2 || factorise(size).len() != 1 {
            return Err(Refusal::new(format!(
                "No field has {size} elements: it is no prime power."
            )));
        }
        Ok(Self::Field(size))
    }

    /// The smallest ring that contains both.
    pub(super) fn join(self, other: Self) -> Result<Self, Refusal> {
        let joined = match (self, other) {
            _ if self == other => Some(self),
            (Self::Exact, ring) | (ring, Self::Exact) => Some(ring),
            (Self::Field(q), Self::Field(r)) => {
                let ((p, i), (other_p, j)) = (factorise(q)[0], factorise(r)[0]);
                p.checked_pow(i * j / gcd(i, j)).filter(|_| p == other_p).map(Self::Field)
            }
            (Self::Field(q), Self::Residues(n)) | (Self::Residues(n), Self::Field(q)) => {
                (factorise(q)[0].0 == n).then_some(Self::Field(q))
            }
            _ => None,
        };
        joined.ok_or_else(|| Refusal::new("All the matrices must have the same modulus."))
    }

    /// What follows a list of matrices in the box.
    pub(super) fn suffix(self) -> String {
        match self {
            Self::Exact => " over C".into(),
            Self::Field(size) => format!(" over GF({size})"),
            Self::Residues(modulus) => format!(" mod {modulus}"),
        }
    }
}

/// A number as the box writes it.
#[derive(Clone, Debug)]
pub(super) struct Scalar {
    pub text: String,
    pub ring: Ring,
}

impl Scalar {
    pub(super) fn new(text: impl ToString, ring: Ring) -> Self {
        Self { text: text.to_string(), ring }
    }

    fn operand(&self) -> String {
        if self.text.contains(['+', '-', '*', '/']) {
            format!("({})", self.text)
        } else {
            self.text.clone()
        }
    }

    /// `sign` is one of `+ - * /`.
    pub(super) fn combine(&self, sign: char, other: &Self) -> Result<Self, Refusal> {
        let ring = self.ring.join(other.ring)?;
        let integer = match (self.text.parse::<i64>(), sign, other.text.parse::<i64>()) {
            (Ok(x), '+', Ok(y)) => x.checked_add(y),
            (Ok(x), '-', Ok(y)) => x.checked_sub(y),
            (Ok(x), '*', Ok(y)) | (Ok(x), '/', Ok(y @ (1 | -1))) => x.checked_mul(y),
            _ => None,
        };
        if let Some(integer) = integer {
            return Ok(Self::new(integer, ring));
        }
        let text = match (self.text.as_str(), sign, other.text.as_str()) {
            (text, '*' | '/', "1") | ("1", '*', text) => text.into(),
            (text, '+' | '-', "0") | ("0", '+', text) => text.into(),
            ("0", '*', _) | (_, '*', "0") => "0".into(),
            ("-1", '*', _) => format!("-{}", other.operand()),
            (left, '+' | '-', _) => format!("{left}{sign}{}", other.operand()),
            _ => format!("{}{sign}{}", self.operand(), other.operand()),
        };
        Ok(Self { text, ring })
    }

    pub(super) fn power(&self, exponent: i64) -> Self {
        let base =
            if self.text.contains('^') { format!("({})", self.text) } else { self.operand() };
        let text = if exponent == 0 { "1".into() } else { format!("{base}^{exponent}") };
        Self { text, ring: self.ring }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Matrix {
    pub rows: Vec<Vec<Scalar>>,
    pub ring: Ring,
}

/// Adds `x * y` to `sum`, or subtracts it.
fn accumulate(
    sum: &Scalar,
    sign: char,
    [x, y]: [&Scalar; 2],
    steps: &mut Steps,
) -> Result<Scalar, Refusal> {
    let length = sum.text.len() + x.text.len() + y.text.len();
    steps.spend(200 + 8 * length).map_err(|_| too_much_work())?;
    sum.combine(sign, &x.combine('*', y)?)
}

fn minor(rows: &[Vec<Scalar>], row: usize, column: usize) -> Vec<Vec<Scalar>> {
    let mut minor = rows.to_vec();
    minor.remove(row);
    for row in &mut minor {
        row.remove(column);
    }
    minor
}

fn determinant(rows: &[Vec<Scalar>], steps: &mut Steps) -> Result<Scalar, Refusal> {
    let mut sum = Scalar::new(u8::from(rows.is_empty()), Ring::Exact);
    for column in 0..rows.len() {
        let cofactor = determinant(&minor(rows, 0, column), steps)?;
        let sign = if column % 2 == 0 { '+' } else { '-' };
        sum = accumulate(&sum, sign, [&rows[0][column], &cofactor], steps)?;
    }
    Ok(sum)
}

impl Matrix {
    pub(super) fn new(rows: Vec<Vec<Scalar>>, ring: Ring) -> Result<Self, Refusal> {
        if rows.is_empty() || rows.iter().any(|row| row.len() != rows.len()) {
            return Err(Refusal::new("The matrix is not square."));
        }
        let ring = rows.iter().flatten().try_fold(ring, |ring, entry| ring.join(entry.ring))?;
        Ok(Self { rows, ring })
    }

    fn from_fn(
        size: usize,
        ring: Ring,
        mut entry: impl FnMut(usize, usize) -> Result<Scalar, Refusal>,
    ) -> Result<Self, Refusal> {
        let rows = (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect());
        Self::new(rows.collect::<Result<_, _>>()?, ring)
    }

    pub(super) fn identity(size: usize, ring: Ring) -> Result<Self, Refusal> {
        Self::from_fn(size, ring, |i, j| Ok(Scalar::new(u8::from(i == j), ring)))
    }

    pub(super) fn text(&self) -> String {
        let write = |row: &Vec<Scalar>| {
            row.iter().map(|entry| entry.text.as_str()).collect::<Vec<_>>().join(",")
        };
        format!("[[{}]]", self.rows.iter().map(write).collect::<Vec<_>>().join("],["))
    }

    pub(super) fn scaled(&self, factor: &Scalar) -> Result<Self, Refusal> {
        Self::from_fn(self.rows.len(), self.ring, |i, j| factor.combine('*', &self.rows[i][j]))
    }

    fn times(&self, other: &Self, steps: &mut Steps) -> Result<Self, Refusal> {
        let size = self.rows.len();
        if other.rows.len() != size {
            return Err(Refusal::new("The matrices are not the same size."));
        }
        Self::from_fn(size, self.ring.join(other.ring)?, |i, j| {
            (0..size).try_fold(Scalar::new(0, Ring::Exact), |sum, k| {
                accumulate(&sum, '+', [&self.rows[i][k], &other.rows[k][j]], steps)
            })
        })
    }

    fn inverse(&self, steps: &mut Steps) -> Result<Self, Refusal> {
        if self.rows.len() > MAX_INVERTED_ROWS {
            let message = format!("An inverse is past the limit of {MAX_INVERTED_ROWS} rows.");
            return Err(Refusal::new(message));
        }
        let factor = Scalar::new(1, self.ring).combine('/', &determinant(&self.rows, steps)?)?;
        Self::from_fn(self.rows.len(), self.ring, |i, j| {
            let cofactor = determinant(&minor(&self.rows, j, i), steps)?;
            let sign = if (i + j) % 2 == 0 { '+' } else { '-' };
            accumulate(&Scalar::new(0, self.ring), sign, [&factor, &cofactor], steps)
        })
    }

    /// The value of a word in `letters`, of which there is at least one.
    pub(super) fn of_word(
        word: &Word,
        letters: &[Self],
        steps: &mut Steps,
    ) -> Result<Self, Refusal> {
        let mut value = Self::identity(letters[0].rows.len(), letters[0].ring)?;
        match word {
            Word::Letter(letter) => value = letters[*letter].clone(),
            Word::Product(factors) => {
                for factor in factors {
                    value = value.times(&Self::of_word(factor, letters, steps)?, steps)?;
                }
            }
            Word::Power(base, exponent) => {
                let mut base = Self::of_word(base, letters, steps)?;
                if *exponent < 0 {
                    base = base.inverse(steps)?;
                }
                for _ in 0..exponent.unsigned_abs() {
                    value = value.times(&base, steps)?;
                }
            }
            Word::Conjugate(_) | Word::Commutator(_) => {
                value = Self::of_word(&as_product(word), letters, steps)?;
            }
        }
        Ok(value)
    }
}

/// A conjugate or a commutator written out.
pub(super) fn as_product(word: &Word) -> Word {
    let (Word::Conjugate(pair) | Word::Commutator(pair)) = word else { return word.clone() };
    let [x, y] = (**pair).clone();
    let mut factors = vec![y.clone().inverse(), x.clone(), y];
    if matches!(word, Word::Commutator(_)) {
        factors.insert(0, x.inverse());
    }
    Word::Product(factors)
}
