//! The operations that are called by name: their names, their parameters, and what each does.

use num_bigint::BigUint;
use subgroup_engine::Side;

use super::properties::Property;
use crate::calculation::{Calculation, Result};
use crate::value::{Value, Working};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Inverse,
    Order,
    Index,
    Conjugate,
    Commutator,
    Class,
    ElementAt,
    Cycles,
    OneLine,
    Parity,
    Transpositions,
    Image,
    PermutationAt,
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
    Conjugates,
    Generators,
    Classes,
    Has(Property),
}

/// What an argument must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Parameter {
    Element,
    Set,
    ElementOrSet,
    Subgroup,
    Number,
    /// Any number of elements and sets, passed as one set.
    Generators,
}

const ELEMENT: &[Parameter] = &[Parameter::Element];
const SET: &[Parameter] = &[Parameter::Set];
const ELEMENT_OR_SET: &[Parameter] = &[Parameter::ElementOrSet];
const SUBGROUP: &[Parameter] = &[Parameter::Subgroup];
const NUMBER: &[Parameter] = &[Parameter::Number];

const OPERATIONS: &[(Operation, &[&str], &[Parameter])] = &[
    (Operation::Inverse, &["inverse"], ELEMENT_OR_SET),
    (Operation::Order, &["order", "size"], ELEMENT_OR_SET),
    (Operation::Index, &["index"], ELEMENT_OR_SET),
    (Operation::Conjugate, &["conjugate"], &[Parameter::ElementOrSet, Parameter::Element]),
    (Operation::Commutator, &["commutator"], &[Parameter::Element, Parameter::Element]),
    (Operation::Class, &["class"], ELEMENT),
    (Operation::ElementAt, &["element"], NUMBER),
    (Operation::Cycles, &["cycles"], ELEMENT),
    (Operation::OneLine, &["one line"], ELEMENT),
    (Operation::Parity, &["parity"], ELEMENT),
    (Operation::Transpositions, &["transpositions"], ELEMENT),
    (Operation::Image, &["image"], &[Parameter::Element, Parameter::Number]),
    (Operation::PermutationAt, &["permutation"], NUMBER),
    (Operation::Generate, &["generate", "span"], &[Parameter::Generators]),
    (Operation::Elements, &["elements"], SET),
    (Operation::IsSubgroup, &["subgroup?"], SET),
    (Operation::Subsets, &["subsets"], &[Parameter::Set, Parameter::Number]),
    (Operation::Centraliser, &["centraliser", "centralizer"], ELEMENT_OR_SET),
    (Operation::NormalClosure, &["normal closure"], SET),
    (Operation::Normaliser, &["normaliser", "normalizer"], SUBGROUP),
    (Operation::Core, &["core"], SUBGROUP),
    (Operation::Centre, &["centre", "center"], SUBGROUP),
    (Operation::Derived, &["derived", "derived subgroup"], SUBGROUP),
    (Operation::Cosets(Side::Left), &["cosets", "left cosets"], SUBGROUP),
    (Operation::Cosets(Side::Right), &["right cosets"], SUBGROUP),
    (Operation::Conjugates, &["conjugates"], SUBGROUP),
    (Operation::Generators, &["generators"], SUBGROUP),
    (Operation::Classes, &["classes"], SUBGROUP),
    (Operation::Has(Property::Normal), &["normal?"], SUBGROUP),
    (Operation::Has(Property::Cyclic), &["cyclic?"], SUBGROUP),
    (Operation::Has(Property::Abelian), &["abelian?"], SUBGROUP),
    (Operation::Has(Property::Nilpotent), &["nilpotent?"], SUBGROUP),
    (Operation::Has(Property::Solvable), &["solvable?", "soluble?"], SUBGROUP),
    (Operation::Has(Property::Simple), &["simple?"], SUBGROUP),
    (Operation::Has(Property::Maximal), &["maximal?"], SUBGROUP),
    (Operation::Has(Property::Sylow), &["Sylow?"], SUBGROUP),
];

