//! Saved work in local storage, which may be blocked, full or corrupt.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Storage;

use crate::model::saved::{Saved, Unreadable};

const KEY: &str = "subgroup-lab";
/// Where text that could not be read whole is put before it is overwritten.
const DAMAGED_KEY: &str = "subgroup-lab.damaged";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "storage"])]
    fn persist() -> Result<Promise, JsValue>;
}

/// Asks the browser not to delete what is stored, as Safari does after a week without a visit.
pub(crate) fn ask_to_keep() {
    if let Ok(promise) = persist() {
        drop(JsFuture::from(promise));
    }
}

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

fn stored() -> Option<String> {
    storage()?.get_item(KEY).ok().flatten()
}

pub(crate) fn load() -> Saved {
    stored().and_then(|text| Saved::parse(&text).ok()).map(|(saved, _)| saved).unwrap_or_default()
}

/// Returns whether it is now stored. What a later version wrote is never overwritten.
pub(crate) fn save(saved: &Saved) -> bool {
    let Some(storage) = storage() else { return false };
    if let Some(old) = stored() {
        match Saved::parse(&old) {
            Err(Unreadable::LaterVersion) => return false,
            Ok((known, 0)) if known == *saved => return true,
            Ok((_, 0)) => {}
            _ => _ = storage.set_item(DAMAGED_KEY, &old),
        }
    }
    storage.set_item(KEY, &saved.text()).is_ok()
}
