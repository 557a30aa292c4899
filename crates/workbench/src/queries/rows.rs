//! Part of the list of subgroups.

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Member};
use subgroup_text::{counted, shortened};

use crate::counts::SearchState;
use crate::elements::{set_text, span_text};
use crate::ids::SubgroupId;
use crate::listing::{ListOptions, Listing, listed_generators};
use crate::names::class_name;
use crate::outline::{Outline, OutlineRow};
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

const LINE_WIDTH: usize = 120;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RowsQuery {
    pub list: ListOptions,
    /// The numbers of the classes that show their members.
    pub expanded: Vec<u32>,
    pub first: u64,
    pub count: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rows {
    pub total: u64,
    pub first: u64,
    pub rows: Vec<Row>,
    /// How the search box was read and what it found. Empty if it is blank.
    pub summary: String,
}

/// A numbered list has only `Subgroup` rows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Row {
    Order {
        order: u32,
        subgroups: u64,
        classes: u32,
    },
    Class {
        /// Its first listed member.
        subgroup: SubgroupRow,
        /// How many members are listed.
        count: u32,
        is_expanded: bool,
        /// The name of a member's normaliser. Empty if it is normal, and while the search runs.
        normaliser: String,
    },
    Subgroup(SubgroupRow),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SubgroupRow {
    pub id: SubgroupId,
    pub order: u32,
    pub normal: bool,
    /// Empty while the search runs, so that naming never delays it.
    pub name: String,
    pub generators: String,
    pub elements: String,
}

impl Row {
    /// The subgroup that the row shows, unless it is a heading.
    pub fn subgroup(&self) -> Option<&SubgroupRow> {
        match self {
            Self::Order { .. } => None,
            Self::Class { subgroup, .. } | Self::Subgroup(subgroup) => Some(subgroup),
        }
    }
}

impl Query for RowsQuery {
    type Reply = Rows;
    const DEPENDS_ON: Dependency = Dependency::SearchProgress;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let is_partial = !workbench.is_complete() || self.list.steps.is_some();
        let listing = Listing::get(workbench, &self.list, budget).await?;
        let outline = Outline { listing: &listing, expanded: &self.expanded };
        let count = self.count as usize;
        let (total, wanted) = if self.list.numbered {
            let members = listing.range(self.first, count);
            (listing.subgroup_count(), members.into_iter().map(OutlineRow::Member).collect())
        } else {
            (outline.row_count(), outline.rows(self.first, count))
        };
        let mut rows = Vec::new();
        for row in wanted {
            rows.push(match row {
                OutlineRow::Order(classes) => Row::Order {
                    order: classes[0].order,
                    subgroups: classes.iter().map(|class| u64::from(class.count)).sum(),
                    classes: classes.len() as u32,
                },
                OutlineRow::Class(class) => Row::Class {
                    subgroup: self.subgroup_row(workbench, class.member(0), budget).await,
                    count: class.count,
                    is_expanded: outline.is_expanded(class),
                    normaliser: normaliser_name(workbench, class.id.into(), budget).await,
                },
                OutlineRow::Member(member) => {
                    Row::Subgroup(self.subgroup_row(workbench, member, budget).await)
                }
            });
        }
        Ok(Rows { total, first: self.first, rows, summary: summary(&listing, is_partial) })
    }
}

impl RowsQuery {
    async fn subgroup_row(
        &self,
        workbench: &Workbench,
        member: Member,
        budget: &Budget,
    ) -> SubgroupRow {
        let generators = listed_generators(workbench, self.list.plan, member, budget).await;
        let name = match workbench.state() {
            SearchState::Running => String::new(),
            _ => class_name(workbench, member.class, budget).await.text,
        };
        let span =
            if generators.is_empty() { String::new() } else { span_text(workbench, &generators) };
        SubgroupRow {
            id: member.into(),
            order: workbench.order(member.class),
            normal: workbench.length(member.class) == 1,
            name,
            generators: shortened(&span, LINE_WIDTH),
            elements: set_text(workbench, &generators, LINE_WIDTH, budget).await,
        }
    }
}

async fn normaliser_name(workbench: &Workbench, member: Member, budget: &Budget) -> String {
    if !workbench.is_complete() || workbench.length(member.class) == 1 {
        return String::new();
    }
    let generators = workbench.search().await.normaliser_async(member, budget).await;
    match workbench.locate(&generators, budget).await {
        Some(normaliser) => class_name(workbench, normaliser.class, budget).await.text,
        None => String::new(),
    }
}

/// "Maximal: 353 subgroups in 7 classes." It says "none" without more only when that is certain.
fn summary(listing: &Listing, is_partial: bool) -> String {
    let mut letters = listing.description.chars();
    let Some(initial) = letters.next() else { return String::new() };
    let mut text = format!("{}{}: ", initial.to_ascii_uppercase(), letters.as_str());
    if listing.classes.is_empty() {
        text += "none";
    } else {
        let subgroups = counted(listing.subgroup_count(), "subgroup");
        text += &format!("{subgroups} in {}", counted(listing.classes.len(), "class"));
    }
    if is_partial {
        text += " so far";
    }
    if let Some(undecided) = listing.undecided_text() {
        text += &format!(", but {undecided}");
    }
    text + "."
}
