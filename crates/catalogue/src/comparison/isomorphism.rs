//! Searches for an isomorphism by trying images for generators, among elements of the same colour.

use subgroup_engine::{Element, Group, Random, Subgroup};

use super::Side;

/// Enough to check a map on two or three generators of a group of the largest order.
pub(super) const MAX_PRODUCTS: u32 = 100_000_000;

pub(super) enum Outcome {
    Found(Vec<(Element, Element)>),
    Impossible,
    GaveUp,
}

pub(super) fn find([left, right]: &[Side; 2]) -> Outcome {
    if left.colouring.total() != right.colouring.total() {
        return Outcome::Impossible;
    }
    let mut search = Search {
        left,
        right,
        pairs: Vec::new(),
        images: vec![Element::IDENTITY; left.group.order() as usize],
        mapped: vec![Element::IDENTITY],
        is_image: vec![false; right.group.order() as usize],
        products: 0,
    };
    search.is_image[0] = true;
    match search.extend(&generators(left.group)) {
        true => Outcome::Found(search.pairs),
        false if search.products > MAX_PRODUCTS => Outcome::GaveUp,
        false => Outcome::Impossible,
    }
}

/// The group's own generators if they are few, as people know them; else fewer, for a shallower search.
fn generators(group: &Group) -> Vec<Element> {
    let mut best = group.generators().to_vec();
    let mut random = Random::default();
    for _ in 0..(100_000 / group.order()).clamp(3, 30) {
        if best.len() <= 2 {
            break;
        }
        let mut span = Subgroup::trivial(group);
        while span.order() < group.order() && span.generators().len() < best.len() - 1 {
            span.adjoin(group, Element::from_index(random.below(group.order()) as usize));
        }
        if span.order() == group.order() {
            best = span.generators().to_vec();
        }
    }
    best
}

struct Search<'a> {
    left: &'a Side<'a>,
    right: &'a Side<'a>,
    /// The generators given an image so far.
    pairs: Vec<(Element, Element)>,
    /// The image of each element of `mapped`, and the identity for the rest.
    images: Vec<Element>,
    mapped: Vec<Element>,
    is_image: Vec<bool>,
    products: u32,
}

impl Search<'_> {
    /// Whether `pairs` can be extended to `generators`. If so, it has been.
    fn extend(&mut self, generators: &[Element]) -> bool {
        let Some((&x, later)) = generators.split_first() else { return true };
        let colouring = &self.right.colouring;
        let colour = self.left.colouring.colour(x.index());
        let before = self.mapped.len();
        // Scanning for candidates is work too.
        self.products += self.right.group.order() / 16;
        for y in self.right.group.elements().filter(|y| colouring.colour(y.index()) == colour) {
            // An inner automorphism moves the first image to the representative of its class.
            let is_representative =
                colouring.classes[colouring.class_of(y.index())].representative == y.index();
            if self.pairs.is_empty() && !is_representative {
                continue;
            }
            if self.products > MAX_PRODUCTS {
                return false;
            }
            self.pairs.push((x, y));
            if self.embeds() && self.extend(later) {
                return true;
            }
            self.pairs.pop();
            for x in self.mapped.drain(before..) {
                self.is_image[std::mem::take(&mut self.images[x.index()]).index()] = false;
            }
        }
        false
    }

    /// Whether the map extends over the last pair, as an injective homomorphism that keeps colours. Short
    /// words come first, so a wrong guess fails early.
    fn embeds(&mut self) -> bool {
        let (before, last) = (self.mapped.len(), self.pairs.len() - 1);
        let (mut old, mut new) = (0, before);
        while old < before || new < self.mapped.len() {
            if old < before {
                if !self.follow(old, last) {
                    return false;
                }
                old += 1;
            }
            if new < self.mapped.len() {
                if !(0..=last).all(|pair| self.follow(new, pair)) {
                    return false;
                }
                new += 1;
            }
        }
        true
    }

    /// Maps the product of a mapped element and a generator, or checks the image that it already has.
    fn follow(&mut self, position: usize, pair: usize) -> bool {
        let (x, (s, t)) = (self.mapped[position], self.pairs[pair]);
        let (xs, image) =
            (self.left.group.mul(x, s), self.right.group.mul(self.images[x.index()], t));
        self.products += 2;
        let known = self.images[xs.index()];
        if xs == Element::IDENTITY || known != Element::IDENTITY {
            return known == image;
        }
        let fits = !self.is_image[image.index()]
            && self.left.colouring.colour(xs.index()) == self.right.colouring.colour(image.index());
        if fits {
            self.images[xs.index()] = image;
            self.is_image[image.index()] = true;
            self.mapped.push(xs);
        }
        fits
    }
}
