//! The link in the address bar.

use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use crate::model::link::Link;

pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}

pub(crate) fn url(link: &Link) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}#{}", here.split('#').next().unwrap_or_default(), link.fragment())
}

/// A browser may refuse a very long or very frequent address. The page then works on without it.
pub(crate) fn write(link: &Link, is_new_entry: bool) {
    let url = url(link);
    if is_new_entry {
        _ = history().push_state_with_url(&JsValue::NULL, "", Some(&url));
    } else {
        _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&url));
    }
}
