//! Reads a structure name of GAP, the ATLAS, GroupNames or this catalogue.
//!
//! From loosest to tightest, the operators are `=`, then `×`, then `:`, `.` and `∘`, which group
//! from the left as in the ATLAS, then `≀`, then `^`.

use subgroup_engine::is_prime;
use subgroup_text::Script;

use super::families::{FAMILIES, member};
use super::shape::{Family, Shape, Sign};
use crate::extensions::Extension;

/// In characters. GAP's longest name in the catalogue is under half of this.
const MAX_LENGTH: usize = 300;
/// Unlike the other operators, `=` and `∘` need not raise the order, so nothing else limits them.
const MAX_REPEATS: usize = 6;

/// Each character with several forms, and the one that the parser reads.
#[rustfmt::skip]
const FORMS: [(char, &str); 13] = [
    ('×', "x"), ('⊕', "x"), ('⋊', ":"), ('⋅', "·"), ('˙', "·"), ('○', "∘"), ('◦', "∘"),
    ('≀', "wr"), ('ℤ', "Z"), ('−', "-"), ('–', "-"), ('≅', "="), ('⨯', "x"),
];

const EXTENSIONS: [(&str, Extension); 6] = [
    (":", Extension::Split),
    ("⋉", Extension::Split),
    (".", Extension::Any),
    ("·", Extension::NonSplit),
    ("∘", Extension::Central),
    ("o", Extension::Central),
];

/// A name such as `C2^4 : A5`, which says how a group is built but need not say which group it is.
#[derive(Debug)]
pub struct StructureName {
    pub(super) shape: Shape,
    /// The subscripts on operators, which tell apart groups of one shape.
    pub(super) subscripts: Vec<u32>,
    /// The least n of any `Dn`, as written.
    pub(super) least_dihedral: Option<u32>,
}

impl StructureName {
    /// `None` unless every character has a meaning.
    pub fn new(text: &str, dihedral_by_order: bool) -> Option<Self> {
        if text.chars().nth(MAX_LENGTH).is_some() {
            return None;
        }
        let text = normalised(text);
        if text.matches(['=', '∘', 'o']).count() > MAX_REPEATS {
            return None;
        }
        let mut parser =
            Parser { rest: &text, dihedral_by_order, subscripts: Vec::new(), least_dihedral: None };
        let shape = parser.equation()?;
        let Parser { rest, subscripts, least_dihedral, .. } = parser;
        rest.trim().is_empty().then_some(Self { shape, subscripts, least_dihedral })
    }

    /// The order of every group with this name, if the name fixes one that fits in a `u32`.
    pub fn order(&self) -> Option<u32> {
        self.shape.least_order().try_into().ok().filter(|_| self.shape.fixes_order())
    }

    /// Whether the names differ only in their spelling and in the order of direct factors.
    pub fn has_shape_of(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}

/// The text with one form of each character, and with `₁₂` as `_{12}` and `²` as `^{2}`.
fn normalised(text: &str) -> String {
    let mut normal = String::new();
    let mut previous_script = None;
    for c in text.chars() {
        let scripted = Script::of(c);
        match scripted {
            Some((script, ordinary)) if previous_script == Some(script) => {
                normal.insert(normal.len() - 1, ordinary);
            }
            Some((Script::Sub, ordinary)) => normal += &format!("_{{{ordinary}}}"),
            Some((Script::Super, ordinary)) => normal += &format!("^{{{ordinary}}}"),
            None => match FORMS.iter().find(|&&(form, _)| form == c) {
                Some((_, usual)) => normal += usual,
                None => normal.push(c),
            },
        }
        previous_script = scripted.map(|(script, _)| script);
    }
    normal
}

struct Parser<'a> {
    rest: &'a str,
    dihedral_by_order: bool,
    subscripts: Vec<u32>,
    least_dihedral: Option<u32>,
}

