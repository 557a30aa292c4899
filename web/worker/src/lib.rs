//! The web worker, which does all of the page's group theory. This file is its event loop.

#[cfg(target_arch = "wasm32")]
mod allocator;
mod download;
mod outbox;
mod postponed;
mod scheduler;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::Date;
use subgroup_message::{Response, decode};
use subgroup_workbench::Workbench;
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessageEvent, MessagePort};

use crate::outbox::{scope, send};
use crate::scheduler::Scheduler;

/// A phone ends a tab that takes too much, without refusing an allocation first.
const PHONE_MEMORY_LIMIT: usize = 200_000_000;

struct EventLoop {
    scheduler: RefCell<Scheduler>,
    /// The worker asks for its next turn by a message to itself, so that the page's messages get in
    /// between. Unlike a timer, that is not slowed in a hidden tab.
    next_turn: MessagePort,
    is_turn_requested: Cell<bool>,
}

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| send(Response::Panicked { message: panic.to_string() })));
    let channel = MessageChannel::new().expect_throw("a worker can make a channel");
    let event_loop = Rc::new(EventLoop {
        scheduler: RefCell::new(Scheduler::new(Box::new(Date::now), memory_limit())),
        next_turn: channel.port2(),
        is_turn_requested: Cell::new(false),
    });
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event| event_loop.on_message(&event));
    let listener = listener.into_js_value();
    channel.port1().set_onmessage(Some(listener.unchecked_ref()));
    scope().set_onmessage(Some(listener.unchecked_ref()));
    send(Response::Ready);
}

/// The bytes that a search may take on this device.
fn memory_limit() -> usize {
    let agent = scope().navigator().user_agent().unwrap_or_default();
    if agent.contains("Mobi") || agent.contains("Android") {
        return PHONE_MEMORY_LIMIT;
    }
    Workbench::DEFAULT_MEMORY_LIMIT
}

impl EventLoop {
    fn on_message(self: &Rc<Self>, event: &MessageEvent) {
        if event.data().is_null() {
            self.is_turn_requested.set(false);
            self.scheduler.borrow_mut().work(&mut send);
        } else if let Some(request) = decode(event.data())
            && let Some(response) = self.scheduler.borrow_mut().receive(request)
        {
            send(response);
        }
        self.carry_on();
    }

    /// Starts the downloads that the scheduler needs, and asks for a turn if it has work.
    fn carry_on(self: &Rc<Self>) {
        let mut scheduler = self.scheduler.borrow_mut();
        for library in scheduler.take_downloads() {
            let event_loop = self.clone();
            wasm_bindgen_futures::spawn_local(async move {
                download::load(library).await;
                event_loop.scheduler.borrow_mut().download_ended(library, &mut send);
                event_loop.carry_on();
            });
        }
        if scheduler.has_work() && !self.is_turn_requested.get() {
            self.is_turn_requested.set(true);
            self.next_turn.post_message(&JsValue::NULL).expect_throw("the channel is open");
        }
    }
}
