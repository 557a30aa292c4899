//! The dialogs, of which at most one is open.

mod export;
mod gallery;
mod help;
mod markdown;
mod methods;
mod settings;
mod share;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::icons::Icon;
use super::store::use_store;
use super::widgets::{element, icon_button};
use crate::host::matches_media;
use crate::model::state::Dialog;

#[component]
pub(super) fn Dialogs() -> Html {
    let (store, node) = (use_store(), use_node_ref());
    let dialog = node.clone();
    use_effect_with(store.dialog, move |shown| {
        let Some(dialog) = dialog.cast::<HtmlDialogElement>() else { return };
        if shown.is_some() {
            _ = dialog.show_modal()
        } else {
            dialog.close()
        }
        // On a phone that would cover the gallery with the keyboard.
        let search = dialog
            .query_selector("form input")
            .ok()
            .flatten()
            .filter(|_| matches_media("(pointer: fine)"));
        _ = search.map(|input| input.unchecked_into::<HtmlElement>().focus());
    });
    let (title, class, content) = match store.dialog {
        None => ("", "", Html::default()),
        Some(Dialog::Gallery) => {
            ("Groups", "large", html! { <gallery::Gallery for_rival=false /> })
        }
        Some(Dialog::Rival) => {
            ("Compare with…", "large", html! { <gallery::Gallery for_rival=true /> })
        }
        Some(Dialog::Share) => ("Share", "", html! { <share::Share /> }),
        Some(Dialog::Export) => ("Export", "", html! { <export::Exports /> }),
        Some(Dialog::Settings) => ("Settings", "", html! { <settings::Settings /> }),
        Some(Dialog::Help) => ("Help", "large", html! { <help::Help /> }),
        Some(Dialog::Methods) => ("What each method costs", "wide", html! { <methods::Methods /> }),
    };
    let close = store.callback(|store, ()| store.edit(|state| state.dialog = None));
    // A click that lands on the dialog itself is on its backdrop.
    let outside = close.filter_reform(|event: MouseEvent| {
        (event.target_unchecked_into::<Element>().tag_name() == "DIALOG").then_some(())
    });
    let dismissed = close.filter_reform(|event: Event| {
        (!event.target_unchecked_into::<Element>().has_attribute("open")).then_some(())
    });
    let heading = element(
        "div",
        "toolbar",
        [
            element("h2", "", [title.into()]),
            icon_button(Icon::CLOSE, "Close", close.reform(|_| ())),
        ],
    );
    html! {
        <dialog ref={node} {class} aria-label={title} onclose={move |event| _ = dismissed.emit(event)} onmousedown={move |event| _ = outside.emit(event)}>
            if store.dialog.is_some() { {heading} {element("div", "content", [content])} }
        </dialog>
    }
}
