//! Groups that are written as in the box, and quotients and indices, which often name them.

use subgroup_engine::Subgroup;
use subgroup_notation::syntax::{Kind, Link, Node, Operator, Span};
use subgroup_text::with_commas;

use super::brackets::is_cycle;
use super::evaluator::{Evaluator, located};
use super::numbers::{is_arithmetic, is_modulus};
use super::words::is_subgroup_letter;
use crate::answer::Answer;
use crate::calculation::Result;
use crate::value::{OtherGroup, Value};

impl Evaluator<'_> {
    /// Whether `node` is a name other than G, H, K and the variables.
    pub(super) fn is_unknown_name(&self, node: &Node) -> bool {
        node.name().is_some_and(|name| !is_subgroup_letter(name) && self.variable(name).is_none())
    }

    /// Whether `node` starts as the name of a group does, and has no letter that the box lacks.
    fn is_like_the_box(&self, node: &Node) -> bool {
        let mut first = node;
        while let Some(&child) = first.children().first() {
            first = child;
        }
        (self.is_unknown_name(first) || first.digits().is_some())
            && node.contains(&|node| self.is_unknown_name(node))
            && !node.contains(&|node| node.name().is_some() && !self.is_unknown_name(node))
    }

    /// Whether `node` may be a name of several parts, such as `Z2 × Z2` or `cube rotations`.
    pub(super) fn may_name_a_group(&self, node: &Node) -> bool {
        use Operator::*;
        let has_parts = match &node.kind {
            // In the box the elements of `9 mod 12` and `(12) x (34)` stand for groups.
            Kind::Sequence(terms) => {
                let is_residue = is_arithmetic(&terms[0]) && is_modulus(&terms[1]);
                let is_product =
                    is_cycle(&terms[0]) && terms[1].contains(&|node| node.name() == Some("x"));
                !is_residue && !is_product
            }
            // Z2 + Z6 is a direct sum, and 1 + Z3 a coset.
            Kind::Chain(_, links) if links.iter().all(|link| link.operator == Plus) => {
                node.children().into_iter().all(|term| self.is_unknown_name(term))
            }
            Kind::Power(..) => true,
            Kind::Chain(_, links) => links.iter().all(|link| {
                let operator = link.operator;
                matches!(
                    operator,
                    Times | Colon | RightSemidirect | LeftSemidirect | Wreath | Period
                )
            }),
            _ => false,
        };
        has_parts && self.is_like_the_box(node)
    }

    /// Reads a part of the line as the box would.
    pub(super) fn named_group(&mut self, span: &Span) -> Result<Value> {
        let reading = self.calculation.read(self.source.slice(span));
        let mut reading = reading.map_err(|refusal| self.about_part(refusal, span))?;
        let alternatives = std::mem::take(&mut reading.alternatives);
        let description = reading.description.clone();
        let group = self.calculation.other_group(reading);
        let (c, name) = (&self.calculation, self.source.quote(span));
        let meaning = match &group.within_g {
            Some(h) if c.index(h) == 1 => return Ok(Value::Group(group)),
            Some(h) => Some(c.span_text(h.generators())),
            None if name.len() == 1 => Some(description),
            None if alternatives.is_empty() => None,
            None => {
                Some(format!("a group of order {}", with_commas(group.notation.group().order())))
            }
        };
        if let Some(meaning) = meaning {
            self.note(format!("{name} is read as {meaning}."));
        }
        for alternative in alternatives {
            self.offer(self.in_place_of(alternative, span));
        }
        Ok(Value::Group(group))
    }

    /// The subgroup that a named group is: the very same elements, or else the only one of its
    /// type.
    pub(super) async fn subgroup_named(
        &mut self,
        group: &OtherGroup,
        node: &Node,
        within: &Subgroup,
        only_normal: bool,
    ) -> Result<Subgroup> {
        let c = &self.calculation;
        if let Some(h) = &group.within_g
            && h.is_subgroup_of(within)
            && (!only_normal || c.group.is_normal(h, within))
        {
            return Ok(h.clone());
        }
        let found = located(c.subgroups_like(within, group, only_normal).await, &node.span)?;
        let (name, kind) = (
            self.source.quote(&node.span),
            if only_normal { "normal subgroup" } else { "subgroup" },
        );
        let message = match &found[..] {
            [h] => {
                let span = c.span_text(h.generators());
                self.note(format!("{name} is read as {span}, the only {kind} of that type."));
                return Ok(h.clone());
            }
            [] => format!("No {kind} is isomorphic to {name}."),
            _ => format!("More than one {kind} is isomorphic to {name}. Which is meant?"),
        };
        let mut refusal = self.source.refuse(&node.span, message);
        for h in &found {
            let is_remarkable = !only_normal && c.group.is_normal(h, within);
            let remark = if is_remarkable { "which is normal" } else { "" };
            let span = c.span_text(h.generators());
            refusal.suggestions.push(self.source.offer(&node.span, &span, remark));
        }
        Err(refusal)
    }

    async fn subgroup_within(
        &mut self,
        node: &Node,
        within: &Subgroup,
        only_normal: bool,
    ) -> Result<Subgroup> {
        match self.preferring_subgroup(node).await? {
            Value::Group(group) => self.subgroup_named(&group, node, within, only_normal).await,
            value => self.as_subgroup(value, node).await,
        }
    }

    /// A quotient of a group other than G or its subgroups is the box's to read.
    pub(super) async fn quotient(
        &mut self,
        node: &Node,
        first: &Node,
        links: &[Link],
    ) -> Result<Value> {
        let dividend = self.any_group(first).await.map(Value::within_g);
        if let (Ok(Value::Subgroup(k)), [link]) = (&dividend, links) {
            let n = self.subgroup_within(&link.operand, k, true).await?;
            return self.calculation.quotient(k, &n, Self::coset_letter(&link.operand));
        }
        if self.is_like_the_box(node) {
            return self.named_group(&node.span);
        }
        dividend?;
        let message =
            "Only G, its subgroups and named groups have quotients here. Open this first.";
        Err(self.source.refuse(&first.span, message))
    }

    /// `[K : H]`.
    pub(super) async fn index(&mut self, group: &Node, subgroup: &Node) -> Result<Value> {
        let (order, h_order) = match self.any_group(group).await?.within_g() {
            Value::Subgroup(k) => (k.order(), self.order_within(subgroup, &k).await?),
            other => {
                let other = located(self.calculation.as_group(&other), &group.span)?;
                let mut evaluator = self.in_group(&other.notation);
                let whole = evaluator.calculation.whole.clone();
                let tree = evaluator.tree(&subgroup.span).await?;
                (whole.order(), evaluator.order_within(&tree, &whole).await?)
            }
        };
        let index = order / h_order;
        let steps = vec![format!("By Lagrange's theorem it is {order} / {h_order}.")];
        Ok(Value::number(index, Answer { steps, ..Answer::default() }))
    }

    /// The order of a subgroup of `k`. If it is named by type, any of that type will do.
    async fn order_within(&mut self, node: &Node, k: &Subgroup) -> Result<u32> {
        let value = self.preferring_subgroup(node).await?;
        let is_inside = |group: &OtherGroup| group.within_g.iter().any(|h| h.is_subgroup_of(k));
        if let Value::Group(group) = &value
            && !is_inside(group)
        {
            let found =
                located(self.calculation.subgroups_like(k, group, false).await, &node.span)?;
            let message =
                format!("No subgroup is isomorphic to {}.", self.source.quote(&node.span));
            return found
                .first()
                .map(Subgroup::order)
                .ok_or(self.source.refuse(&node.span, message));
        }
        let h = self.as_subgroup(value, node).await?;
        located(self.calculation.check_inside(&h, k, "There is no index"), &node.span)?;
        Ok(h.order())
    }

    /// `⟨x, y⟩ in X`, as the box writes a subgroup.
    pub(super) async fn subgroup_in(
        &mut self,
        node: &Node,
        span: &Node,
        group: &Node,
    ) -> Result<Value> {
        let Value::Subgroup(k) = self.any_group(group).await?.within_g() else {
            return self.named_group(&node.span);
        };
        let h = self.subgroup(span).await?;
        self.calculation.check_inside(&h, &k, "This is not a subgroup of that")?;
        Ok(Value::Subgroup(h))
    }
}
