//! Names a group by its structure, and only by what has been proved of it.

mod action;
mod dihedral;
mod direct;
mod simple;
mod split;
mod structure;
mod subgroups;

use subgroup_engine::{Budget, Group, Subgroup, factorise};

use crate::formula::typeset;
use crate::identify::identify;
use action::Action;
use structure::{Decomposition, structure};

/// What to call a group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    pub text: String,
    /// Its order and number, for every group of order at most [`MAX_ORDER`](crate::MAX_ORDER).
    pub id: Option<(u32, u32)>,
    /// False for a plain description, such as "solvable, order 384".
    pub is_structure: bool,
}

/// Names `h`. A quotient is named as the whole of [`Group::quotient`].
///
/// This takes up to a small multiple of |H| products, and never fails.
pub fn name(group: &Group, h: &Subgroup, dihedral_by_order: bool) -> Name {
    Budget::finish(async |budget| name_within(group, h, dihedral_by_order, budget).await)
}

/// [`name`], pausing whenever the budget runs out.
pub async fn name_within(
    group: &Group,
    h: &Subgroup,
    dihedral_by_order: bool,
    budget: &Budget,
) -> Name {
    if let Some(entry) = identify(group, h, budget).await {
        let text = entry.name(dihedral_by_order);
        return Name { text, id: Some(entry.id()), is_structure: true };
    }
    let own_group = own_group(group, h);
    let (group, h) = own_group.as_ref().map_or((group, h), |(group, whole)| (group, whole));
    match structure(group, h, Decomposition::DirectOrSplit, budget).await {
        Some(formula) => {
            Name { text: typeset(&formula, dihedral_by_order), id: None, is_structure: true }
        }
        None => Name { text: description(group, h), id: None, is_structure: false },
    }
}

/// The formula that [`name`] typesets for the whole group, if there is one.
pub async fn formula(group: &Group, budget: &Budget) -> Option<String> {
    structure(group, &Subgroup::whole(group), Decomposition::DirectOrSplit, budget).await
}

/// Whether `h` is the symmetry group of a polygon, counting the Klein four-group as one.
pub async fn is_dihedral(group: &Group, h: &Subgroup, budget: &Budget) -> bool {
    if h.order() == 4 {
        return !group.is_cyclic(h);
    }
    let formula = dihedral::formula(group, h, &group.derived_subgroup(h), budget).await;
    formula == Some(format!("D{}", h.order() / 2))
}

/// `h` as a group of its own, if `group` is so much larger that its bit sets would dominate the work.
fn own_group(group: &Group, h: &Subgroup) -> Option<(Group, Subgroup)> {
    if group.order() <= 1 << 17 || group.order() / h.order() <= 64 || group.is_abelian(h) {
        return None;
    }
    let group = Action::new(group, h)?.group()?;
    let whole = Subgroup::whole(&group);
    Some((group, whole))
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
