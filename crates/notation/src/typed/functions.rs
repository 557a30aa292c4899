//! Groups given by generators, and GAP's and Sage's functions that take lists or other groups.

use super::Reader;
use super::presentation::presentation_parts;
use crate::model::Model;
use crate::text::{inside, is_among, split};
use crate::{Refusal, families};

const GENERATING: &str =
    "Group PermutationGroup PermGroup MatrixGroup GroupWithGenerators GroupByGenerators gp span";

impl<'a> Reader<'a> {
    /// The group that the permutations, matrices or presentation in `list` generate. `text` is all
    /// that was written for it, and `is_code` tells whether it is in GAP's or Sage's language.
    pub(super) fn generated(
        &mut self,
        text: &'a str,
        list: &'a str,
        is_code: bool,
    ) -> Result<Model, Refusal> {
        if let Some((generators, relations)) =
            presentation_parts(inside(list, "<{[").unwrap_or(list))
        {
            return self.presentation(text, generators, relations);
        }
        if self.names_a_ring(list) {
            return self.matrices(list);
        }
        self.permutations(list, is_code)
            .map_err(|refusal| self.missing_modulus(text, list).unwrap_or(refusal))
    }

    /// `None` if `name` is not one of these functions.
    pub(super) fn function(
        &mut self,
        text: &'a str,
        name: &str,
        arguments: &'a str,
    ) -> Option<Result<Model, Refusal>> {
        if is_among(name, GENERATING) {
            return Some(self.generated(text, self.script.resolve(arguments), true));
        }
        let mut list = split(arguments, ",");
        list.retain(|argument| !is_among(argument, "IsPermGroup IsPcGroup"));
        if let [only] = list[..]
            && let Some(entries) = inside(self.script.resolve(only), "[")
        {
            list = split(entries, ",");
        }
        Some(match list[..] {
            [_, ..] if is_among(name, "DirectProduct direct_product_permgroups") => {
                self.direct_product_of(&list)
            }
            _ if is_among(name, "AbelianGroup AdditiveAbelianGroup")
                && arguments.ends_with(']') =>
            {
                self.abelian(&list)
            }
            [base, top] if is_among(name, "WreathProduct") => self.wreath_product(base, top),
            [group, normal] if is_among(name, "FactorGroup") => self.quotient(text, group, normal),
            [group, generators] if is_among(name, "Subgroup") => {
                let generators = inside(generators, "[")?;
                self.subgroup(text, generators, group)
            }
            [group] if is_among(name, "Image IsomorphismPermGroup") => self.expression(group),
            [group] if is_among(name, "Aut AutomorphismGroup") => self.automorphisms(text, group),
            _ => return None,
        })
    }

    fn abelian(&mut self, orders: &[&'a str]) -> Result<Model, Refusal> {
        let mut factors = Vec::new();
        for &order in orders {
            self.budget.spend(1_000_000)?;
            factors.push(
                families::cyclic("C", self.source.number(order)?)
                    .map_err(|message| self.source.refuse(order, message))?,
            );
        }
        Ok(super::products::direct_product(&factors))
    }

    fn automorphisms(&mut self, text: &'a str, group: &'a str) -> Result<Model, Refusal> {
        let n =
            self.expression(group)?.cyclic.ok_or("Aut can be read only of a cyclic group.".into());
        n.and_then(families::units).map_err(|message: String| self.source.refuse(text, message))
    }
}
