//! The panes, and the replies that several of them share.

use subgroup_workbench::{Choice, Key, Method, Plan, Query, State as Search};
use yew::prelude::*;

use super::comparison::ComparisonPane;
use super::inspector::Inspector;
use super::lattice::LatticePane;
use super::list::ListPane;
use super::player::Player;
use super::reply::{Heard, heard, use_reply};
use super::store::use_store;
use super::table::TablePane;
use super::widgets::{element, segments, when, with};
use crate::model::link::{Pane, Panel};

#[derive(Clone, PartialEq)]
pub(super) struct Scene {
    /// The link's plan, or the fast search while that one cannot be shown.
    pub plan: Plan,
    pub timeline: Heard,
    /// The step showing, or `None` for the whole result.
    pub position: Option<u32>,
    pub step: Heard,
    pub details: Heard,
    pub calculation: Heard,
}

impl Scene {
    pub(super) fn selected(&self) -> Vec<Key> {
        heard!(self.details, Details)
            .iter()
            .flat_map(|details| &details.selected)
            .filter_map(|h| h.key)
            .collect()
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct SceneProps {
    pub scene: Scene,
}

#[component]
pub(super) fn Workspace() -> Html {
    let store = use_store();
    let link = &store.link;
    let is_complete = store.search() == Some(Search::Complete);
    let query = is_complete.then_some(Query::Timeline(link.plan));
    let timeline = use_reply(&store, query.clone()).only_for(query.as_ref());
    let steps = heard!(timeline, Timeline).map(|timeline| timeline.steps);
    let is_awaited = is_complete && timeline.reply().is_none();
    let plan = if steps.is_some() { link.plan } else { Plan { method: Method::Fast, ..link.plan } };
    let position = link
        .step
        .filter(|_| is_awaited || steps.is_some_and(|steps| steps > 0))
        .map(|step| step.min(steps.unwrap_or(1)));
    let step = use_reply(
        &store,
        position.filter(|_| steps.is_some()).map(|position| Query::Step(plan, position)),
    );
    let details = use_reply(
        &store,
        (!link.selection.is_empty()).then(|| Query::Details(link.selection.clone())),
    );
    let is_calculating = link.panel == Panel::Calculator && !link.calculation.trim().is_empty();
    let calculation = use_reply(
        &store,
        is_calculating.then(|| Query::Calculate(link.calculation.clone(), link.selection.clone())),
    );
    let scene = Scene { plan, timeline, position, step, details, calculation };

    let panes = if link.rival.is_empty() {
        let side = element(
            "div",
            "side",
            [
                html! { <TablePane scene={scene.clone()} /> },
                html! { <Inspector scene={scene.clone()} /> },
            ],
        );
        let panes = [
            html! { <ListPane scene={scene.clone()} /> },
            html! { <LatticePane scene={scene.clone()} /> },
            side,
        ];
        with(element("div", "panes", panes), &[("data-panel", link.panel.key())])
    } else {
        html! { <ComparisonPane /> }
    };
    let all: Vec<Pane> = Pane::ALL.iter().map(|option| option.0).collect();
    let tabs = segments("Pane", &all, link.pane, store.setter(|link, pane| link.pane = pane));
    let tabs = when(link.rival.is_empty() && !link.presenting, || {
        element("nav", "pane-tabs narrow-only", [tabs])
    });
    Html::from_iter([
        tabs,
        panes,
        when(link.rival.is_empty() || !is_complete, || html! { <Player {scene} /> }),
    ])
}
