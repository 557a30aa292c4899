//! Lists a permutation group in the lexicographic order of its one-line forms.
//!
//! Every construction lays out its points so that this is also its own natural order.

use subgroup_engine::{Element, Group, Subgroup};

/// Refines cosets of stabilisers a point at a time, so no one-line form is ever built.
pub fn lexicographic_order(group: &Group) -> Vec<Element> {
    let mut cosets = vec![Element::IDENTITY];
    for mut level in OrderedChain::new(group, &Subgroup::whole(group)).0 {
        let mut finer = Vec::with_capacity(cosets.len() * level.len());
        for &coset in &cosets {
            level.sort_by_cached_key(|&(image, _)| group.image(coset, image));
            finer.extend(level.iter().map(|&(_, u)| compose(group, coset, u)));
        }
        cosets = finer;
    }
    cosets
}

/// A stabiliser chain whose base points ascend. Each level starts with its base point, and has each
/// point of that one's orbit with an element that takes it there.
pub(crate) struct OrderedChain(Vec<Vec<(u32, Element)>>);

impl OrderedChain {
    pub(crate) fn new(group: &Group, h: &Subgroup) -> Self {
        let mut levels = Vec::new();
        let mut stabiliser = h.clone();
        for point in 0..group.degree() {
            if stabiliser.generators().iter().any(|&x| group.image(x, point) != point) {
                let (level, next) = transversal_and_stabiliser(group, &stabiliser, point);
                levels.push(level);
                stabiliser = next;
            }
        }
        Self(levels)
    }

    /// The images of these points order the subgroup's elements as their one-line forms do.
    pub(crate) fn base(&self) -> Vec<u32> {
        self.0.iter().map(|level| level[0].0).collect()
    }

    /// How many images [`Self::first_in_coset`] looks at.
    pub(crate) fn size(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    /// The lexicographically first element of `x ∘ H`.
    pub(crate) fn first_in_coset(&self, group: &Group, mut x: Element) -> Element {
        for level in &self.0 {
            let least = level.iter().min_by_key(|&&(point, _)| group.image(x, point));
            x = compose(group, x, least.expect("an orbit has a point").1);
        }
        x
    }
}

/// The elements that fix `point`, found without listing the group.
pub fn stabiliser(group: &Group, point: u32) -> Subgroup {
    if point >= group.degree() {
        return Subgroup::whole(group);
    }
    transversal_and_stabiliser(group, &Subgroup::whole(group), point).1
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
