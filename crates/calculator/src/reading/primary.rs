//! The smallest expressions: elements, G, H and K, brackets of every kind, and named operations.

use num_bigint::BigUint;
use subgroup_engine::Element;
use subgroup_notation::Style;

use super::cursor::{MINUS, refusal, run_of};
use super::literal::Literal;
use super::{Operand, Reader, located};
use crate::calculation::Result;
use crate::operations::{Operation, Parameter};
use crate::value::{Value, Working};

impl Reader<'_> {
    pub(super) async fn primary(&mut self) -> Result<Operand> {
        let start = self.cursor.at;
        let literal = located(self.literal(), start..start)?;
        let name = run_of(self.cursor.rest(), |c| c.is_ascii_alphabetic() || " _?".contains(c));
        let is_call = self.cursor.rest()[name.len()..].starts_with('(');
        let value = match (Operation::named(name).filter(|_| is_call), literal) {
            (Some((operation, parameters)), literal)
                if literal.as_ref().is_none_or(|literal| literal.length <= name.len()) =>
            {
                self.cursor.advance(name.len());
                self.call(operation, parameters).await
            }
            (_, Some(literal)) => Ok(Value::Element(self.take(literal))),
            _ if is_call && name.trim_end().len() > 3 && !name.starts_with(['G', 'H', 'K']) => {
                let message = format!("There is no operation called “{}”.", name.trim_end());
                Err(refusal(message, start..start + name.len()))
            }
            _ => self.construction().await,
        };
        if self.depth > 1 && matches!(self.working, Working::Growth(_)) {
            self.working = Working::None;
        }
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

    async fn construction(&mut self) -> Result<Value> {
        let letter = self.cursor.rest().get(..1).unwrap_or("");
        if let Some(generators) = self.calculation.named(letter) {
            self.cursor.advance(1);
            return self.calculation.generated(generators).await.map(Value::Subgroup);
        }
        match letter {
            "H" => {
                return self
                    .cursor
                    .refuse_here("H is the selected subgroup, and none is selected.");
            }
            "K" => {
                return self
                    .cursor
                    .refuse_here("K is the second selected subgroup, and there is none.");
            }
            "(" | "[" if self.sees_list_of_numbers() => {
                let before = self.cursor;
                if letter == "["
                    && let Ok(commutator) = self.commutator().await
                {
                    return Ok(commutator);
                }
                self.cursor = before;
                return self.refuse_literal();
            }
            "[" => return self.commutator().await,
            _ => {}
        }
        if self.cursor.eat(&["("]) {
            let inner = self.union().await?;
            self.cursor.expect(&[")"])?;
            Ok(inner.value)
        } else if self.cursor.eat(&["{"]) {
            let elements = self.items(&["}"], true).await?;
            self.calculation.distinct(elements).map(Value::Set)
        } else if self.cursor.eat(&["⟨", "<"]) {
            let generators = self.items(&["⟩", ">"], false).await?;
            self.calculation.generate(&generators, &mut self.working).await
        } else if self.cursor.eat(&["∅"]) {
            Ok(Value::Set(Vec::new()))
        } else if self.calculation.is_additive && self.cursor.eat(MINUS) {
            let operand = self.power().await?;
            self.calculation.power(&self.usable(operand)?, -1).await
        } else {
            self.refuse_literal()
        }
    }

    async fn commutator(&mut self) -> Result<Value> {
        self.cursor.advance(1);
        let x = self.argument(",").await.and_then(|x| self.as_element(x))?;
        let y = self.argument("]").await.and_then(|y| self.as_element(y))?;
        Ok(self.calculation.commutator(x, y, &mut self.working))
    }

    /// The elements of a list, up to and including its closing bracket. A subgroup in it gives all
    /// its elements if `is_set`, and otherwise its generators.
    async fn items(&mut self, closers: &[&str], is_set: bool) -> Result<Vec<Element>> {
        let mut elements = Vec::new();
        let mut more = !self.cursor.sees(closers) || self.literal()?.is_some();
        while more {
            let item = self.union().await?;
            self.drop_note_on_letter(&item.span);
            let item = self.usable(item)?;
            if is_set {
                elements.extend(item.elements(self.calculation.budget).await);
            } else {
                elements.extend(item.generators());
            }
            more = self.cursor.eat(&[","]);
        }
        self.working = Working::None;
        self.cursor.expect(closers)?;
        Ok(elements)
    }

    async fn argument(&mut self, symbol: &str) -> Result<Operand> {
        let operand = self.union().await?;
        self.cursor.expect(&[symbol])?;
        self.working = Working::None;
        Ok(operand)
    }

    /// In `order(1 2 3)` the operation's brackets are the cycle's too.
    async fn only_argument(&mut self) -> Result<Operand> {
        let start = self.cursor.at;
        if self.sees_list_of_numbers() {
            let Some(literal) = self.literal()? else { return self.refuse_literal() };
            let x = self.take(literal);
            return self.since(start, Ok(Value::Element(x)));
        }
        self.cursor.advance(1);
        let operand = self.argument(")").await?;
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

    fn last_number(&mut self) -> Result<BigUint> {
        let digits = self.cursor.digits()?;
        self.calculation.reserve(digits.len() as u32, digits.len() as u32 / 8)?;
        self.cursor.expect(&[")"])?;
        Ok(digits.parse().expect("these are digits"))
    }

    /// Reads the arguments, from the opening bracket on, and applies the operation.
    async fn call(&mut self, operation: Operation, parameters: &[Parameter]) -> Result<Value> {
        let is_unary = !matches!(parameters, [Parameter::Number | Parameter::Generators] | [_, _]);
        if !is_unary {
            self.cursor.advance(1);
        }
        let mut arguments = Vec::new();
        let mut letter = "";
        for (i, &parameter) in parameters.iter().enumerate() {
            let operand = match parameter {
                Parameter::Number => {
                    arguments.push(Value::Number(self.last_number()?));
                    break;
                }
                Parameter::Generators => {
                    arguments.push(Value::Set(self.items(&[")"], false).await?));
                    break;
                }
                _ if is_unary => self.only_argument().await?,
                _ => self.argument(if i + 1 < parameters.len() { "," } else { ")" }).await?,
            };
            letter = self.coset_letter(&operand);
            arguments.push(match parameter {
                Parameter::Element => Value::Element(self.as_element(operand)?),
                Parameter::Set => self.as_set(operand).await?,
                Parameter::Subgroup => Value::Subgroup(self.as_subgroup(operand).await?),
                _ => self.usable(operand)?,
            });
        }
        operation.apply(&self.calculation, &arguments, letter, &mut self.working).await
    }
}
