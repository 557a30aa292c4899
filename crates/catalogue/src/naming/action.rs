//! What a group's action on its points proves, without listing any elements.

use subgroup_engine::{Budget, Group, Permutation, Subgroup, factorise};

/// Actions on more points than this are rarely the natural ones, and their chains are slow to build.
const MAX_DEGREE: u32 = 128;
/// From this order up, orbits find direct factors more cheaply than conjugacy classes do.
const MIN_ORDER_FOR_ORBITS: u32 = 5_000;

/// Generators of a group of known order, as permutations.
pub(super) struct Action {
    generators: Vec<Permutation>,
    order: u32,
    /// The orbits of more than one point.
    pub orbits: Vec<Vec<u32>>,
}

/// `base ≀ top`, where `top` permutes this many blocks.
pub(super) struct WreathProduct {
    pub base: Group,
    pub top: Group,
    pub blocks: u32,
}

impl Action {
    pub(super) fn new(group: &Group, h: &Subgroup) -> Option<Self> {
        if group.degree() > MAX_DEGREE {
            return None;
        }
        let generators: Vec<_> = h.generators().iter().map(|&x| group.permutation(x)).collect();
        let mut orbits: Vec<Vec<u32>> = Vec::new();
        for start in (0..group.degree()).filter(|&p| generators.iter().any(|s| s.image(p) != p)) {
            if !orbits.iter().any(|orbit| orbit.contains(&start)) {
                orbits.push(orbit(&generators, start));
            }
        }
        Some(Self { generators, order: h.order(), orbits })
    }

    pub(super) fn group(&self) -> Option<Group> {
        Group::new(&self.generators).ok()
    }

    pub(super) fn is_faithful_on(&self, orbit: &[u32]) -> bool {
        self.orbits.len() == 1
            || on_points(&self.generators, orbit).is_some_and(|image| image.order() == self.order)
    }

    /// The actions on one orbit and on the rest, if the group is their direct product.
    pub(super) async fn direct_factors(&self, budget: &Budget) -> Option<[Group; 2]> {
        if self.order < MIN_ORDER_FOR_ORBITS || self.orbits.len() < 2 {
            return None;
        }
        for orbit in &self.orbits {
            budget.checkpoint().await;
            let rest: Vec<_> =
                self.orbits.iter().filter(|&other| other != orbit).flatten().copied().collect();
            let a = on_points(&self.generators, orbit)?;
            let b = on_points(&self.generators, &rest)?;
            if a.order().checked_mul(b.order()) == Some(self.order) {
                return Some([a, b]);
            }
        }
        None
    }

    /// The formula of Sₙ or Aₙ on `orbit`, if the group has the order of either.
    pub(super) fn symmetric_or_alternating(&self, orbit: &[u32]) -> Option<String> {
        let degree = orbit.len() as u32;
        let alternating_order = (3..=degree).try_fold(1, u32::checked_mul)?;
        if self.order == alternating_order {
            return Some(format!("A{degree}"));
        }
        (self.order == alternating_order.saturating_mul(2)).then(|| format!("S{degree}"))
    }

    /// A transitive group embeds in A ≀ T, where T permutes its blocks and the stabiliser of a block
    /// acts on that block as A. These are the ones on `orbit` that have the group's order.
    pub(super) async fn wreath_products(
        &self,
        orbit: &[u32],
        budget: &Budget,
    ) -> Vec<WreathProduct> {
        let mut tried = Vec::new();
        let mut found = Vec::new();
        for &partner in &orbit[1..] {
            let leaders = block_leaders(&self.generators, orbit[0], partner);
            let leader = leaders[orbit[0] as usize];
            let block: Vec<_> =
                orbit.iter().copied().filter(|&p| leaders[p as usize] == leader).collect();
            let blocks = (orbit.len() / block.len()) as u32;
            let least_base = (block.len() as u32).checked_pow(blocks);
            let base_fits = least_base.is_some_and(|n| self.order.is_multiple_of(n));
            if blocks > 1 && base_fits && !tried.contains(&block) {
                found.extend(self.wreath_product(orbit, &block, &leaders));
                tried.push(block);
                budget.checkpoint().await;
            }
        }
        found
    }

    fn wreath_product(
        &self,
        orbit: &[u32],
        block: &[u32],
        leaders: &[u32],
    ) -> Option<WreathProduct> {
        let points: Vec<_> = orbit.iter().copied().filter(|&p| leaders[p as usize] == p).collect();
        let blocks = points.len() as u32;
        let top = induced(&self.generators, &points, |p| leaders[p as usize])?;
        let kernel = self.order / top.order();
        if factorise(kernel).iter().any(|(_, exponent)| exponent % blocks != 0) {
            return None;
        }
        let base = on_points(&block_stabiliser(&self.generators, block[0], leaders), block)?;
        (base.order().checked_pow(blocks) == Some(kernel)).then_some(WreathProduct {
            base,
            top,
            blocks,
        })
    }
}

fn orbit(generators: &[Permutation], start: u32) -> Vec<u32> {
    let mut orbit = vec![start];
    let mut next = 0;
    while let Some(&point) = orbit.get(next) {
        for image in generators.iter().map(|s| s.image(point)) {
            if !orbit.contains(&image) {
                orbit.push(image);
            }
        }
        next += 1;
    }
    orbit
}

fn on_points(generators: &[Permutation], points: &[u32]) -> Option<Group> {
    induced(generators, points, |p| p)
}

/// The action on `points`, where `leader` says which of them stands for an image.
fn induced(
    generators: &[Permutation],
    points: &[u32],
    leader: impl Fn(u32) -> u32,
) -> Option<Group> {
    let mut position = [0; MAX_DEGREE as usize];
    for (&p, i) in points.iter().zip(0..) {
        position[p as usize] = i;
    }
    let mut induced = Vec::new();
    for s in generators {
        let images = points.iter().map(|&p| position[leader(s.image(p)) as usize]).collect();
        induced.push(Permutation::from_images(images)?);
    }
    Group::new(&induced).ok()
}

/// For each point, the leader (one chosen point) of its block, in the finest block system that puts
/// `p` with `q`. This is Atkinson's method.
fn block_leaders(generators: &[Permutation], p: u32, q: u32) -> Vec<u32> {
    let mut leaders: Vec<_> = (0..MAX_DEGREE).collect();
    let mut pairs = vec![(p, q)];
    while let Some((p, q)) = pairs.pop() {
        let kept = leaders[p as usize];
        let lost = leaders[q as usize];
        if kept != lost {
            for leader in leaders.iter_mut().filter(|leader| **leader == lost) {
                *leader = kept;
            }
            pairs.extend(generators.iter().map(|s| (s.image(p), s.image(q))));
        }
    }
    leaders
}

/// Schreier generators for the stabiliser of the block of `point`.
fn block_stabiliser(generators: &[Permutation], point: u32, leaders: &[u32]) -> Vec<Permutation> {
    let block = |t: &Permutation| leaders[t.image(point) as usize];
    let mut transversal = vec![Permutation::default()];
    let mut stabiliser = Vec::new();
    let mut next = 0;
    while next < transversal.len() {
        for s in generators {
            let moved = s.after(&transversal[next]);
            match transversal.iter().find(|t| block(t) == block(&moved)) {
                Some(t) => stabiliser.push(t.inverse().after(&moved)),
                None => transversal.push(moved),
            }
        }
        next += 1;
    }
    stabiliser
}
