//! One web worker, from the page's side. Dropping the handle ends the worker and frees its memory.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Math, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker, WorkerOptions};

use subgroup_message::{Report, Request, Response, Run, decode, encode};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "locks"], js_name = request)]
    fn request_lock(name: &str, when_granted: &JsValue) -> Result<Promise, JsValue>;
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
    #[wasm_bindgen(catch, js_namespace = performance)]
    fn measure(name: &str, options: &Object) -> Result<JsValue, JsValue>;
}

/// Hears each report of a worker by its number, and `None` when it dies.
pub(super) type Listener = Rc<dyn Fn(u32, Option<Report>)>;

pub(super) struct WorkerHandle {
    pub id: u32,
    worker: Worker,
    name: String,
    listener: Listener,
    _events: [EventListener; 2],
    /// What was sent before it had loaded. `None` once it has.
    backlog: Option<Vec<Request>>,
    /// Set when it says that it could not load its second part.
    lacks_code: Rc<Cell<bool>>,
    pub memory: u32,
    /// The group that it holds, or is about to.
    pub run: Run,
    pub is_reading: bool,
    pub is_searching: bool,
    /// When the group's text was sent.
    started: f64,
    /// Seconds since it was last heard from, while something was expected of it.
    pub silence: u32,
}

impl WorkerHandle {
    pub(super) fn spawn(id: u32, listener: Listener) -> Option<Self> {
        let name = format!("subgroup-lab-{}", (Math::random() * 1e15) as u64);
        let options = WorkerOptions::new();
        options.set_name(&name);
        let worker = Worker::new_with_options(&super::asset("start-worker.js"), &options).ok()?;
        let (on_message, on_error) = (listener.clone(), listener.clone());
        let lacks_code = Rc::new(Cell::new(false));
        let lack = lacks_code.clone();
        let events = [
            EventListener::new(&worker, "message", move |event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                lack.set(data.is_string());
                on_message(id, decode(data));
            }),
            EventListener::new(&worker, "error", move |_| on_error(id, None)),
        ];
        let (backlog, is_reading, is_searching) = (Some(Vec::new()), false, false);
        Some(Self {
            id,
            worker,
            name,
            listener,
            _events: events,
            backlog,
            lacks_code,
            memory: 0,
            run: 0,
            is_reading,
            is_searching,
            started: 0.0,
            silence: 0,
        })
    }

    pub(super) fn is_loading(&self) -> bool {
        self.backlog.is_some()
    }

    pub(super) fn died_loading(&self) -> bool {
        self.is_loading() || self.lacks_code.get()
    }

    pub(super) fn send(&mut self, request: Request) {
        let is_open = matches!(request, Request::Open { .. });
        self.is_reading |= is_open;
        if let Some(backlog) = &mut self.backlog {
            backlog.retain(|earlier| !(is_open && matches!(earlier, Request::Open { .. })));
            return backlog.push(request);
        }
        if is_open {
            self.started = now();
        }
        _ = self.worker.post_message(&encode(&request));
    }

    /// Keeps track of what the worker is doing.
    pub(super) fn note(&mut self, Report { response, memory }: &Report) {
        use subgroup_workbench::State;
        (self.memory, self.silence) = (*memory, 0);
        match response {
            Response::Ready => {
                self.watch_for_death();
                self.backlog.take().into_iter().flatten().for_each(|request| self.send(request));
            }
            Response::Refused { .. } => self.is_reading = false,
            Response::Opened { run, tally, .. } | Response::Progress { run, tally } => {
                if matches!(response, Response::Opened { .. }) {
                    (self.run, self.is_reading, self.is_searching) = (*run, false, true);
                }
                if self.is_searching && tally.state != State::Running {
                    self.is_searching = false;
                    self.record_enumeration();
                }
            }
            Response::Answer { .. } => {}
        }
    }

    /// A worker that is killed fires no event, but it does let go of the lock that it holds from its start.
    fn watch_for_death(&self) {
        let (id, listener) = (self.id, self.listener.clone());
        _ = request_lock(&self.name, &Closure::once_into_js(move |_: JsValue| listener(id, None)));
    }

    fn record_enumeration(&self) {
        let options = Object::new();
        for (key, value) in [("start", self.started), ("detail", self.memory.into())] {
            _ = Reflect::set(&options, &key.into(), &value.into());
        }
        _ = measure("enumeration", &options);
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
