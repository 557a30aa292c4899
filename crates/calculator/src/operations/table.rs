//! The operations that are called by name: their names and their parameters.

use subgroup_engine::Side;

use super::properties::Property;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Product,
    Inverse,
    Power,
    Order,
    Index,
    LexicographicIndex,
    Conjugate,
    AreConjugate,
    Commutator,
    Class,
    ElementAt,
    Cycles,
    OneLine,
    Parity,
    Sign,
    IsEven,
    IsOdd,
    Transpositions,
    Image,
    PermutationAt,
    Union,
    Intersection,
    Coset(Side),
    Generate,
    Elements,
    IsSubgroup,
    Subsets,
    Centraliser,
    NormalClosure,
    Normaliser,
    Core,
    Centre,
    Derived,
    Cosets(Side),
    Quotient,
    Conjugates,
    Generators,
    Classes,
    AreIsomorphic,
    Has(Property),
}

/// What an argument must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Parameter {
    Element,
    Set,
    ElementOrSet,
    Subgroup,
    /// The group that the operation works in, which is G if it is left out. It is passed as a
    /// subgroup: for a quotient or a named group, the whole operation is done in that group.
    Group,
    /// A subgroup, a quotient or a named group, passed as it is.
    AnyGroup,
    Number,
    Anything,
    /// Any number of elements and sets, passed as one set.
    Generators,
}

/// One way to call an operation.
pub(super) type Signature = &'static [Parameter];

/// Letters that are operations just before a bracket. Their case matters.
pub(crate) const SYMBOLS: [(&str, &str); 3] =
    [("Z", "centre"), ("N", "normaliser"), ("C", "centraliser")];

/// Each operation, its names, and the ways to call it.
#[rustfmt::skip]
pub(super) const OPERATIONS: &[(Operation, &[&str], &[Signature])] = {
    use Operation as O;
    use Parameter::*;
    &[
        (O::Product, &["product", "product of sets"], &[&[ElementOrSet, ElementOrSet]]),
        (O::Inverse, &["inverse", "inv"], &[&[ElementOrSet]]),
        (O::Power, &["power"], &[&[ElementOrSet, Number]]),
        (O::Order, &["order", "size", "ord"], &[&[Anything], &[Group]]),
        (O::Index, &["index"], &[&[ElementOrSet], &[Subgroup, Subgroup]]),
        (O::LexicographicIndex, &["lexicographic index"], &[&[Element]]),
        (O::Conjugate, &["conjugate"], &[&[ElementOrSet, Element]]),
        (O::AreConjugate, &["conjugate?", "are conjugate?"], &[&[ElementOrSet, ElementOrSet]]),
        (O::Commutator, &["commutator"], &[&[ElementOrSet, ElementOrSet]]),
        (O::Class, &["class", "conjugacy class", "cl"], &[&[Element]]),
        (O::ElementAt, &["element"], &[&[Number]]),
        (O::Cycles, &["cycles", "cycle form"], &[&[Element]]),
        (O::OneLine, &["one line", "one-line form"], &[&[Element]]),
        (O::Parity, &["parity"], &[&[Element]]),
        (O::Sign, &["sign", "sgn"], &[&[Element]]),
        (O::IsEven, &["even?"], &[&[Element]]),
        (O::IsOdd, &["odd?"], &[&[Element]]),
        (O::Transpositions, &["transpositions"], &[&[Element]]),
        (O::Image, &["image", "image of a point"], &[&[Element, Number]]),
        (O::PermutationAt, &["permutation", "from an index"], &[&[Number]]),
        (O::Union, &["union"], &[&[Set, Set]]),
        (O::Intersection, &["intersection", "meet"], &[&[Set, Set]]),
        (O::Coset(Side::Left), &["left coset", "coset"], &[&[Anything, Anything]]),
        (O::Coset(Side::Right), &["right coset"], &[&[Anything, Anything]]),
        (O::Generate, &["generate", "span", "join"], &[&[Generators]]),
        (O::Elements, &["elements"], &[&[Set], &[Group]]),
        (O::IsSubgroup, &["subgroup?"], &[&[Set]]),
        (O::Subsets, &["subsets"], &[&[Set, Number]]),
        (O::Centraliser, &["centraliser", "centralizer"], &[&[ElementOrSet], &[Subgroup, ElementOrSet]]),
        (O::NormalClosure, &["normal closure"], &[&[Set]]),
        (O::Normaliser, &["normaliser", "normalizer"], &[&[Subgroup], &[Subgroup, Subgroup]]),
        (O::Core, &["core", "normal core"], &[&[Subgroup]]),
        (O::Centre, &["centre", "center"], &[&[Group]]),
        (O::Derived, &["derived", "derived subgroup", "commutator subgroup"], &[&[Group]]),
        (O::Cosets(Side::Left), &["cosets", "left cosets"], &[&[Subgroup], &[Subgroup, Subgroup]]),
        (O::Cosets(Side::Right), &["right cosets"], &[&[Subgroup], &[Subgroup, Subgroup]]),
        (O::Quotient, &["quotient", "factor group"], &[&[Subgroup], &[Subgroup, Subgroup]]),
        (O::Conjugates, &["conjugates", "conjugate subgroups"], &[&[Subgroup]]),
        (O::Generators, &["generators", "smallest generating set"], &[&[Group]]),
        (O::Classes, &["classes", "conjugacy classes", "class equation"], &[&[Group]]),
        (O::AreIsomorphic, &["isomorphic?"], &[&[AnyGroup, AnyGroup]]),
        (O::Has(Property::Normal), &["normal?"], &[&[Subgroup]]),
        (O::Has(Property::Cyclic), &["cyclic?"], &[&[Group]]),
        (O::Has(Property::Abelian), &["abelian?", "commutative?"], &[&[Group]]),
        (O::Has(Property::Nilpotent), &["nilpotent?"], &[&[Group]]),
        (O::Has(Property::Solvable), &["solvable?", "soluble?"], &[&[Group]]),
        (O::Has(Property::Simple), &["simple?"], &[&[Group]]),
        (O::Has(Property::Maximal), &["maximal?"], &[&[Subgroup]]),
        (O::Has(Property::Sylow), &["Sylow?"], &[&[Subgroup]]),
    ]
};

impl Operation {
    pub(crate) fn gives_a_number(self) -> bool {
        matches!(self, Self::Order | Self::Index | Self::LexicographicIndex | Self::Sign)
    }
}

impl Parameter {
    /// Whether a single element can be the argument.
    pub(crate) fn takes_an_element(self) -> bool {
        !matches!(self, Self::Number | Self::Generators)
    }

    pub(super) fn description(self) -> &'static str {
        match self {
            Self::Element => "an element",
            Self::Set => "a set",
            Self::ElementOrSet | Self::Anything => "an element or a set",
            Self::Subgroup => "a subgroup",
            Self::Group | Self::AnyGroup => "a group",
            Self::Number => "a number",
            Self::Generators => "some elements",
        }
    }
}
