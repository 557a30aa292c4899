//! Breaks a group into direct factors, and finds a formula for each.

use subgroup_engine::{Budget, Element, Group, Subgroup};

use super::action::{Action, WreathProduct};
use super::{dihedral, direct, simple, split};
use crate::abelian::Abelian;
use crate::complement::complement;
use crate::entry::MAX_ORDER;
use crate::formula::{bracketed, complexity, is_compound, multiply};
use crate::identify::identify;

/// A longer formula says less than a plain description, and does not fit a node of the lattice.
const MAX_LENGTH: usize = 24;
/// Past this order, no decomposition is sought that needs the conjugacy classes.
const MAX_DECOMPOSED: u32 = 1_000_000;
/// The search for one complement tries about this many candidates for each element of the group.
const COMPLEMENT_WORK: u32 = 4;
/// A split extension whose parts have at most this complexity ends the search for a better one.
const LOW_COMPLEXITY: usize = 1;

/// The parts of an extension are not split again, which bounds both the work and the name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Decomposition {
    DirectOrSplit,
    DirectOnly,
}

/// A formula for `h`, if a short one can be proved.
pub(super) async fn structure(
    group: &Group,
    h: &Subgroup,
    decomposition: Decomposition,
    budget: &Budget,
) -> Option<String> {
    if let Some(entry) = identify(group, h, budget).await {
        return Some(entry.formula().into());
    }
    if group.is_abelian(h) {
        return Some(Abelian::of(group, h, budget).await.formula());
    }
    let mut product =
        DirectProduct { factors: Vec::new(), abelian: Abelian::default(), decomposition, budget };
    Box::pin(product.include(group, h)).await?;
    Some(product.formula()).filter(|formula| formula.len() <= MAX_LENGTH)
}

/// A direct product, as its factors are found.
struct DirectProduct<'a> {
    /// The orders and formulae of the non-abelian factors.
    factors: Vec<(u32, String)>,
    abelian: Abelian,
    decomposition: Decomposition,
    budget: &'a Budget,
}

impl DirectProduct<'_> {
    /// Multiplies by `h`, or fails if some factor of it has no name.
    async fn include(&mut self, group: &Group, h: &Subgroup) -> Option<()> {
        if group.is_abelian(h) {
            for &n in Abelian::of(group, h, self.budget).await.factors() {
                self.abelian.include(n);
            }
            return Some(());
        }
        if h.order() > MAX_ORDER
            && let Some(action) = Action::new(group, h)
        {
            if let Some(formula) = action_formula(&action, self.budget).await {
                self.factors.push((h.order(), formula));
                return Some(());
            }
            if let Some(factors) = action.direct_factors(self.budget).await {
                for factor in &factors {
                    Box::pin(self.include(factor, &Subgroup::whole(factor))).await?;
                }
                return Some(());
            }
        }
        Box::pin(self.include_without_action(group, h)).await
    }

    async fn include_without_action(&mut self, group: &Group, h: &Subgroup) -> Option<()> {
        let budget = self.budget;
        let derived = group.derived_subgroup(h);
        if h.order() > MAX_ORDER
            && let Some(formula) = family_formula(group, h, &derived, budget).await
        {
            self.factors.push((h.order(), formula));
            return Some(());
        }
        let centre = group.centre_async(h, budget).await;
        let abelian = &mut self.abelian;
        let rest = direct::remove_abelian_factors(group, h, &derived, &centre, abelian, budget);
        if let Some(rest) = rest.await {
            return self.include(group, &rest).await;
        }
        if h.order() > MAX_DECOMPOSED {
            return None;
        }
        let classes = group.conjugacy_classes_async(h, budget).await;
        if let Some([a, b]) = direct::non_abelian_factors(group, h, &centre, &classes, budget).await
        {
            self.include(group, &a).await?;
            return self.include(group, &b).await;
        }
        let formula = match identify(group, h, budget).await {
            Some(entry) => entry.formula().into(),
            None if self.decomposition == Decomposition::DirectOnly => return None,
            None => split_formula(group, h, &derived, &classes, budget).await?,
        };
        self.factors.push((h.order(), formula));
        Some(())
    }

    /// The largest factor comes first, and the abelian ones last.
    fn formula(mut self) -> String {
        let abelian = self.abelian.formula();
        if let ([(_, only)], "") = (&self.factors[..], &*abelian) {
            return only.clone();
        }
        self.factors.sort_by(|a, b| b.cmp(a));
        let mut text = String::new();
        for equal in self.factors.chunk_by(|a, b| a == b) {
            let factor = &equal[0].1;
            // Factors with one compound formula need not be isomorphic, so they get no exponent.
            if equal.len() > 2 && !is_compound(factor) {
                multiply(&mut text, factor, equal.len());
                continue;
            }
            for _ in equal {
                multiply(&mut text, &bracketed(factor), 1);
            }
        }
        if !abelian.is_empty() {
            multiply(&mut text, &abelian, 1);
        }
        text
    }
}

async fn family_formula(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    budget: &Budget,
) -> Option<String> {
    match dihedral::formula(group, h, derived, budget).await {
        Some(formula) => Some(formula),
        None => simple::formula(group, h, derived, budget).await,
    }
}

/// Sₙ, Aₙ or a wreath product, if the group acts as one on some orbit, faithfully.
async fn action_formula(action: &Action, budget: &Budget) -> Option<String> {
    for orbit in &action.orbits {
        let mut formula = action.symmetric_or_alternating(orbit);
        if formula.is_none() {
            formula = wreath_formula(action.wreath_products(orbit, budget).await, budget).await;
        }
        if formula.is_some() && action.is_faithful_on(orbit) {
            return formula;
        }
    }
    None
}

/// The formula of the first of `products` whose two parts can be named.
async fn wreath_formula(products: Vec<WreathProduct>, budget: &Budget) -> Option<String> {
    let formula = async |part: &Group| {
        structure(part, &Subgroup::whole(part), Decomposition::DirectOnly, budget).await
    };
    for WreathProduct { base, top, blocks } in products {
        let Some(top) = formula(&top).await else { continue };
        // The name must say how the top group acts, as only these do.
        let is_natural =
            ["C", "D", "A", "S"].iter().any(|family| top == format!("{family}{blocks}"));
        if is_natural && let Some(base) = formula(&base).await {
            return Some(format!("{}~{top}", bracketed(&base)));
        }
    }
    None
}

/// The simplest `N:K` that a bounded search finds.
async fn split_formula(
    group: &Group,
    h: &Subgroup,
    derived: &Subgroup,
    classes: &[Vec<Element>],
    budget: &Budget,
) -> Option<String> {
    let formula = async |part| structure(group, &part, Decomposition::DirectOnly, budget).await;
    let mut best: Option<(usize, String)> = None;
    for n in split::normal_subgroups(group, h, derived, classes, budget).await {
        let found = complement(group, h, &n, COMPLEMENT_WORK * h.order(), |_| true, budget).await;
        let Some(k) = found else { continue };
        let Some(top) = formula(k).await else { continue };
        let Some(bottom) = formula(n).await else { continue };
        let cost = complexity(&bottom) + complexity(&top);
        if best.as_ref().is_none_or(|best| cost < best.0) {
            best = Some((cost, format!("{}:{}", bracketed(&bottom), bracketed(&top))));
        }
        if cost <= LOW_COMPLEXITY {
            break;
        }
    }
    best.map(|(_, formula)| formula)
}
