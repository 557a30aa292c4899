//! The box for the group, the tools beside it, and the line that says how it was read.

use std::rc::Rc;

use subgroup_workbench::{Problem, Query, State as Search, Workbench, grouped};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlTextAreaElement};
use yew::prelude::*;

use super::icons::Icon;
use super::reply::{heard, use_reply};
use super::store::{Store, use_store};
use super::text::{math, prose};
use super::widgets::{
    button, element, file_button, flag, icon_button, menu, segments, tool, when, with,
};
use crate::host::files;
use crate::model::link::Pane;
use crate::model::state::{Action, Dialog, Phase, Shown};

pub(super) fn open_file(store: &Store, file: File) {
    let store = store.clone();
    spawn_local(async move {
        // One byte past the limit is enough to refuse it.
        let bytes = files::read(&file, Workbench::MAX_FILE_BYTES + 1).await;
        let bytes = bytes.map_err(|_| Problem::saying("The browser could not read that file."));
        store.dispatch(
            bytes
                .and_then(|bytes| Workbench::decode(&bytes))
                .map_or_else(Action::RefusedFile, Action::Enter),
        );
    });
}

pub(super) fn show_dialog(store: &Store, dialog: Dialog) -> Callback<MouseEvent> {
    store.callback(move |store, _| store.edit(move |state| state.dialog = Some(dialog)))
}

#[component]
pub(super) fn Header() -> Html {
    let store = use_store();
    let name = use_reply(&store, (store.search() == Some(Search::Complete)).then_some(Query::Name));
    let reading = store
        .shown
        .as_ref()
        .map(|shown| reading(&store, shown, heard!(name, Text)))
        .unwrap_or_default();
    let reading = with(
        element("div", "reading", [reading]),
        &[("aria-busy", flag(store.status() == "running"))],
    );
    if store.link.presenting {
        let panes = segments(
            "Picture",
            &[Pane::Lattice, Pane::Table],
            store.link.pane,
            store.setter(|link, pane| link.pane = pane),
        );
        let share = icon_button(Icon::SHARE, "Share", show_dialog(&store, Dialog::Share));
        let leave = icon_button(
            Icon::CLOSE,
            "End the presentation",
            store.edit_on_click(|state| state.link.presenting = false),
        );
        return element("header", "", [reading, panes, share, leave]);
    }
    let present = store.edit_on_click(|state| {
        state.link.presenting = true;
        state.link.pane = if state.link.pane == Pane::Table { Pane::Table } else { Pane::Lattice };
    });
    let has_group = store.shown.is_some();
    let tools = Html::from_iter([
        when(has_group, || {
            Html::from_iter([
                tool(Icon::COMPARE, "Compare", show_dialog(&store, Dialog::Rival)),
                tool(Icon::PRESENT, "Present", present),
                tool(Icon::SHARE, "Share", show_dialog(&store, Dialog::Share)),
                tool(Icon::EXPORT, "Export", show_dialog(&store, Dialog::Export)),
            ])
        }),
        element(
            "span",
            "terse",
            [
                tool(Icon::SETTINGS, "Settings", show_dialog(&store, Dialog::Settings)),
                tool(Icon::HELP, "Help", show_dialog(&store, Dialog::Help)),
            ],
        ),
    ]);
    let bar = element(
        "div",
        "bar",
        [
            element("h1", "", ["Subgroup Lab".into()]),
            html! { <GroupBox /> },
            tool(Icon::BROWSE, "Browse", show_dialog(&store, Dialog::Gallery)),
            file_button(
                "quiet square",
                Icon::FILE.html(),
                "Open a table or a group file",
                store.callback(open_file),
            ),
            element("div", "tools wide-only", [tools.clone()]),
            element("div", "tools narrow-only", [menu(Icon::MORE, "More", tools)]),
        ],
    );
    element("header", "", [bar, reading])
}

