//! An action, with its orbits, stabilisers, fixed points and kernel.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::object::Object;
use crate::limit_error::{WorkMeter, check_order};
use crate::{Budget, Cosets, Element, Group, LimitError, MAX_DEGREE, Permutation, Side, Subgroup};

/// The largest subgroup that is conjugated. Each move lists and sorts it without a pause.
const MAX_SUBGROUP_ORDER: u32 = 200_000;

/// A subgroup acting on some [`Object`]s, which are numbered from 0.
///
/// Costs are given in *moves*. Moving an object costs about one product for each point or element
/// that it has.
///
/// ```
/// use subgroup_engine::{Action, Budget, Group, Object, Subgroup};
///
/// let cube = Group::new(&["(1,2,3,4)(5,6,7,8)".parse()?, "(2,4,5)(3,8,6)".parse()?])?;
/// Budget::finish(async |budget| {
///     let face = Object::Set(vec![0, 1, 2, 3]);
///     let faces = Action::new(&cube, &Subgroup::whole(&cube), &[face], budget).await.unwrap();
///     assert_eq!(faces.objects().len(), 6);
///     assert_eq!(faces.stabiliser(0, budget).await.order(), 4);
///     let cycle_index = faces.cycle_index(budget).await.unwrap();
///     assert_eq!(cycle_index.count_colourings(3), 57u32.into());
/// });
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Action {
    pub(super) group: Group,
    pub(super) acting: Subgroup,
    cosets: Option<Cosets>,
    objects: Vec<Object>,
    /// The number of each object, by its canonical form.
    positions: FxHashMap<Object, u32>,
    /// How each generator of `acting` permutes the objects.
    pub(super) generator_images: Vec<Vec<u32>>,
    orbits: Vec<Vec<u32>>,
    /// The products that it takes to move every object once.
    pub(super) total_cost: u64,
}

