//! What an expression can stand for.

use num_bigint::BigInt;
use subgroup_engine::{Element, Homomorphism, Subgroup};
use subgroup_notation::Notation;

use crate::answer::{Answer, Fact};
use crate::operations::{AutomorphismsOf, Pair};

#[derive(Clone)]
pub(crate) enum Value {
    Element(Element),
    /// Without repeats.
    Set(Vec<Element>),
    Subgroup(Subgroup),
    /// A number, and how it is shown if it is the answer.
    Number(BigInt, Answer),
    /// Cosets, classes or the like: how many there are, and how they are shown.
    List(BigInt, Answer),
    Quotient(Quotient),
    Group(OtherGroup),
    Automorphisms(AutomorphismsOf),
    Map(Map),
    /// A yes, a no or a word, with which nothing more can be done.
    Final(Answer),
}

/// K/N, which is built only if more than its order and its cosets are needed.
#[derive(Clone)]
pub(crate) struct Quotient {
    pub(crate) k: Subgroup,
    pub(crate) n: Subgroup,
    /// What N is called in its cosets.
    pub(crate) letter: &'static str,
}

/// A group with elements of its own.
#[derive(Clone)]
pub(crate) struct OtherGroup {
    pub(crate) notation: Notation,
    pub(crate) title: String,
    /// Opens it.
    pub(crate) text: String,
    /// The subgroup of G that has the very same elements, as A₄ is in S₄.
    pub(crate) within_g: Option<Subgroup>,
    /// Whether `notation` is G's own, so that its elements need no translating.
    pub(crate) is_g: bool,
}

/// A homomorphism from G.
#[derive(Clone)]
pub(crate) struct Map {
    pub(crate) homomorphism: Homomorphism,
    pub(crate) target: OtherGroup,
    /// The images that define it.
    pub(crate) pairs: Vec<Pair>,
}

impl Value {
    pub(crate) fn text(value: String) -> Self {
        Self::Final(Answer { value, ..Answer::default() })
    }

    pub(crate) fn number(number: impl Into<BigInt>, working: Answer) -> Self {
        Self::Number(number.into(), working)
    }

    pub(crate) fn list(count: impl Into<BigInt>, answer: Answer) -> Self {
        Self::List(count.into(), answer)
    }

    /// A named group as a subgroup of G, if it has G's elements. Anything else stays as it is.
    pub(crate) fn within_g(self) -> Self {
        match self {
            Self::Group(OtherGroup { within_g: Some(h), .. }) => Self::Subgroup(h),
            value => value,
        }
    }

    pub(crate) fn is_another_group(&self) -> bool {
        matches!(self, Self::Quotient(_) | Self::Group(_) | Self::Automorphisms(_))
    }

    /// Elements that generate the same subgroup as this does.
    pub(crate) fn generators(&self) -> &[Element] {
        match self {
            Self::Element(x) => std::slice::from_ref(x),
            Self::Set(set) => set,
            Self::Subgroup(h) => h.generators(),
            _ => &[],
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
    facts: Vec<Fact>,
}

impl Decision {
    pub(crate) fn new(is_yes: bool, reason: impl Into<String>) -> Self {
        Self { is_yes, reason: reason.into(), witnesses: Vec::new(), facts: Vec::new() }
    }

    pub(crate) fn counterexample(reason: String, witnesses: &[Element]) -> Self {
        Self { witnesses: witnesses.to_vec(), ..Self::new(false, reason) }
    }

    pub(crate) fn with_fact(mut self, fact: Fact) -> Self {
        self.facts.push(fact);
        self
    }

    /// The same decision, with a sentence before its reason.
    pub(crate) fn because(self, sentence: &str) -> Self {
        Self { reason: format!("{sentence} {}", self.reason), ..self }
    }

    pub(crate) fn and(self, other: Self) -> Self {
        if self.is_yes { other.because(&self.reason) } else { self }
    }

    pub(crate) fn negated(self) -> Self {
        Self { is_yes: !self.is_yes, ..self }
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
            facts: decision.facts,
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
    /// Steps, facts and a drawing, to add to the value's own.
    Written(Box<Answer>),
}
