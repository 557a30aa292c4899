//! Numbers and matrices. They are only rewritten here: the box does their arithmetic.

use subgroup_engine::{factorise, gcd};

use crate::refusal::Refusal;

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
        let text = match (self.text.as_str(), sign, other.text.as_str()) {
            (text, '*', "1") | ("1", '*', text) => text.into(),
            ("0", '*', _) | (_, '*', "0") => "0".into(),
            ("-1", '*', _) => format!("-{}", other.operand()),
            (left, '+' | '-', _) => format!("{left}{sign}{}", other.operand()),
            _ => format!("{}{sign}{}", self.operand(), other.operand()),
        };
        Ok(Self { text, ring: self.ring.join(other.ring)? })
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
    /// The rows, or a product of such matrices.
    pub text: String,
    pub ring: Ring,
    /// The entries, unless this is a product.
    pub rows: Option<Vec<Vec<Scalar>>>,
}

impl Matrix {
    pub(super) fn new(rows: Vec<Vec<Scalar>>, ring: Ring) -> Result<Self, Refusal> {
        if rows.is_empty() || rows.iter().any(|row| row.len() != rows.len()) {
            return Err(Refusal::new("The matrix is not square."));
        }
        let ring = rows.iter().flatten().try_fold(ring, |ring, entry| ring.join(entry.ring))?;
        let write = |row: &Vec<Scalar>| {
            row.iter().map(|entry| entry.text.as_str()).collect::<Vec<_>>().join(",")
        };
        let text = format!("[[{}]]", rows.iter().map(write).collect::<Vec<_>>().join("],["));
        Ok(Self { text, ring, rows: Some(rows) })
    }

    pub(super) fn scaled(&self, factor: &Scalar) -> Result<Self, Refusal> {
        let Some(rows) = &self.rows else {
            return Err(Refusal::new("Multiply by the number before multiplying the matrices."));
        };
        let scale = |row: &Vec<Scalar>| row.iter().map(|x| factor.combine('*', x)).collect();
        Self::new(rows.iter().map(scale).collect::<Result<_, _>>()?, self.ring)
    }
}
