//! The web worker, which does all of the page's group theory. This file is its event loop.

#[cfg(target_arch = "wasm32")]
mod allocator;
mod outbox;
mod scheduler;

use std::cell::{Cell, RefCell};

use js_sys::Date;
use subgroup_message::{Response, decode};
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessageEvent};

use crate::outbox::{scope, send};
use crate::scheduler::Scheduler;

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| send(Response::Panicked { message: panic.to_string() })));
    let scheduler = RefCell::new(Scheduler::new(Box::new(Date::now)));
    // The worker asks for its next turn by a message to itself, so that the page's messages get in
    // between. Unlike a timer, that is not slowed in a hidden tab.
    let channel = MessageChannel::new().expect_throw("a worker can make a channel");
    let next_turn = channel.port2();
    let is_turn_requested = Cell::new(false);
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let mut scheduler = scheduler.borrow_mut();
        if event.data().is_null() {
            is_turn_requested.set(false);
            scheduler.work(&mut send);
        } else if let Some(request) = decode(event.data())
            && let Some(response) = scheduler.receive(request)
        {
            send(response);
        }
        if scheduler.has_work() && !is_turn_requested.get() {
            is_turn_requested.set(true);
            next_turn.post_message(&JsValue::NULL).expect_throw("the channel is open");
        }
    });
    let listener = listener.into_js_value();
    channel.port1().set_onmessage(Some(listener.unchecked_ref()));
    scope().set_onmessage(Some(listener.unchecked_ref()));
    send(Response::Ready);
}
