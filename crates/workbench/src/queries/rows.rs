//! Part of the list of subgroups.

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, Member};
use subgroup_text::shortened;

use crate::counts::SearchState;
use crate::elements::{set_text, span_text};
use crate::ids::SubgroupId;
use crate::listing::{ListOptions, Listing, listed_generators};
use crate::names::class_name;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::workbench::Workbench;

const LINE_WIDTH: usize = 120;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RowsQuery {
    pub list: ListOptions,
    pub first: u64,
    pub count: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rows {
    pub total: u64,
    pub first: u64,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub id: SubgroupId,
    pub order: u32,
    pub normal: bool,
    /// Empty while the search runs, so that naming never delays it.
    pub name: String,
    pub generators: String,
    pub elements: String,
}

impl Query for RowsQuery {
    type Reply = Rows;
    const DEPENDS_ON: Dependency = Dependency::SearchProgress;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let listing = Listing::new(workbench, self.list, budget).await;
        let total = listing.len(workbench);
        let mut rows = Vec::new();
        for member in listing.range(workbench, self.first, self.count as usize) {
            rows.push(self.row(workbench, member, budget).await);
        }
        Ok(Rows { total, first: self.first, rows })
    }
}

impl RowsQuery {
    async fn row(&self, workbench: &Workbench, member: Member, budget: &Budget) -> Row {
        let generators = listed_generators(workbench, self.list.plan, member, budget).await;
        let name = match workbench.state() {
            SearchState::Running => String::new(),
            _ => class_name(workbench, member.class, budget).await.text,
        };
        let span =
            if generators.is_empty() { String::new() } else { span_text(workbench, &generators) };
        Row {
            id: member.into(),
            order: workbench.order(member.class),
            normal: workbench.length(member.class) == 1,
            name,
            generators: shortened(&span, LINE_WIDTH),
            elements: set_text(workbench, &generators, LINE_WIDTH, budget).await,
        }
    }
}
