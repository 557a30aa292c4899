//! What a structure name says of a group.

use crate::extensions::Extension;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shape {
    /// The groups of this order that are in the family.
    Member(Family, u64),
    /// Two or more factors, sorted, none of them a direct product.
    Direct(Vec<Shape>),
    Extension(Extension, Box<Shape>, Box<Shape>),
    Wreath(Box<Shape>, Box<Shape>),
    /// GAP's `A . B = C . D`: a group with both shapes.
    Both(Box<Shape>, Box<Shape>),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Family {
    All,
    /// The one group with this among its formulae.
    Named(String),
    NonAbelian,
    Frobenius,
    /// The p-groups with a cyclic subgroup of index p and a centre of index p².
    Modular,
    Extraspecial(Option<Sign>),
}

/// Which of the two extraspecial groups of an order. `Plus` has more elements of order p.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sign {
    Plus,
    Minus,
}

impl Shape {
    pub(super) fn named(formula: String, order: u64) -> Self {
        Self::Member(Family::Named(formula), order)
    }

    pub(super) fn cyclic(order: u64) -> Self {
        Self::named(format!("C{order}"), order)
    }

    pub(super) fn direct(factors: Vec<Self>) -> Self {
        let mut flat = Vec::new();
        for factor in factors {
            match factor {
                Self::Direct(inner) => flat.extend(inner),
                _ if factor.least_order() == 1 => {}
                _ => flat.push(factor),
            }
        }
        flat.sort();
        if flat.len() > 1 { Self::Direct(flat) } else { flat.pop().unwrap_or(Self::cyclic(1)) }
    }

    /// A direct power. One that is past every limit keeps only its order.
    pub(super) fn power(self, exponent: u32) -> Self {
        let order = self.least_order().saturating_pow(exponent);
        if order == 1 {
            return self;
        }
        if order > u32::MAX.into() {
            return Self::Member(Family::All, order);
        }
        Self::direct(vec![self; exponent as usize])
    }

    /// Whether [`least_order`](Self::least_order) is the order of every group of this shape.
    pub(super) fn fixes_order(&self) -> bool {
        match self {
            Self::Member(..) => true,
            Self::Direct(factors) => factors.iter().all(Self::fixes_order),
            Self::Extension(Extension::Central, ..) | Self::Wreath(..) => false,
            Self::Extension(_, a, b) | Self::Both(a, b) => a.fixes_order() && b.fixes_order(),
        }
    }

    /// The order. With a central or wreath product in the shape, it is only a lower bound.
    pub(super) fn least_order(&self) -> u64 {
        match self {
            Self::Member(_, order) => *order,
            Self::Direct(factors) => {
                factors.iter().map(Self::least_order).fold(1, u64::saturating_mul)
            }
            Self::Extension(Extension::Central, a, b) | Self::Both(a, b) => {
                a.least_order().max(b.least_order())
            }
            Self::Extension(_, n, q) => n.least_order().saturating_mul(q.least_order()),
            Self::Wreath(base, top) => {
                base.least_order().saturating_pow(2).saturating_mul(top.least_order())
            }
        }
    }
}
