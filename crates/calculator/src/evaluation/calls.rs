//! Operations that are called by name.

use subgroup_notation::syntax::{Bracket, Kind, Node, Span};
use subgroup_notation::{Refusal, Suggestion};

use super::evaluator::Evaluator;
use super::numbers::is_arithmetic;
use crate::calculation::Result;
use crate::examples::example_of;
use crate::operations::{Operation, Parameter, Property};
use crate::value::{Value, Working};

impl Evaluator<'_> {
    /// A name and the brackets that touch it: an operation, or else `p[2,1,3]` or `SL(2,3)`.
    pub(super) async fn call(
        &mut self,
        node: &Node,
        function: &Node,
        brackets: &Node,
    ) -> Result<Value> {
        let name = function.name().unwrap_or_default();
        if let Some(operation) = Operation::named(name) {
            let arguments = match brackets.inside(Bracket::Round) {
                Some(content) => self.subscript_and_arguments(operation, brackets, content)?,
                None => vec![brackets.clone()],
            };
            return self.apply(operation, function, &arguments).await;
        }
        let not_an_element = match self.literal(&node.span) {
            Ok(x) => return Ok(Value::Element(x)),
            Err(refusal) => refusal,
        };
        let not_a_group = match self.named_group(&node.span) {
            Ok(group) => return Ok(group),
            Err(refusal) => refusal,
        };
        let suggestions = self.similar_operations(name, &function.span);
        if name.chars().count() == 1 && !name.starts_with(char::is_uppercase) {
            return Err(not_an_element);
        }
        if suggestions.is_empty() && name.starts_with(char::is_uppercase) {
            return Err(not_a_group);
        }
        let message =
            format!("There is no operation called “{}”.", self.source.quote(&function.span));
        let mut refusal = self.source.refuse(&function.span, message);
        refusal.suggestions = suggestions;
        Err(refusal)
    }

    /// `order of r s` or `centre G`: all that follows is the argument.
    pub(super) async fn call_without_brackets(
        &mut self,
        operation: Operation,
        terms: &[Node],
    ) -> Result<Value> {
        let argument = Node::joining(terms[1..].to_vec(), Kind::Sequence);
        if terms.len() > 2 {
            let [name, text] = [&terms[0], &argument].map(|node| self.source.quote(&node.span));
            self.note(format!("“{name}” applies to the whole of {text}."));
        }
        self.apply(operation, &terms[0], &[argument]).await
    }

    /// `G′`.
    pub(super) async fn derived(&mut self, base: &Node) -> Result<Value> {
        if let Value::Element(_) = self.preferring_subgroup(base).await? {
            let message = "′ is the derived subgroup of a group. The inverse of x is x^-1.";
            return Err(self.source.refuse(&base.span, message));
        }
        self.apply(Operation::Derived, base, std::slice::from_ref(base)).await
    }

    pub(super) async fn apply(
        &mut self,
        operation: Operation,
        function: &Node,
        nodes: &[Node],
    ) -> Result<Value> {
        if let Some(length) = self.length_of_map(nodes) {
            return Box::pin(self.apply_to_map(operation, function, nodes, length)).await;
        }
        let has_points =
            self.calculation.notation.points().is_some() || !self.calculation.shapes.is_empty();
        if let Operation::Action(question) = operation
            && (!nodes.is_empty() || (has_points && !question.needs_an_argument()))
        {
            return Box::pin(self.ask_about_action(question, nodes)).await;
        }
        if let (Operation::Image, [element, point]) = (operation, nodes)
            && self.is_unknown_name(point)
            && let Some((point, None)) = self.point_named(self.source.slice(&point.span))
        {
            // A point that is a letter has no value to pass as an argument.
            let x = self.element(element).await?;
            let c = &self.calculation;
            return Ok(Value::text(c.notation.point_name(c.group.image(x, point) as usize)));
        }
        if let [node] = nodes
            && operation == Operation::SylowSubgroup
            && !is_arithmetic(node)
            && !self.is_count(node)
        {
            // The question mark can be left out of `Sylow?(H)`.
            return Box::pin(self.apply(Operation::Has(Property::Sylow), function, nodes)).await;
        }
        if let [number, group] = nodes
            && operation.parameters(2) == Some(&[Parameter::Group, Parameter::Number])
            && number.digits().is_some()
            && group.digits().is_none()
        {
            // The number comes first in `Syl_2(G)`.
            return Box::pin(self.apply(operation, function, &[group.clone(), number.clone()]))
                .await;
        }
        let Some(parameters) = operation.parameters(nodes.len()) else {
            return Err(self.wrong_arguments(operation, function, nodes).await);
        };
        let mut arguments = self.arguments(parameters, nodes).await?;
        let letter = nodes.iter().map(Self::coset_letter).rfind(|&l| l != "S").unwrap_or("S");
        let c = &self.calculation;
        let Some(position) = parameters.iter().position(|&parameter| parameter == Parameter::Group)
        else {
            return operation.apply(c, &arguments, letter, &mut self.working).await;
        };
        arguments[position] = arguments[position].clone().within_g();
        if !arguments[position].is_another_group() {
            return operation.apply(c, &arguments, letter, &mut self.working).await;
        }
        let other = c.as_group(&arguments[position])?;
        let there = c.in_group(&other.notation);
        arguments[position] = Value::Subgroup(there.whole.clone());
        let value = operation.apply(&there, &arguments, letter, &mut self.working).await?;
        if let Working::Written(working) = &mut self.working {
            working.facts.clear();
        }
        c.import_value(&there, value).await
    }

    async fn wrong_arguments(
        &self,
        operation: Operation,
        function: &Node,
        nodes: &[Node],
    ) -> Refusal {
        let name = self.source.quote(&function.span);
        let mut message = format!("“{name}” takes {}", operation.describe_parameters());
        let example = example_of(operation, &self.calculation).await;
        if let Some(example) = &example {
            message += &format!(", as in {example}");
        }
        let mut refusal = self.source.refuse(&function.span, message + ".");
        if let Some(example) = example.filter(|_| nodes.is_empty()) {
            refusal.suggestions.push(self.source.offer(&function.span, &example, ""));
        }
        refusal
    }

    /// The line with each name of an operation that is close to `name` in its place.
    pub(super) fn similar_operations(&self, name: &str, span: &Span) -> Vec<Suggestion> {
        Operation::names_like(name).iter().map(|name| self.source.offer(span, name, "")).collect()
    }
}
