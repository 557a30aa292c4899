//! The Cayley table pane: its options, the table, and the elements picked from it.

mod grid;
mod paint;

use subgroup_workbench::{Marks, Ordering, Query, State as Search, TableRequest};
use yew::prelude::*;

use self::grid::Grid;
pub(super) use self::paint::export_png;
use super::icons::Icon;
use super::reply::{heard, use_reply};
use super::store::{Store, use_store};
use super::text::{math, prose};
use super::widgets::{
    button, checkbox, choice_field, element, icon_button, menu, toggle, when, with,
};
use super::workspace::{Scene, SceneProps};
use crate::model::link::{Pane, Panel};

pub(super) fn table_request(store: &Store) -> TableRequest {
    let link = &store.link;
    let subgroup = link.selection.first().cloned().unwrap_or_default();
    TableRequest {
        ordering: link.ordering,
        colouring: link.colouring,
        grey: link.grey,
        subgroup,
        collapsed: link.collapsed,
    }
}

/// What the table picks out: the calculator's answer, else the selection, else the step of the replay.
fn marks(store: &Store, scene: &Scene) -> Marks {
    let is_by_cosets = matches!(store.link.ordering, Ordering::LeftCosets | Ordering::RightCosets);
    match (heard!(scene.calculation, Answer), scene.selected().first(), heard!(scene.step, Step)) {
        (Some(answer), _, _) if answer.marks != Marks::Nothing => answer.marks.clone(),
        (_, Some(&key), _) if !is_by_cosets => Marks::Subgroup(key),
        (_, None, Some(step)) => step.marks.clone(),
        _ => Marks::Nothing,
    }
}

#[component]
pub(super) fn TablePane(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    // A search that is about to end is not held up for the table.
    let may_ask = store
        .shown
        .as_ref()
        .is_some_and(|shown| shown.tally.state != Search::Running || shown.batches > 8);
    let reply = use_reply(&store, may_ask.then(|| Query::Table(table_request(&store))));
    let info = heard!(reply, Table);
    let options = Html::from_iter([
        choice_field(
            "Order by",
            link.ordering,
            store.setter(|link, ordering| link.ordering = ordering),
        ),
        choice_field(
            "Colour by",
            link.colouring,
            store.setter(|link, colouring| link.colouring = colouring),
        ),
        checkbox("Grey, for print", link.grey, store.setter(|link, on| link.grey = on)),
    ]);
    let collapse = when(info.is_some_and(|info| info.can_collapse), || {
        toggle(
            Html::from_iter(["Collapse to ".into(), math("G/H")]),
            link.collapsed,
            store.setter(|link, on| link.collapsed = on),
        )
    });
    let toolbar = element(
        "div",
        "toolbar",
        [
            element("h3", "", ["Cayley table".into()]),
            collapse,
            menu(Icon::OPTIONS, "Table options", options),
        ],
    );
    let picture = match (info, reply.problem()) {
        (Some(_), _) => {
            let witness = heard!(scene.step, Step).and_then(|step| step.witness);
            html! { <Grid table={reply.clone()} marks={marks(&store, scene)} {witness} /> }
        }
        (None, problem) => element(
            "div",
            "picture",
            [problem
                .map(|problem| element("p", "vacant", [problem.message.clone().into()]))
                .unwrap_or_default()],
        ),
    };
    with(
        element("section", "pane table", [toolbar, picture, picked(&store)]),
        &[("aria-label", "Cayley table")],
    )
}

/// The set that has been clicked together, and what can be asked of it.
fn picked(store: &Store) -> Html {
    let labels = store.picked_labels();
    let ask = |label, text: String| {
        let calculate = store.setter(|link, text| {
            (link.calculation, link.panel) = (text, Panel::Calculator);
            link.pane = if link.pane == Pane::Table { Pane::Panel } else { link.pane };
        });
        button("", prose(label), calculate.reform(move |_| text.clone()))
    };
    when(!store.picked.is_empty() && !store.link.presenting, || {
        element(
            "div",
            "picked",
            [
                element("span", "set", [math(&format!("{{{labels}}}"))]),
                ask("Generate", format!("⟨{labels}⟩")),
                ask("A subgroup?", format!("subgroup?({{{labels}}})")),
                icon_button(
                    Icon::CLOSE,
                    "Clear the picked elements",
                    store.edit_on_click(|state| state.picked.clear()),
                ),
            ],
        )
    })
}
