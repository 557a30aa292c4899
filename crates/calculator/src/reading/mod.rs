//! Reads a line and works it out in one pass, by recursive descent. From loosest to tightest:
//!
//! ```text
//! union        = intersection {"∪" intersection}
//! intersection = quotient {"∩" quotient}
//! quotient     = product ["/" product]
//! product      = power {["∘" | "+" | "−"] power}
//! power        = primary {exponent}
//! ```

mod cursor;
mod literal;
mod primary;

use std::ops::Range;

use subgroup_engine::{Element, Subgroup};

use self::cursor::{Cursor, MINUS};
use crate::Answer;
use crate::calculation::{Calculation, Result, refusal};
use crate::value::Value;
use crate::writing::cut;

const MAX_BYTES: usize = 50_000;
const MAX_DEPTH: u32 = 32;

const UNION: &[&str] = &["∪", "|", "\\cup", "union "];
const INTERSECTION: &[&str] = &["∩", "&", "\\cap", "intersect "];
const COMPOSE: &[&str] = &["∘", "◦", "\\circ"];
const MULTIPLY: &[&str] = &["*", "·", "⋅", "×", "\\cdot"];
const CLOSERS: &[&str] = &[",", ")", "]", "}", "⟩", ">", "/"];

/// A value, and the text that gave it.
struct Operand {
    value: Value,
    span: Range<usize>,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    calculation: Calculation<'a>,
    depth: u32,
    /// The working of the last operation.
    steps: Vec<String>,
    /// How text that could mean two things was taken, by where it starts.
    notes: Vec<(usize, String)>,
}

pub(crate) fn evaluate<'a>(text: &'a str, calculation: Calculation<'a>) -> Result<Answer> {
    if text.len() > MAX_BYTES {
        return Err(refusal(
            "This is too long: the limit is 50,000 bytes.".into(),
            Some(0..text.len()),
        ));
    }
    let mut reader = Reader {
        cursor: Cursor::new(text),
        calculation,
        depth: 0,
        steps: Vec::new(),
        notes: Vec::new(),
    };
    let Operand { value, span } = reader.union()?;
    if !reader.cursor.rest().is_empty() {
        return reader
            .cursor
            .refuse_here("The expression ends before this. A set goes in braces: {a, b}.");
    }
    let mut answer = located(reader.calculation.answer(value), span)?;
    let mut steps = cut(reader.notes.len(), &|i| reader.notes[i].1.clone());
    steps.append(&mut reader.steps);
    steps.append(&mut answer.steps);
    Ok(Answer { steps, ..answer })
}

/// Points a refusal at `span`, unless it points somewhere already.
fn located<T>(result: Result<T>, span: Range<usize>) -> Result<T> {
    result.map_err(|mut refusal| {
        refusal.span.get_or_insert(span);
        refusal
    })
}

