//! The whole page, and the events that belong to no one part of it.

use gloo::utils::{document, document_element};
use subgroup_workbench::Choice;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::dialogs::Dialogs;
use super::header::{Header, open_file};
use super::hooks::use_events;
use super::notices::Notices;
use super::store::{Core, Store};
use super::widgets::when;
use super::workspace::Workspace;
use crate::host::{address_bar, storage};
use crate::model::state::{Action, Phase};

#[component]
pub(crate) fn App() -> Html {
    let redraw = use_force_update();
    let core = use_memo((), |()| {
        let core = Core::new();
        core.start(Callback::from(move |()| redraw.force_update()));
        core
    });
    let store = Store { state: core.state(), core: (*core).clone() };
    use_events(
        None,
        &["hashchange", "storage", "dragover", "drop", "fullscreenchange"],
        store.callback(on_window_event),
    );
    use_effect_with(store.link.presenting, |&presenting| {
        // A browser may refuse, as it does for a link. The presentation then fills the window.
        if presenting {
            let request = js_sys::Reflect::get(&document_element(), &"requestFullscreen".into());
            let promise = request.and_then(|request| {
                request.unchecked_into::<js_sys::Function>().call0(&document_element())
            });
            _ = promise.map(|promise| JsFuture::from(promise.unchecked_into::<js_sys::Promise>()));
        } else if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    });
    // While the next group opens, the panes keep the state that they had, and so are not drawn again.
    let settled = use_mut_ref(|| store.clone());
    if store.phase != Phase::Opening {
        settled.replace(store.clone());
    }
    let settled = settled.borrow().clone();
    let tally =
        store.shown.as_ref().filter(|_| store.phase != Phase::Opening).map(|shown| &shown.tally);
    let class = classes!(
        store.link.presenting.then_some("presenting"),
        (store.phase == Phase::Opening).then_some("opening")
    );
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <main {class} data-state={store.status()} data-pane={store.link.pane.key()}
                data-subgroups={tally.map_or(0, |tally| tally.subgroups).to_string()}
                data-classes={tally.map_or(0, |tally| tally.classes).to_string()}>
                <Header />
                <Notices />
                {when(store.shown.is_some(), || html! { <ContextProvider<Store> context={settled}><Workspace /></ContextProvider<Store>> })}
                <Dialogs />
            </main>
        </ContextProvider<Store>>
    }
}

fn on_window_event(store: &Store, event: Event) {
    match event.type_().as_str() {
        "hashchange" => store.dispatch(Action::Navigate(address_bar::fragment())),
        // Another tab has saved something.
        "storage" => store.edit(|state| state.saved = storage::load().into()),
        "fullscreenchange" if document().fullscreen_element().is_none() => {
            store.edit(|state| state.link.presenting = false)
        }
        "dragover" | "drop" => {
            let Some(transfer) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
            if transfer.types().includes(&"Files".into(), 0) {
                event.prevent_default();
                transfer
                    .files()
                    .and_then(|files| files.get(0))
                    .into_iter()
                    .for_each(|file| open_file(store, file));
            }
        }
        _ => {}
    }
}
