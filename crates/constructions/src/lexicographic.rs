//! Lists a permutation group in the lexicographic order of its one-line forms.
//!
//! Every construction lays out its points so that this is also its own natural order.

use subgroup_engine::{Element, Group, Subgroup};

/// Refines cosets of stabilisers a point at a time, so no one-line form is ever built.
pub fn lexicographic_order(group: &Group) -> Vec<Element> {
    let mut cosets = vec![Element::IDENTITY];
    let mut stabiliser = Subgroup::whole(group);
    for point in 0..group.degree() {
        if stabiliser.generators().iter().all(|&x| group.image(x, point) == point) {
            continue;
        }
        let (mut transversal, next) = transversal_and_stabiliser(group, &stabiliser, point);
        let mut finer = Vec::with_capacity(cosets.len() * transversal.len());
        for &coset in &cosets {
            transversal.sort_by_cached_key(|&(image, _)| group.image(coset, image));
            finer.extend(transversal.iter().map(|&(_, u)| compose(group, coset, u)));
        }
        cosets = finer;
        stabiliser = next;
    }
    cosets
}

/// `second ∘ first`, whichever way the group multiplies.
fn compose(group: &Group, second: Element, first: Element) -> Element {
    if group.is_left_to_right() { group.mul(first, second) } else { group.mul(second, first) }
}

/// Each point of the orbit with an element of `h` that takes `point` there, and those that fix it.
fn transversal_and_stabiliser(
    group: &Group,
    h: &Subgroup,
    point: u32,
) -> (Vec<(u32, Element)>, Subgroup) {
    let mut reached_by = vec![None; group.degree() as usize];
    reached_by[point as usize] = Some(Element::IDENTITY);
    let mut transversal = vec![(point, Element::IDENTITY)];
    let mut stabiliser = Subgroup::trivial(group);
    let mut next = 0;
    while let Some(&(from, u)) = transversal.get(next) {
        for &s in h.generators() {
            let to = group.image(s, from);
            let su = compose(group, s, u);
            if let Some(v) = reached_by[to as usize] {
                // Schreier's lemma: these generate the stabiliser.
                stabiliser.adjoin(group, compose(group, group.inverse(v), su));
            } else {
                reached_by[to as usize] = Some(su);
                transversal.push((to, su));
            }
        }
        next += 1;
    }
    (transversal, stabiliser)
}