impl Reader<'_> {
    fn union(&mut self) -> Result<Operand> {
        self.set_operations(UNION, Self::intersection, |c, a, b| c.union(a, b))
    }

    fn intersection(&mut self) -> Result<Operand> {
        self.set_operations(INTERSECTION, Self::quotient, |c, a, b| c.intersection(a, b))
    }

    fn set_operations(
        &mut self,
        signs: &[&str],
        operand: fn(&mut Self) -> Result<Operand>,
        operation: fn(&Calculation, &[Element], &[Element]) -> Result<Value>,
    ) -> Result<Operand> {
        let mut left = operand(self)?;
        while self.cursor.eat(signs) {
            let right = operand(self)?;
            let start = left.span.start;
            let (a, b) = (self.as_set(left)?, self.as_set(right)?);
            self.steps.clear();
            left = self.since(start, operation(&self.calculation, a.elements(), b.elements()))?;
        }
        Ok(left)
    }

    fn quotient(&mut self) -> Result<Operand> {
        let left = self.product()?;
        if !self.cursor.eat(&["/"]) {
            return Ok(left);
        }
        let (start, right) = (left.span.start, self.product()?);
        let name = self.coset_name(&right);
        let (k, n) = (self.as_subgroup(left)?, self.as_subgroup(right)?);
        self.steps.clear();
        self.since(start, self.calculation.quotient(&k, &n, name))
    }

    fn product(&mut self) -> Result<Operand> {
        let mut left = self.power()?;
        let mut factors = Vec::new();
        while let Some(subtracts) = self.product_sign()? {
            let (start, right) = (left.span.start, self.power()?);
            let (a, mut b) = (self.usable(left)?, self.usable(right)?);
            if subtracts {
                b = self.since(start, self.calculation.power(b, -1))?.value;
            }
            if let (&Value::Element(x), &Value::Element(y)) = (&a, &b) {
                factors.push((x, y));
            }
            self.steps.clear();
            left = self.since(start, self.calculation.product(&a, &b))?;
        }
        if !factors.is_empty() && self.depth == 0 {
            self.steps = self.calculation.product_steps(&factors);
        }
        Ok(left)
    }

    /// Reads the sign before another factor, if one follows, and returns whether it is a minus.
    fn product_sign(&mut self) -> Result<Option<bool>> {
        let cursor = &mut self.cursor;
        if cursor.rest().is_empty()
            || [CLOSERS, UNION, INTERSECTION].iter().any(|signs| cursor.sees(signs))
        {
            return Ok(None);
        }
        let subtracts = cursor.sees(MINUS);
        if cursor.eat(COMPOSE) {
            Ok(Some(false))
        } else if self.calculation.additive {
            if cursor.eat(&["+"]) || cursor.eat(MINUS) {
                return Ok(Some(subtracts));
            }
            cursor.refuse_here("This group is written additively: use + or −.")
        } else if subtracts || cursor.sees(&["+"]) {
            cursor.refuse_here("This group is written multiplicatively: use ∘ or *.")
        } else if cursor.is_between_digits() {
            cursor.refuse_here("Two numbers need a comma or ∘ between them.")
        } else {
            cursor.eat(MULTIPLY);
            Ok(Some(false))
        }
    }

    fn power(&mut self) -> Result<Operand> {
        if self.depth == MAX_DEPTH {
            return self.cursor.refuse_here("This is nested too deeply: the limit is 32 levels.");
        }
        self.depth += 1;
        let base = self.primary();
        self.depth -= 1;
        let mut base = base?;
        while let Some(exponent) = self.cursor.exponent()? {
            let (start, value) = (base.span.start, self.usable(base)?);
            self.steps.clear();
            base = self.since(start, self.calculation.power(value, exponent))?;
        }
        Ok(base)
    }

    /// The result of the text from `start` to here.
    fn since(&self, start: usize, value: Result<Value>) -> Result<Operand> {
        let span = start..self.cursor.end_of_last();
        Ok(Operand { value: located(value, span.clone())?, span })
    }

    fn usable(&self, operand: Operand) -> Result<Value> {
        match operand.value {
            Value::Final(_) => Err(refusal(
                "This is not an element or a set, so it can only stand alone.".into(),
                Some(operand.span),
            )),
            value => Ok(value),
        }
    }

    /// Where only an element will do, a letter that also names a subgroup needs no note.
    fn as_element(&mut self, operand: Operand) -> Result<Element> {
        let Value::Element(x) = operand.value else {
            return Err(refusal("An element is needed here.".into(), Some(operand.span)));
        };
        self.drop_note_on_letter(&operand.span);
        Ok(x)
    }

    /// Where a set is needed, G, H and K are the subgroups, even if elements have those names too.
    fn as_set(&mut self, operand: Operand) -> Result<Value> {
        match (&operand.value, self.calculation.named(self.cursor.slice(&operand.span))) {
            (Value::Element(_), Some(generators)) => {
                self.drop_note_on_letter(&operand.span);
                located(self.calculation.generated(generators), operand.span).map(Value::Subgroup)
            }
            _ => self.usable(operand),
        }
    }

    fn as_subgroup(&mut self, operand: Operand) -> Result<Subgroup> {
        let span = operand.span.clone();
        match self.as_set(operand)? {
            Value::Subgroup(h) => Ok(h),
            set => located(self.calculation.as_subgroup(set.elements()), span.clone())?.map_err(
                |verdict| {
                    refusal(format!("This is not a subgroup. {}", verdict.reason), Some(span))
                },
            ),
        }
    }

    fn drop_note_on_letter(&mut self, span: &Range<usize>) {
        if span.len() == 1 {
            self.notes.retain(|note| note.0 != span.start);
        }
    }

    /// What to call a subgroup in its cosets.
    fn coset_name(&self, operand: &Operand) -> &'static str {
        let text = self.cursor.slice(&operand.span);
        ["G", "H", "K"].into_iter().find(|&letter| letter == text).unwrap_or("S")
    }
}
