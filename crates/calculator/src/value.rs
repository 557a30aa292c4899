//! What an expression can stand for, and how that is shown.

use subgroup_engine::{Element, Subgroup};

use crate::calculation::{Calculation, Result};
use crate::natural::number;
use crate::{Answer, Fact};

const MAX_MARKED: usize = 100_000;

pub(crate) enum Value {
    Element(Element),
    /// Without repeats.
    Set(Vec<Element>),
    Subgroup(Subgroup),
    /// A number, a verdict or a list, with which nothing more can be done.
    Final(Box<Answer>),
}

impl Value {
    pub(crate) fn plain(value: String) -> Self {
        Self::explained(value, Vec::new())
    }

    pub(crate) fn explained(value: String, steps: Vec<String>) -> Self {
        Self::Final(Box::new(Answer { value, steps, ..Answer::default() }))
    }

    pub(crate) fn elements(&self) -> &[Element] {
        match self {
            Self::Element(x) => std::slice::from_ref(x),
            Self::Set(set) => set,
            Self::Subgroup(h) => h.elements(),
            Self::Final(_) => &[],
        }
    }

    /// Elements that generate the same subgroup as this does.
    pub(crate) fn generators(&self) -> &[Element] {
        if let Self::Subgroup(h) = self { h.generators() } else { self.elements() }
    }
}

/// The answer to a question of yes or no.
pub(crate) struct Verdict {
    pub(crate) holds: bool,
    /// A sentence.
    pub(crate) reason: String,
    pub(crate) witnesses: Vec<Element>,
}

impl Verdict {
    pub(crate) fn new(holds: bool, reason: impl Into<String>) -> Self {
        Self { holds, reason: reason.into(), witnesses: Vec::new() }
    }

    pub(crate) fn witnessed(reason: String, witnesses: &[Element]) -> Self {
        Self { holds: false, reason, witnesses: witnesses.to_vec() }
    }

    pub(crate) fn word(&self) -> String {
        if self.holds { "yes" } else { "no" }.into()
    }

    pub(crate) fn into_value(self) -> Value {
        let (value, steps) = (self.word(), vec![self.reason]);
        Value::Final(Box::new(Answer {
            value,
            steps,
            elements: self.witnesses,
            ..Answer::default()
        }))
    }
}

pub(crate) fn fact(name: &str, value: String) -> Fact {
    Fact { name: name.into(), value, subgroup: None }
}

impl Calculation<'_> {
    pub(crate) fn answer(&self, value: Value) -> Result<Answer> {
        let elements =
            Some(value.elements()).filter(|all| all.len() <= MAX_MARKED).unwrap_or(&[]).to_vec();
        let answer = match value {
            Value::Final(answer) => return Ok(*answer),
            Value::Element(x) => {
                Answer { value: self.label(x), facts: self.element_facts(x), ..Answer::default() }
            }
            Value::Subgroup(h) => self.subgroup_answer(&h),
            Value::Set(set) => match self.as_subgroup(&set)? {
                Ok(h) => self.subgroup_answer(&h),
                Err(verdict) => Answer {
                    value: self.set_text(&set),
                    facts: vec![
                        fact("Size", number(set.len() as u32)),
                        fact("Subgroup", verdict.word()),
                    ],
                    steps: vec![format!("It is not a subgroup. {}", verdict.reason)],
                    ..Answer::default()
                },
            },
        };
        Ok(Answer { elements, ..answer })
    }

    fn subgroup_answer(&self, h: &Subgroup) -> Answer {
        let facts = vec![
            fact("Subgroup", self.subgroup_text(h)),
            fact("Order", number(h.order())),
            fact("Index", number(self.index(h))),
            fact("Normal", self.normality(h).word()),
        ];
        let subgroup = Some(h.generators().to_vec());
        Answer { value: self.set_text(h.elements()), facts, subgroup, ..Answer::default() }
    }
}
