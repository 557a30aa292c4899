//! Cayley tables, in every form that they are kept in.
//!
//! A format gives a `Grid` of cells. `layout` finds the headers in it, `axioms` checks that the
//! operation is a group, and the group is kept as a `Table`, which is what a link carries.

mod axioms;
mod delimited;
mod explorer;
mod grid;
mod json;
mod latex;
mod layout;
mod link;
mod markup;

pub(crate) use link::link_length;
use subgroup_engine::Permutation;

use self::grid::{Grid, Symbols};
use crate::export::gap_program;
use crate::limits::MAX_LABEL_BYTES;
use crate::model::Model;
use crate::notation::Origin;
use crate::spelling::Labels;
use crate::text::elide;
use crate::{Notation, Reading, Refusal};

pub(crate) enum Verdict {
    Group(Table),
    /// Surely meant as a table, and not a group's.
    Flawed(Refusal),
    /// Flawed as a table, if it is not something else.
    Doubtful(Refusal),
    NotATable,
}

impl From<Result<Table, Refusal>> for Verdict {
    fn from(result: Result<Table, Refusal>) -> Self {
        result.map_or_else(Self::Flawed, Self::Group)
    }
}

pub(crate) fn read(text: &str) -> Verdict {
    let could_be_table =
        text.contains(['<', '{', '[', '&']) || !delimited::candidates(text).is_empty();
    if could_be_table { read_any_format(text) } else { Verdict::NotATable }
}

fn read_any_format(text: &str) -> Verdict {
    let start = text.trim_start_matches(['\u{feff}', ' ', '\t', '\r', '\n']);
    if let Some(table) = explorer::read(start) {
        return table.into();
    }
    if let Some(grid) = json::nested_list(start) {
        return grid.map_or_else(Verdict::Flawed, |grid| layout::judge(&grid));
    }
    if let Some(grid) = latex::grid(text) {
        return grid.map_or_else(Verdict::Flawed, |grid| layout::judge(&grid));
    }
    let mut best = Verdict::NotATable;
    for delimiter in delimited::candidates(text) {
        let grid: Result<Grid, Refusal> = delimited::grid(text, delimiter);
        match (grid.map_or_else(Verdict::Doubtful, |grid| layout::judge(&grid)), &best) {
            (verdict @ Verdict::Group(_), _) => return verdict,
            (Verdict::Flawed(refusal), _) if refusal.table.is_some() => {
                return Verdict::Flawed(refusal);
            }
            (verdict, Verdict::NotATable)
            | (verdict @ Verdict::Flawed(_), Verdict::Doubtful(_)) => best = verdict,
            _ => {}
        }
    }
    best
}

/// A group with labelled elements, the identity first.
pub(crate) struct Table {
    title: String,
    labels: Vec<String>,
    /// The rows of some generators, from which the rest follows.
    generators: Vec<Permutation>,
    notation: Notation,
}

impl Table {
    /// `None` if `generators` are not the rows of a group's table.
    fn new(title: &str, labels: &[String], generators: Vec<Permutation>) -> Option<Self> {
        let labels = distinct_labels(labels);
        let notation = Labels::group(labels.clone(), &generators)?.ok()?;
        Some(Self { title: elide(&printable(title), 60), labels, generators, notation })
    }

    pub(crate) fn model(&self) -> Model {
        let order = self.labels.len();
        let title = if self.title.is_empty() {
            format!("Table of order {order}")
        } else {
            self.title.clone()
        };
        let description = format!("a Cayley table whose identity is {}", self.labels[0]);
        Model {
            is_compound: title.contains(' '),
            ..Model::built(title, description, self.notation.clone())
        }
    }

    pub(crate) fn into_reading(self) -> Result<Reading, Refusal> {
        let model = self.model();
        let origin = Origin {
            expression: self.link(),
            gap_code: gap_program("", &model.gap),
            ..Origin::default()
        };
        Ok(model.into_reading(origin)?)
    }
}

/// `text` on one line, without the characters that steer terminals or reverse the writing.
fn printable(text: &str) -> String {
    let is_hidden =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(is_hidden, " ").trim_ascii().into()
}

/// Numbers the labels that are missing or too long, and marks those that repeat.
fn distinct_labels(labels: &[String]) -> Vec<String> {
    let mut symbols = Symbols::default();
    for (place, label) in labels.iter().enumerate() {
        let mut label = printable(label);
        if label.is_empty() || label.len() > MAX_LABEL_BYTES {
            label = format!("g{place}");
        }
        let mut candidates =
            [label.clone()].into_iter().chain((2..).map(|copy| format!("{label} ({copy})")));
        candidates.find(|candidate| symbols.number(candidate) as usize == place + 1);
    }
    symbols.names.split_off(1)
}