impl Parser<'_> {
    /// Skips `token` and any space before it, if it comes next.
    fn accept(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn expect(&mut self, token: &str) -> Option<()> {
        self.accept(token).then_some(())
    }

    /// A positive number.
    fn number(&mut self) -> Option<u32> {
        let (number, rest) = crate::formula::leading_number(self.rest.trim_start())?;
        self.rest = rest;
        (number > 0).then_some(number)
    }

    /// What `read` reads, in braces, in round brackets or bare.
    fn enclosed<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<T> {
        for (open, close) in [("{", "}"), ("(", ")")] {
            if self.accept(open) {
                let value = read(self)?;
                self.expect(close)?;
                return Some(value);
            }
        }
        read(self)
    }

    fn equation(&mut self) -> Option<Shape> {
        let mut shape = self.direct_product()?;
        while self.accept("=") {
            shape = Shape::Both(shape.into(), self.direct_product()?.into());
        }
        Some(shape)
    }

    fn direct_product(&mut self) -> Option<Shape> {
        let mut factors = vec![self.extension()?];
        while self.accept("x") {
            factors.push(self.extension()?);
        }
        Some(Shape::direct(factors))
    }

    fn extension(&mut self) -> Option<Shape> {
        let mut left = self.wreath_product()?;
        while let Some((operator, kind)) = EXTENSIONS.into_iter().find(|(o, _)| self.accept(o)) {
            if self.accept("_") {
                let subscript = self.enclosed(Self::number)?;
                self.subscripts.push(subscript);
            }
            let mut right = self.wreath_product()?;
            if left.least_order() == 1 || right.least_order() == 1 {
                return None;
            }
            if operator == "⋉" {
                std::mem::swap(&mut left, &mut right);
            }
            left = Shape::Extension(kind, left.into(), right.into());
        }
        Some(left)
    }

    fn wreath_product(&mut self) -> Option<Shape> {
        let mut shape = self.power()?;
        while self.accept("wr") {
            let top = self.power().filter(|top| top.least_order() > 1)?;
            shape = Shape::Wreath(shape.into(), top.into());
        }
        Some(shape)
    }

    fn power(&mut self) -> Option<Shape> {
        let start = self.rest;
        if let Some(shape) = self.special_group() {
            return Some(shape);
        }
        self.rest = start;
        let base = self.operand()?;
        if self.accept("^") {
            return Some(base.power(self.enclosed(Self::number)?));
        }
        Some(base)
    }

    /// The ATLAS's `p^(a+b)`, a non-abelian extension of pᵃ by pᵇ. `p^(1+2n)` is extraspecial, and
    /// may have a sign before or after the exponent.
    fn special_group(&mut self) -> Option<Shape> {
        let p = self.number().filter(|&p| is_prime(p))?;
        let sign_before = self.sign();
        self.expect("^")?;
        let (a, b) = self.enclosed(|parser| {
            let a = parser.number()?;
            parser.expect("+")?;
            Some((a, parser.number()?))
        })?;
        let sign = sign_before.or_else(|| self.sign());
        let order = u64::from(p).saturating_pow(a.saturating_add(b));
        if a == 1 && b.is_multiple_of(2) {
            return Some(Shape::Member(Family::Extraspecial(sign), order));
        }
        if sign.is_some() {
            return None;
        }
        let [normal, quotient] = [a, b].map(|exponent| Shape::cyclic(p.into()).power(exponent));
        let extension = Shape::Extension(Extension::Any, normal.into(), quotient.into());
        Some(Shape::Both(extension.into(), Shape::Member(Family::NonAbelian, order).into()))
    }

    fn sign(&mut self) -> Option<Sign> {
        for (symbol, sign) in [("+", Sign::Plus), ("-", Sign::Minus)] {
            let spellings = [symbol.to_owned(), format!("_{symbol}"), format!("_{{{symbol}}}")];
            if spellings.iter().any(|spelling| self.accept(spelling)) {
                return Some(sign);
            }
        }
        None
    }

    fn operand(&mut self) -> Option<Shape> {
        if self.accept("(") {
            let shape = self.equation()?;
            self.expect(")")?;
            return Some(shape);
        }
        // The ATLAS's [n] is any group of order n.
        if self.accept("[") {
            let order = self.number()?;
            self.expect("]")?;
            return Some(Shape::Member(Family::All, order.into()));
        }
        for (name, family, q) in [("2T", "SL", 3), ("2O", "CSU", 3), ("2I", "SL", 5)] {
            if self.accept(name) {
                return member(family, &[2, q]);
            }
        }
        if self.rest.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            return Some(Shape::cyclic(self.number()?.into()));
        }
        self.family_member()
    }

    /// Such as `D8`, `D_{8}`, `SL(2,3)` and `SL2(3)`.
    fn family_member(&mut self) -> Option<Shape> {
        let text = self.rest.trim_start();
        let (letters, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic())?);
        let &(_, family) = FAMILIES.iter().find(|(name, _)| name.eq_ignore_ascii_case(letters))?;
        self.rest = rest;
        let mut numbers = Vec::new();
        if self.accept("_") {
            numbers.push(self.enclosed(Self::number)?);
        } else if rest.starts_with(|c: char| c.is_ascii_digit()) {
            numbers.push(self.number()?);
        }
        if self.accept("(") {
            numbers.push(self.number()?);
            if self.accept(",") {
                numbers.push(self.number()?);
            }
            self.expect(")")?;
        }
        if let ("D", [n]) = (family, &mut numbers[..]) {
            self.least_dihedral = Some(self.least_dihedral.unwrap_or(*n).min(*n));
            if self.dihedral_by_order {
                *n = n.is_multiple_of(2).then_some(*n / 2)?;
            }
        }
        member(family, &numbers)
    }
}
