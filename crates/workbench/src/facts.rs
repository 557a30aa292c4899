//! What there is to say about the selection and the group, and the calculator's answers.

use serde::{Deserialize, Serialize};
use subgroup_calculator::Context;
use subgroup_engine::{Element, Subgroup};

use crate::generators::NATURAL_ORDER_LIMIT;
use crate::summary::{count, grouped, shortened};
use crate::{Address, Key, Marks, Problem, Workbench};

const SPAN_WIDTH: usize = 160;
const NAMED_ORDER: u32 = 100_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fact {
    pub name: String,
    pub value: String,
    /// Set if the value is a subgroup, which can then be selected.
    pub subgroup: Option<Address>,
}

/// A subgroup that is selected, or is the meet or join of two that are.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Selected {
    /// `None` if a partial search has not reached it.
    pub key: Option<Key>,
    pub address: Address,
    pub name: String,
    pub generators: String,
    /// "order 4 · index 6 · normal".
    pub summary: String,
    /// Texts that open it, and the quotient by it, as groups of their own.
    pub as_group: String,
    pub quotient: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Details {
    pub selected: Vec<Selected>,
    /// The meet and the join, if two are selected.
    pub bounds: Vec<Selected>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    pub value: String,
    pub facts: Vec<Fact>,
    pub steps: Vec<String>,
    pub marks: Marks,
    pub subgroup: Option<Address>,
}

impl Workbench {
    fn resolve_all(&self, selection: &[Address]) -> Result<Vec<Vec<Element>>, Box<Problem>> {
        selection.iter().map(|address| self.resolve(address)).collect()
    }

    fn context<'a>(&'a self, selection: &'a [Vec<Element>]) -> Context<'a> {
        Context {
            group: &self.group,
            notation: &self.reading.notation,
            style: self.style,
            dihedral_by_order: self.conventions.dihedral_by_order,
            h: selection.first().map(Vec::as_slice),
            k: selection.get(1).map(Vec::as_slice),
        }
    }

    fn facts(&self, facts: Vec<subgroup_calculator::Fact>) -> Vec<Fact> {
        let fact = |fact: subgroup_calculator::Fact| Fact {
            name: fact.name,
            value: fact.value,
            subgroup: fact.subgroup.map(|generators| self.address(&generators)),
        };
        facts.into_iter().map(fact).collect()
    }

    pub(crate) fn details(&mut self, selection: &[Address]) -> Result<Details, Box<Problem>> {
        let generators = self.resolve_all(selection)?;
        let subgroups: Vec<Subgroup> =
            generators.iter().map(|generators| self.generated(generators)).collect();
        let selected = subgroups
            .iter()
            .zip(&generators)
            .map(|(h, generators)| self.selected(h, generators))
            .collect();
        let bounds = match &subgroups[..] {
            [h, k] => [self.group.meet(h, k), self.group.join(h, k)]
                .map(|b| self.selected(&b, &self.few_generators_of(&b)))
                .into(),
            _ => Vec::new(),
        };
        Ok(Details { selected, bounds })
    }

    fn selected(&mut self, h: &Subgroup, generators: &[Element]) -> Selected {
        let member = self.locate(generators);
        let is_normal = generators.iter().all(|&x| {
            self.group.generators().iter().all(|&g| h.contains(self.group.conjugate(x, g)))
        });
        let kind = match member {
            _ if is_normal => "normal".to_owned(),
            Some(member) => {
                format!("one of {}", count(self.length(member.class).into(), "conjugate"))
            }
            None => "not normal".to_owned(),
        };
        let [order, index] = [h.order(), self.group.order() / h.order()].map(|n| grouped(n.into()));
        Selected {
            key: member.map(Key::from),
            address: self.address(generators),
            name: match member {
                Some(member) => self.name(member.class),
                None => self.name_of(h).text,
            },
            generators: shortened(&self.span(generators), SPAN_WIDTH),
            summary: format!("order {order} · index {index} · {kind}"),
            as_group: self.reading.notation.subgroup_text(generators),
            quotient: is_normal.then(|| self.reading.notation.quotient_text(generators)),
        }
    }

    pub(crate) fn subgroup_facts(&self, address: &Address) -> Result<Vec<Fact>, Box<Problem>> {
        let selection = [self.resolve(address)?];
        let mut facts =
            subgroup_calculator::subgroup_facts(&selection[0], &self.context(&selection));
        // The selection's summary has these.
        facts.retain(|fact| !matches!(&fact.name[..], "Order" | "Index" | "Normal"));
        Ok(self.facts(facts).into_iter().chain(self.number(&selection[0])).collect())
    }

    pub(crate) fn group_facts(&self) -> Vec<Fact> {
        let facts = self.facts(subgroup_calculator::group_facts(&self.context(&[])));
        self.number(self.group.generators()).into_iter().chain(facts).collect()
    }

    /// Its number in the small groups library, if it has one.
    fn number(&self, generators: &[Element]) -> Option<Fact> {
        let h = Some(self.generated(generators))
            .filter(|h| h.order() <= subgroup_catalogue::MAX_ORDER)?;
        let (order, number) = self.name_of(&h).id?;
        Some(Fact {
            name: "Catalogue".to_owned(),
            value: format!("SmallGroup({order},{number})"),
            subgroup: None,
        })
    }

    pub(crate) fn structure(&self) -> Option<String> {
        // Proving the name of a huge group would hold up the list.
        let name = (self.group.order() <= NAMED_ORDER)
            .then(|| self.name_of(&Subgroup::whole(&self.group)))?;
        (name.is_structure && name.text != self.reading.title.replace(['ℤ', 'Z'], "C"))
            .then_some(name.text)
    }

    pub(crate) fn examples(
        &self,
        selection: &[Address],
    ) -> Result<Vec<(String, String)>, Box<Problem>> {
        Ok(subgroup_calculator::examples(&self.context(&self.resolve_all(selection)?)))
    }

    pub fn calculate(&self, text: &str, selection: &[Address]) -> Result<Answer, Box<Problem>> {
        let selection = self.resolve_all(selection)?;
        let answer = subgroup_calculator::evaluate(text, &self.context(&selection))
            .map_err(|r| Problem::new(r, text))?;
        let has_table = self.group.order() <= NATURAL_ORDER_LIMIT;
        Ok(Answer {
            value: answer.value,
            facts: self.facts(answer.facts),
            steps: answer.steps,
            marks: if has_table && !answer.elements.is_empty() {
                Marks::of(&answer.elements)
            } else {
                Marks::Nothing
            },
            subgroup: answer.subgroup.map(|generators| self.address(&generators)),
        })
    }
}
