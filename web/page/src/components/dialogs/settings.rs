//! Conventions, appearance, and the way in and out for saved work.

use std::rc::Rc;

use subgroup_workbench::{Conventions, count};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::components::store::{Store, use_store};
use crate::components::widgets::{button, choice_field, element, field, file_button, select, with};
use crate::host::{files, storage};
use crate::model::saved::{Saved, Unreadable};
use crate::model::state::Action;

/// More than a browser would store.
const MAX_IMPORT_BYTES: usize = 16 << 20;

fn import(store: &Store, bytes: &[u8]) -> String {
    match Saved::parse(&String::from_utf8_lossy(bytes)) {
        _ if bytes.len() > MAX_IMPORT_BYTES => "That file is past the limit of 16 MB.".to_owned(),
        Err(Unreadable::NotSavedWork) => {
            "That file is not saved work. A table or a group opens with the folder button."
                .to_owned()
        }
        Err(Unreadable::LaterVersion) => {
            "That file was made by a later version of Subgroup Lab.".to_owned()
        }
        Ok((saved, damaged)) => {
            let mut outcome = format!(
                "Imported the settings and {}.",
                count(saved.named.len() as u64, "named group")
            );
            if damaged > 0 {
                outcome += &format!(" Left out {}.", count(damaged as u64, "damaged line"));
            }
            store.edit(|state| Rc::make_mut(&mut state.saved).merge(saved));
            if !storage::save(&store.core.state().saved) {
                outcome += " This browser’s storage is full or blocked, so they last only until the page closes.";
            }
            outcome
        }
    }
}

#[component]
pub(super) fn Settings() -> Html {
    let (store, outcome) = (
        use_store(),
        use_state(|| "Settings and your recent and named groups stay on this device.".to_owned()),
    );
    let convention = |label,
                      options: [&str; 2],
                      is_second: bool,
                      set: fn(&mut Conventions, bool)| {
        let onchange = store.callback(move |store, place: usize| {
            let mut conventions = store.link.conventions;
            set(&mut conventions, place == 1);
            store.dispatch(Action::SetConventions(conventions));
        });
        field(label, select(label, options.map(String::from).into(), is_second.into(), onchange))
    };
    let Conventions { left_to_right, dihedral_by_order } = store.link.conventions;
    let set_style = store.callback(|store, style| {
        store.edit(move |state| {
            (state.link.style, Rc::make_mut(&mut state.saved).start.style) = (style, style)
        })
    });
    let set_theme = store.callback(|store, theme| {
        store.edit(move |state| Rc::make_mut(&mut state.saved).theme = theme)
    });
    let export = store.callback(|store, _| {
        _ = files::blob(&store.saved.text(), "text/plain")
            .and_then(|blob| files::download(&blob, "subgroup-lab-saved-work.txt"))
    });
    let tell = outcome.setter();
    let onpick = store.callback(move |store, file: web_sys::File| {
        let (store, tell) = (store.clone(), tell.clone());
        spawn_local(async move {
            tell.set(import(
                &store,
                &files::read(&file, MAX_IMPORT_BYTES + 1).await.unwrap_or_default(),
            ))
        });
    });
    let heading = |text: &str| element("h3", "", [text.into()]);
    Html::from_iter([
        heading("Conventions, which a link carries"),
        convention(
            "Products",
            ["Right to left: (1 2)(2 3) = (1 2 3)", "Left to right: (1 2)(2 3) = (1 3 2)"],
            left_to_right,
            |c, on| c.left_to_right = on,
        ),
        convention(
            "Dihedral groups",
            ["Dₙ has order 2n: the square’s is D₄", "Dₙ has order n: the square’s is D₈"],
            dihedral_by_order,
            |c, on| c.dihedral_by_order = on,
        ),
        choice_field("Write elements in", store.link.style, set_style),
        heading("This device"),
        choice_field("Theme", store.saved.theme, set_theme),
        element(
            "div",
            "row",
            [
                button("", "Export saved work", export),
                file_button("button", "Import saved work".into(), "Import saved work", onpick),
            ],
        ),
        with(element("p", "summary", [(*outcome).clone().into()]), &[("role", "status")]),
    ])
}
