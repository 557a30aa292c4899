//! Conventions, appearance, and the export and import of saved work.

use gloo::file::File;
use subgroup_text::counted;
use subgroup_workbench::{Conventions, ElementStyle};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{files, storage};
use crate::components::widgets::{ChoiceField, FileButton, SelectField};
use crate::hooks::{Store, use_store};
use crate::model::action::Action;
use crate::model::saved::{Saved, Theme, Unreadable};

/// More than a browser would store.
const MAX_IMPORT_BYTES: usize = 16 << 20;
const ON_THIS_DEVICE: &str = "Settings and your recent and named groups stay on this device. A \
    browser may clear them, as Safari does after a week without a visit, so export a copy to keep.";
const PRODUCTS: [&str; 2] =
    ["Right to left: (1 2)(2 3) = (1 2 3)", "Left to right: (1 2)(2 3) = (1 3 2)"];
const DIHEDRAL_NAMES: [&str; 2] =
    ["Dₙ has order 2n: the square’s is D₄", "Dₙ has order n: the square’s is D₈"];

#[component]
pub(super) fn Settings() -> Html {
    let store = use_store();
    let outcome = use_state(|| ON_THIS_DEVICE.to_owned());
    let conventions = store.link.conventions;
    let set_products = store.action_from(move |index: usize| {
        Action::SetConventions(Conventions { left_to_right: index == 1, ..conventions })
    });
    let set_dihedral = store.action_from(move |index: usize| {
        Action::SetConventions(Conventions { dihedral_by_order: index == 1, ..conventions })
    });
    let export = store.callback(|store, _| {
        let file = files::text(&store.saved.text(), "text/plain");
        files::download(file, "subgroup-lab-saved-work.txt");
    });
    let set_outcome = outcome.setter();
    let onpick = store.callback(move |store, file: File| {
        let set_outcome = set_outcome.clone();
        spawn_local(async move {
            let bytes = files::read(&file, MAX_IMPORT_BYTES + 1).await.unwrap_or_default();
            set_outcome.set(import(&store, &bytes));
        });
    });
    html! {
        <>
            <h3>{"Conventions, which a link carries"}</h3>
            <SelectField label="Products" options={PRODUCTS.map(String::from).to_vec()}
                chosen={usize::from(conventions.left_to_right)} onchange={set_products} />
            <SelectField label="Dihedral groups" options={DIHEDRAL_NAMES.map(String::from).to_vec()}
                chosen={usize::from(conventions.dihedral_by_order)} onchange={set_dihedral} />
            <ChoiceField<ElementStyle> label="Write elements in" chosen={store.link.style}
                onchange={store.action_from(Action::SetElementStyle)} />
            <h3>{"This device"}</h3>
            <ChoiceField<Theme> label="Theme" chosen={store.saved.theme}
                onchange={store.action_from(Action::SetTheme)} />
            <div class="row">
                <button onclick={export}>{"Export saved work"}</button>
                <FileButton class="button" label="Import saved work" {onpick}>
                    {"Import saved work"}
                </FileButton>
            </div>
            <p class="summary" role="status">{&*outcome}</p>
        </>
    }
}

/// Returns what happened, in words.
fn import(store: &Store, bytes: &[u8]) -> String {
    if bytes.len() > MAX_IMPORT_BYTES {
        return "That file is past the limit of 16 MB.".to_owned();
    }
    let (saved, damaged) = match Saved::parse(&String::from_utf8_lossy(bytes)) {
        Ok(parsed) => parsed,
        Err(Unreadable::NotSavedWork) => {
            return "That file is not saved work. A table or a group opens with the folder button."
                .to_owned();
        }
        Err(Unreadable::LaterVersion) => {
            return "That file was made by a later version of Subgroup Lab.".to_owned();
        }
    };
    let groups = counted(saved.named.len(), "named group");
    let mut outcome = format!("Imported the settings and {groups}.");
    if damaged > 0 {
        outcome += &format!(" Left out {}.", counted(damaged, "damaged line"));
    }
    store.dispatch(Action::Import(saved.into()));
    storage::ask_to_keep();
    if !store.is_stored() {
        outcome += " This browser’s storage is full or blocked, so they last only until the page \
                    closes.";
    }
    outcome
}
