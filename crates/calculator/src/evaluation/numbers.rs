//! Sizes, indices and arithmetic on them, as in `|H||K| / |H ∩ K|`.
//!
//! Digits are usually an element. They are a number where the shape of the line calls for one.

use num_bigint::{BigInt, Sign};
use subgroup_notation::syntax::{Bracket, Kind, Link, Node, Operator};

use super::evaluator::{Evaluator, located};
use crate::calculation::{MAX_BITS, Result, refuse};
use crate::operations::Operation;
use crate::value::Value;

fn are_arithmetic(links: &[Link]) -> bool {
    use Operator::*;
    links.iter().all(|link| matches!(link.operator, Plus | Minus | Times | Star | Dot | Slash))
}

/// Whether `node` is made of digits and arithmetic alone.
pub(super) fn is_arithmetic(node: &Node) -> bool {
    match &node.kind {
        Kind::Number(_) => true,
        Kind::Chain(_, links) if !are_arithmetic(links) => false,
        Kind::Chain(..)
        | Kind::Power(..)
        | Kind::Prefix(Operator::Minus | Operator::Plus, _)
        | Kind::Bracketed(Bracket::Round, _) => node.children().into_iter().all(is_arithmetic),
        _ => false,
    }
}

/// Whether `node` is the word mod, or brackets that start with it.
pub(super) fn is_modulus(node: &Node) -> bool {
    matches!(node.unbracketed().leftmost().name(), Some("mod" | "modulo"))
}

/// The G and H of `[G : H]` or `|G : H|`.
fn index_operands(node: &Node) -> Option<(&Node, &Node)> {
    match &node.kind {
        Kind::Bracketed(Bracket::Square | Bracket::Bars, content) => {
            content.binary(Operator::Colon)
        }
        _ => None,
    }
}

