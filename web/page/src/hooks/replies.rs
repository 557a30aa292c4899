//! The replies that several panes show, asked for once.

use subgroup_workbench::{
    CalculationQuery, ListOptions, Method, ReplayStep, SearchPlan, SearchState, SelectionQuery,
    StepQuery, SubgroupId, TimelineQuery,
};
use yew::prelude::*;

use super::query::use_query;
use super::store::use_store;
use crate::client::QueryResult;
use crate::model::link::Panel;

#[derive(Clone, PartialEq)]
pub(crate) struct SharedReplies {
    /// The link's plan, or the fast search while that one cannot be shown.
    pub plan: SearchPlan,
    pub timeline: QueryResult<TimelineQuery>,
    /// The number of the step that is showing, or `None` for the finished search.
    pub position: Option<u32>,
    step: QueryResult<StepQuery>,
    pub selection: QueryResult<SelectionQuery>,
    pub calculation: QueryResult<CalculationQuery>,
}

#[derive(PartialEq, Properties)]
pub(crate) struct PaneProps {
    pub replies: SharedReplies,
}

impl SharedReplies {
    pub(crate) fn step(&self) -> Option<&ReplayStep> {
        self.step.reply()?.as_ref()
    }

    pub(crate) fn selected_ids(&self) -> Vec<SubgroupId> {
        let selected = self.selection.reply().into_iter().flat_map(|reply| &reply.selected);
        selected.filter_map(|subgroup| subgroup.id).collect()
    }

    pub(crate) fn list_options(&self, numbered: bool) -> ListOptions {
        ListOptions { plan: self.plan, steps: self.position, numbered }
    }
}

#[hook]
pub(crate) fn use_shared_replies() -> SharedReplies {
    let store = use_store();
    let link = &store.link;
    let is_complete = store.search() == Some(SearchState::Complete);
    let query = is_complete.then_some(TimelineQuery { plan: link.plan });
    let timeline = use_query(query.clone()).only_for(query.as_ref());
    let steps = timeline.reply().map(|timeline| timeline.steps);
    let plan =
        if steps.is_some() { link.plan } else { SearchPlan { method: Method::Fast, ..link.plan } };
    let is_awaited = is_complete && timeline.query().is_none() && timeline.progress().is_none();
    let position = match steps {
        Some(0) => None,
        Some(steps) => link.step.map(|step| step.min(steps)),
        None if is_awaited => link.step.map(|_| 1),
        None => None,
    };
    let step = use_query(steps.and(position).map(|number| StepQuery { plan, number }));
    let has_selection = !link.selection.is_empty();
    let selection =
        use_query(has_selection.then(|| SelectionQuery { selection: link.selection.clone() }));
    let is_calculating = link.panel == Panel::Calculator && !link.calculation.trim().is_empty();
    let calculation = use_query(is_calculating.then(|| CalculationQuery {
        text: link.calculation.clone(),
        selection: link.selection.clone(),
    }));
    SharedReplies { plan, timeline, position, step, selection, calculation }
}
