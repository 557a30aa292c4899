//! Cyclic groups, unit groups and the small abelian groups with names.
//!
//! A `String` error says why there is no such group.

use subgroup_constructions::{Limit, Units, klein_four, rotation};
use subgroup_engine::{MAX_DEGREE, factorise};

use crate::export::gap_permutations;
use crate::model::Model;
use crate::products::direct_power;
use crate::refusal::Refusal;
use crate::spelling::{metacyclic_words, residues, unit_group};
use crate::text::subscript;

pub(crate) fn trivial() -> Model {
    let notation = metacyclic_words(["a", "b"], [1, 1, 1, 0]);
    let model = Model::new("1".into(), "the trivial group".into(), "Group(())".into(), notation);
    Model { cyclic: Some(1), action: Some(Vec::new()), ..model }
}

/// `letter` is C or ℤ, as the user had it.
pub(crate) fn cyclic(letter: &str, n: u64) -> Result<Model, String> {
    if n == 0 {
        return Err(
            "The cyclic group of order 0 is infinite or undefined. The order must be at least 1."
                .into(),
        );
    }
    let description = if letter == "C" {
        format!("the cyclic group of order {n}")
    } else {
        format!("the integers mod {n} under addition")
    };
    let gap = format!("CyclicGroup(IsPermGroup, {n})");
    let model = Model::new(subscript(letter, n), description, gap, residues(n, &[1]));
    let action = (n <= MAX_DEGREE.into()).then(|| vec![rotation(n as u32)]);
    Ok(Model { cyclic: Some(n), action, ..model })
}

pub(crate) fn units(n: u64) -> Result<Model, String> {
    if n == 0 {
        return Err("The modulus must be at least 1.".into());
    }
    Ok(Model::new(
        format!("U({n})"),
        format!("the units mod {n} under multiplication"),
        if n < 3 { trivial().gap } else { gap_permutations(&format!("Units(ZmodnZ({n}))")) },
        Units::new(n).and_then(unit_group),
    ))
}

pub(super) fn klein() -> Model {
    let gap = "Group([(1,2)(3,4), (1,3)(2,4)])".into();
    let notation = metacyclic_words(["a", "b"], [2, 2, 1, 0]);
    let model = Model::new("V₄".into(), "the Klein four-group".into(), gap, notation);
    Model { action: Some(klein_four()), ..model }
}

pub(super) fn elementary_abelian(order: u64) -> Result<Model, String> {
    match u32::try_from(order).map(factorise).as_deref() {
        Ok(&[(p, rank)]) => Ok(direct_power(&cyclic("C", p.into())?, rank.into())),
        Ok(_) => Err(format!("{order} is not a prime power.")),
        Err(_) => Err(Refusal::from(Limit::Order(Some(order.into()))).message),
    }
}
