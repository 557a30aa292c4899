//! The operations, and the names by which they are called.

mod classes;
mod constructions;
mod cosets;
mod elements;
mod generators;
mod permutations;
mod properties;
mod sets;
mod subsets;

use subgroup_engine::{Element, Side, Subgroup};

pub(crate) use self::properties::PROPERTIES;
use crate::calculation::{Calculation, Result};
use crate::natural::Natural;
use crate::value::{Value, Verdict};

pub(crate) type Property = fn(&Calculation, &Subgroup) -> Result<Verdict>;

/// An operation, by the arguments that it takes.
#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Unary(Unary),
    OfNumber(fn(&Calculation, Natural) -> Result<Value>),
    OfElementAndNumber(fn(&Calculation, Element, u32) -> Result<Value>),
    OfSetAndNumber(fn(&Calculation, &[Element], u32) -> Result<Value>),
    Conjugate,
    Commutator,
    Generate,
}

#[derive(Clone, Copy)]
pub(crate) enum Unary {
    OfElement(fn(&Calculation, Element) -> Result<Value>),
    OfSet(fn(&Calculation, Value) -> Result<Value>),
    /// Of an element or a set.
    OfEither(fn(&Calculation, Value) -> Result<Value>),
    OfSubgroup(fn(&Calculation, &Subgroup) -> Result<Value>),
    Property(Property),
    Cosets(Side),
}

/// Case, spaces, underscores, a leading "is" and a question mark do not matter.
pub(crate) fn operation(name: &str) -> Option<Operation> {
    let name: String =
        name.chars().filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_lowercase()).collect();
    Some(match name.strip_prefix("is").unwrap_or(&name) {
        "conjugate" => Operation::Conjugate,
        "commutator" => Operation::Commutator,
        "generate" | "span" => Operation::Generate,
        "permutation" => Operation::OfNumber(|c, index| c.permutation_at(index)),
        "element" => Operation::OfNumber(|c, place| c.element_at(place.saturated())),
        "image" => Operation::OfElementAndNumber(|c, x, point| c.image(x, point)),
        "subsets" => Operation::OfSetAndNumber(|c, set, k| c.subsets(set, k)),
        name => Operation::Unary(unary(name)?),
    })
}

fn unary(name: &str) -> Option<Unary> {
    use Unary::{Cosets, OfEither, OfElement, OfSet, OfSubgroup};
    Some(match name {
        "inverse" => OfEither(|c, value| c.power(value, -1)),
        "order" | "size" => OfEither(|c, value| Ok(c.order(&value))),
        "index" => OfEither(|c, value| c.index_of(&value)),
        "centraliser" | "centralizer" => {
            OfEither(|c, set| c.centraliser(set.generators()).map(Value::Subgroup))
        }
        "class" => OfElement(|c, x| c.conjugacy_class(x).map(Value::Set)),
        "cycles" => OfElement(|c, x| c.cycle_form(x).map(Value::plain)),
        "oneline" => OfElement(|c, x| c.one_line_form(x).map(Value::plain)),
        "parity" => OfElement(|c, x| c.parity(x).map(Value::plain)),
        "transpositions" => OfElement(|c, x| c.transpositions(x).map(Value::plain)),
        "elements" => OfSet(|_, set| Ok(set)),
        "subgroup" => OfSet(|c, set| c.subgroup_test(set.elements()).map(Verdict::into_value)),
        "normalclosure" => OfSet(|c, set| c.normal_closure(set.generators()).map(Value::Subgroup)),
        "cosets" | "leftcosets" => Cosets(Side::Left),
        "rightcosets" => Cosets(Side::Right),
        "normaliser" | "normalizer" => OfSubgroup(|c, h| c.normaliser(h).map(Value::Subgroup)),
        "core" => OfSubgroup(|c, h| c.core(h).map(Value::Subgroup)),
        "centre" | "center" => OfSubgroup(|c, h| c.centre(h).map(Value::Subgroup)),
        "derived" | "derivedsubgroup" => OfSubgroup(|c, h| c.derived(h).map(Value::Subgroup)),
        "conjugates" => {
            OfSubgroup(|c, h| Ok(Value::Final(c.conjugates(h, &c.normaliser(h)?).into())))
        }
        "generators" => OfSubgroup(|c, h| Ok(Value::Final(c.fewest_generators(h).into()))),
        "classes" => OfSubgroup(|c, h| Ok(Value::Final(c.classes(h)?.into()))),
        "soluble" => return unary("solvable"),
        _ => Unary::Property(
            PROPERTIES.iter().find(|property| property.0.eq_ignore_ascii_case(name))?.1,
        ),
    })
}
