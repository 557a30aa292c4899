//! Sends responses to the page.

use js_sys::{ArrayBuffer, WebAssembly};
use subgroup_message::{Response, WorkerMessage, encode};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

pub(crate) fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(crate) fn send(response: Response) {
    let buffer = wasm_bindgen::memory().unchecked_into::<WebAssembly::Memory>().buffer();
    let memory = buffer.unchecked_into::<ArrayBuffer>().byte_length();
    let message = encode(&WorkerMessage { response, memory });
    scope().post_message(&message).expect_throw("bytes can be posted");
}
