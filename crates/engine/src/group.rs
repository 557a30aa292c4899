//! A finite group, with its elements numbered.

use std::fmt;
use std::sync::Arc;

use crate::arithmetic::{Arithmetic, fastest};
use crate::chain::StabiliserChain;
use crate::{Element, MAX_DEGREE, Permutation, TooLarge};

/// A finite permutation group. Clones share their tables.
#[derive(Clone)]
pub struct Group {
    pub(crate) chain: Arc<StabiliserChain>,
    pub(crate) arithmetic: Arc<dyn Arithmetic>,
    generators: Arc<[Element]>,
    order: u32,
    left_to_right: bool,
}

impl Group {
    /// The group that `generators` generate, multiplied right to left.
    ///
    /// It builds a stabiliser chain, in time polynomial in the degree, and for a small group a
    /// Cayley table. No element is listed before the order is known, so a huge group is refused
    /// at once.
    ///
    /// # Errors
    ///
    /// If the degree is past [`MAX_DEGREE`], or the order past [`MAX_ORDER`](crate::MAX_ORDER).
    pub fn new(generators: &[Permutation]) -> Result<Self, TooLarge> {
        let degree = generators.iter().map(Permutation::degree).max().unwrap_or(0);
        Self::with_base(generators, &Vec::from_iter(0..degree.min(MAX_DEGREE)))
    }

    /// Like [`new`](Self::new), given some points that only the identity fixes, as the basis
    /// vectors are for matrices. That is assumed, not checked. Proving the order then takes time
    /// about linear in the degree, where it may otherwise be quadratic.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn with_base(generators: &[Permutation], base: &[u32]) -> Result<Self, TooLarge> {
        let degree = generators.iter().map(Permutation::degree).max().unwrap_or(0);
        if degree > MAX_DEGREE {
            return Err(TooLarge::Degree(degree));
        }
        let base: Vec<u32> = base.iter().copied().filter(|&point| point < degree).collect();
        let chain = Arc::new(StabiliserChain::new(generators, degree, &base)?);
        let order = chain.levels.iter().map(|level| level.len()).product();
        Ok(Self {
            generators: chain.generator_elements().collect(),
            arithmetic: fastest(&chain, order),
            chain,
            order,
            left_to_right: false,
        })
    }

    /// The same permutations, with `xy` meaning "x, then y". The subgroups are the same.
    pub fn left_to_right(self) -> Self {
        Self { left_to_right: true, ..self }
    }

    /// Whether `xy` means "x, then y".
    pub fn is_left_to_right(&self) -> bool {
        self.left_to_right
    }

    /// The number of elements.
    pub fn order(&self) -> u32 {
        self.order
    }

    /// One more than the largest moved point.
    pub fn degree(&self) -> u32 {
        self.chain.degree
    }

    /// The given generators, less those found to be redundant.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// Every element, by ascending index. Nothing is listed in advance.
    pub fn elements(
        &self,
    ) -> impl DoubleEndedIterator<Item = Element> + ExactSizeIterator + Clone + use<> {
        (0..self.order).map(Element)
    }

    /// `xy`, in this group's [direction](Self::left_to_right). One product.
    pub fn mul(&self, x: Element, y: Element) -> Element {
        if self.left_to_right { self.arithmetic.mul(y, x) } else { self.arithmetic.mul(x, y) }
    }

    /// `x⁻¹`. About one product.
    pub fn inverse(&self, x: Element) -> Element {
        self.arithmetic.inverse(x)
    }

    /// `x` to any power, in at most 2 log₂ |G| products.
    pub fn power(&self, x: Element, exponent: i64) -> Element {
        match exponent.rem_euclid(self.order.into()) as u32 {
            0 => Element::IDENTITY,
            n => self.arithmetic.power(x, n),
        }
    }

    /// `g x g⁻¹`. Three products.
    pub fn conjugate(&self, x: Element, g: Element) -> Element {
        self.mul(self.mul(g, x), self.inverse(g))
    }

    /// `x⁻¹ y⁻¹ x y`. Four products.
    pub fn commutator(&self, x: Element, y: Element) -> Element {
        self.mul(self.inverse(self.mul(y, x)), self.mul(x, y))
    }

    /// The least n ≥ 1 with `xⁿ = 1`. One [`power`](Self::power) or so for each prime in |G|.
    pub fn order_of(&self, x: Element) -> u32 {
        self.arithmetic.order_of(x)
    }

    /// Where `x` sends `point`, without building the whole permutation. Less than a product.
    pub fn image(&self, x: Element, point: u32) -> u32 {
        let mut points = [point];
        if point < self.degree() {
            self.chain.apply(x, &mut points);
        }
        points[0]
    }

    /// `x` as a permutation. Linear in the degree.
    pub fn permutation(&self, x: Element) -> Permutation {
        Permutation::trimmed(self.chain.images(x))
    }

    /// The element that `permutation` is, if it lies in the group. Linear in the degree.
    pub fn element(&self, permutation: &Permutation) -> Option<Element> {
        if permutation.degree() > self.degree() {
            return None;
        }
        let images = permutation.images(self.degree());
        self.chain.element_like(&images).filter(|&x| self.chain.images(x) == images)
    }
}

impl fmt::Debug for Group {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Group of order {} on {} points", self.order, self.degree())
    }
}
