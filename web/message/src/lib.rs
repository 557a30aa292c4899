//! What the page and the worker say to each other. Both always come from one build.

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use subgroup_workbench::{Conventions, ElementStyle, Problem, Query, Reply, Summary, Tally};
use wasm_bindgen::{JsCast, JsValue};

/// Numbers each opening of a group, so that nothing about an earlier one is ever shown for a later.
pub type Run = u32;

#[derive(Debug, Serialize, Deserialize)]
pub struct Question {
    /// Names the question in its answers, and in a request to cancel it.
    pub ticket: u32,
    pub run: Run,
    pub style: ElementStyle,
    pub query: Query,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Open { run: Run, text: String, conventions: Conventions },
    Stop { classes: u32 },
    Resume,
    Ask(Question),
    Cancel { ticket: u32 },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    Ready,
    Opened { run: Run, summary: Summary, tally: Tally },
    Refused { run: Run, problem: Box<Problem> },
    Progress { run: Run, tally: Tally },
    Answer { ticket: u32, reply: Reply, is_final: bool },
}

/// A response, and the size of the worker's memory, which only ending the worker gives back.
#[derive(Serialize, Deserialize)]
pub struct Report {
    pub response: Response,
    pub memory: u32,
}

pub fn encode(message: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..]).into()
}

pub fn decode<T: DeserializeOwned>(data: JsValue) -> Option<T> {
    postcard::from_bytes(&data.dyn_into::<Uint8Array>().ok()?.to_vec()).ok()
}