/// The part of a name that matters: its letters, in lower case.
fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_lowercase())
}

/// A number that is too large for `u32` is out of range wherever one is wanted.
fn saturated(number: &BigUint) -> u32 {
    number.try_into().unwrap_or(u32::MAX)
}

impl Operation {
    /// Case, spaces, underscores, a leading "is" and a question mark do not matter.
    pub(crate) fn named(name: &str) -> Option<(Self, &'static [Parameter])> {
        let name: String = letters(name).collect();
        let name = name.strip_prefix("is").unwrap_or(&name);
        let is_name = |known: &&str| letters(known).eq(name.chars());
        let &(operation, _, parameters) =
            OPERATIONS.iter().find(|(_, names, _)| names.iter().any(is_name))?;
        Some((operation, parameters))
    }

    /// `arguments` must suit the operation's parameters. Cosets call their subgroup `letter`.
    pub(crate) async fn apply(
        self,
        c: &Calculation<'_>,
        arguments: &[Value],
        letter: &str,
        working: &mut Working,
    ) -> Result<Value> {
        use Value::{Element, Final, Number, Set, Subgroup};
        Ok(match (self, arguments) {
            (Self::Inverse, [value]) => c.power(value, -1).await?,
            (Self::Order, [value]) => c.order(value),
            (Self::Index, [value]) => Number(c.index_of(value).await?),
            (Self::Conjugate, [value, Element(g)]) => c.conjugate(value, *g, working).await?,
            (Self::Commutator, &[Element(x), Element(y)]) => c.commutator(x, y, working),
            (Self::Class, &[Element(x)]) => Set(c.conjugacy_class(x).await?),
            (Self::ElementAt, [Number(index)]) => Element(c.element_at(saturated(index))?),
            (Self::Cycles, &[Element(x)]) => Value::text(c.cycle_form(x)?),
            (Self::OneLine, &[Element(x)]) => Value::text(c.one_line_form(x)?),
            (Self::Parity, &[Element(x)]) => Value::text(c.parity(x)?),
            (Self::Transpositions, &[Element(x)]) => Value::text(c.transpositions(x)?),
            (Self::Image, [Element(x), Number(point)]) => c.image(*x, saturated(point))?,
            (Self::PermutationAt, [Number(index)]) => Element(c.permutation_at(index.clone())?),
            (Self::Generate, [set]) => c.generate(set.generators(), working).await?,
            (Self::Elements, [set]) => set.clone(),
            (Self::IsSubgroup, [set]) => c.subgroup_test(set).await?.into(),
            (Self::Subsets, [set, Number(size)]) => Final(c.subsets(set, saturated(size)).await?),
            (Self::Centraliser, [set]) => Subgroup(c.centraliser(set.generators()).await?),
            (Self::NormalClosure, [set]) => Subgroup(c.normal_closure(set.generators()).await?),
            (Self::Normaliser, [Subgroup(h)]) => Subgroup(c.normaliser(h).await?),
            (Self::Core, [Subgroup(h)]) => Subgroup(c.core(h).await?),
            (Self::Centre, [Subgroup(h)]) => Subgroup(c.centre(h).await?),
            (Self::Derived, [Subgroup(h)]) => Subgroup(c.derived(h).await?),
            (Self::Cosets(side), [Subgroup(h)]) => {
                Final(c.cosets(&c.whole, h, side, letter).await?)
            }
            (Self::Conjugates, [Subgroup(h)]) => {
                Final(c.conjugates(h, &c.normaliser(h).await?).await)
            }
            (Self::Generators, [Subgroup(h)]) => Final(c.fewest_generators(h).await),
            (Self::Classes, [Subgroup(h)]) => Final(c.classes(h).await?),
            (Self::Has(property), [Subgroup(h)]) => c.decide(property, h).await?.into(),
            _ => unreachable!("the arguments of {self:?} do not suit its parameters"),
        })
    }
}
