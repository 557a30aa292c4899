//! The calculator, driven through its text.

mod against_gap;
mod language;
mod robustness;
mod worked_examples;

use subgroup_calculator::{Answer, Context, Fact, evaluate};
use subgroup_engine::Element;
use subgroup_notation::{Conventions, Reading, Refusal, Style, read};

/// A group, with perhaps a selection.
struct Desk {
    reading: Reading,
    style: Style,
    h: Option<Vec<Element>>,
}

impl Desk {
    fn new(group: &str) -> Self {
        Self::with(group, Conventions::default())
    }

    fn with(group: &str, conventions: Conventions) -> Self {
        let reading =
            read(group, conventions).unwrap_or_else(|refusal| panic!("{group}: {refusal}"));
        Self { reading, style: Style::Own, h: None }
    }

    fn in_style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    fn select(self, subgroup: &str) -> Self {
        Self { h: Some(self.answer(subgroup).subgroup.unwrap()), ..self }
    }

    fn context(&self) -> Context<'_> {
        let Reading { group, notation, .. } = &self.reading;
        Context {
            group,
            notation,
            style: self.style,
            dihedral_by_order: false,
            h: self.h.as_deref(),
            k: None,
        }
    }

    fn answer(&self, text: &str) -> Answer {
        evaluate(text, &self.context()).unwrap_or_else(|refusal| {
            panic!("{text} in {}, {:?}: {refusal}", self.reading.title, self.style)
        })
    }

    fn refusal(&self, text: &str) -> Refusal {
        evaluate(text, &self.context()).expect_err(text)
    }

    fn check(&self, cases: &[(&str, &str)]) {
        for (text, value) in cases {
            assert_eq!(self.answer(text).value, *value, "{text}");
        }
    }
}

fn fact<'a>(facts: &'a [Fact], name: &str) -> &'a str {
    &facts
        .iter()
        .find(|fact| fact.name == name)
        .unwrap_or_else(|| panic!("no {name} in {facts:?}"))
        .value
}
