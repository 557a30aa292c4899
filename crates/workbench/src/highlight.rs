//! The characteristic subgroups and series that the lattice can pick out.

use serde::{Deserialize, Serialize};
use subgroup_engine::{ClassId, Member, Subgroup, factorise};

use crate::summary::count;
use crate::{Highlight, Key, Workbench};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Highlighted {
    pub caption: String,
    pub subgroups: Vec<Key>,
    /// Whether every conjugate of those is meant too.
    pub whole_classes: bool,
}

impl Workbench {
    pub(crate) fn highlight(&mut self, highlight: Highlight) -> Highlighted {
        let whole = Subgroup::whole(&self.group);
        let Some(top) = self.locate(whole.generators()).filter(|_| self.is_complete()) else {
            return Highlighted {
                caption: "Highlights need the complete search.".to_owned(),
                ..Highlighted::default()
            };
        };
        let group = self.group.clone();
        match highlight {
            Highlight::Nothing => Highlighted::default(),
            Highlight::Centre => self.chain("Centre: Z(G) ≅ ", &[group.centre(&whole)]),
            Highlight::Derived => {
                self.chain("Derived subgroup: G′ ≅ ", &[group.derived_subgroup(&whole)])
            }
            Highlight::Frattini => {
                let mut frattini = whole.clone();
                for class in self.maximal_classes(top) {
                    frattini =
                        group.core(&group.meet(&self.subgroup(class.into()), &frattini), &whole);
                }
                self.chain("Frattini subgroup: Φ(G) ≅ ", &[frattini])
            }
            Highlight::Sylow => {
                let orders: Vec<u32> =
                    factorise(group.order()).iter().map(|&(p, exponent)| p.pow(exponent)).collect();
                let classes = self
                    .search
                    .class_ids()
                    .filter(|&id| orders.contains(&self.order(id)))
                    .collect();
                self.whole_classes("Sylow subgroups", classes)
            }
            Highlight::Maximal => {
                let classes = self.maximal_classes(top);
                self.whole_classes("Maximal subgroups", classes)
            }
            Highlight::DerivedSeries => {
                self.chain("Derived series: ", &group.derived_series(&whole))
            }
            Highlight::CompositionSeries => {
                self.chain("A composition series: ", &group.composition_series(&whole))
            }
        }
    }

    fn maximal_classes(&mut self, member: Member) -> Vec<ClassId> {
        self.search
            .maximal_classes(member.class)
            .unwrap_or_default()
            .into_iter()
            .map(|(class, _)| class)
            .collect()
    }

    fn chain(&mut self, title: &str, terms: &[Subgroup]) -> Highlighted {
        let members: Vec<Member> =
            terms.iter().filter_map(|term| self.locate(term.generators())).collect();
        let names: Vec<String> = members.iter().map(|member| self.name(member.class)).collect();
        let subgroups = members.into_iter().map(Key::from).collect();
        Highlighted {
            caption: format!("{title}{}", names.join(" ⊳ ")),
            subgroups,
            whole_classes: false,
        }
    }

    fn whole_classes(&mut self, title: &str, classes: Vec<ClassId>) -> Highlighted {
        const NAMED: usize = 6;
        let caption = if (1..=NAMED).contains(&classes.len()) {
            let kinds: Vec<String> = classes
                .iter()
                .map(|&id| format!("{}\u{a0}({})", self.name(id), self.length(id)))
                .collect();
            format!("{title}, and how many: {}", kinds.join(", "))
        } else {
            let subgroups = classes.iter().map(|&id| u64::from(self.length(id))).sum();
            format!(
                "{title}: {} in {}",
                crate::grouped(subgroups),
                count(classes.len() as u64, "class")
            )
        };
        Highlighted {
            caption,
            subgroups: classes.into_iter().map(|id| Member::from(id).into()).collect(),
            whole_classes: true,
        }
    }
}
