//! Searches for an isomorphism by trying images for generators, among elements of the same colour.

use subgroup_engine::{Budget, Element, Group, Random, Subgroup};

use crate::colouring::Colouring;

/// Random elements tried for a shorter list of generators.
const CANDIDATES: usize = 16;

/// A group with its conjugacy classes and their colours.
pub(crate) struct ColouredGroup<'a> {
    pub group: &'a Group,
    pub colouring: Colouring,
}

impl<'a> ColouredGroup<'a> {
    pub(crate) async fn new(group: &'a Group, budget: &Budget) -> Self {
        let classes = group.conjugacy_classes_async(&Subgroup::whole(group), budget).await;
        Self { group, colouring: Colouring::new(group, classes, budget).await }
    }
}

pub(crate) enum Isomorphism {
    /// Generators of the left group, with their images.
    Found(Vec<(Element, Element)>),
    Impossible,
    GaveUp,
}

/// Searches until it has an answer, or has used `max_products`. The orders must be equal.
pub(crate) async fn find(
    left: &ColouredGroup<'_>,
    right: &ColouredGroup<'_>,
    max_products: u64,
    budget: &Budget,
) -> Isomorphism {
    if left.colouring.total() != right.colouring.total() {
        return Isomorphism::Impossible;
    }
    let order = left.group.order() as usize;
    let mut backtrack = Backtrack {
        left,
        right,
        pairs: Vec::new(),
        images: vec![Element::IDENTITY; order],
        mapped: vec![Element::IDENTITY],
        is_image: vec![false; order],
        products_left: max_products,
    };
    backtrack.is_image[0] = true;
    if backtrack.extend(&generators(left.group), budget).await {
        Isomorphism::Found(backtrack.pairs)
    } else if backtrack.products_left == 0 {
        Isomorphism::GaveUp
    } else {
        Isomorphism::Impossible
    }
}

/// The group's own generators, which people know, unless fewer would make the search shallower.
fn generators(group: &Group) -> Vec<Element> {
    let own = group.generators();
    if own.len() <= 2 {
        return own.to_vec();
    }
    let mut random = Random::default();
    let candidates: [Element; CANDIDATES] =
        std::array::from_fn(|_| Element::from_index(random.below(group.order()) as usize));
    let few = group.few_generators(&Subgroup::whole(group), &candidates);
    if few.len() < own.len() { few } else { own.to_vec() }
}

/// An injective homomorphism from a subgroup of the left group, which grows and shrinks.
struct Backtrack<'a> {
    left: &'a ColouredGroup<'a>,
    right: &'a ColouredGroup<'a>,
    /// The generators given an image so far.
    pairs: Vec<(Element, Element)>,
    /// The image of each element of `mapped`, and the identity for the rest.
    images: Vec<Element>,
    mapped: Vec<Element>,
    is_image: Vec<bool>,
    products_left: u64,
}

impl Backtrack<'_> {
    /// Extends `pairs` to `generators`, and returns whether it could.
    async fn extend(&mut self, generators: &[Element], budget: &Budget) -> bool {
        let Some((&x, later)) = generators.split_first() else { return true };
        let colouring = &self.right.colouring;
        let colour = self.left.colouring.colour(x.index());
        let mapped_before = self.mapped.len();
        // Comparing a colour costs about a sixteenth of a product.
        let scan = u64::from(self.right.group.order()) / 16;
        self.products_left = self.products_left.saturating_sub(scan);
        budget.spend(scan).await;
        for y in self.right.group.elements().filter(|y| colouring.colour(y.index()) == colour) {
            // An inner automorphism moves the first image to the representative of its class.
            let class = &colouring.classes[colouring.class_of(y.index())];
            if self.pairs.is_empty() && class.representative != y.index() {
                continue;
            }
            if self.products_left == 0 {
                return false;
            }
            budget.checkpoint().await;
            self.pairs.push((x, y));
            if self.map_last_pair(budget).await && Box::pin(self.extend(later, budget)).await {
                return true;
            }
            self.pairs.pop();
            for x in self.mapped.drain(mapped_before..) {
                self.is_image[self.images[x.index()].index()] = false;
                self.images[x.index()] = Element::IDENTITY;
            }
        }
        false
    }

    /// Extends the map over the last pair, and returns whether it is still an injective
    /// homomorphism that keeps colours. Short words come first, so a wrong guess fails early.
    async fn map_last_pair(&mut self, budget: &Budget) -> bool {
        let mapped_before = self.mapped.len();
        let last = self.pairs.len() - 1;
        let mut old = 0;
        let mut new = mapped_before;
        while old < mapped_before || new < self.mapped.len() {
            if old < mapped_before {
                if !self.map_product(old, last) {
                    return false;
                }
                old += 1;
            }
            if new < self.mapped.len() {
                for pair in 0..=last {
                    if !self.map_product(new, pair) {
                        return false;
                    }
                }
                new += 1;
            }
            budget.checkpoint().await;
        }
        true
    }

    /// Maps the product of a mapped element and a generator, or checks the image that it has.
    fn map_product(&mut self, index: usize, pair: usize) -> bool {
        let x = self.mapped[index];
        let (generator, generator_image) = self.pairs[pair];
        let product = self.left.group.mul(x, generator);
        let image = self.right.group.mul(self.images[x.index()], generator_image);
        self.products_left = self.products_left.saturating_sub(2);
        let known = self.images[product.index()];
        if product == Element::IDENTITY || known != Element::IDENTITY {
            return known == image;
        }
        let colour = self.left.colouring.colour(product.index());
        if self.is_image[image.index()] || colour != self.right.colouring.colour(image.index()) {
            return false;
        }
        self.images[product.index()] = image;
        self.is_image[image.index()] = true;
        self.mapped.push(product);
        true
    }
}
