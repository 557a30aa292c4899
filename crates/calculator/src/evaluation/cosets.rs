//! Cosets as the elements of a quotient: `s⟨r⟩` in D₄/⟨r⟩, and `5 + ⟨4⟩` in ℤ₁₂/⟨4⟩.

use subgroup_engine::{Element, Subgroup};
use subgroup_notation::syntax::{Bracket, Node};
use subgroup_notation::{Notation, Style};

use super::evaluator::Evaluator;
use crate::calculation::Result;
use crate::value::Value;

impl Evaluator<'_> {
    /// A factor of a product. In a quotient, the subgroup that was factored out is the identity.
    pub(super) async fn factor(&mut self, node: &Node) -> Result<Value> {
        let value = self.value(node).await;
        if let Some((parent, n)) = self.calculation.notation.quotient_of()
            && !matches!(value, Ok(Value::Element(_)))
            && self.is_factored_out(node, value.as_ref().ok(), parent, n).await?
        {
            let text = self.source.quote(&node.span);
            self.note(format!("{text} is the subgroup that was factored out."));
            return Ok(Value::Element(Element::IDENTITY));
        }
        self.as_set(value?, node).await
    }

    async fn is_factored_out(
        &self,
        node: &Node,
        value: Option<&Value>,
        parent: &Notation,
        n: &Subgroup,
    ) -> Result<bool> {
        if let Some(Value::Group(group)) = value
            && group.notation.group().order() == n.order()
        {
            let like = self.calculation.in_group(parent).subgroups_like(n, group, true).await?;
            return Ok(!like.is_empty());
        }
        // Where elements are shown by their indices, ⟨1⟩ is about those and not the parent's.
        let is_own_style = matches!(self.calculation.context.style, Style::Own | Style::OneLine);
        if !is_own_style && matches!(value, Some(Value::Set(_) | Value::Subgroup(_))) {
            return Ok(false);
        }
        let Some(set @ (Value::Set(_) | Value::Subgroup(_))) = self.in_parent(node, parent).await
        else {
            return Ok(false);
        };
        if !set.generators().iter().all(|&x| n.contains(x)) {
            return Ok(false);
        }
        if set.size() < n.order() && node.inside(Bracket::Angle).is_some() {
            let text = self.source.quote(&node.span);
            let message = format!("{text} is only a part of the subgroup that was factored out.");
            return Err(self.source.refuse(&node.span, message));
        }
        Ok(set.size() == n.order())
    }

    /// Whether a set whose items all name one coset lists every element of it.
    pub(super) async fn lists_a_whole_coset(&self, set: &Node) -> bool {
        let Some((parent, n)) = self.calculation.notation.quotient_of() else { return false };
        self.in_parent(set, parent).await.is_some_and(|listed| listed.size() == n.order())
    }

    /// What `node` stands for in the group that this one is a quotient of.
    async fn in_parent(&self, node: &Node, parent: &Notation) -> Option<Value> {
        let mut evaluator = self.in_group(parent);
        let tree = evaluator.tree(&node.span).await.ok()?;
        Box::pin(evaluator.set(&tree)).await.ok()
    }
}
