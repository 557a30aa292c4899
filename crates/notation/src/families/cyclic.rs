//! Cyclic groups, unit groups and the small abelian groups with names.

use subgroup_engine::{MAX_DEGREE, factorise};

use crate::algebra::{permutation, rotation};
use crate::export::gap_permutations;
use crate::model::Model;
use crate::spelling::{Metacyclic, Residues, Units};
use crate::text::subscript;

pub(crate) fn trivial() -> Model {
    let notation = Metacyclic::group(["a", "b"], 1, 1, 1, 0);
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
    let model = Model::new(
        subscript(letter, n),
        if letter == "C" {
            format!("the cyclic group of order {n}")
        } else {
            format!("the integers mod {n} under addition")
        },
        format!("CyclicGroup(IsPermGroup, {n})"),
        Residues::group(n),
    );
    Ok(Model {
        cyclic: Some(n),
        action: (n <= MAX_DEGREE.into()).then(|| vec![rotation(n as u32)]),
        ..model
    })
}

pub(crate) fn units(n: u64) -> Result<Model, String> {
    if n == 0 {
        return Err("The modulus must be at least 1.".into());
    }
    Ok(Model::new(
        format!("U({n})"),
        format!("the units mod {n} under multiplication"),
        if n < 3 { trivial().gap } else { gap_permutations(&format!("Units(ZmodnZ({n}))")) },
        Units::group(n),
    ))
}

pub(crate) fn klein() -> Model {
    let gap = "Group([(1,2)(3,4), (1,3)(2,4)])".into();
    let model = Model::new(
        "V₄".into(),
        "the Klein four-group".into(),
        gap,
        Metacyclic::group(["a", "b"], 2, 2, 1, 0),
    );
    Model { action: Some(vec![permutation(4, &|p| p ^ 1), permutation(4, &|p| p ^ 2)]), ..model }
}

/// The cyclic group of prime order whose power has this order, and the exponent.
pub(crate) fn elementary_abelian(order: u64) -> Result<(Model, u64), String> {
    match u32::try_from(order).map(factorise).as_deref() {
        Ok(&[(p, rank)]) => Ok((cyclic("C", p.into())?, rank.into())),
        Ok(_) => Err(format!("{order} is not a prime power.")),
        Err(_) => {
            Err(crate::Refusal::from(crate::limits::Limit::Order(Some(order.into()))).message)
        }
    }
}
