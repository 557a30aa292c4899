//! Two lattices side by side, and whether their groups are isomorphic.

use std::rc::Rc;

use subgroup_workbench::{Lattice, LatticeRequest, Query, View};
use yew::prelude::*;

use super::header::show_dialog;
use super::hooks::Same;
use super::icons::Icon;
use super::lattice::{Diagram, lattice_request};
use super::notices::problem;
use super::reply::{heard, use_reply};
use super::store::use_store;
use super::text::{math, prose};
use super::widgets::{button, element, icon_button, segments, with};
use crate::model::marking::{Influences, Marking};
use crate::model::state::{Action, Dialog};

#[component]
pub(super) fn ComparisonPane() -> Html {
    let store = use_store();
    let request = LatticeRequest { focus: Vec::new(), ..lattice_request(&store) };
    let own = use_reply(&store, Some(Query::Lattice(request.clone())));
    let other = use_reply(&store, Some(Query::Compare(store.link.rival.clone(), request)));
    let comparison = heard!(other, Comparison);
    let left = use_memo(own.clone(), |own| heard!(own, Lattice).map(picture).unwrap_or_default());
    let right = use_memo(other.clone(), |_| {
        comparison.map(|comparison| picture(&comparison.lattice)).unwrap_or_default()
    });
    let half = |title: &str, counts: &str, picture: &Html| {
        let heading = element(
            "div",
            "toolbar",
            [element("h3", "", [math(title)]), element("span", "summary", [counts.into()])],
        );
        with(element("section", "pane", [heading, picture.clone()]), &[("aria-label", title)])
    };
    let left = store.shown.as_ref().map(|shown| {
        let counts = format!("order {} · {}", shown.summary.order, shown.tally.qualified_counts());
        half(&shown.summary.title, &counts, &left)
    });
    let right = match (comparison, other.problem()) {
        (Some(comparison), _) => half(&comparison.title, &comparison.counts, &right),
        (_, Some(fault)) => {
            element("div", "pane", [problem(fault, &store.setter(|link, text| link.rival = text))])
        }
        _ => element("div", "pane", [element("p", "vacant", ["Working…".into()])]),
    };
    let verdict = comparison.map(|c| {
        Html::from_iter([
            element("strong", "", [format!("{}. ", c.verdict).into()]),
            prose(&c.reason),
        ])
    });
    let view = heard!(own, Lattice).map_or(store.link.view, |lattice| lattice.view);
    let bar = element(
        "div",
        "verdict",
        [
            with(element("p", "", [verdict.unwrap_or_default()]), &[("role", "status")]),
            segments(
                "View",
                &[View::All, View::Classes, View::Normal],
                view,
                store.callback(|store, view| store.dispatch(Action::ShowView(view))),
            ),
            button("", "Another group", show_dialog(&store, Dialog::Rival)),
            icon_button(
                Icon::CLOSE,
                "End the comparison",
                store.edit_on_click(|state| state.link.rival.clear()),
            ),
        ],
    );
    element("div", "comparison", [left.unwrap_or_default(), right, bar])
}

fn picture(lattice: &Lattice) -> Html {
    let marking = Same(Rc::new(Marking::new(lattice, Influences::default())));
    let (notice, lattice) = (prose(&lattice.notice), Same(Rc::new(lattice.clone())));
    let identity = Rc::as_ptr(&lattice.0) as u64;
    Html::from_iter([
        html! { <Diagram {lattice} {marking} {identity} /> },
        element("div", "footer", [notice]),
    ])
}
