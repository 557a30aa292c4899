//! Names a group by its structure, and only by what has been proved of it.

mod action;
mod dihedral;
mod direct;
mod simple;
mod split;

use subgroup_engine::{Element, Group, Subgroup, factorise};

use crate::abelian::Abelian;
use crate::identify::identify;
use crate::{MAX_ORDER, formula};
use action::Action;

/// A longer formula says less than a plain description, and does not fit a node of the lattice.
const MAX_LENGTH: usize = 24;
/// Past this order, no decomposition is sought that needs the conjugacy classes.
const MAX_DECOMPOSED: u32 = 1_000_000;

/// What to call a group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    pub text: String,
    /// Its place in the catalogue, for every group of order at most [`MAX_ORDER`].
    pub id: Option<(u32, u32)>,
    /// False for a plain description, such as "solvable, order 384".
    pub is_structure: bool,
}

/// Names `h`. A quotient is named as the whole of [`Group::quotient`].
pub fn name(group: &Group, h: &Subgroup, dihedral_by_order: bool) -> Name {
    if let Some(entry) = identify(group, h) {
        return Name {
            text: entry.name(dihedral_by_order),
            id: Some(entry.id()),
            is_structure: true,
        };
    }
    let alone = alone(group, h);
    let (group, h) = alone.as_ref().map_or((group, h), |(group, whole)| (group, whole));
    let formula = structure(group, h, Effort::Full);
    Name {
        is_structure: formula.is_some(),
        text: formula
            .map_or_else(|| description(group, h), |f| formula::typeset(&f, dihedral_by_order)),
        id: None,
    }
}

/// `h` as a group of its own, if it is so small a part of `group` that bit sets would dominate the work.
fn alone(group: &Group, h: &Subgroup) -> Option<(Group, Subgroup)> {
    let is_lost = group.order() > 1 << 17 && group.order() / h.order() > 64 && !group.is_abelian(h);
    let group = is_lost.then(|| Action::new(group, h))??.group()?;
    let whole = Subgroup::whole(&group);
    Some((group, whole))
}

/// The parts of an extension are not split again, which bounds both the work and the name.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effort {
    Full,
    WithoutSplitting,
}

/// A formula for `h`, if a short one can be proved.
fn structure(group: &Group, h: &Subgroup, effort: Effort) -> Option<String> {
    if h.order() <= MAX_ORDER {
        return Some(identify(group, h)?.formula().into());
    }
    if group.is_abelian(h) {
        return Some(Abelian::of(group, h).formula());
    }
    let mut product = Product::default();
    product.include(group, h, effort)?;
    Some(product.formula()).filter(|formula| formula.len() <= MAX_LENGTH)
}

fn structure_of_whole(group: &Group) -> Option<String> {
    structure(group, &Subgroup::whole(group), Effort::WithoutSplitting)
}

/// A direct product, as its factors are found.
#[derive(Default)]
struct Product {
    /// The orders and formulae of the non-abelian factors, largest first.
    factors: Vec<(u32, String)>,
    abelian: Abelian,
}

impl Product {
    /// Multiplies by `h`, or fails if some factor of it has no name.
    fn include(&mut self, group: &Group, h: &Subgroup, effort: Effort) -> Option<()> {
        if group.is_abelian(h) {
            Abelian::of(group, h).factors().iter().for_each(|&n| self.abelian.include(n));
            return Some(());
        }
        let action = (h.order() > MAX_ORDER).then(|| Action::new(group, h)).flatten();
        if let Some(formula) = action.as_ref().and_then(Action::formula) {
            return self.push(h, formula);
        }
        if let Some(factors) = action.as_ref().and_then(Action::direct_factors) {
            return factors
                .iter()
                .try_for_each(|part| self.include(part, &Subgroup::whole(part), effort));
        }
        self.include_abstractly(group, h, effort)
    }

    fn include_abstractly(&mut self, group: &Group, h: &Subgroup, effort: Effort) -> Option<()> {
        let derived = group.derived_subgroup(h);
        let family = || {
            dihedral::formula(group, h, &derived).or_else(|| simple::formula(group, h, &derived))
        };
        if let Some(formula) = (h.order() > MAX_ORDER).then(family).flatten() {
            return self.push(h, formula);
        }
        let centre = group.centre(h);
        if let Some(rest) =
            direct::without_abelian_factors(group, h, &derived, &centre, &mut self.abelian)
        {
            return self.include(group, &rest, effort);
        }
        let classes = (h.order() <= MAX_DECOMPOSED).then(|| group.conjugacy_classes(h))?;
        if let Some(factors) = direct::non_abelian_factors(group, h, &centre, &classes) {
            return factors.iter().try_for_each(|factor| self.include(group, factor, effort));
        }
        let formula = match identify(group, h) {
            Some(entry) => entry.formula().into(),
            None if effort == Effort::Full => split::formula(group, h, &derived, &classes)?,
            None => return None,
        };
        self.push(h, formula)
    }

    fn push(&mut self, h: &Subgroup, formula: String) -> Option<()> {
        let factor = (h.order(), formula);
        self.factors.insert(self.factors.partition_point(|other| *other > factor), factor);
        Some(())
    }

    fn formula(&self) -> String {
        let abelian = self.abelian.formula();
        if let ([(_, only)], "") = (&self.factors[..], &*abelian) {
            return only.clone();
        }
        let mut text = String::new();
        for run in self.factors.chunk_by(|a, b| a == b) {
            // Two factors with one compound formula need not be isomorphic, so they get no exponent.
            let power = if run.len() > 2 && formula::signs(&run[0].1) == 0 { run.len() } else { 1 };
            for (_, factor) in run.iter().step_by(power) {
                formula::multiply(&mut text, &formula::bracketed(factor), power);
            }
        }
        if !abelian.is_empty() {
            formula::multiply(&mut text, &abelian, 1);
        }
        text
    }
}

fn description(group: &Group, h: &Subgroup) -> String {
    let order = h.order();
    if let [(p, _)] = factorise(order)[..] {
        return format!("{p}-group of order {order}");
    }
    let kind = match &group.derived_series(h)[..] {
        [_] => "perfect",
        [.., last] if last.order() > 1 => "non-solvable",
        _ if group.is_nilpotent(h) => "nilpotent",
        _ => "solvable",
    };
    format!("{kind}, order {order}")
}

/// The least k ≥ 1 with xᵏ in `n`.
fn order_modulo(group: &Group, x: Element, n: &Subgroup) -> u32 {
    let mut order = 1;
    let mut power = x;
    while !n.contains(power) {
        power = group.mul(power, x);
        order += 1;
    }
    order
}

fn commutes_with_all(group: &Group, x: Element, others: &[Element]) -> bool {
    others.iter().all(|&y| group.mul(x, y) == group.mul(y, x))
}

/// `⟨h, elements⟩`.
fn extended(group: &Group, h: &Subgroup, elements: &[Element]) -> Subgroup {
    let mut larger = h.clone();
    for &x in elements {
        larger.adjoin(group, x);
    }
    larger
}
