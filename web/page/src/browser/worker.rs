//! A real web worker, behind the client's [`WorkerPort`].

use gloo::events::EventListener;
use js_sys::{Math, Object, Promise, Reflect};
use subgroup_message::{Request, Response, WorkerMessage, decode, encode};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker, WorkerOptions};
use yew::Callback;

use super::assets;
use crate::client::{WorkerEvent, WorkerPort};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "locks"], js_name = request)]
    fn request_lock(name: &str, when_granted: &JsValue) -> Result<Promise, JsValue>;
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
    #[wasm_bindgen(catch, js_namespace = performance)]
    fn measure(name: &str, options: &Object) -> Result<JsValue, JsValue>;
}

struct WebWorker {
    worker: Worker,
    _listeners: [EventListener; 2],
    /// When the last group's text was sent.
    opened_at: f64,
}

pub(crate) fn spawn(on_event: Callback<WorkerEvent>) -> Option<Box<dyn WorkerPort>> {
    let name = format!("subgroup-lab-{}", (Math::random() * 1e15) as u64);
    let options = WorkerOptions::new();
    options.set_name(&name);
    let worker = Worker::new_with_options(&assets::url("start-worker.js"), &options).ok()?;
    let on_exit = on_event.reform(|()| WorkerEvent::Exited);
    let errors = EventListener::new(&worker, "error", {
        let on_exit = on_exit.clone();
        move |_| on_exit.emit(())
    });
    let messages = EventListener::new(&worker, "message", move |event| {
        let data = event.unchecked_ref::<MessageEvent>().data();
        let Some(message) = decode::<WorkerMessage>(data) else {
            on_exit.emit(());
            return;
        };
        if matches!(message.response, Response::Ready) {
            watch_lock(&name, on_exit.clone());
        }
        on_event.emit(WorkerEvent::Message(message.into()));
    });
    Some(Box::new(WebWorker { worker, _listeners: [errors, messages], opened_at: 0.0 }))
}

/// A worker that is killed fires no event, but it releases the lock that it took when it started.
fn watch_lock(name: &str, on_exit: Callback<()>) {
    _ = request_lock(name, &Closure::once_into_js(move |_: JsValue| on_exit.emit(())));
}

impl WorkerPort for WebWorker {
    fn post(&mut self, request: Request) {
        if matches!(request, Request::Open { .. }) {
            self.opened_at = now();
        }
        _ = self.worker.post_message(&encode(&request));
    }

    fn record_search(&self, memory: u32) {
        let options = Object::new();
        for (key, value) in [("start", self.opened_at), ("detail", memory.into())] {
            _ = Reflect::set(&options, &key.into(), &value.into());
        }
        _ = measure("enumeration", &options);
    }
}

impl Drop for WebWorker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
