//! The parts of the document and the window that lie outside the app's own element.

use gloo::utils::{document, document_element, window};
use js_sys::Promise;
use subgroup_workbench::Choice;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::model::state::State;

#[wasm_bindgen]
extern "C" {
    // The binding in `web_sys` drops the promise, whose rejection would then be an error.
    #[wasm_bindgen(catch, js_namespace = ["document", "documentElement"])]
    fn requestFullscreen() -> Result<Promise, JsValue>;
}

pub(crate) fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub(crate) fn set_theme_and_title(state: &State) {
    _ = document_element().set_attribute("data-theme", state.saved.theme.key());
    match state.title() {
        "" => document().set_title("Subgroup Lab"),
        title => document().set_title(&format!("{title} · Subgroup Lab")),
    }
}

/// Moves the keyboard's focus to the first element that matches.
pub(crate) fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}

/// Whether the app is inside another page, which may forbid things without saying so.
pub(crate) fn is_framed() -> bool {
    window().top().ok().flatten().is_none_or(|top| top != window())
}

pub(crate) fn is_fullscreen() -> bool {
    document().fullscreen_element().is_some()
}

/// A browser may refuse, as it does for a link. A presentation then fills the window.
pub(crate) fn set_fullscreen(is_wanted: bool) {
    if is_wanted {
        if let Ok(promise) = requestFullscreen() {
            drop(JsFuture::from(promise));
        }
    } else if is_fullscreen() {
        document().exit_fullscreen();
    }
}
