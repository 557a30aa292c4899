//! The whole page, and the events that belong to no one part of it.

use subgroup_workbench::Choice;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::dialogs::Dialogs;
use super::header::Header;
use super::notices::Notices;
use super::workspace::Workspace;
use crate::browser::{address_bar, document, storage};
use crate::hooks::{ByAddress, PictureList, Store, use_events, use_new_store};
use crate::model::action::Action;
use crate::model::state::Phase;

const WINDOW_EVENTS: &[&str] =
    &["hashchange", "storage", "dragover", "drop", "fullscreenchange", "beforeprint"];

#[component]
pub(crate) fn App() -> Html {
    let store = use_new_store();
    let pictures = ByAddress(use_memo((), |()| PictureList::default()));
    use_events(None, WINDOW_EVENTS, store.callback(on_window_event));
    use_effect_with(store.link.presenting, |&presenting| document::set_fullscreen(presenting));

    // While the next group opens, the panes keep the state that they had, and are not drawn again.
    let is_opening = store.phase == Phase::Opening;
    let panes_store = use_mut_ref(|| store.clone());
    if !is_opening {
        panes_store.replace(store.clone());
    }
    let panes_store = panes_store.borrow().clone();

    let (subgroups, classes) = match &store.shown {
        Some(shown) if !is_opening => (shown.counts.subgroups, shown.counts.classes),
        _ => (0, 0),
    };
    let link = &store.link;
    let class = classes!(
        link.presenting.then_some("presenting"),
        link.embedded.then_some("embedded"),
        link.maximised.then_some("maximised"),
        is_opening.then_some("opening"),
    );
    html! {
        <ContextProvider<Store> context={store.clone()}>
        <ContextProvider<ByAddress<PictureList>> context={pictures}>
            <main {class} data-state={store.status()} data-pane={link.pane.key()}
                data-subgroups={subgroups.to_string()} data-classes={classes.to_string()}>
                <Header />
                <Notices />
                if store.shown.is_some() {
                    <ContextProvider<Store> context={panes_store}>
                        <Workspace />
                    </ContextProvider<Store>>
                }
                <Dialogs />
            </main>
        </ContextProvider<ByAddress<PictureList>>>
        </ContextProvider<Store>>
    }
}

fn on_window_event(store: Store, event: Event) {
    match event.type_().as_str() {
        "hashchange" => store.dispatch(Action::Navigate(address_bar::fragment())),
        "storage" => store.dispatch(Action::ReplaceSaved(storage::load().into())),
        "fullscreenchange" if !document::is_fullscreen() => store.dispatch(Action::EndPresentation),
        "beforeprint" => store.dispatch(Action::Print),
        "dragover" | "drop" => on_drag(&store, event.unchecked_ref()),
        _ => {}
    }
}

fn on_drag(store: &Store, event: &DragEvent) {
    let Some(transfer) = event.data_transfer() else { return };
    if !transfer.types().includes(&"Files".into(), 0) {
        return;
    }
    event.prevent_default();
    if let Some(file) = transfer.files().and_then(|files| files.get(0)) {
        store.open_file(file.into());
    }
}
