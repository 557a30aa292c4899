//! Reports a panic in the page. The app cannot draw after one, so `start.js` shows it.

use std::panic::PanicHookInfo;

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportBug)]
    fn report_bug(details: &str);
}

pub(crate) fn report(panic: &PanicHookInfo) {
    report_bug(&panic.to_string());
}
