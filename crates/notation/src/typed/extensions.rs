//! Groups that are told by their structure: `2.A5`, `C4 ∘ D4`, `3^(1+2)`, and what else a name can
//! be.

use subgroup_catalogue::{MAX_SMALL_ORDER, Match, Source, Unresolved};
use subgroup_constructions::{CentralError, central_identification, extraspecial};
use subgroup_engine::{Subgroup, is_prime};
use subgroup_text::Script;

use crate::model::Model;
use crate::notation::Style;
use crate::products::direct_product;
use crate::reader::Reader;
use crate::reading::Reading;
use crate::refusal::Refusal;
use crate::spelling::quotient;
use crate::syntax::{Kind, Node, Operator};
use crate::text::skeleton;

fn is_semidirect(node: &Node) -> bool {
    use Operator::*;
    matches!(node.operator(), Some(Colon | RightSemidirect | LeftSemidirect))
}

/// The p, the n and whether the type is plus, of `p^(1+2n)_+`.
fn extraspecial_name(text: &str) -> Option<(u32, u64, bool)> {
    let text = skeleton(text);
    let (prime, rest) = text.split_once("^(1+")?;
    let (even, sign) = rest.split_once(')')?;
    let prime = prime.parse().ok().filter(|&p| is_prime(p))?;
    let even: u64 = even.parse().ok().filter(|even: &u64| *even > 0 && even.is_multiple_of(2))?;
    ["+", "-"].contains(&sign).then_some((prime, even / 2, sign == "+"))
}

