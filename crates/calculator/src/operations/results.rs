//! A value as an answer, with its facts and its working.

use subgroup_engine::{Element, Subgroup};
use subgroup_text::with_commas;

use crate::answer::{Answer, Fact};
use crate::calculation::{Calculation, Result};
use crate::value::{Value, Working};
use crate::writing::{MAX_LISTED, first_few, plain_number_text};

impl Calculation<'_> {
    pub(crate) async fn answer(&self, value: Value) -> Result<Answer> {
        let value = value.within_g();
        let mut answer = match &value {
            Value::Number(number, working) if working.value.is_empty() => {
                return Ok(Answer { value: plain_number_text(number), ..working.clone() });
            }
            Value::Number(_, answer) | Value::List(_, answer) | Value::Final(answer) => {
                return Ok(answer.clone());
            }
            Value::Quotient(quotient) => return self.quotient_answer(quotient).await,
            Value::Group(group) => return Ok(self.group_answer(group).await),
            Value::Automorphisms(group) => return Ok(self.automorphisms_answer(group).await),
            Value::Map(map) => return self.map_answer(map).await,
            &Value::Element(x) => {
                Answer { value: self.label(x), facts: self.element_facts(x), ..Answer::default() }
            }
            Value::Subgroup(h) => self.subgroup_answer(h).await,
            Value::Set(set) => self.set_answer(set).await?,
        };
        if value.size() <= MAX_LISTED {
            answer.elements = self.elements(&value).await?.to_vec();
        }
        Ok(answer)
    }

    pub(crate) fn element_facts(&self, x: Element) -> Vec<Fact> {
        let facts = [
            ("Order", Ok(with_commas(self.group.order_of(x)))),
            ("Inverse", Ok(self.label(self.group.inverse(x)))),
            ("Cycles", self.cycle_form(x)),
            ("One-line form", self.one_line_form(x)),
            ("Parity", self.parity(x)),
            ("Transpositions", self.transpositions(x)),
            ("Lexicographic index", self.lexicographic_index(x).map(with_commas)),
        ];
        facts.into_iter().filter_map(|(name, value)| Some(Fact::new(name, value.ok()?))).collect()
    }

    async fn set_answer(&self, set: &[Element]) -> Result<Answer> {
        let decision = match self.as_subgroup(set).await? {
            Ok(h) => return Ok(self.subgroup_answer(&h).await),
            Err(decision) => decision,
        };
        Ok(Answer {
            value: self.set_text(set),
            facts: vec![Fact::new("Size", with_commas(set.len())), Fact::new("Subgroup", "no")],
            steps: vec![format!("It is not a subgroup. {}", decision.reason)],
            ..Answer::default()
        })
    }

    async fn subgroup_answer(&self, h: &Subgroup) -> Answer {
        Answer {
            value: self.elements_text(h).await,
            facts: vec![
                Fact::new("Subgroup", self.subgroup_text(h).await),
                Fact::new("Order", with_commas(h.order())),
                Fact::new("Index", with_commas(self.index(h))),
                Fact::new("Normal", self.normality(h, &self.whole).word()),
            ],
            subgroup: Some(h.generators().to_vec()),
            group: Some(self.notation.subgroup_text(h.generators())),
            ..Answer::default()
        }
    }

    pub(crate) fn steps(&self, working: &Working) -> Vec<String> {
        match *working {
            Working::None => Vec::new(),
            Working::Products(ref factors) => self.product_steps(factors),
            Working::Conjugate(x, g) => vec![format!("g x g⁻¹ = {}", self.conjugate_text(x, g))],
            Working::Commutator(x, y) => {
                let factors = [self.group.inverse(x), self.group.inverse(y), x, y];
                vec![format!("[x, y] = x⁻¹ y⁻¹ x y = {}", self.factors_text(&factors))]
            }
            Working::Growth(ref h) => self.growth(h),
            Working::Written(ref working) => working.steps.clone(),
        }
    }

    /// For permutations the convention is stated, since books differ on it.
    fn product_steps(&self, factors: &[(Element, Element)]) -> Vec<String> {
        let products = factors.iter().map(|&(x, y)| self.product_text(x, y));
        let mut steps = first_few(factors.len(), products);
        if self.notation.points().is_some() {
            let first = if self.group.is_left_to_right() { "left" } else { "right" };
            steps.push(format!("The permutation on the {first} acts first."));
        }
        steps
    }
}
