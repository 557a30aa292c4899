//! The dialogs, of which at most one is open.

mod card;
mod embed;
mod export;
mod export_files;
mod gallery;
mod help;
mod methods;
mod settings;
mod share;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::widgets::{Icon, IconButton};
use crate::browser::document::matches_media;
use crate::hooks::use_store;
use crate::model::action::Action;
use crate::model::state::Dialog;

#[component]
pub(super) fn Dialogs() -> Html {
    let store = use_store();
    let node = use_node_ref();
    use_effect_with((store.dialog, node.clone()), |(dialog, node)| {
        let Some(element) = node.cast::<HtmlDialogElement>() else { return };
        if dialog.is_some() {
            show(&element);
        } else {
            element.close();
        }
    });
    let (title, class, content) = match store.dialog {
        None => ("", "", Html::default()),
        Some(Dialog::Gallery) => ("Groups", "large", html! { <gallery::Gallery /> }),
        Some(Dialog::Compare) => {
            ("Compare with…", "large", html! { <gallery::Gallery for_comparison=true /> })
        }
        Some(Dialog::Share) => ("Share", "", html! { <share::Share /> }),
        Some(Dialog::Export) => ("Export", "", html! { <export::Exports /> }),
        Some(Dialog::Settings) => ("Settings", "", html! { <settings::Settings /> }),
        Some(Dialog::Help) => ("Help", "large", html! { <help::Help /> }),
        Some(Dialog::Methods) => ("What each method costs", "wide", html! { <methods::Methods /> }),
    };
    let onmousedown = store.callback(|store, event: MouseEvent| {
        // A press that lands on the dialog itself is on its backdrop.
        if event.target_unchecked_into::<Element>().tag_name() == "DIALOG" {
            store.dispatch(Action::CloseDialog);
        }
    });
    let onclose = store.callback(|store, event: Event| {
        // The event comes late, and another dialog may have opened since.
        if !event.target_unchecked_into::<Element>().has_attribute("open") {
            store.dispatch(Action::CloseDialog);
        }
    });
    html! {
        <dialog ref={node} {class} aria-label={title} {onclose} {onmousedown}>
            if store.dialog.is_some() {
                <div class="toolbar">
                    <h2>{title}</h2>
                    <IconButton icon={Icon::CLOSE} label="Close"
                        onclick={store.action(Action::CloseDialog)} />
                </div>
                <div class="content">{content}</div>
            }
        </dialog>
    }
}

fn show(dialog: &HtmlDialogElement) {
    _ = dialog.show_modal();
    // On a phone the keyboard would cover the gallery.
    if matches_media("(pointer: fine)")
        && let Ok(Some(search_box)) = dialog.query_selector("form input")
    {
        _ = search_box.unchecked_into::<HtmlElement>().focus();
    }
}