impl Reader<'_> {
    /// A chain of stars, dots, circles or equals signs.
    pub(super) fn extension(&mut self, node: &Node) -> Result<Model, Refusal> {
        if let Some((order, number)) = node.binary(Operator::Period)
            && order.digits().is_some()
            && number.digits().is_some()
        {
            return self.numbered(node, order, number);
        }
        let Kind::Chain(_, links) = &node.kind else { return self.term(node) };
        let is_product =
            |operator| matches!(operator, Operator::Star | Operator::Tensor | Operator::Dot);
        let is_name = !self.starts_with_element(node);
        let mut refusal = match self.term(node) {
            Ok(model) => return Ok(model),
            Err(refusal) => refusal,
        };
        if let Err(Unresolved::TooLarge { order }) = self.structures_at(&node.span) {
            if let Some((left, right)) = node.binary(Operator::Compose) {
                return self.central_product(node, left, right);
            }
            let message = format!(
                "This has order {order} or more, and a group can be found by its structure only up \
                 to order {MAX_SMALL_ORDER}. Give it by generators and relations, or by \
                 permutations."
            );
            refusal = self.refuse(node, message);
        } else if self.structures_at(&node.span).is_ok_and(|matches| matches.is_empty()) {
            refusal = self.refuse(node, "No group has this structure.");
        } else if is_name && links.iter().all(|link| is_product(link.operator)) {
            // `Z2 * Z2` and `Z2 ⊗ Z2` mean other things, but a direct product is usually wanted.
            let edits: Vec<_> = links.iter().map(|link| (link.span.clone(), "×".into())).collect();
            let hint = self.source.refuse(&links[0].span, "For a direct product, write x or ×.");
            return Err(hint.suggest(self.source.offer_edited(&node.span, &edits, "")));
        }
        self.catalogued(node, refusal)
    }

    /// `32.45` is a number in the small groups library, and failing that an extension.
    fn numbered(&mut self, node: &Node, order: &Node, number: &Node) -> Result<Model, Refusal> {
        let order = self.source.number(order)?;
        let number = self.source.number(number)?;
        match self.small_group(node, order, number) {
            Ok(model) => Ok(model),
            Err(mut refusal) => {
                let matches = self.structures_at(&node.span).unwrap_or_default();
                let choices =
                    matches.iter().map(|found| self.entry_choice(&node.span, found.entry));
                refusal.suggestions.extend(choices);
                Err(refusal)
            }
        }
    }

    /// Reads what starts with a number and is no list of elements.
    pub(super) fn numbered_structure(
        &mut self,
        node: &Node,
        refusal: Refusal,
    ) -> Result<Model, Refusal> {
        let is_large = matches!(self.structures_at(&node.span), Err(Unresolved::TooLarge { .. }));
        let name = extraspecial_name(self.source.slice(&node.span)).filter(|_| is_large);
        let Some((p, n, is_plus)) = name else { return self.catalogued(node, refusal) };
        let sign = if is_plus { "+" } else { "-" };
        let exponent = Script::Super.write(format!("1+{}", 2 * n));
        let title = format!("{p}{exponent}{}", Script::Sub.write(sign));
        let notation = self.acting(extraspecial(p, n, is_plus))?;
        Ok(Model::built(title, format!("the extraspecial group of type {sign}"), notation))
    }

    /// For those too large for the catalogue.
    fn central_product(
        &mut self,
        node: &Node,
        left: &Node,
        right: &Node,
    ) -> Result<Model, Refusal> {
        let factors = [self.operand(left)?, self.operand(right)?];
        let product = direct_product(&factors).notation?;
        self.steps.spend(4 * product.group.order() as usize)?;
        let [a, b] = [factors[0].notation.clone()?, factors[1].notation.clone()?];
        let [x, y] = central_identification((&a.group, a.elements()), (&b.group, b.elements()))
            .map_err(|error| match error {
                CentralError::NothingInCommon => {
                    self.refuse(node, "These centres have nothing in common.")
                }
                CentralError::SeveralChoices => self.refuse(
                    node,
                    "These centres can be identified in several ways. Write a quotient.",
                ),
            })?;
        let pair = format!("(#{}, #{})", a.place(x), b.place(b.group.inverse(y)));
        let normal = Subgroup::generated(&product.group, [product.element(&pair, Style::Own)?]);
        let title = format!("{} ∘ {}", factors[0].operand(), factors[1].operand());
        let description =
            format!("the central product, sharing a centre of order {}", normal.order());
        Ok(Model::built(title, description, quotient(&product, &normal, self.steps)?).compound())
    }

    /// Books differ on whether `A × B ⋊ C` is `(A × B) ⋊ C`.
    pub(super) fn offer_looser_semidirect(&mut self, node: &Node, factors: &[&Node]) {
        let [product] =
            factors.iter().filter(|factor| is_semidirect(factor)).collect::<Vec<_>>()[..]
        else {
            return;
        };
        let Kind::Chain(first, links) = &product.kind else { return };
        let [link] = &links[..] else { return };
        let normal = self.source.slice(&(node.span.start..first.span.end));
        let top = self.source.slice(&(link.operand.span.start..node.span.end));
        let text = format!("({normal}) {} ({top})", self.source.slice(&link.span));
        // Only the whole expression is searched for, so that a long text costs one search.
        if self.depth == 1 {
            let matches =
                self.structures(&text, self.conventions.dihedral_by_order).unwrap_or_default();
            self.offer_entries(&node.span, matches.iter().map(|found| found.entry));
        }
    }

    /// Adds every group of the catalogue that has the structure that `group` tells.
    pub(super) fn with_other_structures(
        &mut self,
        group: &Node,
        mut result: Result<Reading, Refusal>,
    ) -> Result<Reading, Refusal> {
        let is_extension = |node: &Node| {
            is_semidirect(node)
                || matches!(
                    node.operator(),
                    Some(Operator::Period | Operator::Dot | Operator::Compose)
                )
        };
        let is_number = group
            .binary(Operator::Period)
            .is_some_and(|(a, b)| a.digits().and(b.digits()).is_some());
        if is_number || !group.contains(&is_extension) {
            return result;
        }
        let matches = self.structures_at(&group.span).unwrap_or_default();
        let choices = matches.iter().map(|found| self.entry_choice(&group.span, found.entry));
        let offers = match &mut result {
            Ok(reading) => &mut reading.alternatives,
            Err(refusal) => &mut refusal.suggestions,
        };
        // The groups that go by this name come before those that merely have the structure.
        let is_named = |found: &&Match| found.source != Source::Structure;
        let named = matches
            .iter()
            .filter(is_named)
            .map(|found| self.entry_choice(&group.span, found.entry));
        let own = offers.iter().take_while(|offer| !offer.text.contains("SmallGroup(")).count();
        offers.splice(own..own, named);
        offers.extend(choices);
        result
    }
}
