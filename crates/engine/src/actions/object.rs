//! The things that a group acts on, and how it moves each kind.

use crate::budget::count_work;
use crate::{Cosets, Element, Group, Subgroup};

/// Something that a group moves.
///
/// An element `g` acts as it does on points. So in a [left-to-right](Group::left_to_right) group
/// it acts from the right: it sends `x` to `g⁻¹ x g`, and the coset `Hx` to `Hxg`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Object {
    /// A point, counted from 0.
    Point(u32),
    /// Points in no particular order, such as an edge or a face.
    Set(Vec<u32>),
    /// Points in order.
    Tuple(Vec<u32>),
    /// An element `x`, which `g` sends to `g x g⁻¹`.
    Element(Element),
    /// Generators of a subgroup, which is conjugated likewise.
    Subgroup(Vec<Element>),
    /// The coset `xH`, which `g` sends to `gxH`. Outside an action on cosets, H is trivial.
    Coset(Element),
}

impl Object {
    pub(super) fn moved(&self, group: &Group, g: Element) -> Self {
        let arithmetic = &group.arithmetic;
        let images = |points: &[u32]| -> Vec<u32> {
            count_work(points.len());
            points.iter().map(|&p| group.image(g, p)).collect()
        };
        count_work(1);
        match self {
            Self::Point(p) => Self::Point(group.image(g, *p)),
            Self::Set(points) => {
                let mut images = images(points);
                images.sort_unstable();
                Self::Set(images)
            }
            Self::Tuple(points) => Self::Tuple(images(points)),
            Self::Element(x) => Self::Element(arithmetic.conjugate(*x, arithmetic.conjugator(g))),
            Self::Subgroup(xs) => {
                Self::Subgroup(arithmetic.conjugates(xs, arithmetic.conjugator(g)))
            }
            Self::Coset(x) => Self::Coset(arithmetic.mul(g, *x)),
        }
    }

    /// The one form that all descriptions of this object share. A subgroup's has all its elements.
    pub(super) fn canonical(self, group: &Group, cosets: Option<&Cosets>) -> Self {
        match (self, cosets) {
            (Self::Set(mut points), _) => {
                points.sort_unstable();
                points.dedup();
                Self::Set(points)
            }
            (Self::Subgroup(generators), _) => {
                let mut elements = Subgroup::generated(group, generators).elements().to_vec();
                elements.sort_unstable();
                Self::Subgroup(elements)
            }
            (Self::Coset(x), Some(cosets)) => {
                Self::Coset(cosets.representatives().get(cosets.number(x)).copied().unwrap_or(x))
            }
            (object, _) => object,
        }
    }

    /// About how many products it takes to move it and find its canonical form.
    pub(super) fn cost(&self, group: &Group) -> u32 {
        match self {
            Self::Set(points) | Self::Tuple(points) => points.len().max(1) as u32,
            Self::Subgroup(xs) => Subgroup::generated(group, xs.iter().copied()).order(),
            _ => 1,
        }
    }
}
