//! Searches for an isomorphism by trying images for generators, among elements of the same colour.

use super::colouring::Colouring;
use super::homomorphism::Homomorphism;
use super::partial_map::{PartialMap, short_generating_list};
use crate::budget::batches;
use crate::limit_error::check_order;
use crate::{Budget, Element, Group, LimitError, Subgroup};

impl Group {
    /// An isomorphism onto `other`, or `None` if there is none. It costs the conjugacy classes of
    /// both groups, and then a search that is usually linear in the order.
    ///
    /// # Errors
    ///
    /// If the order is past 12,000,000, or the search takes 100,000,000 products.
    pub async fn isomorphism(
        &self,
        other: &Self,
        budget: &Budget,
    ) -> Result<Option<Homomorphism>, LimitError> {
        if self.order() != other.order() {
            return Ok(None);
        }
        let left = ColouredGroup::new(self, budget).await?;
        let right = ColouredGroup::new(other, budget).await?;
        if left.colouring.total() != right.colouring.total() {
            return Ok(None);
        }
        let generators = short_generating_list(self);
        let mut backtrack = Backtrack::new(&left, &right, &generators, budget).await;
        // An inner automorphism moves the first image to the representative of its class.
        if let Some(first) = backtrack.candidates.first_mut() {
            let colouring = &right.colouring;
            first.retain(|y| {
                colouring.classes[colouring.class_of(y.index())].representative == y.index()
            });
        }
        backtrack.complete(budget).await
    }
}

/// A group with its conjugacy classes and their colours.
pub(super) struct ColouredGroup<'a> {
    group: &'a Group,
    colouring: Colouring,
}

impl<'a> ColouredGroup<'a> {
    pub(super) async fn new(group: &'a Group, budget: &Budget) -> Result<Self, LimitError> {
        check_order(group)?;
        let classes = group.conjugacy_classes_async(&Subgroup::whole(group), budget).await;
        Ok(Self { group, colouring: Colouring::new(group, classes, budget).await })
    }

    #[inline]
    fn colour(&self, x: Element) -> u64 {
        self.colouring.colour(x.index())
    }

    async fn elements_of_colour(&self, colour: u64, budget: &Budget) -> Vec<Element> {
        let mut elements = Vec::new();
        for batch in batches(0..self.group.order() as usize) {
            budget.spend(batch.len() as u64).await;
            elements.extend(batch.map(Element::from_index).filter(|&x| self.colour(x) == colour));
        }
        elements
    }
}

/// A one-to-one homomorphism that keeps colours, from the subgroup that the first few generators
/// generate. The groups have the same order.
pub(super) struct Backtrack<'a> {
    left: &'a ColouredGroup<'a>,
    right: &'a ColouredGroup<'a>,
    generators: &'a [Element],
    /// For each generator, the images to try.
    pub candidates: Vec<Vec<Element>>,
    pub map: PartialMap<'a>,
}

impl<'a> Backtrack<'a> {
    pub(super) async fn new(
        left: &'a ColouredGroup<'a>,
        right: &'a ColouredGroup<'a>,
        generators: &'a [Element],
        budget: &Budget,
    ) -> Self {
        let mut candidates = Vec::new();
        for &x in generators {
            candidates.push(right.elements_of_colour(left.colour(x), budget).await);
        }
        Self { left, right, generators, candidates, map: PartialMap::new(left.group, right.group) }
    }

    /// Sends the next generator to `image`, and returns whether it could.
    pub(super) async fn push(
        &mut self,
        image: Element,
        budget: &Budget,
    ) -> Result<bool, LimitError> {
        if self.map.is_image(image) {
            budget.spend(1).await;
            self.map.work.add(1)?;
            return Ok(false);
        }
        let Self { left, right, .. } = *self;
        let is_allowed = |x, y| y != Element::IDENTITY && left.colour(x) == right.colour(y);
        self.map.push(self.generators[self.map.depth()], image, is_allowed, budget).await
    }

    /// An isomorphism that extends the map and sends the next generator to `image`. The map is left
    /// as it was.
    pub(super) async fn complete_with(
        &mut self,
        image: Element,
        budget: &Budget,
    ) -> Result<Option<Homomorphism>, LimitError> {
        if !self.push(image, budget).await? {
            return Ok(None);
        }
        let isomorphism = Box::pin(self.complete(budget)).await?;
        self.map.pop();
        Ok(isomorphism)
    }

    async fn complete(&mut self, budget: &Budget) -> Result<Option<Homomorphism>, LimitError> {
        let depth = self.map.depth();
        if depth == self.generators.len() {
            return Ok(Some(self.map.to_homomorphism()));
        }
        for position in 0..self.candidates[depth].len() {
            let image = self.candidates[depth][position];
            if let Some(isomorphism) = self.complete_with(image, budget).await? {
                return Ok(Some(isomorphism));
            }
        }
        Ok(None)
    }
}
