//! What a report of the classes can add to them: their orbits under automorphisms, and the marks.

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, ClassId};
use subgroup_text::{counted, with_commas};

use crate::automorphisms::{automorphisms, class_orbits};
use crate::listing::Listing;
use crate::marks::{marks, marks_matrix};
use crate::query::QueryOutcome;
use crate::workbench::Workbench;

/// Asking for either is refused unless the search is complete.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReportExtras {
    pub marks: bool,
    pub orbits: bool,
}

/// Each is `None` unless it was asked for.
#[derive(Default)]
pub(super) struct Extras {
    /// The rows and columns of the listed classes.
    pub marks: Option<Vec<Vec<u32>>>,
    /// μ(K, G) and μ(1, K) for each listed class, which come with the marks.
    pub moebius_to_group: Option<Vec<i64>>,
    pub moebius_from_trivial: Option<Vec<i64>>,
    /// For each listed class.
    pub orbits: Option<Vec<u32>>,
    /// A sentence about Aut(G).
    orbit_summary: Option<String>,
}

impl Extras {
    pub(super) async fn new(
        workbench: &Workbench,
        listing: &Listing,
        wanted: ReportExtras,
        budget: &Budget,
    ) -> QueryOutcome<Self> {
        let classes: Vec<ClassId> = listing.classes.iter().map(|class| class.id).collect();
        let mut extras = Self::default();
        if wanted.marks {
            extras.marks = Some(marks_matrix(workbench, &classes, budget).await?);
            let marks = marks(workbench, budget).await?;
            extras.moebius_to_group =
                Some(classes.iter().map(|&k| marks.moebius_to_group(k)).collect());
            extras.moebius_from_trivial =
                Some(classes.iter().map(|&k| marks.moebius_from_trivial(k)).collect());
        }
        if wanted.orbits {
            let aut = automorphisms(workbench, budget).await?;
            let orbits = class_orbits(workbench, budget).await?;
            extras.orbits = Some(classes.iter().map(|&class| orbits.number(class)).collect());
            extras.orbit_summary = Some(format!(
                "Aut(G) has order {}, and {} on all the subgroups.",
                with_commas(aut.order()),
                counted(orbits.count(), "orbit")
            ));
        }
        Ok(extras)
    }

    /// What follows the table of classes in a listing for people.
    pub(super) async fn text(&self, budget: &Budget) -> String {
        let mut text = String::new();
        if let Some(summary) = &self.orbit_summary {
            text += &format!("\n{summary}\n");
        }
        let Some(marks) = &self.marks else { return text };
        text += "\nTable of marks: the cosets of the row's subgroup that the column's fixes.\n\n";
        let largest = marks.iter().flatten().copied().max().unwrap_or(0).max(marks.len() as u32);
        let width = largest.to_string().len();
        text += &format!("{:>width$} ", "#");
        text.extend((0..marks.len()).map(|column| format!(" {column:>width$}")));
        for (number, row) in marks.iter().enumerate() {
            text += &format!("\n{number:>width$} ");
            // The classes ascend by order, so the rest of the row is zeros.
            for &mark in &row[..=number] {
                let mark = if mark == 0 { ".".to_owned() } else { mark.to_string() };
                text += &format!(" {mark:>width$}");
            }
            budget.spend(4 * number as u64).await;
        }
        text + "\n"
    }
}
