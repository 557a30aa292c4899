//! Each method's attempts and multiplications on the group on screen.

use subgroup_workbench::{Choice, Method, Query, grouped};
use yew::prelude::*;

use crate::components::reply::{heard, use_reply};
use crate::components::store::use_store;
use crate::components::text::prose;
use crate::components::widgets::{element, with};

/// A full bar is this many digits.
const DIGITS: &str = "10";

#[component]
pub(super) fn Methods() -> Html {
    let head = element(
        "tr",
        "",
        ["Method", "Attempts", "Multiplications"].map(|name| element("th", "", [name.into()])),
    );
    let rows = Method::ALL.iter().map(|option| html! { <Cost method={option.0} /> });
    Html::from_iter([
        element("table", "numbers costs", [element("thead", "", [head]), element("tbody", "", [rows.collect()])]),
        element("p", "summary", ["Each method is run on this group as you watch. A bar grows by a tenth with each digit. The classic methods obey the list’s filters.".into()]),
    ])
}

#[derive(PartialEq, Properties)]
struct Props {
    method: Method,
}

#[component]
fn Cost(&Props { method }: &Props) -> Html {
    let store = use_store();
    let reply = use_reply(&store, Some(Query::Effort(method, store.link.plan.restriction)));
    let effort = heard!(reply, Effort).cloned().unwrap_or_default();
    let so_far = if effort.has_ended { "" } else { "…" };
    let bar = effort.multiplications.map(|n| {
        let digits = n.checked_ilog10().map_or(0, |log| log + 1).to_string();
        let bar = with(
            element("progress", "", []),
            &[("value", &digits), ("max", DIGITS), ("aria-hidden", "true")],
        );
        Html::from_iter([format!("{}{so_far}", grouped(n)).into(), bar])
    });
    let about = [
        element("strong", "", [method.key().into()]),
        element("small", "", [prose(method.summary())]),
        element("small", "warning", [effort.note.into()]),
    ];
    element(
        "tr",
        "",
        [
            element("th", "", about),
            element("td", "", [format!("{}{so_far}", effort.attempts).into()]),
            element("td", "", [bar.unwrap_or_else(|| "—".into())]),
        ],
    )
}
