//! What each kind of bracket makes: cycles and tuples, commutators, sets and subgroups.

use subgroup_engine::Element;
use subgroup_notation::Style;
use subgroup_notation::syntax::{Bracket, Kind, Node, Operator};

use super::evaluator::{Evaluator, located};
use super::maps::is_arrow;
use crate::calculation::Result;
use crate::value::Value;

/// Whether there are only numbers here, as in a cycle, a list of images or a row of a matrix.
pub(super) fn is_list_of_numbers(content: &Node) -> bool {
    content.entries().all(|entry| matches!(entry.kind, Kind::Number(_) | Kind::Ellipsis))
}

pub(super) fn is_cycle(node: &Node) -> bool {
    node.inside(Bracket::Round).is_some_and(is_list_of_numbers)
}

impl Evaluator<'_> {
    pub(super) async fn bracketed(
        &mut self,
        node: &Node,
        bracket: Bracket,
        content: &Node,
    ) -> Result<Value> {
        match bracket {
            Bracket::Round => self.round(node, content).await,
            Bracket::Square => self.square(node, content).await,
            Bracket::Curly => self.curly(node, content).await,
            Bracket::Angle if is_presentation(content) => self.named_group(&node.span),
            Bracket::Angle => {
                if content.inside(Bracket::Angle).is_some() {
                    let closure = format!("normal closure({})", self.source.slice(&content.span));
                    self.offer_instead(&node.span, &closure, "");
                }
                let generators = self.items(content.items(), false).await?;
                self.calculation.generate(&generators, &mut self.working).await
            }
            Bracket::Bars => self.count(node).await,
        }
    }

    /// Digits in brackets are a cycle. They are never one-line form, even if that is in the group
    /// and the cycle is not.
    async fn round(&mut self, node: &Node, content: &Node) -> Result<Value> {
        let c = &self.calculation;
        if let Some(digits) = content.digits()
            && let Ok(x) = self.parse_element(&content.span)
            && (c.context.style == Style::Index || c.notation.label(x, Style::Own) == digits)
        {
            return Ok(Value::Element(x));
        }
        if is_list_of_numbers(content) || matches!(content.kind, Kind::List(_)) || is_arrow(content)
        {
            return self.literal(&node.span).map(Value::Element);
        }
        self.value(content).await
    }

    async fn square(&mut self, node: &Node, content: &Node) -> Result<Value> {
        let [first, second] = content.items() else {
            return self.literal(&node.span).map(Value::Element);
        };
        // With elements written as numbers, [1, 2] is a commutator.
        let is_row = |item: &Node| item.inside(Bracket::Square).is_some_and(is_list_of_numbers);
        let is_numeric = is_list_of_numbers(content) || (is_row(first) && is_row(second));
        if is_numeric && self.calculation.context.style != Style::Index {
            return match self.literal(&node.span) {
                Ok(x) => Ok(Value::Element(x)),
                Err(refusal) => self.commutator(first, second).await.map_err(|_| refusal),
            };
        }
        match self.commutator(first, second).await {
            Ok(commutator) => Ok(commutator),
            Err(refusal) => self.literal(&node.span).map(Value::Element).map_err(|_| refusal),
        }
    }

    async fn commutator(&mut self, first: &Node, second: &Node) -> Result<Value> {
        let a = self.preferring_element(first).await?;
        let b = self.preferring_element(second).await?;
        self.calculation.commutator(&a, &b, &mut self.working).await
    }

    async fn curly(&mut self, node: &Node, content: &Node) -> Result<Value> {
        let elements = self.items(content.items(), true).await?;
        let set = self.calculation.distinct(elements)?;
        if let [coset] = set[..]
            && content.items().len() > 1
            && self.lists_a_whole_coset(node).await
        {
            return Ok(Value::Element(coset));
        }
        Ok(Value::Set(set))
    }

    /// The box takes generators with no brackets round them.
    pub(super) async fn bare_list(&mut self, node: &Node, items: &[Node]) -> Result<Value> {
        let generators = self.items(items, false).await?;
        self.note("A list is read as generators. A set goes in braces: {a, b}.");
        let set = format!("{{{}}}", self.source.slice(&node.span));
        self.offer_instead(&node.span, &set, "the set");
        located(self.calculation.generate(&generators, &mut self.working).await, &node.span)
    }

    /// The elements of a list. A subgroup in it gives all its elements if `is_set`, and otherwise
    /// its generators.
    pub(super) async fn items(&mut self, items: &[Node], is_set: bool) -> Result<Vec<Element>> {
        let mut elements = Vec::new();
        for item in items {
            let mut values = Vec::new();
            if let Kind::Prefix(Operator::PlusMinus, operand) = &item.kind {
                let value = self.preferring_element(operand).await?;
                let negated = located(self.negated(&value).await, &item.span)?;
                values.extend([value, negated]);
            } else {
                values.push(self.preferring_element(item).await?);
            }
            for value in values {
                if is_set {
                    elements.extend(located(self.calculation.elements(&value).await, &item.span)?);
                } else {
                    elements.extend(value.generators());
                }
            }
        }
        Ok(elements)
    }
}

fn is_presentation(content: &Node) -> bool {
    content.binary(Operator::Bar).or(content.binary(Operator::Colon)).is_some()
}
