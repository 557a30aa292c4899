//! The small groups, by number and by the names that the catalogue prints.

use subgroup_catalogue::{Entry, MAX_ORDER, count, entry};
use subgroup_engine::{Group, Permutation, Subgroup};

use super::Reader;
use crate::Refusal;
use crate::export::{gap_permutations, gap_program};
use crate::model::Model;
use crate::spelling::Permutations;
use crate::text::{counted, skeleton};

/// What the spellings of a name have in common. The dot of an extension and the circle of a central
/// product stay apart, and neither is a star.
fn key(name: &str) -> String {
    let plain = skeleton(
        &name
            .replace(['·', '⋅'], ".")
            .replace("\\cdot", ".")
            .replace('∘', "o")
            .replace("\\circ", "o"),
    );
    let same = |c| match c {
        '×' => 'x',
        '⋊' => ':',
        'Z' | 'z' => 'c',
        _ => char::to_ascii_lowercase(&c),
    };
    plain.chars().map(same).collect()
}

impl Reader<'_> {
    pub(super) fn small_group(
        &mut self,
        text: &str,
        order: u64,
        number: u64,
    ) -> Result<Model, Refusal> {
        let [small_order, small_number] =
            [order, number].map(|n| u32::try_from(n).unwrap_or(u32::MAX));
        if let Some(entry) = entry(small_order, small_number) {
            return Ok(self.model_of(entry));
        }
        Err(match count(small_order) {
            Some(count) => {
                let (verb, groups) =
                    (if count == 1 { "is" } else { "are" }, counted(count as usize, "group"));
                self.source.refuse(
                    text,
                    format!("There {verb} {groups} of order {order}, numbered from 1."),
                )
            }
            None if order == 0 => self.source.refuse(text, "No group has order 0."),
            None => {
                let generators = format!(
                    "GeneratorsOfGroup({})",
                    gap_permutations(&format!("SmallGroup({order},{number})"))
                );
                let message = format!(
                    "This is past the limit of the catalogue, which stops at order {MAX_ORDER}. In GAP, {generators} gives permutations to paste here."
                );
                Refusal {
                    gap_code: Some(gap_program("", &format!("SmallGroup({order},{number})"))),
                    ..self.source.refuse(text, message)
                }
            }
        })
    }

    /// The group that the catalogue calls `text`, if there is one.
    pub(super) fn catalogued(&mut self, text: &str) -> Option<Model> {
        const LONGEST: usize = 200;
        let original =
            Some(self.source.original(text)).filter(|original| original.len() < LONGEST)?;
        self.budget.spend(1_000_000).ok()?;
        let wanted = key(original);
        let mut entries =
            (1..=MAX_ORDER).flat_map(|order| (1..).map_while(move |number| entry(order, number)));
        let found =
            entries.find(|entry| key(&entry.name(self.conventions.dihedral_by_order)) == wanted)?;
        Some(self.model_of(found))
    }

    pub(super) fn model_of(&mut self, entry: Entry) -> Model {
        let (order, number) = entry.id();
        let generators = entry.generators();
        let degree = generators.iter().map(Permutation::degree).max().unwrap_or(0);
        let title = entry.name(self.conventions.dihedral_by_order);
        if title.replace("SD", "").replace("Dic", "").contains('D') {
            self.dihedral_by_order();
        }
        let is_compound = title.contains(' ');
        let model = Model::new(
            title,
            format!("SmallGroup({order},{number}) of the small groups library"),
            gap_permutations(&format!("SmallGroup({order},{number})")),
            Permutations::group(&generators, degree, self.left_to_right()),
        );
        Model { is_compound, ..model }
    }

    pub(super) fn name_of(&self, group: &Group) -> String {
        subgroup_catalogue::name(group, &Subgroup::whole(group), self.conventions.dihedral_by_order)
            .text
    }
}
