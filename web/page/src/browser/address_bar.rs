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

/// Returns whether the browser took it. WebKit refuses more than 100 writes in 10 seconds.
pub(crate) fn write(link: &Link, is_new_entry: bool) -> bool {
    let url = url(link);
    if is_new_entry {
        history().push_state_with_url(&JsValue::NULL, "", Some(&url)).is_ok()
    } else {
        history().replace_state_with_url(&JsValue::NULL, "", Some(&url)).is_ok()
    }
}
