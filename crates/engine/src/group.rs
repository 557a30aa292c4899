//! A finite group, with its elements numbered.

use std::fmt;
use std::sync::Arc;

use crate::arithmetic::{Arithmetic, fastest};
use crate::chain::StabiliserChain;
use crate::{Permutation, factorise};

/// The largest order taken. The search keeps about 25 bytes for each element.
pub const MAX_ORDER: u32 = 12_000_000;
/// The most points that a group may act on.
pub const MAX_DEGREE: u32 = 100_000;

/// An element of one particular [`Group`]. The numbering is deterministic, but has no meaning for people.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Element(pub(crate) u32);

impl Element {
    pub const IDENTITY: Self = Self(0);

    /// A number below the group's order, for indexing tables.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn from_index(index: usize) -> Self {
        Self(index as u32)
    }
}

/// Why generators were refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    /// Past [`MAX_ORDER`], with the exact order where that was cheap to find.
    Order(Option<u128>),
    /// Past [`MAX_DEGREE`].
    Degree(u32),
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Order(Some(order)) => write!(f, "order {order} is past the limit of {MAX_ORDER}"),
            Self::Order(None) => write!(f, "the order is past the limit of {MAX_ORDER}"),
            Self::Degree(degree) => write!(f, "{degree} points are past the limit of {MAX_DEGREE}"),
        }
    }
}

impl std::error::Error for TooLarge {}

/// A finite permutation group. Cloning is cheap.
#[derive(Clone)]
pub struct Group {
    pub(crate) chain: Arc<StabiliserChain>,
    pub(crate) arithmetic: Arc<dyn Arithmetic>,
    generators: Arc<[Element]>,
    order: u32,
    left_to_right: bool,
}

impl Group {
    /// The group that `generators` generate, multiplied right to left. No element is listed before
    /// the order is known, so a huge group is refused at once.
    pub fn new(generators: &[Permutation]) -> Result<Self, TooLarge> {
        let degree = generators.iter().map(Permutation::degree).max().unwrap_or(0);
        if degree > MAX_DEGREE {
            return Err(TooLarge::Degree(degree));
        }
        let chain = Arc::new(StabiliserChain::new(generators, degree)?);
        let order = chain.levels.iter().map(|level| level.len()).product();
        Ok(Self {
            generators: chain
                .generators
                .iter()
                .filter_map(|images| chain.element_like(images))
                .collect(),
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

    pub fn is_left_to_right(&self) -> bool {
        self.left_to_right
    }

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

    pub fn elements(
        &self,
    ) -> impl DoubleEndedIterator<Item = Element> + ExactSizeIterator + Clone + use<> {
        (0..self.order).map(Element)
    }

    pub fn mul(&self, x: Element, y: Element) -> Element {
        let (x, y) = if self.left_to_right { (y, x) } else { (x, y) };
        self.arithmetic.mul(x, y)
    }

    pub fn inverse(&self, x: Element) -> Element {
        self.arithmetic.inverse(x)
    }

    pub fn power(&self, x: Element, exponent: i64) -> Element {
        match exponent.rem_euclid(self.order.into()) as u32 {
            0 => Element::IDENTITY,
            n => self.arithmetic.power(x, n),
        }
    }

    /// `g x g⁻¹`.
    pub fn conjugate(&self, x: Element, g: Element) -> Element {
        self.mul(self.mul(g, x), self.inverse(g))
    }

    /// `x⁻¹ y⁻¹ x y`.
    pub fn commutator(&self, x: Element, y: Element) -> Element {
        self.mul(self.inverse(self.mul(y, x)), self.mul(x, y))
    }

    pub fn order_of(&self, x: Element) -> u32 {
        let mut order = 1;
        for (p, exponent) in factorise(self.order) {
            let mut p_part = self.power(x, (self.order / p.pow(exponent)).into());
            while p_part != Element::IDENTITY {
                p_part = self.power(p_part, p.into());
                order *= p;
            }
        }
        order
    }

    /// Where `x` sends `point`, without building the whole permutation.
    pub fn image(&self, x: Element, point: u32) -> u32 {
        let mut points = [point];
        if point < self.degree() {
            self.chain.apply(x, &mut points);
        }
        points[0]
    }

    pub fn permutation(&self, x: Element) -> Permutation {
        Permutation::trimmed(self.chain.images(x))
    }

    /// The element that `permutation` is, if it lies in the group.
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
