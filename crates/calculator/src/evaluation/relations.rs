//! Statements to check: `rs = sr`, `x ∈ H`, `H ≤ K`, `H ◁ G` and `G/H ≅ S3`.

use subgroup_engine::{Element, Subgroup};
use subgroup_notation::syntax::{Bracket, Link, Node, Operator};

use super::evaluator::{Evaluator, located};
use crate::calculation::Result;
use crate::value::{Decision, Value};
use crate::writing::number_text;

impl Evaluator<'_> {
    /// A chain such as `a = b = c` is true if each link of it is.
    pub(super) async fn relations(
        &mut self,
        node: &Node,
        first: &Node,
        links: &[Link],
    ) -> Result<Value> {
        if let Some((span, group)) = node.binary(Operator::In)
            && span.inside(Bracket::Angle).is_some()
        {
            return self.subgroup_in(node, span, group).await;
        }
        let are_numbers = node.children().into_iter().any(|side| self.is_count(side));
        let mut left = first;
        let mut reasons = Vec::new();
        for link in links {
            let decision = if are_numbers {
                self.relation_of_numbers(left, link).await
            } else {
                self.relation(left, link).await
            };
            let decision = located(decision, &(left.span.start..link.operand.span.end))?;
            if !decision.is_yes || links.len() == 1 {
                return Ok(decision.into());
            }
            reasons.push(decision.reason);
            left = &link.operand;
        }
        Ok(Decision::new(true, reasons.join(" ")).into())
    }

    async fn relation_of_numbers(&mut self, left: &Node, link: &Link) -> Result<Decision> {
        let (a, b) = (self.number(left).await?, self.number(&link.operand).await?);
        let is_yes = match link.operator {
            Operator::Equals => a == b,
            Operator::NotEquals => a != b,
            Operator::Subgroup => a <= b,
            _ => return Err(self.meaningless(link)),
        };
        let [a, b] = [a, b].map(|number| number_text(&number));
        Ok(Decision::new(is_yes, format!("The left side is {a}, and the right side is {b}.")))
    }

    async fn relation(&mut self, left: &Node, link: &Link) -> Result<Decision> {
        let right = &link.operand;
        if matches!(link.operator, Operator::Equals | Operator::NotEquals | Operator::Isomorphic) {
            self.check_product_is_direct(left).await?;
            self.check_product_is_direct(right).await?;
        }
        match link.operator {
            Operator::Equals => self.equality(left, right).await,
            Operator::NotEquals => Ok(self.equality(left, right).await?.negated()),
            Operator::In | Operator::NotIn => {
                let (x, set) = (self.element(left).await?, self.set(right).await?);
                let decision = self.calculation.membership(x, &set);
                Ok(if link.operator == Operator::In { decision } else { decision.negated() })
            }
            Operator::Subset | Operator::ProperSubset => {
                let (a, b) = (self.set(left).await?, self.set(right).await?);
                let decision = self.calculation.inclusion(&a, &b).await?;
                if link.operator == Operator::ProperSubset
                    && decision.is_yes
                    && a.size() == b.size()
                {
                    return Ok(Decision::new(false, "They are equal, and ⊂ is read as proper."));
                }
                Ok(decision)
            }
            Operator::Subgroup | Operator::Normal => {
                let (set, k) = (self.set(left).await?, self.subgroup(right).await?);
                self.calculation.subgroup_of(&set, &k, link.operator == Operator::Normal).await
            }
            Operator::Isomorphic => {
                let (a, b) = (self.any_group(left).await?, self.any_group(right).await?);
                self.calculation.isomorphic(&a, &b).await
            }
            _ => Err(self.meaningless(link)),
        }
    }

    /// × multiplies sets, so `G ≅ H × K` would be true of products that are not direct.
    async fn check_product_is_direct(&mut self, node: &Node) -> Result<()> {
        let node = node.unbracketed();
        if node.operator() != Some(Operator::Times) || self.may_name_a_group(node) {
            return Ok(());
        }
        let mut earlier = Subgroup::trivial(self.calculation.group);
        for factor in node.children() {
            let Value::Subgroup(h) = self.element_or_set(factor).await? else { return Ok(()) };
            let (c, group) = (&self.calculation, self.calculation.group);
            let commutes =
                |&x: &Element| h.generators().iter().all(|&y| group.mul(x, y) == group.mul(y, x));
            let both = c.generated(&[earlier.generators(), h.generators()].concat()).await?;
            let meet_trivially = both.order() / h.order() == earlier.order();
            if !meet_trivially || !earlier.generators().iter().all(commutes) {
                let message = "This is no direct product within G: its factors must commute, and \
                               meet trivially. For the product of the sets, use ∘.";
                return Err(self.source.refuse(&node.span, message));
            }
            earlier = both;
        }
        Ok(())
    }

    async fn equality(&mut self, left: &Node, right: &Node) -> Result<Decision> {
        let a = self.value(left).await?.within_g();
        let b = match (&a, right.digits()) {
            // Under addition {1} is no subgroup, so the 1 of G′ = 1 is the trivial group.
            (Value::Subgroup(_), Some("1")) if self.calculation.is_additive => {
                self.note("1 is read as the trivial subgroup.");
                Value::Subgroup(Subgroup::trivial(self.calculation.group))
            }
            _ => self.value(right).await?.within_g(),
        };
        if a.is_another_group() || b.is_another_group() {
            self.note("= is read as ≅, since they are not both inside G.");
            let (a, b) = (self.any_group(left).await?, self.any_group(right).await?);
            return self.calculation.isomorphic(&a, &b).await;
        }
        let (a, b) = (self.as_set(a, left).await?, self.as_set(b, right).await?);
        self.calculation.equality(&a, &b).await
    }
}
