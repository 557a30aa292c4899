//! Names and digits, and the value of a node where one kind of value is needed.

use subgroup_engine::{Element, Subgroup};
use subgroup_notation::Style;
use subgroup_notation::syntax::Node;

use super::evaluator::{Evaluator, located};
use super::words::is_subgroup_letter;
use crate::calculation::Result;
use crate::operations::Operation;
use crate::value::Value;

impl Evaluator<'_> {
    pub(super) async fn name(&mut self, node: &Node, name: &str) -> Result<Value> {
        if let Some(value) = self.variable(name) {
            return Ok(value.clone());
        }
        if name == "∅" {
            return Ok(Value::Set(Vec::new()));
        }
        if is_subgroup_letter(name) {
            let Ok(x) = self.literal(&node.span) else { return self.selected(node, name).await };
            if self.calculation.named(name).is_some() {
                let subgroup = format!("elements({name})");
                self.note(format!(
                    "{name} is read as the element. For the subgroup, write {subgroup}."
                ));
                self.offer_instead(&node.span, &subgroup, "the subgroup");
            }
            return Ok(Value::Element(x));
        }
        if let Some(operation) = Operation::named(name) {
            return self.apply(operation, node, &[]).await;
        }
        // I is the icosahedral group, but in Q₈ it is more likely a typo for i.
        let (c, lower) = (&self.calculation, name.to_lowercase());
        if name.len() == 1 && lower != name && c.notation.element(&lower, Style::Own).is_ok() {
            return self.literal(&node.span).map(Value::Element);
        }
        // The box takes s_2 for S₂, but where s is an element it is more likely to be another.
        let initial = name.chars().take_while(|c| c.is_lowercase()).collect::<String>();
        let is_numbered = name[initial.len()..].chars().all(|c| c.is_ascii_digit() || c == '_');
        if initial.len() == 1
            && is_numbered
            && (self.variable(&initial).is_some()
                || c.notation.element(&initial, Style::Own).is_ok())
        {
            return self.literal(&node.span).map(Value::Element);
        }
        let not_a_group = match self.named_group(&node.span) {
            Ok(group) => return Ok(group),
            Err(refusal) => refusal,
        };
        let is_like_a_group = name.starts_with(char::is_uppercase) && name.len() > 1;
        let mut refusal = match self.literal(&node.span) {
            Ok(x) => return Ok(Value::Element(x)),
            Err(_) if is_like_a_group => not_a_group,
            Err(not_an_element) => not_an_element,
        };
        if name.chars().count() == 1 && refusal.suggestions.is_empty() {
            refusal.message +=
                &format!(" To give it a value, end the line with “where {name} = …”.");
        }
        refusal.suggestions.extend(self.similar_operations(name, &node.span));
        Err(refusal)
    }

    async fn selected(&self, node: &Node, letter: &str) -> Result<Value> {
        if let Some(generators) = self.calculation.named(letter) {
            return self.calculation.generated(generators).await.map(Value::Subgroup);
        }
        let message = match letter {
            "H" => "H is the selected subgroup, and none is selected.",
            _ => "K is the second selected subgroup, and there is none.",
        };
        Err(self.source.refuse(&node.span, message))
    }

    /// Bare digits are one-line form, which is worth saying if they do not cover every point.
    pub(super) fn digits(&mut self, node: &Node, digits: &str) -> Result<Element> {
        let cycle = format!("({digits})");
        if !self.could_be_a_cycle(digits) {
            return self.literal(&node.span);
        }
        let x = self.literal(&node.span).map_err(|mut refusal| {
            refusal.suggestions.push(self.source.offer(&node.span, &cycle, "the cycle"));
            refusal
        })?;
        if self.calculation.notation.label(x, Style::OneLine) != digits {
            self.note(format!("{digits} is read in one-line form."));
            self.offer_instead(&node.span, &cycle, "the cycle");
        }
        Ok(x)
    }

    pub(super) fn could_be_a_cycle(&self, digits: &str) -> bool {
        let c = &self.calculation;
        digits.len() > 1 && c.context.style == Style::Own && c.notation.points().is_some()
    }

    /// G, H or K, unless `where` has defined it.
    fn subgroup_letter<'n>(&self, node: &'n Node) -> Option<&'n str> {
        node.name().filter(|&name| is_subgroup_letter(name) && self.variable(name).is_none())
    }

    /// Where an element is likely, G, H and K are elements if any have those names.
    pub(super) async fn preferring_element(&mut self, node: &Node) -> Result<Value> {
        if self.subgroup_letter(node).is_some()
            && let Ok(x) = self.literal(&node.span)
        {
            return Ok(Value::Element(x));
        }
        self.element_or_set(node).await
    }

    /// Where a set is needed, G, H and K are the subgroups, even if elements have those names too.
    pub(super) async fn preferring_subgroup(&mut self, node: &Node) -> Result<Value> {
        match self.subgroup_letter(node).filter(|name| self.calculation.named(name).is_some()) {
            Some(letter) => located(self.selected(node, letter).await, &node.span),
            None => self.value(node).await,
        }
    }

    pub(super) async fn element(&mut self, node: &Node) -> Result<Element> {
        match self.preferring_element(node).await? {
            Value::Element(x) => Ok(x),
            _ => Err(self.source.refuse(&node.span, "An element is needed here.")),
        }
    }

    pub(super) async fn element_or_set(&mut self, node: &Node) -> Result<Value> {
        let value = self.value(node).await?;
        self.as_set(value, node).await
    }

    pub(super) async fn set(&mut self, node: &Node) -> Result<Value> {
        let value = self.preferring_subgroup(node).await?;
        self.as_set(value, node).await
    }

    pub(super) async fn subgroup(&mut self, node: &Node) -> Result<Subgroup> {
        let value = self.preferring_subgroup(node).await?;
        self.as_subgroup(value, node).await
    }

    /// The value of `node` as an element, a set or a subgroup.
    pub(super) async fn as_set(&mut self, value: Value, node: &Node) -> Result<Value> {
        match value {
            Value::Element(_) | Value::Set(_) | Value::Subgroup(_) => Ok(value),
            Value::Group(group) => {
                let whole = self.calculation.whole.clone();
                self.subgroup_named(&group, node, &whole, false).await.map(Value::Subgroup)
            }
            _ => Err(self.source.refuse(
                &node.span,
                "This is not an element or a set, so it can only stand alone.",
            )),
        }
    }

    pub(super) async fn as_subgroup(&mut self, value: Value, node: &Node) -> Result<Subgroup> {
        let set = match self.as_set(value, node).await? {
            Value::Subgroup(h) => return Ok(h),
            set => set,
        };
        located(self.calculation.as_subgroup(set.generators()).await, &node.span)?.map_err(|no| {
            let message = format!("This is not a subgroup. {}", no.reason);
            let mut refusal = self.source.refuse(&node.span, message);
            let span = self.calculation.span_text(set.generators());
            refusal.suggestions.push(self.source.offer(&node.span, &span, "which it generates"));
            refusal
        })
    }

    /// A subgroup, or any other group: a quotient, or one that is named.
    pub(super) async fn any_group(&mut self, node: &Node) -> Result<Value> {
        let value = self.preferring_subgroup(node).await?;
        if value.is_another_group() {
            return Ok(value);
        }
        self.as_subgroup(value, node).await.map(Value::Subgroup)
    }

    /// What to call a subgroup in its cosets.
    pub(super) fn coset_letter(node: &Node) -> &'static str {
        ["G", "H", "K"].into_iter().find(|&letter| node.name() == Some(letter)).unwrap_or("S")
    }
}
