//! The table of marks and the Möbius function, as a file.

use serde::{Deserialize, Serialize};
use subgroup_diagram::{NumberTable, csv_row, number_table_latex};
use subgroup_engine::Budget;
use subgroup_text::counted;

use crate::diagnostic::Diagnostic;
use crate::marks::{MarksRow, marks_rows};
use crate::plan::Restriction;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

const MAX_LATEX_ROWS: usize = 720;

/// The reply is `None` unless the search is complete.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarksFileQuery {
    /// LaTeX rather than CSV.
    pub latex: bool,
}

impl Query for MarksFileQuery {
    type Reply = Option<String>;
    const DEPENDS_ON: Dependency = Dependency::SearchState;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        if !workbench.is_complete() {
            return Ok(None);
        }
        let classes = workbench.classes(Restriction::default());
        if self.latex && classes.len() > MAX_LATEX_ROWS {
            return Err(Diagnostic::new(format!(
                "A table of marks with {} is past the limit of {MAX_LATEX_ROWS} for LaTeX.",
                counted(classes.len(), "class")
            )));
        }
        let rows = marks_rows(workbench, &classes, budget).await?;
        if self.latex {
            return Ok(Some(latex(&rows, &workbench.reading().title)));
        }
        Ok(Some(csv(&rows, budget).await))
    }
}

fn numbers(row: &MarksRow) -> impl Iterator<Item = i64> {
    let marks = row.marks.iter().map(|&mark| i64::from(mark));
    marks.chain([row.moebius_to_group, row.moebius_from_trivial])
}

fn headings(rows: &[MarksRow]) -> Vec<String> {
    let classes = (0..rows.len()).map(|number| number.to_string());
    classes.chain(["μ(K, G)".to_owned(), "μ(1, K)".to_owned()]).collect()
}

async fn csv(rows: &[MarksRow], budget: &Budget) -> String {
    let line = |first: [&str; 4], rest: &[String]| {
        let fields: Vec<&str> = first.into_iter().chain(rest.iter().map(String::as_str)).collect();
        csv_row(&fields) + "\n"
    };
    let mut text = line(["class", "order", "length", "name"], &headings(rows));
    for (number, row) in rows.iter().enumerate() {
        let [number, order, length] = [number as u32, row.order, row.length].map(|n| n.to_string());
        let entries: Vec<String> = numbers(row).map(|n| n.to_string()).collect();
        text += &line([&number, &order, &length, &row.name], &entries);
        budget.spend(4 * entries.len() as u64).await;
    }
    text
}

fn latex(rows: &[MarksRow], group: &str) -> String {
    let labelled = |(number, row): (usize, &MarksRow)| {
        (format!("{number}: {}", row.name), numbers(row).collect())
    };
    let table = NumberTable {
        headings: headings(rows),
        rows: rows.iter().enumerate().map(labelled).collect(),
    };
    number_table_latex(&table, &format!("Table of marks of {group}"))
}