impl Action {
    /// The action of `acting` on `seeds`, which come first and without repeats, and on everything
    /// that it moves them to. One move for each pair of an object and a generator.
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_DEGREE`] objects, a seed is a subgroup of more than 200,000
    /// elements, or the moves take 100,000,000 products.
    pub async fn new(
        group: &Group,
        acting: &Subgroup,
        seeds: &[Object],
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        Self::closure(group, acting, None, seeds, budget).await
    }

    /// The action on the left cosets of `h`, or on the right cosets in a left-to-right group.
    /// `elements` lists the group, and each coset is represented by its first element there.
    /// Linear in the order of the group.
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_DEGREE`] cosets or 12,000,000 elements.
    pub async fn on_cosets(
        group: &Group,
        acting: &Subgroup,
        h: &Subgroup,
        elements: &[Element],
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        check_order(group)?;
        if group.order() / h.order() > MAX_DEGREE {
            return Err(LimitError::Points(MAX_DEGREE));
        }
        let side = if group.is_left_to_right() { Side::Right } else { Side::Left };
        let cosets = group.cosets_async(h, side, elements, budget).await;
        let seeds: Vec<_> = cosets.representatives().iter().map(|&x| Object::Coset(x)).collect();
        Self::closure(group, acting, Some(cosets), &seeds, budget).await
    }

    async fn closure(
        group: &Group,
        acting: &Subgroup,
        cosets: Option<Cosets>,
        seeds: &[Object],
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        let mut action = Self {
            group: group.clone(),
            acting: acting.clone(),
            cosets,
            objects: Vec::new(),
            positions: FxHashMap::default(),
            generator_images: vec![Vec::new(); acting.generators().len()],
            orbits: Vec::new(),
            total_cost: 0,
        };
        for seed in seeds {
            action.insert(seed.clone())?;
            budget.spend(1).await;
        }
        let mut next = 0;
        while next < action.objects.len() {
            for (index, &g) in acting.generators().iter().enumerate() {
                let position = action.insert(action.objects[next].moved(group, g))?;
                action.generator_images[index].push(position);
                budget.checkpoint().await;
            }
            next += 1;
        }
        action.orbits = orbits(action.objects.len(), &action.generator_images);
        Ok(action)
    }

    /// The number of `object`, which is added if it is new.
    fn insert(&mut self, object: Object) -> Result<u32, LimitError> {
        let cost = object.cost(&self.group);
        if matches!(object, Object::Subgroup(_)) && cost > MAX_SUBGROUP_ORDER {
            return Err(LimitError::Order(MAX_SUBGROUP_ORDER));
        }
        let key = object.clone().canonical(&self.group, self.cosets.as_ref());
        let entry = match self.positions.entry(key) {
            Entry::Occupied(entry) => return Ok(*entry.get()),
            Entry::Vacant(entry) => entry,
        };
        if self.objects.len() == MAX_DEGREE as usize {
            return Err(LimitError::Points(MAX_DEGREE));
        }
        self.total_cost += u64::from(cost);
        WorkMeter::default().add(self.total_cost * (self.generator_images.len() as u64 + 1))?;
        self.objects.push(object);
        Ok(*entry.insert(self.objects.len() as u32 - 1))
    }

    /// The objects, by number.
    pub fn objects(&self) -> &[Object] {
        &self.objects
    }

    /// The number of `object`, however it is described, if it is one of them. One move.
    pub fn position(&self, object: &Object) -> Option<u32> {
        self.positions.get(&object.clone().canonical(&self.group, self.cosets.as_ref())).copied()
    }

    /// The number of the object that `g` sends an object to. One move.
    ///
    /// # Panics
    ///
    /// If there is no such object. That can happen only if `g` is outside the acting subgroup or
    /// `position` is too large. The same goes for the other methods that take them.
    pub fn image(&self, g: Element, position: u32) -> u32 {
        let moved = self.objects[position as usize].moved(&self.group, g);
        self.positions[&moved.canonical(&self.group, self.cosets.as_ref())]
    }

    fn numbers(&self) -> std::ops::Range<u32> {
        0..self.objects.len() as u32
    }

    /// How `g` permutes the objects. One move for each.
    pub async fn permutation(&self, g: Element, budget: &Budget) -> Permutation {
        let mut images = Vec::new();
        for position in self.numbers() {
            images.push(self.image(g, position));
            budget.checkpoint().await;
        }
        Permutation::trimmed(images)
    }

    /// The objects that all of `elements` fix. At worst one move for each pair.
    pub async fn fixed_points(&self, elements: &[Element], budget: &Budget) -> Vec<u32> {
        let mut fixed = Vec::new();
        for position in self.numbers() {
            if elements.iter().all(|&g| self.image(g, position) == position) {
                fixed.push(position);
            }
            budget.spend(1).await;
        }
        fixed
    }

    /// The orbits, each ascending, in order of their first objects.
    pub fn orbits(&self) -> &[Vec<u32>] {
        &self.orbits
    }

    /// The elements that fix an object. Up to two moves and one [`Subgroup::adjoin`] for each pair
    /// of a generator and an object in its orbit.
    pub async fn stabiliser(&self, position: u32, budget: &Budget) -> Subgroup {
        self.stabiliser_in(&self.acting, position, budget).await
    }

    /// The elements that fix every object. One move for each pair of an object and a generator, and
    /// a [`stabiliser`](Self::stabiliser) for at most each prime factor of the order.
    pub async fn kernel(&self, budget: &Budget) -> Subgroup {
        let mut kernel = self.acting.clone();
        for position in self.numbers() {
            if kernel.order() == 1 {
                break;
            }
            kernel = self.stabiliser_in(&kernel, position, budget).await;
        }
        kernel
    }

    async fn stabiliser_in(&self, h: &Subgroup, position: u32, budget: &Budget) -> Subgroup {
        let arithmetic = &self.group.arithmetic;
        let mut orbit = vec![position];
        let mut reached_by = FxHashMap::from_iter([(position, Element::IDENTITY)]);
        let mut next = 0;
        while let Some(&from) = orbit.get(next) {
            let u = reached_by[&from];
            for &s in h.generators() {
                let to = self.image(s, from);
                if let Entry::Vacant(entry) = reached_by.entry(to) {
                    entry.insert(arithmetic.mul(s, u));
                    orbit.push(to);
                }
                budget.checkpoint().await;
            }
            next += 1;
        }
        if orbit.len() == 1 {
            return h.clone();
        }
        // By Schreier's lemma these elements generate it, and the orbit tells when to stop.
        let mut stabiliser = Subgroup::trivial(&self.group);
        for &from in orbit.iter().rev() {
            if stabiliser.order() == h.order() / orbit.len() as u32 {
                break;
            }
            for &s in h.generators() {
                let back = arithmetic.inverse(reached_by[&self.image(s, from)]);
                let forth = arithmetic.mul(s, reached_by[&from]);
                stabiliser.adjoin(&self.group, arithmetic.mul(back, forth));
                budget.checkpoint().await;
            }
        }
        stabiliser
    }
}

/// The orbits on `0..degree` of the permutations with these images.
fn orbits(degree: usize, permutations: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let mut seen = vec![false; degree];
    let mut is_new = |point: u32| !std::mem::replace(&mut seen[point as usize], true);
    let mut orbits = Vec::new();
    for first in 0..degree as u32 {
        let mut pending = vec![first];
        let mut orbit = Vec::new();
        while let Some(point) = pending.pop() {
            if is_new(point) {
                orbit.push(point);
                pending.extend(permutations.iter().map(|images| images[point as usize]));
            }
        }
        if !orbit.is_empty() {
            orbit.sort_unstable();
            orbits.push(orbit);
        }
    }
    orbits
}
