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

use subgroup_engine::{Budget, Element, Subgroup};
use subgroup_notation::Refusal;

use self::cursor::{Cursor, MINUS, refusal};
use crate::answer::Answer;
use crate::calculation::{Calculation, Context, Result};
use crate::value::{Value, Working};
use crate::writing::first_few;

const MAX_BYTES: usize = 50_000;
const MAX_DEPTH: u32 = 32;

const UNION: &[&str] = &["∪", "|", "\\cup", "union "];
const INTERSECTION: &[&str] = &["∩", "&", "\\cap", "intersect "];
const COMPOSE: &[&str] = &["∘", "◦", "\\circ"];
const MULTIPLY: &[&str] = &["*", "·", "⋅", "×", "\\cdot"];
const CLOSERS: &[&str] = &[",", ")", "]", "}", "⟩", ">", "/"];

const REVERSED: &str = "∘ is composition, in which the right factor acts first: x ∘ y is y · x.";

/// A value, and the text that gave it.
struct Operand {
    value: Value,
    span: Range<usize>,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    calculation: Calculation<'a>,
    depth: u32,
    working: Working,
    /// How text that could mean two things was taken, by where it starts.
    notes: Vec<(usize, String)>,
}

/// Works out one line. A refusal's span is in bytes of `text`.
///
/// A question that writes a permutation in one-line form is answered in one-line form.
pub async fn evaluate(
    text: &str,
    context: &Context<'_>,
    budget: &Budget,
) -> std::result::Result<Answer, Refusal> {
    if text.len() > MAX_BYTES {
        return Err(refusal("This is too long: the limit is 50,000 bytes.".into(), 0..text.len()));
    }
    let mut reader = Reader {
        cursor: Cursor::new(text),
        calculation: Calculation::new(context, budget),
        depth: 0,
        working: Working::None,
        notes: Vec::new(),
    };
    let Operand { value, span } = reader.union().await?;
    if !reader.cursor.rest().is_empty() {
        return reader
            .cursor
            .refuse_here("The expression ends before this. A set goes in braces: {a, b}.");
    }
    let mut answer = located(reader.calculation.answer(value).await, span)?;
    let mut steps = first_few(reader.notes.len(), reader.notes.into_iter().map(|note| note.1));
    steps.extend(reader.calculation.steps(&reader.working));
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
    async fn union(&mut self) -> Result<Operand> {
        let mut left = self.intersection().await?;
        while self.cursor.eat(UNION) {
            let start = left.span.start;
            let right = self.intersection().await?;
            let (a, b) = (self.as_set(left).await?, self.as_set(right).await?);
            self.working = Working::None;
            left = self.since(start, self.calculation.union(&a, &b).await)?;
        }
        Ok(left)
    }

    async fn intersection(&mut self) -> Result<Operand> {
        let mut left = self.quotient().await?;
        while self.cursor.eat(INTERSECTION) {
            let start = left.span.start;
            let right = self.quotient().await?;
            let (a, b) = (self.as_set(left).await?, self.as_set(right).await?);
            self.working = Working::None;
            left = self.since(start, self.calculation.intersection(&a, &b).await)?;
        }
        Ok(left)
    }

    async fn quotient(&mut self) -> Result<Operand> {
        let left = self.product().await?;
        if !self.cursor.eat(&["/"]) {
            return Ok(left);
        }
        let start = left.span.start;
        let right = self.product().await?;
        let letter = self.coset_letter(&right);
        let (k, n) = (self.as_subgroup(left).await?, self.as_subgroup(right).await?);
        self.working = Working::None;
        self.since(start, self.calculation.quotient(&k, &n, letter).await.map(Value::Final))
    }

    async fn product(&mut self) -> Result<Operand> {
        let mut left = self.power().await?;
        let mut factors = Vec::new();
        loop {
            let is_reversed =
                self.cursor.sees(COMPOSE) && self.calculation.group.is_left_to_right();
            let Some(subtracts) = self.product_operator()? else { break };
            let start = left.span.start;
            let right = self.power().await?;
            let (mut a, mut b) = (self.usable(left)?, self.usable(right)?);
            if subtracts {
                b = self.since(start, self.calculation.power(&b, -1).await)?.value;
            }
            if is_reversed {
                std::mem::swap(&mut a, &mut b);
                if !self.notes.iter().any(|note| note.1 == REVERSED) {
                    self.notes.push((self.cursor.at, REVERSED.into()));
                }
            }
            if let (&Value::Element(x), &Value::Element(y)) = (&a, &b) {
                factors.push((x, y));
            }
            self.working = Working::None;
            left = self.since(start, self.calculation.product(&a, &b).await)?;
        }
        if !factors.is_empty() && self.depth == 0 {
            self.working = Working::Products(factors);
        }
        Ok(left)
    }

    /// Reads the operator before another factor, if one follows, and returns whether it is a minus.
    fn product_operator(&mut self) -> Result<Option<bool>> {
        let cursor = &mut self.cursor;
        if cursor.rest().is_empty()
            || [CLOSERS, UNION, INTERSECTION].iter().any(|operators| cursor.sees(operators))
        {
            return Ok(None);
        }
        let subtracts = cursor.sees(MINUS);
        if cursor.eat(COMPOSE) {
            Ok(Some(false))
        } else if self.calculation.is_additive {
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

    async fn power(&mut self) -> Result<Operand> {
        if self.depth == MAX_DEPTH {
            return self.cursor.refuse_here("This is nested too deeply: the limit is 32 levels.");
        }
        self.depth += 1;
        self.calculation.budget.checkpoint().await;
        let base = Box::pin(self.primary()).await;
        self.depth -= 1;
        let mut base = base?;
        while let Some(exponent) = self.cursor.exponent()? {
            let (start, value) = (base.span.start, self.usable(base)?);
            self.working = Working::None;
            base = self.since(start, self.calculation.power(&value, exponent).await)?;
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
            Value::Number(_) | Value::Final(_) => Err(refusal(
                "This is not an element or a set, so it can only stand alone.".into(),
                operand.span,
            )),
            value => Ok(value),
        }
    }

    /// Where only an element will do, a letter that also names a subgroup needs no note.
    fn as_element(&mut self, operand: Operand) -> Result<Element> {
        let Value::Element(x) = operand.value else {
            return Err(refusal("An element is needed here.".into(), operand.span));
        };
        self.drop_note_on_letter(&operand.span);
        Ok(x)
    }

    /// Where a set is needed, G, H and K are the subgroups, even if elements have those names too.
    async fn as_set(&mut self, operand: Operand) -> Result<Value> {
        match (&operand.value, self.calculation.named(self.cursor.slice(&operand.span))) {
            (Value::Element(_), Some(generators)) => {
                self.drop_note_on_letter(&operand.span);
                located(self.calculation.generated(generators).await, operand.span)
                    .map(Value::Subgroup)
            }
            _ => self.usable(operand),
        }
    }

    async fn as_subgroup(&mut self, operand: Operand) -> Result<Subgroup> {
        let span = operand.span.clone();
        let set = match self.as_set(operand).await? {
            Value::Subgroup(h) => return Ok(h),
            set => set,
        };
        located(self.calculation.as_subgroup(set.generators()).await, span.clone())?
            .map_err(|no| refusal(format!("This is not a subgroup. {}", no.reason), span))
    }

    fn drop_note_on_letter(&mut self, span: &Range<usize>) {
        if span.len() == 1 {
            self.notes.retain(|note| note.0 != span.start);
        }
    }

    /// What to call a subgroup in its cosets.
    fn coset_letter(&self, operand: &Operand) -> &'static str {
        let text = self.cursor.slice(&operand.span);
        ["G", "H", "K"].into_iter().find(|&letter| letter == text).unwrap_or("S")
    }
}
