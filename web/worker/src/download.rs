//! Fetches the catalogue's data files, which lie beside the worker's script.

use js_sys::Uint8Array;
use subgroup_catalogue::Library;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortSignal, RequestInit, Response};

use crate::outbox::scope;

/// Shorter than the page's patience with a silent worker.
const TIMEOUT_MS: u32 = 20_000;

/// Gives the library its file. If that fails it stays missing, and whatever needs it says so.
pub(crate) async fn load(library: Library) {
    if let Ok(bytes) = fetch(library.file_name()).await {
        library.load(bytes).ok();
    }
}

async fn fetch(url: &str) -> Result<Vec<u8>, JsValue> {
    let options = RequestInit::new();
    options.set_signal(Some(&AbortSignal::timeout_with_u32(TIMEOUT_MS)));
    let response: Response =
        JsFuture::from(scope().fetch_with_str_and_init(url, &options)).await?.dyn_into()?;
    let buffer = JsFuture::from(response.array_buffer()?).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
