//! Central products: direct products in which two central subgroups are made one.

use subgroup_engine::{Element, Group, Subgroup, gcd};

/// Why two groups do not determine a central product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CentralError {
    /// The orders of the centres are coprime.
    NothingInCommon,
    /// A centre has several subgroups of one order that could be identified.
    SeveralChoices,
}

/// Generators of the largest central subgroups of `left` and `right` that can be identified. Each
/// group comes with its elements, and the first generator among them is taken.
pub fn central_identification(
    left: (&Group, &[Element]),
    right: (&Group, &[Element]),
) -> Result<[Element; 2], CentralError> {
    let centre = |group: &Group| group.centre(&Subgroup::whole(group));
    let centres = [centre(left.0), centre(right.0)];
    let order = gcd(centres[0].order(), centres[1].order());
    if order == 1 {
        return Err(CentralError::NothingInCommon);
    }
    Ok([generator(left, &centres[0], order)?, generator(right, &centres[1], order)?])
}

/// The first generator of the centre's subgroup of this order, if it has only one, which is cyclic.
fn generator(
    (group, listed): (&Group, &[Element]),
    centre: &Subgroup,
    order: u32,
) -> Result<Element, CentralError> {
    let is_root = |&x: &Element| group.power(x, order.into()) == Element::IDENTITY;
    let roots: Vec<Element> =
        listed.iter().copied().filter(|&x| centre.contains(x)).filter(is_root).collect();
    if roots.len() != order as usize {
        return Err(CentralError::SeveralChoices);
    }
    roots.into_iter().find(|&x| group.order_of(x) == order).ok_or(CentralError::SeveralChoices)
}
