//! Automorphism groups and holomorphs, as permutations of the elements of a group.

use subgroup_engine::{Automorphisms, Element, Group, Homomorphism, Permutation, Subgroup};

use super::quotient::CosetAction;
use super::wreath::regular_action;
use crate::lexicographic::lexicographic_order;
use crate::limits::{Limit, Steps};
use crate::permutations::{Action, inverted, permutation};

/// The automorphisms, as permutations of the elements, which are numbered as in `listed`.
pub fn automorphism_group(
    group: &Group,
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    Limit::check_degree(group.order().into())?;
    let automorphisms = steps.run(async |budget| Automorphisms::new(group, budget).await)?;
    let automorphisms = automorphisms.map_err(|_| Limit::Steps)?;
    on_elements(automorphisms.generators(), listed, steps)
}

fn on_elements(
    automorphisms: &[Homomorphism],
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    steps.spend(16 * listed.len() * automorphisms.len())?;
    let degree = listed.len() as u32;
    let points = inverted(&listed.iter().map(|x| x.index() as u32).collect::<Vec<_>>());
    let renumbered = |automorphism: &Homomorphism| {
        permutation(degree, |p| points[automorphism.apply(listed[p as usize]).index()])
    };
    Ok(Action { generators: automorphisms.iter().map(renumbered).collect(), degree })
}

/// The conjugations, on the same points as [`automorphism_group`].
pub fn inner_automorphism_group(
    group: &Group,
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    Limit::check_degree(group.order().into())?;
    let conjugation = |&g| Homomorphism::conjugation(group, g);
    on_elements(&group.generators().iter().map(conjugation).collect::<Vec<_>>(), listed, steps)
}

/// Aut(G)/Inn(G), as permutations of the cosets. If G is abelian it is [`automorphism_group`].
pub fn outer_automorphism_group(
    group: &Group,
    listed: &[Element],
    steps: &mut Steps,
) -> Result<Action, Limit> {
    let action = automorphism_group(group, listed, steps)?;
    if group.is_abelian(&Subgroup::whole(group)) {
        return Ok(action);
    }
    let all = Group::new(&action.generators)?;
    let conjugations = inner_automorphism_group(group, listed, steps)?.generators;
    let inner = Subgroup::generated(&all, conjugations.iter().filter_map(|x| all.element(x)));
    steps.spend(16 * all.order() as usize)?;
    let cosets = CosetAction::new(&all, &inner, &lexicographic_order(&all))?;
    Ok(Action { generators: cosets.generators(), degree: all.order() / inner.order() })
}

/// G ⋊ Aut(G), as permutations of the elements of G, which are numbered as in `listed`.
pub fn holomorph(group: &Group, listed: &[Element], steps: &mut Steps) -> Result<Action, Limit> {
    let mut action = regular_action(group, listed)?;
    let automorphisms: Vec<Permutation> = automorphism_group(group, listed, steps)?.generators;
    action.generators.extend(automorphisms);
    Ok(action)
}
