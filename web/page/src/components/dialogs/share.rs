//! The link to what is on screen, as text and as a QR code, and a way to keep it.

use std::fmt::Write;
use std::rc::Rc;

use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::components::store::use_store;
use crate::components::widgets::{button, element, text_box, with};
use crate::host::{address_bar, files, storage};
use crate::model::link::Link;
use crate::model::saved::Entry;

/// The white border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

fn qr_code(url: &str) -> Html {
    // The least error correction gives the largest modules, which is what the back row needs.
    let Ok(code) = QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low) else {
        return element("p", "vacant", ["This link is too long for a QR code.".into()]);
    };
    let mut modules = String::new();
    for (x, y) in (0..code.size() * code.size())
        .map(|i| (i % code.size(), i / code.size()))
        .filter(|&(x, y)| code.get_module(x, y))
    {
        _ = write!(modules, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
    }
    let view_box = format!("0 0 {0} {0}", code.size() + 2 * QUIET_ZONE);
    let svg = element("svg", "qr", [with(element("path", "", []), &[("d", &modules)])]);
    with(svg, &[("viewBox", &view_box), ("role", "img"), ("aria-label", "QR code of the link")])
}

#[component]
pub(super) fn Share() -> Html {
    let store = use_store();
    // Fixed when the dialog opens, with the step that a replay had then reached.
    let link = use_memo((), |()| Link { step: store.link.step, ..store.shown_link() });
    let url = address_bar::url(&link);
    let code = use_memo(url.clone(), |url| qr_code(url));
    let (name, outcome) =
        (use_state(String::new), use_state(|| "It opens this group, view, selection and step."));
    let copy = {
        let (url, outcome) = (url.clone(), outcome.setter());
        Callback::from(move |_| {
            let (url, outcome) = (url.clone(), outcome.clone());
            spawn_local(async move {
                outcome.set(if files::copy(&url).await {
                    "Copied."
                } else {
                    "The browser would not copy it. Select the link and copy it by hand."
                })
            });
        })
    };
    let keep = {
        let (name, outcome) = (name.trim().to_owned(), outcome.setter());
        store.callback(move |store, _| {
            let title = store.shown.as_ref().map(|shown| shown.summary.title.clone()).unwrap_or_default();
            let entry = Entry { name: if name.is_empty() { title } else { name.clone() }, link: (*link).clone() };
            store.edit(move |state| Rc::make_mut(&mut state.saved).keep(entry));
            outcome.set(match storage::save(&store.core.state().saved) {
                true => "Saved. It is under Browse.",
                false => "This browser’s storage is full or blocked, so it is kept only until the page closes. Settings can export it.",
            });
        })
    };
    let address = html! { <input type="text" readonly=true aria-label="Link" value={url} /> };
    let name_box = text_box("Name", "A name, to keep it on this device", &name, {
        let name = name.setter();
        Callback::from(move |text| name.set(text))
    });
    Html::from_iter([
        (*code).clone(),
        element("div", "search", [address, button("primary", "Copy", copy)]),
        element("div", "search", [name_box, button("", "Save", keep)]),
        with(element("p", "summary", [(*outcome).into()]), &[("role", "status")]),
    ])
}
