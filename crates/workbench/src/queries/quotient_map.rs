//! The map of the group onto its quotient by a normal subgroup.

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Element};
use subgroup_notation::Style;

use crate::compared::compared;
use crate::diagnostic::Diagnostic;
use crate::elements::read_generators;
use crate::ids::GeneratorLabels;
use crate::maps::{MapOptions, map_text};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct QuotientMapQuery {
    pub subgroup: GeneratorLabels,
}

impl Query for QuotientMapQuery {
    type Reply = MapOptions;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, _: &Budget) -> QueryOutcome<Self::Reply> {
        let notation = workbench.notation();
        let target = notation.quotient_text(&read_generators(workbench, &self.subgroup)?);
        let quotient = compared(workbench, &target)?;
        let normal = quotient.notation().label(Element::IDENTITY, Style::Own);
        let coset = |&x: &Element| {
            // A table's label could be mistaken for anything, even the subgroup's name.
            let text = if notation.has_free_labels() {
                format!("#{} {normal}", notation.place(x))
            } else {
                format!("{} {normal}", notation.label(x, Style::Own))
            };
            let coset = quotient.notation().element(&text, Style::Own);
            coset.map_err(|refusal| Diagnostic::from_refusal(refusal, &text))
        };
        let images: Vec<Element> =
            workbench.group().generators().iter().map(coset).collect::<Result<_, _>>()?;
        Ok(MapOptions { text: map_text(workbench, &quotient, &images), target, selected: None })
    }
}
