//! The calculator, driven through its text.

mod actions;
mod against_gap;
mod language;
mod large;
mod maps;
mod pausing;
mod readings;
mod robustness;
mod structure;
mod textbook;
mod worked_examples;

use subgroup_calculator::{Answer, Context, Fact, examples, group_facts, subgroup_facts};
use subgroup_engine::{Budget, Element};
use subgroup_notation::{Conventions, Reading, Refusal, Style, read};

/// A group, with perhaps a selection.
struct Fixture {
    reading: Reading,
    conventions: Conventions,
    style: Style,
    h: Option<Vec<Element>>,
}

impl Fixture {
    fn new(group: &str) -> Self {
        Self::with(group, Conventions::default())
    }

    fn with(group: &str, conventions: Conventions) -> Self {
        let reading =
            read(group, conventions).unwrap_or_else(|refusal| panic!("{group}: {refusal}"));
        Self { reading, conventions, style: Style::Own, h: None }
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
            left_to_right: self.conventions.left_to_right,
            dihedral_by_order: self.conventions.dihedral_by_order,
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

    fn examples(&self) -> Vec<(String, String)> {
        let topics = Budget::finish(async |budget| examples(&self.context(), &[], budget).await);
        topics.into_iter().flat_map(|topic| topic.examples).collect()
    }

    fn group_facts(&self) -> Vec<Fact> {
        Budget::finish(async |budget| group_facts(&self.context(), budget).await)
    }

    fn subgroup_facts(&self, generators: &[Element]) -> Vec<Fact> {
        Budget::finish(async |budget| subgroup_facts(generators, &self.context(), budget).await)
    }

    fn check(&self, cases: &[(&str, &str)]) {
        for (text, value) in cases {
            assert_eq!(self.answer(text).value, *value, "{text}");
        }
    }
}

fn evaluate(text: &str, context: &Context) -> Result<Answer, Refusal> {
    Budget::finish(async |budget| subgroup_calculator::evaluate(text, context, &[], budget).await)
}

fn fact<'a>(facts: &'a [Fact], name: &str) -> &'a str {
    &facts
        .iter()
        .find(|fact| fact.name == name)
        .unwrap_or_else(|| panic!("no {name} in {facts:?}"))
        .value
}
