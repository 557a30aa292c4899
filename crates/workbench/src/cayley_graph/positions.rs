//! Where the elements of a Cayley graph go.

use std::f32::consts::TAU;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use subgroup_diagram::{CayleyGraph, Point, cluster_layout, grid_layout, ring_layout};
use subgroup_engine::{Cosets, Element, Group, Side, Subgroup};

use crate::workbench::Workbench;

/// Up to this many cosets stand in a ring, so that the edges between them have room.
const MAX_COSETS_IN_A_RING: usize = 15;
/// The identity's neighbourhood is as many whole steps as have at most this many elements.
const MAX_NEIGHBOURHOOD: usize = 60;

/// Elements, and the position of each.
pub(crate) type Placed = (Vec<Element>, Vec<Point>);

/// The last graph laid out, with its generators. A replay asks for the same one at every step.
#[derive(Default)]
struct LastLayout(Option<(Vec<Element>, Rc<Placed>)>);

/// The graph of the subgroup that `generators` generate.
fn connected(workbench: &Workbench, generators: &[Element]) -> Rc<Placed> {
    let cache = workbench.cache::<LastLayout>();
    if let Some((_, placed)) = cache.borrow().0.as_ref().filter(|(last, _)| last == generators) {
        return placed.clone();
    }
    let group = workbench.group();
    let mut elements = Subgroup::generated(group, generators.iter().copied()).elements().to_vec();
    elements.sort_unstable_by_key(|&x| workbench.notation().place(x));
    let vertex: FxHashMap<Element, usize> = elements.iter().copied().zip(0..).collect();
    let times = |&g: &Element| elements.iter().map(|&x| vertex[&group.mul(x, g)]).collect();
    let points = CayleyGraph::new(elements.len(), generators.iter().map(times).collect()).layout();
    let placed = Rc::new((elements, points));
    cache.borrow_mut().0 = Some((generators.to_vec(), placed.clone()));
    placed
}

/// A copy of `inner` for each coset.
fn copies(group: &Group, inner: &Placed, cosets: &Cosets, side: Side, centres: &[Point]) -> Placed {
    let mut elements = Vec::new();
    for &t in cosets.representatives() {
        elements.extend(inner.0.iter().map(|&h| match side {
            Side::Left => group.mul(t, h),
            Side::Right => group.mul(h, t),
        }));
    }
    (elements, cluster_layout(centres, &inner.1))
}

/// One piece for each left coset of the subgroup that `generators` generate.
pub(crate) fn pieces(workbench: &Workbench, generators: &[Element], cosets: &Cosets) -> Placed {
    let centres = grid_layout(cosets.representatives().len());
    copies(workbench.group(), &connected(workbench, generators), cosets, Side::Left, &centres)
}

/// One cluster for each coset of `h`.
pub(crate) fn gathered(
    workbench: &Workbench,
    generators: &[Element],
    h: &Subgroup,
    cosets: &Cosets,
    side: Side,
) -> Placed {
    // The graph's own generators come first, so that the edges inside a cluster are drawn well.
    let mut span = Subgroup::trivial(workbench.group());
    for &g in generators.iter().filter(|&&g| h.contains(g)).chain(h.generators()) {
        span.adjoin(workbench.group(), g);
    }
    let centres = coset_positions(workbench, generators, h, cosets);
    copies(workbench.group(), &connected(workbench, span.generators()), cosets, side, &centres)
}

/// The cosets of a normal subgroup stand as in the quotient's own graph.
pub(crate) fn coset_positions(
    workbench: &Workbench,
    generators: &[Element],
    h: &Subgroup,
    cosets: &Cosets,
) -> Vec<Point> {
    let group = workbench.group();
    let representatives = cosets.representatives();
    let count = representatives.len();
    let span = Subgroup::generated(group, generators.iter().chain(h.generators()).copied());
    if span.order() == group.order() && group.is_normal(h, &span) {
        let times = |&g: &Element| {
            representatives.iter().map(|&t| cosets.number(group.mul(t, g))).collect()
        };
        CayleyGraph::new(count, generators.iter().map(times).collect()).layout()
    } else if count <= MAX_COSETS_IN_A_RING {
        ring_layout(count)
    } else {
        grid_layout(count)
    }
}

/// The elements near the identity, in circles by their distance from it, and the last distance.
pub(crate) fn neighbourhood(group: &Group, generators: &[Element]) -> (Placed, u32) {
    let steps: Vec<Element> = generators.iter().flat_map(|&g| [g, group.inverse(g)]).collect();
    let mut elements = vec![Element::IDENTITY];
    // Each element has a sector, as its start and its width, and shares it out among those that it
    // is the first to reach.
    let mut sectors = vec![(0.0, TAU)];
    let mut points = vec![Point::default()];
    let mut frontier = 0..1;
    let mut distance = 0;
    loop {
        for parent in frontier.clone() {
            let first_child = elements.len();
            for &step in &steps {
                let product = group.mul(elements[parent], step);
                if !elements.contains(&product) {
                    elements.push(product);
                }
            }
            let children = elements.len() - first_child;
            let (start, width) = sectors[parent];
            let width = width / children as f32;
            sectors.extend((0..children).map(|i| (start + width * i as f32, width)));
        }
        frontier = frontier.end..elements.len();
        if frontier.is_empty() || (distance > 0 && elements.len() > MAX_NEIGHBOURHOOD) {
            elements.truncate(points.len());
            return ((elements, points), distance);
        }
        distance += 1;
        for &(start, width) in &sectors[frontier.clone()] {
            let (sin, cos) = (start + width / 2.0_f32).sin_cos();
            points.push(Point { x: distance as f32 * cos, y: distance as f32 * sin });
        }
    }
}
