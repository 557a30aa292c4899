//! What an expression can stand for.

use num_bigint::BigUint;
use subgroup_engine::{Budget, Element, Subgroup};

use crate::answer::Answer;

#[derive(Clone)]
pub(crate) enum Value {
    Element(Element),
    /// Without repeats.
    Set(Vec<Element>),
    Subgroup(Subgroup),
    Number(BigUint),
    /// A yes or no, a word or a list, with which nothing more can be done.
    Final(Answer),
}

impl Value {
    pub(crate) fn text(value: String) -> Self {
        Self::Final(Answer { value, ..Answer::default() })
    }

    pub(crate) async fn elements(&self, budget: &Budget) -> &[Element] {
        match self {
            Self::Subgroup(h) => h.elements_async(budget).await,
            _ => self.generators(),
        }
    }

    /// Elements that generate the same subgroup as this does.
    pub(crate) fn generators(&self) -> &[Element] {
        match self {
            Self::Element(x) => std::slice::from_ref(x),
            Self::Set(set) => set,
            Self::Subgroup(h) => h.generators(),
            Self::Number(_) | Self::Final(_) => &[],
        }
    }

    /// The number of its elements.
    pub(crate) fn size(&self) -> u32 {
        match self {
            Self::Subgroup(h) => h.order(),
            _ => self.generators().len() as u32,
        }
    }
}

/// A yes or a no, with its reason.
pub(crate) struct Decision {
    pub(crate) is_yes: bool,
    /// A sentence.
    pub(crate) reason: String,
    witnesses: Vec<Element>,
}

impl Decision {
    pub(crate) fn new(is_yes: bool, reason: impl Into<String>) -> Self {
        Self { is_yes, reason: reason.into(), witnesses: Vec::new() }
    }

    pub(crate) fn counterexample(reason: String, witnesses: &[Element]) -> Self {
        Self { is_yes: false, reason, witnesses: witnesses.to_vec() }
    }

    pub(crate) fn word(&self) -> String {
        if self.is_yes { "yes" } else { "no" }.into()
    }
}

impl From<Decision> for Value {
    fn from(decision: Decision) -> Self {
        Self::Final(Answer {
            value: decision.word(),
            steps: vec![decision.reason],
            elements: decision.witnesses,
            ..Answer::default()
        })
    }
}

/// The last operation, kept so that its steps are written only if it is the outermost.
#[derive(Default)]
pub(crate) enum Working {
    #[default]
    None,
    /// The two factors of each product in a chain.
    Products(Vec<(Element, Element)>),
    Conjugate(Element, Element),
    Commutator(Element, Element),
    /// A subgroup growing from its generators.
    Growth(Subgroup),
}
