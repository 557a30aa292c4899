//! The manual's pages, inside the app.

use subgroup_workbench::{Choice, choice};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::markdown::render;
use crate::components::store::use_store;
use crate::components::widgets::{element, segments, with};
use crate::host::files;
use crate::model::state::Action;

choice!(Page {
    Notation "notation.md" "What to type",
    Using "using.md" "Using it",
    Calculator "calculator.md" "Calculator",
    Classroom "classroom.md" "Classroom",
});

#[component]
pub(super) fn Help() -> Html {
    let (store, page, text) =
        (use_store(), use_state(Page::default), use_state(|| (Page::default(), String::new())));
    let show = text.setter();
    use_effect_with(*page, move |&page| {
        spawn_local(async move {
            let bytes = files::fetch(page.key())
                .await
                .unwrap_or_else(|_| b"This page could not be loaded.".to_vec());
            show.set((page, String::from_utf8_lossy(&bytes).into_owned()));
        });
    });
    let open = (text.0 == Page::Notation)
        .then(|| store.callback(|store, text| store.dispatch(Action::Enter(text))));
    let article = use_memo((*text).clone(), |(_, text)| render(text, open.as_ref()));
    let pages: Vec<Page> = Page::ALL.iter().map(|option| option.0).collect();
    let turn = page.setter();
    Html::from_iter([
        segments("Page", &pages, *page, Callback::from(move |page| turn.set(page))),
        with(element("article", "manual", [(*article).clone()]), &[("tabindex", "0")]),
    ])
}
