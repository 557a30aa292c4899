//! The link to what is on screen, as text and as a QR code, and a way to save it.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::embed::Embed;
use crate::browser::{address_bar, storage};
use crate::components::widgets::{Checkbox, CopyButton, TextBox};
use crate::hooks::use_store;
use crate::model::action::Action;
use crate::model::saved::Entry;

/// The white border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;
const STORED: &str = "Saved. It is under Browse. A browser may clear its storage, as Safari does \
    after a week without a visit: Settings can export a copy.";
const NOT_STORED: &str = "This browser’s storage is full or blocked, so it is kept only until the \
    page closes. Settings can export it.";

#[component]
pub(super) fn Share() -> Html {
    let store = use_store();
    let with_step = use_state(|| true);
    let mut link = store.shown_link();
    let step = link.step;
    link.step = step.filter(|_| *with_step);
    let url = address_bar::url(&link);
    let code = use_memo(url.clone(), |url| qr_code(url));
    let name = use_state(String::new);
    let outcome = use_state(|| "It opens this group, with its view, selection and search.");
    let save = store.callback({
        let name = if name.trim().is_empty() { store.title() } else { name.trim() };
        let entry = Entry { name: name.to_owned(), link: link.clone() };
        let outcome = outcome.setter();
        move |store, _| {
            store.dispatch(Action::SaveLink(entry.clone().into()));
            storage::ask_to_keep();
            outcome.set(if store.is_stored() { STORED } else { NOT_STORED });
        }
    });
    let (set_name, set_with_step) = (name.setter(), with_step.setter());
    let set_outcome = outcome.setter();
    let onoutcome = Callback::from(move |sentence| set_outcome.set(sentence));
    html! {
        <>
            {(*code).clone()}
            <div class="search">
                <input type="text" readonly=true aria-label="Link" value={url.clone()} />
                <CopyButton class="primary" label="Copy" text={url} onoutcome={&onoutcome} />
            </div>
            if let Some(step) = step {
                <Checkbox label={format!("Stop at step {step} of the replay, as on screen")}
                    checked={*with_step} onchange={move |on| set_with_step.set(on)} />
            }
            <div class="search">
                <TextBox label="Name" placeholder="Name it, to keep it here"
                    value={(*name).clone()} oninput={move |text| set_name.set(text)} />
                <button onclick={save}>{"Save"}</button>
            </div>
            <Embed {link} {onoutcome} />
            <p class="summary" role="status">{*outcome}</p>
        </>
    }
}

fn qr_code(url: &str) -> Html {
    // The least error correction gives the largest modules, which is what the back row needs.
    let Ok(code) = QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low) else {
        return html! { <p class="vacant">{"This link is too long for a QR code."}</p> };
    };
    let mut modules = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            modules += &format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    html! {
        <svg class="qr" viewBox={format!("0 0 {side} {side}")} role="img"
            aria-label="QR code of the link">
            <path d={modules} />
        </svg>
    }
}
