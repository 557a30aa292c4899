//! The arguments of an operation, each as the kind of value that its parameter needs.

use subgroup_engine::Element;
use subgroup_notation::Style;
use subgroup_notation::syntax::{Bracket, Kind, Node, Span};

use super::brackets::is_list_of_numbers;
use super::evaluator::Evaluator;
use super::maps::is_arrow;
use super::numbers::is_arithmetic;
use crate::answer::Answer;
use crate::calculation::Result;
use crate::operations::{Operation, Parameter};
use crate::value::Value;

impl Evaluator<'_> {
    /// The H of `C_H(x)` has been put first in the brackets, but is no part of what they spell.
    pub(super) fn subscript_and_arguments(
        &mut self,
        operation: Operation,
        brackets: &Node,
        content: &Node,
    ) -> Result<Vec<Node>> {
        let (subscript, rest) = match content.items() {
            [first, rest @ ..] if first.span.start < brackets.span.start && !rest.is_empty() => {
                (first, rest)
            }
            _ => return Ok(self.argument_nodes(operation, brackets, content)?.to_vec()),
        };
        let content = Node::joining(rest.to_vec(), Kind::List);
        let kind = Kind::Bracketed(Bracket::Round, content.clone().into());
        let brackets = Node { kind, span: brackets.span.clone(), before: brackets.before };
        let arguments = self.argument_nodes(operation, &brackets, &content)?;
        Ok([std::slice::from_ref(subscript), arguments].concat())
    }

    /// The arguments in a call's brackets. In `order(1, 2)` and sometimes in `order(123)`, the
    /// brackets belong to the one argument too.
    fn argument_nodes<'n>(
        &mut self,
        operation: Operation,
        brackets: &'n Node,
        content: &'n Node,
    ) -> Result<&'n [Node]> {
        let items = content.items();
        let whole = std::slice::from_ref(brackets);
        let only = operation.parameters(1).map(|parameters| match parameters {
            [Parameter::Group, second] => *second,
            _ => parameters[0],
        });
        if !only.is_some_and(Parameter::takes_an_element) {
            return Ok(items);
        }
        if let Some(digits) = content.digits().filter(|digits| self.could_be_a_cycle(digits)) {
            return Ok(if self.is_one_line_form(brackets, content, digits)? {
                items
            } else {
                whole
            });
        }
        if items.iter().any(is_arrow) && self.parse_element(&brackets.span).is_ok() {
            return Ok(whole);
        }
        if items.len() < 2 {
            return Ok(items);
        }
        let are_numbers = is_list_of_numbers(content) || items.iter().all(is_arithmetic);
        let c = &self.calculation;
        let has_tuples = c.notation.label(Element::IDENTITY, Style::Own).contains(',');
        let is_element = (are_numbers || has_tuples) && self.parse_element(&brackets.span).is_ok();
        let are_too_many = are_numbers && !operation.can_take(items.len());
        Ok(if is_element || are_too_many { whole } else { items })
    }

    /// The digits of `order(123)` are one-line form if they cover every point, and else a cycle.
    fn is_one_line_form(&mut self, brackets: &Node, content: &Node, digits: &str) -> Result<bool> {
        let notation = self.calculation.notation;
        let one_line = self.parse_element(&content.span).ok();
        let Some(x) = one_line.filter(|&x| notation.label(x, Style::OneLine) == digits) else {
            if let Some(x) = one_line {
                self.note(format!("({digits}) is read as a cycle."));
                self.offer_instead(
                    &content.span,
                    &notation.label(x, Style::OneLine),
                    "one-line form",
                );
            }
            return Ok(false);
        };
        // Nobody writes the identity so, unless they mean the cycle.
        if x == Element::IDENTITY
            && let Err(mut refusal) = self.parse_element(&brackets.span)
        {
            let identity = notation.label(x, Style::Own);
            refusal.suggestions = vec![self.source.offer(&content.span, &identity, "the identity")];
            return Err(refusal);
        }
        self.note(format!(
            "{digits} is read in one-line form. For the cycle, put spaces between its points."
        ));
        self.offer_spaced_cycle(&brackets.span, digits, "the cycle");
        Ok(true)
    }

    pub(super) fn offer_spaced_cycle(&mut self, span: &Span, digits: &str, remark: &str) {
        let points: Vec<_> = digits.chars().map(String::from).collect();
        self.offer_instead(span, &format!("({})", points.join(" ")), remark);
    }

    /// One value for each parameter. A group that is left out is G.
    pub(super) async fn arguments(
        &mut self,
        parameters: &[Parameter],
        nodes: &[Node],
    ) -> Result<Vec<Value>> {
        let mut rest = nodes;
        let mut arguments = Vec::new();
        for (position, &parameter) in parameters.iter().enumerate() {
            if parameter == Parameter::Generators {
                arguments.push(Value::Set(self.items(rest, false).await?));
            } else if parameter.can_be_left_out() && rest.len() < parameters.len() - position {
                arguments.push(Value::Subgroup(self.calculation.whole.clone()));
            } else {
                arguments.push(self.argument(parameter, &rest[0]).await?);
                rest = &rest[1..];
            }
        }
        Ok(arguments)
    }

    async fn argument(&mut self, parameter: Parameter, node: &Node) -> Result<Value> {
        Ok(match parameter {
            Parameter::Element => Value::Element(self.element(node).await?),
            Parameter::ElementOrSet | Parameter::Generators => self.element_or_set(node).await?,
            Parameter::Set => self.set(node).await?,
            Parameter::Subgroup => Value::Subgroup(self.subgroup(node).await?),
            Parameter::Group | Parameter::AnyGroup => self.any_group(node).await?,
            Parameter::Number => Value::number(self.number(node).await?, Answer::default()),
            Parameter::Anything | Parameter::Objects => self.value(node).await?,
            Parameter::Map => {
                return Err(self.source.unexpected(node, "a map, such as hom(S3, x -> …)"));
            }
        })
    }
}
