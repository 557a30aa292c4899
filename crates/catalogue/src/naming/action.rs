//! What a group's action on its points proves, without listing any elements.

use subgroup_engine::{Group, Permutation, Subgroup, factorise};

use super::structure_of_whole;
use crate::formula::bracketed;

/// Actions on more points than this are rarely the natural ones, and their chains are slow to build.
const MAX_DEGREE: u32 = 128;
/// From this order up, orbits find direct factors more cheaply than conjugacy classes do.
const LARGE: u32 = 5_000;

/// Generators of a group of known order, as permutations.
pub(super) struct Action {
    generators: Vec<Permutation>,
    order: u32,
    /// Those of more than one point.
    orbits: Vec<Vec<u32>>,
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

    /// Sₙ, Aₙ or a wreath product, if the group acts as one on some orbit, faithfully.
    pub(super) fn formula(&self) -> Option<String> {
        self.orbits.iter().find_map(|orbit| {
            let formula =
                self.natural(orbit.len() as u32).or_else(|| self.wreath_product(orbit))?;
            let is_faithful =
                self.orbits.len() == 1 || on_points(&self.generators, orbit)?.order() == self.order;
            is_faithful.then_some(formula)
        })
    }

    /// The actions on one orbit and on the rest, if the group is their direct product.
    pub(super) fn direct_factors(&self) -> Option<[Group; 2]> {
        if self.order < LARGE || self.orbits.len() < 2 {
            return None;
        }
        self.orbits.iter().find_map(|orbit| {
            let rest: Vec<_> =
                self.orbits.iter().filter(|&other| other != orbit).flatten().copied().collect();
            let (a, b) = (on_points(&self.generators, orbit)?, on_points(&self.generators, &rest)?);
            (a.order().checked_mul(b.order()) == Some(self.order)).then_some([a, b])
        })
    }

    fn natural(&self, degree: u32) -> Option<String> {
        let half = (3..=degree).try_fold(1, u32::checked_mul)?;
        [("A", half), ("S", half.saturating_mul(2))]
            .into_iter()
            .find_map(|(family, order)| (order == self.order).then(|| format!("{family}{degree}")))
    }

    /// A transitive group embeds in A ≀ T, where T permutes its blocks and the stabiliser of a block
    /// acts on that block as A. If the orders agree, it is the whole wreath product.
    fn wreath_product(&self, orbit: &[u32]) -> Option<String> {
        let mut tried = Vec::new();
        orbit[1..].iter().find_map(|&partner| {
            let leaders = block_leaders(&self.generators, orbit[0], partner);
            let block: Vec<_> = orbit
                .iter()
                .copied()
                .filter(|&p| leaders[p as usize] == leaders[orbit[0] as usize])
                .collect();
            let m = (orbit.len() / block.len()) as u32;
            let base_fits =
                (block.len() as u32).checked_pow(m).is_some_and(|n| self.order.is_multiple_of(n));
            if m == 1 || !base_fits || tried.contains(&block) {
                return None;
            }
            tried.push(block.clone());
            self.wreath_product_on(orbit, &block, &leaders)
        })
    }

    fn wreath_product_on(&self, orbit: &[u32], block: &[u32], leaders: &[u32]) -> Option<String> {
        let blocks: Vec<_> = orbit.iter().copied().filter(|&p| leaders[p as usize] == p).collect();
        let m = blocks.len() as u32;
        let top = induced(&self.generators, &blocks, &|p| leaders[p as usize])?;
        let kernel = self.order / top.order();
        if factorise(kernel).iter().any(|(_, exponent)| exponent % m != 0) {
            return None;
        }
        let base = on_points(&block_stabiliser(&self.generators, block[0], leaders), block)?;
        if base.order().checked_pow(m) != Some(kernel) {
            return None;
        }
        // The name must say how the top group acts, as only these do.
        let top = structure_of_whole(&top)?;
        let is_natural = ["C", "D", "A", "S"].iter().any(|family| top == format!("{family}{m}"));
        is_natural.then(|| Some(format!("{}~{top}", bracketed(&structure_of_whole(&base)?))))?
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
    induced(generators, points, &|p| p)
}

/// The action on `points`, where `leader` says which of them stands for an image.
fn induced(
    generators: &[Permutation],
    points: &[u32],
    leader: &dyn Fn(u32) -> u32,
) -> Option<Group> {
    let mut position = [0; MAX_DEGREE as usize];
    points.iter().zip(0..).for_each(|(&p, i)| position[p as usize] = i);
    let mut induced = Vec::new();
    for s in generators {
        let images = points.iter().map(|&p| position[leader(s.image(p)) as usize]).collect();
        induced.push(Permutation::from_images(images)?);
    }
    Group::new(&induced).ok()
}

/// For each point, one point of its block in the finest system that puts `p` with `q` (Atkinson's method).
fn block_leaders(generators: &[Permutation], p: u32, q: u32) -> Vec<u32> {
    let mut leaders: Vec<_> = (0..MAX_DEGREE).collect();
    let mut pairs = vec![(p, q)];
    while let Some((p, q)) = pairs.pop() {
        let (kept, lost) = (leaders[p as usize], leaders[q as usize]);
        if kept != lost {
            leaders
                .iter_mut()
                .for_each(|leader| *leader = if *leader == lost { kept } else { *leader });
            pairs.extend(generators.iter().map(|s| (s.image(p), s.image(q))));
        }
    }
    leaders
}

/// Schreier generators for the stabiliser of the block of `point`.
fn block_stabiliser(generators: &[Permutation], point: u32, leaders: &[u32]) -> Vec<Permutation> {
    let block = |t: &Permutation| leaders[t.image(point) as usize];
    let (mut transversal, mut stabiliser) = (vec![Permutation::default()], Vec::new());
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
