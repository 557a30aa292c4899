//! The web worker, which does all of the page's group theory. This file is its event loop.

mod desk;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::{Date, WebAssembly};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use self::desk::Desk;
use subgroup_message::{Report, Response, decode, encode};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(response: Response) {
    let buffer = wasm_bindgen::memory().unchecked_into::<WebAssembly::Memory>().buffer();
    let memory = buffer.unchecked_into::<js_sys::ArrayBuffer>().byte_length();
    scope().post_message(&encode(&Report { response, memory })).unwrap_throw();
}

#[wasm_bindgen(start)]
fn start() {
    let desk = RefCell::new(Desk::new(Box::new(Date::now)));
    // A message to itself lets the worker read its post. Unlike a timer, it is not slowed in a hidden tab.
    let wake = Rc::new(MessageChannel::new().unwrap_throw());
    let (alarm, is_set) = (wake.clone(), Cell::new(false));
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let mut desk = desk.borrow_mut();
        if event.data().is_null() {
            is_set.set(false);
            desk.work(&mut send);
        } else if let Some(response) =
            decode(event.data()).and_then(|request| desk.receive(request))
        {
            send(response);
        }
        if desk.has_work() && !is_set.replace(true) {
            alarm.port2().post_message(&JsValue::NULL).unwrap_throw();
        }
    });
    let listener = listener.into_js_value();
    wake.port1().set_onmessage(Some(listener.unchecked_ref()));
    scope().set_onmessage(Some(listener.unchecked_ref()));
    send(Response::Ready);
}
