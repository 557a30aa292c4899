//! What the page and the worker say to each other. Both always come from one build.

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use subgroup_workbench::{
    AnyQuery, AnyReply, Conventions, Counts, Diagnostic, ElementStyle, Interim, QueryOutcome,
    Summary,
};
use wasm_bindgen::{JsCast, JsValue};

/// Numbers each opening of a group, so that nothing about an earlier one is shown for a later.
pub type RunId = u32;
/// Identifies a query in its responses, and in a request to cancel it.
pub type QueryId = u32;

/// `tests/bench/inclusions.js` sends the first two by their numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    Open { run: RunId, text: String, conventions: Conventions },
    Ask { id: QueryId, run: RunId, style: ElementStyle, query: AnyQuery },
    Cancel { id: QueryId },
    Stop { run: RunId, classes: u32 },
    Resume { run: RunId },
}

/// `tests/bench/inclusions.js` knows the first two by their numbers.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    Ready,
    Answer {
        id: QueryId,
        result: QueryOutcome<AnyReply>,
    },
    Interim {
        id: QueryId,
        interim: Interim<AnyReply>,
    },
    Opened {
        run: RunId,
        summary: Summary,
        counts: Counts,
    },
    Refused {
        run: RunId,
        diagnostic: Box<Diagnostic>,
    },
    Progress {
        run: RunId,
        counts: Counts,
    },
    /// The worker's last message after a bug.
    Panicked {
        message: String,
    },
    /// The worker's last message when the browser refuses it more memory.
    OutOfMemory,
}

#[derive(Serialize, Deserialize)]
pub struct WorkerMessage {
    pub response: Response,
    /// The size of the worker's memory in bytes. Only ending the worker gives it back.
    pub memory: u32,
}

pub fn encode(message: &impl Serialize) -> JsValue {
    let bytes = postcard::to_allocvec(message).expect("every message can be encoded");
    Uint8Array::from(bytes.as_slice()).into()
}

pub fn decode<T: DeserializeOwned>(data: JsValue) -> Option<T> {
    postcard::from_bytes(&data.dyn_into::<Uint8Array>().ok()?.to_vec()).ok()
}
