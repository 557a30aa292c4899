//! What the client needs of a web worker.

use subgroup_message::{Request, WorkerMessage};
use yew::Callback;

/// A running worker. Dropping it ends the worker.
pub(crate) trait WorkerPort {
    fn post(&mut self, request: Request);

    /// The search that began with the last `Request::Open` has ended, using this much memory.
    fn record_search(&self, memory: u32);
}

pub(crate) enum WorkerEvent {
    Message(Box<WorkerMessage>),
    /// It threw an error, or was killed.
    Exited,
}

/// Starts a worker that will report to the callback, if the browser allows it.
pub(crate) type SpawnWorker = Box<dyn Fn(Callback<WorkerEvent>) -> Option<Box<dyn WorkerPort>>>;
