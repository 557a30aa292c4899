//! In a presentation the arrow keys and a clicker's page keys step through the replay.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::hooks::Store;
use crate::model::action::Action;

pub(super) fn on_key(store: &Store, event: &Event, steps: u32) {
    if store.link.presenting
        && store.dialog.is_none()
        && let Some(action) = event.dyn_ref().and_then(|event| action_for(event, steps))
    {
        event.prevent_default();
        store.dispatch(action);
    }
}

fn action_for(event: &KeyboardEvent, steps: u32) -> Option<Action> {
    let target = event.target_dyn_into::<Element>();
    let is_in = |selector| target.iter().any(|target| target.matches(selector) == Ok(true));
    match event.key().as_str() {
        "Escape" => Some(Action::EndPresentation),
        _ if event.shift_key() || event.alt_key() || is_in("input, select") => None,
        "ArrowRight" | "ArrowDown" | "PageDown" => Some(Action::StepBy { by: 1, steps }),
        " " if !is_in("button, summary") => Some(Action::StepBy { by: 1, steps }),
        "ArrowLeft" | "ArrowUp" | "PageUp" => Some(Action::StepBy { by: -1, steps }),
        "Home" => Some(Action::GoToStep(Some(1))),
        "End" => Some(Action::GoToStep(None)),
        _ => None,
    }
}
