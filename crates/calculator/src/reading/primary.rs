//! The smallest expressions: elements, G, H and K, brackets of every kind, and named operations.

use subgroup_engine::Element;
use subgroup_notation::Style;

use super::cursor::{MINUS, run_of};
use super::literal::Literal;
use super::{Operand, Reader, located};
use crate::calculation::{Result, refusal, refuse};
use crate::natural::Natural;
use crate::operations::{Operation, Unary, operation};
use crate::value::Value;

impl Reader<'_> {
    pub(super) fn primary(&mut self) -> Result<Operand> {
        let start = self.cursor.at;
        let literal = located(self.literal(), start..start)?;
        let name = run_of(self.cursor.rest(), &|c| c.is_ascii_alphabetic() || " _?".contains(c));
        let is_call = self.cursor.rest()[name.len()..].starts_with('(');
        let value = match (operation(name).filter(|_| is_call), literal) {
            (Some(operation), literal)
                if literal.as_ref().is_none_or(|literal| literal.length <= name.len()) =>
            {
                self.cursor.advance(name.len());
                self.call(operation)
            }
            (_, Some(literal)) => Ok(Value::Element(self.take(literal))),
            _ if is_call && name.trim_end().len() > 3 && !name.starts_with(['G', 'H', 'K']) => {
                let message = format!("There is no operation called “{}”.", name.trim_end());
                Err(refusal(message, Some(start..start + name.len())))
            }
            _ => self.construction(),
        };
        self.since(start, value)
    }

    fn take(&mut self, literal: Literal) -> Element {
        let text = &self.cursor.rest()[..literal.length];
        let note = literal.note.or_else(|| {
            self.calculation.named(text)?;
            Some(format!(
                "{text} is read as the element. For the subgroup, write elements({text})."
            ))
        });
        self.notes.extend(note.map(|note| (self.cursor.at, note)));
        if literal.is_one_line {
            self.calculation.style = Style::OneLine;
        }
        self.cursor.advance(literal.length);
        literal.element
    }

    fn construction(&mut self) -> Result<Value> {
        let letter = self.cursor.rest().get(..1).unwrap_or("");
        if let Some(generators) = self.calculation.named(letter) {
            self.cursor.advance(1);
            return self.calculation.generated(generators).map(Value::Subgroup);
        }
        match letter {
            "H" => {
                return self.cursor.refuse_here("H is the selected subgroup, and none is selected.");
            }
            "K" => {
                return self
                    .cursor
                    .refuse_here("K is the second selected subgroup, and there is none.");
            }
            "(" | "[" if self.sees_list_of_numbers() => {
                let before = self.cursor;
                let commutator = if letter == "[" { self.commutator() } else { refuse("") };
                return commutator.or_else(|_| {
                    self.cursor = before;
                    self.refuse_literal()
                });
            }
            "[" => return self.commutator(),
            _ => {}
        }
        if self.cursor.eat(&["("]) {
            let inner = self.union()?;
            self.cursor.expect(&[")"])?;
            Ok(inner.value)
        } else if self.cursor.eat(&["{"]) {
            let elements = self.items(&["}"], Value::elements)?;
            self.calculation.distinct(elements).map(Value::Set)
        } else if self.cursor.eat(&["⟨", "<"]) {
            let generators = self.items(&["⟩", ">"], Value::generators)?;
            self.generate(&generators)
        } else if self.cursor.eat(&["∅"]) {
            Ok(Value::Set(Vec::new()))
        } else if self.calculation.additive && self.cursor.eat(MINUS) {
            let operand = self.power()?;
            self.calculation.power(self.usable(operand)?, -1)
        } else {
            self.refuse_literal()
        }
    }

    fn generate(&mut self, generators: &[Element]) -> Result<Value> {
        let h = self.calculation.generated(generators)?;
        if self.depth == 1 {
            self.steps = self.calculation.growth(&h);
        }
        Ok(Value::Subgroup(h))
    }

    fn commutator(&mut self) -> Result<Value> {
        self.cursor.advance(1);
        let x = self.element_before(",")?;
        let y = self.element_before("]")?;
        Ok(self.calculation.commutator(x, y, &mut self.steps))
    }

    /// The elements that the items of a list stand for, up to and including its closing bracket.
    fn items(
        &mut self,
        closers: &[&str],
        elements_of: fn(&Value) -> &[Element],
    ) -> Result<Vec<Element>> {
        let mut elements = Vec::new();
        let mut more = !self.cursor.sees(closers) || self.literal()?.is_some();
        while more {
            let item = self.union()?;
            self.drop_note_on_letter(&item.span);
            elements.extend_from_slice(elements_of(&self.usable(item)?));
            more = self.cursor.eat(&[","]);
        }
        self.steps.clear();
        self.cursor.expect(closers)?;
        Ok(elements)
    }

    fn argument(&mut self, sign: &str) -> Result<Operand> {
        let operand = self.union()?;
        self.cursor.expect(&[sign])?;
        self.steps.clear();
        Ok(operand)
    }

    fn element_before(&mut self, sign: &str) -> Result<Element> {
        let operand = self.argument(sign)?;
        self.as_element(operand)
    }

    /// In `order(1 2 3)` the operation's brackets are the cycle's too.
    fn only_argument(&mut self) -> Result<Operand> {
        let start = self.cursor.at;
        if self.sees_list_of_numbers() {
            let Some(literal) = self.literal()? else { return self.refuse_literal() };
            let x = self.take(literal);
            return self.since(start, Ok(Value::Element(x)));
        }
        self.cursor.advance(1);
        let operand = self.argument(")")?;
        let (text, c) = (self.cursor.slice(&operand.span), &self.calculation);
        let could_be_a_cycle = text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_digit());
        if could_be_a_cycle && c.context.style == Style::Own && c.notation.points().is_some() {
            let note = format!(
                "{text} is read in one-line form. For the cycle, put spaces between its points."
            );
            self.notes.push((start, note));
        }
        Ok(operand)
    }

    fn last_number(&mut self) -> Result<Natural> {
        let digits = self.cursor.digits()?;
        self.calculation.spend(digits.len() as u32, digits.len() as u32 / 8)?;
        self.cursor.expect(&[")"])?;
        Ok(Natural::from_digits(digits))
    }

    /// Reads the arguments, from the opening bracket on, and applies the operation.
    fn call(&mut self, operation: Operation) -> Result<Value> {
        if !matches!(operation, Operation::Unary(_)) {
            self.cursor.advance(1);
        }
        match operation {
            Operation::Unary(unary) => {
                let operand = self.only_argument()?;
                self.apply(unary, operand)
            }
            Operation::OfNumber(apply) => {
                let n = self.last_number()?;
                apply(&self.calculation, n)
            }
            Operation::Generate => {
                let generators = self.items(&[")"], Value::generators)?;
                self.generate(&generators)
            }
            Operation::OfElementAndNumber(apply) => {
                let (x, n) = (self.element_before(",")?, self.last_number()?);
                apply(&self.calculation, x, n.saturated())
            }
            Operation::OfSetAndNumber(apply) => {
                let operand = self.argument(",")?;
                let (set, n) = (self.as_set(operand)?, self.last_number()?);
                apply(&self.calculation, set.elements(), n.saturated())
            }
            Operation::Conjugate => {
                let (operand, g) = (self.argument(",")?, self.element_before(")")?);
                self.calculation.conjugate(self.usable(operand)?, g, &mut self.steps)
            }
            Operation::Commutator => {
                let (x, y) = (self.element_before(",")?, self.element_before(")")?);
                Ok(self.calculation.commutator(x, y, &mut self.steps))
            }
        }
    }

    fn apply(&mut self, operation: Unary, operand: Operand) -> Result<Value> {
        match operation {
            Unary::OfElement(apply) => {
                let x = self.as_element(operand)?;
                apply(&self.calculation, x)
            }
            Unary::OfSet(apply) => {
                let set = self.as_set(operand)?;
                apply(&self.calculation, set)
            }
            Unary::OfSubgroup(apply) => {
                let h = self.as_subgroup(operand)?;
                apply(&self.calculation, &h)
            }
            Unary::Property(test) => {
                let h = self.as_subgroup(operand)?;
                Ok(test(&self.calculation, &h)?.into_value())
            }
            Unary::Cosets(side) => {
                let name = self.coset_name(&operand);
                let h = self.as_subgroup(operand)?;
                self.calculation
                    .cosets(self.calculation.whole(), &h, side, name)
                    .map(|answer| Value::Final(answer.into()))
            }
            Unary::OfEither(apply) => apply(&self.calculation, self.usable(operand)?),
        }
    }
}
