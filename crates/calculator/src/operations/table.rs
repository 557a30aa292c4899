//! The operations that are called by name: their names and their parameters.

use subgroup_engine::Side;

use super::actions::ActionQuestion;
use super::automorphisms::AutomorphismKind;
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
    Length,
    Word,
    Automorphisms(AutomorphismKind),
    Homomorphisms,
    Map,
    IsHomomorphism,
    Preimage,
    IsInjective,
    IsSurjective,
    IsBijective,
    Action(ActionQuestion),
    ElementOrders,
    ElementsOfOrder,
    Exponent,
    AllGenerators,
    DoubleCosets,
    CompositionSeries,
    SylowSubgroup,
    SylowSubgroups,
    Marks,
    Moebius,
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
    /// A subgroup, a quotient or a named group, passed as it is. The first is G if it is left out.
    AnyGroup,
    Number,
    Anything,
    /// Any number of elements and sets, passed as one set.
    Generators,
    /// A call that has a map is never matched with parameters, so this only describes what is
    /// missing.
    Map,
    /// The same for an action, which reads its own arguments.
    Objects,
}

/// One way to call an operation.
pub(super) type Signature = &'static [Parameter];

/// Letters that are operations just before a bracket. Their case matters.
pub(crate) const SYMBOLS: [(&str, &str); 4] =
    [("Z", "centre"), ("N", "normaliser"), ("C", "centraliser"), ("o", "order")];

/// Each operation, its names, and the ways to call it.
#[rustfmt::skip]
pub(super) const OPERATIONS: &[(Operation, &[&str], &[Signature])] = {
    use ActionQuestion as A;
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
        (O::Image, &["image", "image of a point", "im"], &[&[Element, Number]]),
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
        (O::Has(Property::Characteristic), &["characteristic?"], &[&[Subgroup]]),
        (O::Has(Property::Cyclic), &["cyclic?"], &[&[Group]]),
        (O::Has(Property::Abelian), &["abelian?", "commutative?"], &[&[Group]]),
        (O::Has(Property::Nilpotent), &["nilpotent?"], &[&[Group]]),
        (O::Has(Property::Solvable), &["solvable?", "soluble?"], &[&[Group]]),
        (O::Has(Property::Simple), &["simple?"], &[&[Group]]),
        (O::Has(Property::Maximal), &["maximal?"], &[&[Subgroup]]),
        (O::Has(Property::Sylow), &["Sylow?"], &[&[Subgroup]]),
        (O::Length, &["length", "word length"], &[&[Element, Generators]]),
        (O::Word, &["word", "shortest word"], &[&[Element, Generators]]),
        (O::Automorphisms(AutomorphismKind::All), &["Aut", "automorphisms", "automorphism group"], &[&[AnyGroup]]),
        (O::Automorphisms(AutomorphismKind::Inner), &["Inn", "inner automorphisms", "inner automorphism group"], &[&[AnyGroup]]),
        (O::Automorphisms(AutomorphismKind::Outer), &["Out", "outer automorphisms", "outer automorphism group"], &[&[AnyGroup]]),
        (O::Homomorphisms, &["Hom", "homomorphisms"], &[&[AnyGroup, AnyGroup]]),
        (O::Map, &["map", "homomorphism"], &[&[Map]]),
        (O::IsHomomorphism, &["homomorphism?", "Hom?"], &[&[Map]]),
        (O::Preimage, &["preimage", "inverse image", "fibre", "fiber"], &[&[Map, Set]]),
        (O::IsInjective, &["injective?", "one-to-one?"], &[&[Map]]),
        (O::IsSurjective, &["surjective?", "onto?"], &[&[Map]]),
        (O::IsBijective, &["bijective?", "isomorphism?", "automorphism?"], &[&[Map]]),
        (O::Action(A::Summary), &["action"], &[&[Objects]]),
        (O::Action(A::Orbits), &["orbits"], &[&[Set]]),
        (O::Action(A::Orbit), &["orbit", "Orb"], &[&[Objects]]),
        (O::Action(A::Stabiliser), &["stabiliser", "stabilizer", "Stab"], &[&[Objects]]),
        (O::Action(A::Fixed), &["fixed points", "fixed", "Fix", "fixed set"], &[&[Set]]),
        (O::Action(A::Kernel), &["kernel", "ker"], &[&[Objects]]),
        (O::Action(A::IsTransitive), &["transitive?"], &[&[Objects]]),
        (O::Action(A::IsFaithful), &["faithful?"], &[&[Objects]]),
        (O::Action(A::Colourings), &["colourings", "colorings", "Burnside"], &[&[Objects, Number]]),
        (O::Action(A::CycleIndex), &["cycle index"], &[&[Objects]]),
        (O::ElementOrders, &["element orders", "orders", "elements by order"], &[&[Group]]),
        (O::ElementsOfOrder, &["elements of order"], &[&[Group, Number]]),
        (O::Exponent, &["exponent"], &[&[Group]]),
        (O::AllGenerators, &["all generators"], &[&[Group]]),
        (O::DoubleCosets, &["double cosets"], &[&[Subgroup, Subgroup], &[Subgroup]]),
        (O::CompositionSeries, &["composition series", "all composition series"], &[&[Group]]),
        (O::SylowSubgroup, &["Sylow", "Sylow subgroup"], &[&[Group, Number]]),
        (O::SylowSubgroups, &["Sylow subgroups", "Syl", "Sylows"], &[&[Group, Number]]),
        (O::Marks, &["table of marks", "marks", "Möbius function", "Moebius function", "Mobius function"], &[&[AnyGroup]]),
        (O::Moebius, &["Möbius", "Moebius", "Mobius", "mu", "μ"], &[&[Subgroup, Subgroup], &[Group]]),
    ]
};

impl Operation {
    pub(crate) fn gives_a_number(self) -> bool {
        matches!(
            self,
            Self::Order
                | Self::Index
                | Self::LexicographicIndex
                | Self::Sign
                | Self::Length
                | Self::Exponent
                | Self::Moebius
                | Self::Action(ActionQuestion::Colourings)
        )
    }

    /// Whether it is a map if it has arrows among its arguments.
    pub(crate) fn makes_a_map(self) -> bool {
        matches!(self, Self::Map | Self::Homomorphisms)
    }
}

impl Parameter {
    /// Whether a single element can be the argument.
    pub(crate) fn takes_an_element(self) -> bool {
        !matches!(self, Self::Number | Self::Generators | Self::Map | Self::Objects)
    }

    pub(crate) fn can_be_left_out(self) -> bool {
        matches!(self, Self::Group | Self::AnyGroup)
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
            Self::Map => "a map",
            Self::Objects => "something to act on",
        }
    }
}