impl Evaluator<'_> {
    /// Whether `node` counts something, or is arithmetic on a count.
    pub(super) fn is_count(&self, node: &Node) -> bool {
        match &node.kind {
            Kind::Bracketed(Bracket::Bars, _) => true,
            Kind::Bracketed(Bracket::Square, _) => index_operands(node).is_some(),
            Kind::Bracketed(Bracket::Round, inner) | Kind::Power(inner, _) => self.is_count(inner),
            Kind::Prefix(Operator::Minus, inner) => self.is_count(inner),
            Kind::Name(name) => matches!(self.variable(name), Some(Value::Number(..))),
            Kind::Call(..) => {
                let operation = node.call().and_then(|(name, ..)| Operation::named(name));
                operation.is_some_and(Operation::gives_a_number)
            }
            Kind::Chain(_, links) if links[0].operator == Operator::Colon => {
                links.len() == 1 && !self.may_name_a_group(node)
            }
            Kind::Chain(_, links) if !are_arithmetic(links) => false,
            Kind::Chain(..) | Kind::Sequence(_) => {
                node.children().into_iter().any(|child| self.is_count(child))
            }
            _ => false,
        }
    }

    /// The value of a node that [is a count](Self::is_count).
    pub(super) async fn count(&mut self, node: &Node) -> Result<Value> {
        if let Some((group, subgroup)) = index_operands(node).or(node.binary(Operator::Colon)) {
            return self.index(group, subgroup).await;
        }
        match &node.kind {
            Kind::Bracketed(Bracket::Bars, content) => {
                let value = self.value_to_count(content).await?;
                let (size, working) = self.calculation.size(&value).await?;
                Ok(Value::number(size, working))
            }
            Kind::Bracketed(_, content) => self.value(content).await,
            Kind::Name(name) => self.name(node, name).await,
            Kind::Call(function, brackets) => self.call(node, function, brackets).await,
            _ => Ok(Value::number(self.arithmetic(node).await?, Default::default())),
        }
    }

    pub(super) async fn number(&mut self, node: &Node) -> Result<BigInt> {
        if let Some(digits) = node.digits() {
            let reserved = self.calculation.reserve(digits.len() as u32, digits.len() as u32 / 8);
            located(reserved, &node.span)?;
            return Ok(digits.parse().expect("these are digits"));
        }
        if is_arithmetic(node) {
            return located(Box::pin(self.arithmetic(node)).await, &node.span);
        }
        match self.value(node).await? {
            Value::Number(number, _) => Ok(number),
            _ => Err(self.source.refuse(&node.span, "A whole number is needed here.")),
        }
    }

    async fn arithmetic(&mut self, node: &Node) -> Result<BigInt> {
        match &node.kind {
            Kind::Prefix(Operator::Minus, operand) => Ok(-self.number(operand).await?),
            Kind::Prefix(_, operand) | Kind::Bracketed(_, operand) => self.number(operand).await,
            Kind::Power(base, exponent) => self.power_of_number(base, exponent).await,
            Kind::Sequence(terms) => {
                let mut product = BigInt::from(1);
                for term in terms {
                    product = within_limit(product * self.operand_of_arithmetic(term).await?)?;
                }
                Ok(product)
            }
            Kind::Chain(first, links) => {
                self.check_precedence(first, links)?;
                let mut result = self.operand_of_arithmetic(first).await?;
                for link in links {
                    let operand = self.operand_of_arithmetic(&link.operand).await?;
                    result = combine(result, link.operator, operand)?;
                }
                Ok(result)
            }
            _ => Err(self.source.unexpected(node, "a whole number")),
        }
    }

    async fn operand_of_arithmetic(&mut self, node: &Node) -> Result<BigInt> {
        // In a group of permutations (12) is a cycle.
        let is_cycle = node.inside(Bracket::Round).is_some_and(|inner| inner.digits().is_some());
        if !is_cycle && (is_arithmetic(node) || self.is_count(node)) {
            return self.number(node).await;
        }
        let message = "A number cannot be combined with an element or a set. A power is x^n.";
        Err(self.source.refuse(&node.span, message))
    }

    /// The grammar ranks / and × as they are ranked between groups, which is not as in arithmetic.
    fn check_precedence(&self, first: &Node, links: &[Link]) -> Result<()> {
        let is_sum = |link: &Link| matches!(link.operator, Operator::Plus | Operator::Minus);
        let starts_with_sum =
            matches!(&first.kind, Kind::Chain(_, links) if links.iter().any(is_sum));
        let unclear = links.iter().find(|link| match link.operator {
            Operator::Slash => starts_with_sum || matches!(link.operand.kind, Kind::Chain(..)),
            Operator::Times => links.iter().any(is_sum),
            _ => false,
        });
        match unclear {
            Some(link) => {
                Err(self.source.refuse(&link.span, "Put brackets to show what this applies to."))
            }
            None => Ok(()),
        }
    }

    async fn power_of_number(&mut self, base: &Node, exponent: &Node) -> Result<BigInt> {
        if let Kind::Call(function, brackets) = &base.kind {
            let [name, argument, power] = [&function.span, &brackets.span, &exponent.span]
                .map(|span| self.source.slice(span));
            let span = base.span.start..exponent.span.end;
            let mut refusal = self.source.refuse(&span, "Put brackets round what is raised.");
            for text in
                [format!("{name}({argument}^{power})"), format!("({name}{argument})^{power}")]
            {
                refusal.suggestions.push(self.source.offer(&span, &text, ""));
            }
            return Err(refusal);
        }
        let base = self.number(base).await?;
        match u32::try_from(self.number(exponent).await?) {
            Ok(exponent) if base.bits() * u64::from(exponent) <= MAX_BITS => Ok(base.pow(exponent)),
            _ => refuse("This power is not a whole number of at most 30,000 digits."),
        }
    }
}

fn within_limit(number: BigInt) -> Result<BigInt> {
    if number.bits() > MAX_BITS {
        return refuse("This number has more than 30,000 digits.");
    }
    Ok(number)
}

fn combine(left: BigInt, operator: Operator, right: BigInt) -> Result<BigInt> {
    match operator {
        Operator::Plus => Ok(left + right),
        Operator::Minus => Ok(left - right),
        Operator::Slash if right.sign() == Sign::NoSign => refuse("This divides by 0."),
        Operator::Slash if (&left % &right).sign() == Sign::NoSign => Ok(left / right),
        Operator::Slash => refuse("This is not a whole number: the division leaves a remainder."),
        _ => within_limit(left * right),
    }
}
