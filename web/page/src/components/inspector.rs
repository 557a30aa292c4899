//! The panel under the table: the selection, the calculator, or the group.

use subgroup_workbench::{Details, Query, Selected, State as Search, View, count, grouped};
use yew::prelude::*;

use super::calculator::Calculator;
use super::facts::{fact, facts, selectable};
use super::icons::Icon;
use super::reply::{heard, use_reply};
use super::store::{Store, use_store};
use super::text::{math, prose};
use super::widgets::{button, element, icon_button, segments, toggle, when, with};
use super::workspace::SceneProps;
use crate::model::link::Panel;
use crate::model::state::Action;

/// With more classes than this, counting the lattice's edges would take minutes.
const COUNTED_CLASSES: u32 = 30_000;

#[component]
pub(super) fn Inspector(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let query = match (link.panel, &link.selection[..]) {
        _ if store.search() == Some(Search::Running) => None,
        (Panel::Selection, [h]) => Some(Query::SubgroupFacts(h.clone())),
        (Panel::Group, _) => Some(Query::GroupFacts),
        _ => None,
    };
    let reply = use_reply(&store, query.clone()).only_for(query.as_ref());
    let known = heard!(reply, Facts).map(|known| facts(&store, known)).unwrap_or_default();
    let may_count = link.panel == Panel::Group
        && store.status() == "done"
        && store.shown.as_ref().is_some_and(|shown| shown.tally.classes <= COUNTED_CLASSES);
    let inclusions = use_reply(&store, may_count.then_some(Query::Inclusions));
    let inclusions = heard!(inclusions, Count).map(|&edges| {
        element("p", "summary", [format!("The whole lattice has {}.", count(edges, "edge")).into()])
    });
    let content = match (link.panel, heard!(scene.details, Details), scene.details.problem()) {
        (Panel::Calculator, ..) => html! { <Calculator scene={scene.clone()} /> },
        (Panel::Group, ..) => Html::from_iter([subgroup_counts(&store), inclusions.unwrap_or_default(), known]),
        (_, Some(details), _) => Html::from_iter([selection(&store, details), known]),
        (_, _, Some(problem)) => with(element("p", "vacant", [prose(&problem.message)]), &[("role", "alert")]),
        _ => element("p", "vacant", ["Pick a subgroup in the lattice or the list. With a second (Shift-click), see their meet and join.".into()]),
    };
    let panels = segments(
        "Panel",
        &[Panel::Selection, Panel::Calculator, Panel::Group],
        link.panel,
        store.setter(|link, panel| link.panel = panel),
    );
    let clear = when(!link.selection.is_empty(), || {
        icon_button(
            Icon::CLOSE,
            "Clear the selection",
            store.callback(|store, _| store.clear_selection()),
        )
    });
    let content = with(element("div", "content", [content]), &[("tabindex", "0")]);
    with(
        element("section", "pane inspector", [element("div", "toolbar", [panels, clear]), content]),
        &[("aria-label", "Details")],
    )
}

fn selection(store: &Store, Details { selected, bounds }: &Details) -> Html {
    let heading = |(h, letter): (&Selected, &str)| {
        let formula = math(&format!("{letter} = {} ≅ {}", h.generators, h.name));
        element(
            "div",
            "selected",
            [
                element("p", "formula", [formula]),
                element("p", "summary", [h.summary.clone().into()]),
            ],
        )
    };
    let open = |label: Html, text: &String| {
        let text = text.clone();
        button("", label, store.on_click(move || Action::Enter(text.clone())))
    };
    let actions = match &selected[..] {
        [h] => Html::from_iter([
            open(Html::from_iter(["Open ".into(), math("H")]), &h.as_group),
            h.quotient
                .as_ref()
                .map(|text| open(Html::from_iter(["Open ".into(), math("G/H")]), text))
                .unwrap_or_default(),
        ]),
        _ => button("", "Show the interval", store.on_click(|| Action::ShowView(View::Interval))),
    };
    let pairing = toggle(
        "Pick a second",
        store.pairing,
        store.callback(|store, on| store.edit(move |state| state.pairing = on)),
    );
    let bounds = bounds.iter().zip([("Meet", "H ∩ K"), ("Join", "⟨H, K⟩")]).map(
        |(bound, (name, formula))| {
            fact(
                name,
                selectable(
                    store,
                    &format!("{formula} = {} ≅ {}", bound.generators, bound.name),
                    Some(&bound.address),
                ),
            )
        },
    );
    Html::from_iter([
        selected.iter().zip(["H", "K"]).map(heading).collect(),
        element("dl", "facts", [bounds.collect()]),
        element("div", "row", [actions, pairing]),
    ])
}

/// The subgroups of each order that Lagrange's theorem allows, including those that have none.
fn subgroup_counts(store: &Store) -> Html {
    let Some(shown) = &store.shown else { return Html::default() };
    let order = shown.summary.order;
    let small: Vec<u32> = (1..=order.isqrt()).filter(|&d| order.is_multiple_of(d)).collect();
    let divisors = small
        .iter()
        .copied()
        .chain(small.iter().rev().map(|d| order / d).filter(|&d| d > order.isqrt()));
    let row = |divisor: u32| {
        let count = shown.tally.orders.iter().find(|count| count.order == divisor);
        let numbers = count
            .map_or([0; 3], |count| [count.subgroups, count.classes.into(), count.normal.into()]);
        let show = store
            .setter(|link, order| (link.plan.restriction.order, link.step) = (Some(order), None))
            .reform(move |_| divisor);
        let cells = numbers.iter().map(|&n| element("td", "", [grouped(n).into()]));
        element(
            "tr",
            if count.is_none() { "none" } else { "" },
            [element("th", "", [button("link", grouped(divisor.into()), show)]), cells.collect()],
        )
    };
    let subgroups =
        if shown.tally.state == Search::Complete { "Subgroups" } else { "Subgroups (partial)" };
    let head = element(
        "tr",
        "",
        ["Order", subgroups, "Classes", "Normal"].map(|name| element("th", "", [name.into()])),
    );
    element(
        "table",
        "numbers",
        [element("thead", "", [head]), element("tbody", "", [divisors.map(row).collect()])],
    )
}