#[component]
fn GroupBox() -> Html {
    const MAX_LINES: usize = 8;
    let (store, node, lines) = (use_store(), use_node_ref(), use_state_eq(|| 1));
    let measure = {
        let (node, lines) = (node.clone(), lines.setter());
        move || {
            node.cast::<HtmlTextAreaElement>()
                .iter()
                .for_each(|area| lines.set(area.value().split('\n').take(MAX_LINES).count()))
        }
    };
    {
        // The box is written only when another text is opened, so nothing being typed is ever lost.
        let (node, measure) = (node.clone(), measure.clone());
        let text = store.text_for_box().cloned();
        use_effect_with((text.as_ref().map(Rc::as_ptr), text), move |(_, text)| {
            node.cast::<HtmlTextAreaElement>()
                .zip(text.as_ref())
                .into_iter()
                .for_each(|(area, text)| area.set_value(text));
            measure();
        });
    }
    let area = node.clone();
    let enter = store.callback(move |store, ()| {
        let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
        // Several lines would go on covering the answer.
        if area.value().contains('\n') {
            _ = area.blur();
        }
        store.dispatch(Action::Enter(area.value()));
    });
    let onkeydown = enter.filter_reform(|event: KeyboardEvent| {
        (event.key() == "Enter" && !event.shift_key() && !event.is_composing())
            .then(|| event.prevent_default())
    });
    let area = html! {
        <textarea ref={node} rows={lines.to_string()} wrap="off" aria-label="Group" enterkeyhint="go"
            aria-invalid={flag(matches!(store.phase, Phase::Refused(_)))}
            placeholder="S4, D6, Z2 x Z4, (1 2 3), (1 2), or paste a table" autocapitalize="off" spellcheck="false"
            onkeydown={move |event| _ = onkeydown.emit(event)} oninput={move |_| measure()} />
    };
    element(
        "div",
        "group-box",
        [area, icon_button(Icon::GO, "Find the subgroups", enter.reform(|_| ()))],
    )
}

fn reading(store: &Store, shown: &Shown, name: Option<&String>) -> Html {
    let Shown { summary, tally, .. } = shown;
    let open = |class, content: Html, text: &str| {
        let text = text.to_owned();
        button(class, content, store.on_click(move || Action::Enter(text.clone())))
    };
    let partial = match tally.state {
        Search::Complete => "",
        Search::Running => "so far",
        Search::Stopped => "partial: stopped",
        Search::ClassLimit => "partial: the class limit was reached",
    };
    let order = format!("order {}", grouped(summary.order.into()));
    let part = |class, content| element("span", class, [content]);
    let conventions = summary.conventions.iter().map(|text| {
        with(
            button("link", prose(text), show_dialog(store, Dialog::Settings)),
            &[("title", "Change the conventions")],
        )
    });
    Html::from_iter([
        summary
            .parent
            .as_ref()
            .map(|parent| open("link back", "← Back to the whole group".into(), parent))
            .unwrap_or_default(),
        element(
            "span",
            "read-as",
            [
                element(
                    "h2",
                    "",
                    [
                        math(&summary.title),
                        name.map(|name| math(&format!(" ≅ {name}"))).unwrap_or_default(),
                    ],
                ),
                part("description", prose(&format!(", {}", summary.description))),
            ],
        ),
        when(
            store.link.presenting
                || ![&summary.title, &summary.description]
                    .iter()
                    .any(|text| text.ends_with(&order)),
            || part("figure math", order.clone().into()),
        ),
        with(
            element(
                "span",
                "figure math",
                [
                    tally.counts().into(),
                    when(!partial.is_empty(), || part("partial", partial.into())),
                ],
            ),
            &[("role", "status")],
        ),
        part(
            "conventions",
            conventions
                .chain(summary.alternatives.iter().map(|other| {
                    open("link", prose(&format!("Did you mean {}?", other.label)), &other.text)
                }))
                .collect(),
        ),
    ])
}
