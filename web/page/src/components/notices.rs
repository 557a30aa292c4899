//! What went wrong, and what can be done about it.

use subgroup_workbench::Problem;
use yew::prelude::*;

use super::header::show_dialog;
use super::icons::Icon;
use super::store::use_store;
use super::text::{math, prose};
use super::widgets::{button, element, icon_button, when, with};
use crate::model::state::{Action, Dialog, Phase};

/// `accept` is given the text of the suggestion that the user takes.
pub(super) fn problem(problem: &Problem, accept: &Callback<String>) -> Html {
    let excerpt = problem.excerpt.as_ref().map(|[before, fault, after]| {
        element(
            "code",
            "excerpt",
            [
                before.into(),
                element("mark", "", [if fault.is_empty() { " " } else { fault }.into()]),
                after.into(),
            ],
        )
    });
    let suggestions = problem.suggestions.iter().map(|suggestion| {
        let text = suggestion.text.clone();
        button("", prose(&suggestion.label), accept.reform(move |_| text.clone()))
    });
    let row = |(r, row): (usize, &Vec<(String, bool)>)| {
        let cell = |(c, (text, is_marked)): (usize, &(String, bool))| {
            let content = if *is_marked { element("mark", "", [math(text)]) } else { math(text) };
            element(if (r == 0) != (c == 0) { "th" } else { "td" }, "", [content])
        };
        element("tr", "", [row.iter().enumerate().map(cell).collect()])
    };
    let gap = problem.gap_code.as_ref().map(|code| {
        let code = with(element("pre", "", [code.into()]), &[("tabindex", "0")]);
        element("details", "", [element("summary", "", ["The same group in GAP".into()]), code])
    });
    let words = element(
        "div",
        "words",
        [
            element("p", "", [prose(&problem.message)]),
            excerpt.unwrap_or_default(),
            when(!problem.suggestions.is_empty(), || {
                element("div", "row", [suggestions.collect()])
            }),
            gap.unwrap_or_default(),
        ],
    );
    let table = when(!problem.table.is_empty(), || {
        element("table", "flawed", [problem.table.iter().enumerate().map(row).collect()])
    });
    with(element("div", "problem", [words, table]), &[("role", "alert")])
}

#[component]
pub(super) fn Notices() -> Html {
    let store = use_store();
    let trouble = match &store.phase {
        Phase::Refused(refusal) => {
            problem(refusal, &store.callback(|store, text| store.dispatch(Action::Enter(text))))
        }
        Phase::Failed(message) => {
            let retry = button("primary", "Retry", store.on_click(|| Action::Retry));
            with(
                element(
                    "div",
                    "problem",
                    [element(
                        "div",
                        "words",
                        [element("p", "", [message.into()]), element("div", "row", [retry])],
                    )],
                ),
                &[("role", "alert")],
            )
        }
        Phase::Opening | Phase::Open => Html::default(),
    };
    let note = store.note.as_ref().map(|note| {
        let dismiss =
            icon_button(Icon::CLOSE, "Dismiss", store.edit_on_click(|state| state.note = None));
        with(
            element("div", "note", [element("p", "", [note.into()]), dismiss]),
            &[("role", "status")],
        )
    });
    let instead = when(store.shown.is_none(), || match store.phase {
        Phase::Opening => element("p", "vacant", ["Starting…".into()]),
        Phase::Refused(_) => element(
            "p",
            "vacant",
            [
                "Mend the text above, or ".into(),
                button("link", "browse the catalogue", show_dialog(&store, Dialog::Gallery)),
                " or ".into(),
                button("link", "see what can be typed", show_dialog(&store, Dialog::Help)),
                ".".into(),
            ],
        ),
        _ => Html::default(),
    });
    Html::from_iter([trouble, note.unwrap_or_default(), instead])
}
