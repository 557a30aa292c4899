//! What is known of a group at a glance: how it was read, or why not, and the counts so far.

use serde::{Deserialize, Serialize};
use subgroup_notation::{Reading, Refusal};

use crate::OrderCount;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conventions {
    pub left_to_right: bool,
    /// Whether Dₙ has order n, not 2n.
    pub dihedral_by_order: bool,
}

impl From<Conventions> for subgroup_notation::Conventions {
    fn from(Conventions { left_to_right, dihedral_by_order }: Conventions) -> Self {
        Self { left_to_right, dihedral_by_order }
    }
}

/// Another text that the user may have meant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Suggestion {
    pub label: String,
    pub text: String,
}

fn suggestions(list: &[subgroup_notation::Suggestion]) -> Vec<Suggestion> {
    list.iter().map(|s| Suggestion { label: s.label.clone(), text: s.text.clone() }).collect()
}

/// How a text was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub title: String,
    pub description: String,
    pub order: u32,
    pub conventions: Vec<String>,
    pub alternatives: Vec<Suggestion>,
    pub link_text: String,
    /// The text of the group that this subgroup or quotient was opened from.
    pub parent: Option<String>,
}

impl From<&Reading> for Summary {
    fn from(reading: &Reading) -> Self {
        Self {
            title: reading.title.clone(),
            description: reading.description.clone(),
            order: reading.group.order(),
            conventions: reading.conventions.clone(),
            alternatives: suggestions(&reading.alternatives),
            link_text: reading.link_text.clone(),
            parent: reading.parent.clone(),
        }
    }
}

/// Why an input was refused, ready to show.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub message: String,
    /// The text just before the fault, the fault, and the text just after it.
    pub excerpt: Option<[String; 3]>,
    pub suggestions: Vec<Suggestion>,
    pub gap_code: Option<String>,
    /// A table that is no group's, its headers first in each row and column. `true` marks the witness.
    pub table: Vec<Vec<(String, bool)>>,
}

impl Problem {
    const CONTEXT: usize = 30;
    const TABLE_SIZE: usize = 16;

    pub fn saying(message: impl Into<String>) -> Box<Self> {
        Box::new(Self { message: message.into(), ..Self::default() })
    }

    pub(crate) fn new(refusal: Refusal, text: &str) -> Box<Self> {
        let span = refusal.span.clone();
        Box::new(Self {
            excerpt: span.and_then(|s| {
                Some(Self::excerpt(text.get(..s.start)?, text.get(s.clone())?, text.get(s.end..)?))
            }),
            suggestions: suggestions(&refusal.suggestions),
            table: refusal.table.as_deref().map(Self::table).unwrap_or_default(),
            gap_code: refusal.gap_code,
            message: refusal.message,
        })
    }

    fn excerpt(before: &str, fault: &str, after: &str) -> [String; 3] {
        let before = before.rsplit('\n').next().unwrap_or_default();
        let before = match before.char_indices().nth_back(Self::CONTEXT) {
            Some((cut, _)) if cut > 0 => format!("…{}", &before[cut..]),
            _ => before.to_owned(),
        };
        let line = |text: &str| shortened(text.lines().next().unwrap_or_default(), Self::CONTEXT);
        [before, line(fault), if fault.contains('\n') { String::new() } else { line(after) }]
    }

    /// A large table is cut down to its first lines and those of the witness.
    fn table(table: &subgroup_notation::FlawedTable) -> Vec<Vec<(String, bool)>> {
        let kept = |&i: &usize| {
            i < Self::TABLE_SIZE || table.marked.iter().take(8).any(|&(r, c)| i == r || i == c)
        };
        let lines: Vec<usize> = (0..table.labels.len()).filter(kept).collect();
        let text =
            |text: Option<&String>| text.map_or_else(String::new, |text| shortened(text, 24));
        let header = |&i: &usize| (text(table.labels.get(i)), false);
        let mut rows =
            vec![std::iter::once((String::new(), false)).chain(lines.iter().map(header)).collect()];
        for &r in &lines {
            let cell = |&c: &usize| {
                (
                    text(table.cells.get(r).and_then(|row| row.get(c))),
                    table.marked.contains(&(r, c)),
                )
            };
            rows.push(std::iter::once(header(&r)).chain(lines.iter().map(cell)).collect());
        }
        rows
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum State {
    #[default]
    Running,
    Complete,
    Stopped,
    ClassLimit,
}

/// The counts so far.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    pub state: State,
    pub subgroups: u64,
    pub classes: u32,
    /// Ascending, and only the orders that have a subgroup.
    pub orders: Vec<OrderCount>,
    /// How many elements have been sorted into conjugacy classes, which comes first.
    pub elements: u32,
    /// How many of the classes have been extended.
    pub extended: u32,
}

impl Tally {
    /// "30 subgroups in 11 classes".
    pub fn counts(&self) -> String {
        format!("{} in {}", count(self.subgroups, "subgroup"), count(self.classes.into(), "class"))
    }

    /// The counts, and whether they are partial.
    pub fn qualified_counts(&self) -> String {
        self.counts()
            + if self.state == State::Complete { "" } else { " found so far (a partial result)" }
    }
}

/// "1,455".
pub fn grouped(n: u64) -> String {
    if n < 1000 { n.to_string() } else { format!("{},{:03}", grouped(n / 1000), n % 1000) }
}

/// "1 class", "1,593 classes".
pub fn count(n: u64, noun: &str) -> String {
    let ending = match (n, noun.ends_with('s')) {
        (1, _) => "",
        (_, true) => "es",
        (_, false) => "s",
    };
    format!("{} {noun}{ending}", grouped(n))
}

/// At most `limit` characters of `text`, and an ellipsis if there was more.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((cut, _)) => format!("{}…", text[..cut].trim_end()),
        None => text.to_owned(),
    }
}
