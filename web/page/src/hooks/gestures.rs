//! Turns the mouse, touch, wheel and key events on a picture into gestures and commands.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::dom::use_events;
use crate::model::camera::Pair;
use crate::model::pointers::{Gesture, Pointers};

pub(crate) const ZOOM_STEP: f64 = 1.4;
/// How far Shift and an arrow key pan, in pixels.
const PAN_STEP: f64 = 80.0;
const POINTER_EVENTS: &[&str] = &[
    "pointerdown",
    "pointermove",
    "pointerup",
    "pointercancel",
    "pointerleave",
    "wheel",
    "selectstart",
];

/// Whether a click adds to the selection.
pub(crate) fn has_modifier(event: &MouseEvent) -> bool {
    event.shift_key() || event.ctrl_key() || event.meta_key()
}

#[hook]
pub(crate) fn use_gestures(node: &NodeRef, on_gesture: Callback<Gesture>) {
    let pointers = use_mut_ref(Pointers::default);
    let frame = node.clone();
    let on_event = Callback::from(move |event| {
        let Some(frame) = frame.cast() else { return };
        let gesture = read_gesture(&mut pointers.borrow_mut(), &event, &frame);
        if let Some(gesture) = gesture {
            on_gesture.emit(gesture);
        }
    });
    use_events(Some(node), POINTER_EVENTS, on_event);
}

fn read_gesture(pointers: &mut Pointers, event: &Event, frame: &Element) -> Option<Gesture> {
    // WebKit would select the page's text when a drag leaves the picture.
    if event.type_() == "selectstart" {
        event.prevent_default();
        return None;
    }
    let pointer = event.unchecked_ref::<PointerEvent>();
    let corner = frame.get_bounding_client_rect();
    let at =
        [f64::from(pointer.client_x()) - corner.x(), f64::from(pointer.client_y()) - corner.y()];
    match event.type_().as_str() {
        "wheel" => {
            event.prevent_default();
            Some(wheel_zoom(event.unchecked_ref(), at))
        }
        "pointerdown" if pointer.button() == 0 => {
            _ = frame.set_pointer_capture(pointer.pointer_id());
            pointers.press(pointer.pointer_id(), at);
            None
        }
        "pointermove" => pointers.move_to(pointer.pointer_id(), at),
        "pointerleave" => (pointer.pointer_type() == "mouse").then_some(Gesture::Hover(None)),
        kind => {
            let is_tap = pointers.release(pointer.pointer_id()) && kind == "pointerup";
            is_tap.then(|| Gesture::Tap { at, with_modifier: has_modifier(pointer) })
        }
    }
}

fn wheel_zoom(wheel: &WheelEvent, at: Pair) -> Gesture {
    let rate = if wheel.delta_mode() != WheelEvent::DOM_DELTA_PIXEL {
        0.05
    } else if wheel.ctrl_key() {
        // A pinch on a trackpad arrives as a wheel with the control key, in small steps.
        0.01
    } else {
        0.002
    };
    let factor = (-wheel.delta_y() * rate).clamp(-0.4, 0.4).exp();
    Gesture::Zoom { at, factor, by: [-wheel.delta_x(), 0.0] }
}

/// What a key or a button does to a picture.
#[derive(Clone, Copy)]
pub(crate) enum Command {
    Arrow([i32; 2]),
    Pan(Pair),
    Zoom(f64),
    Fit,
    Enter,
    Escape,
}

/// A `keydown` handler that gives the commands to `on_command`, and leaves other keys alone.
pub(crate) fn on_command_key(
    on_command: Callback<Command>,
    is_presenting: bool,
) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if let Some(command) = read_command(&event, is_presenting) {
            event.prevent_default();
            on_command.emit(command);
        }
    })
}

fn read_command(event: &KeyboardEvent, is_presenting: bool) -> Option<Command> {
    let key = event.key();
    // In a presentation the arrows, and the other keys that have names, step through the replay.
    let is_for_replay = is_presenting && !event.shift_key() && key.len() > 1;
    if is_for_replay || event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let arrow = |direction: [i32; 2]| {
        if event.shift_key() {
            Command::Pan(direction.map(|sign| f64::from(sign) * -PAN_STEP))
        } else {
            Command::Arrow(direction)
        }
    };
    match key.as_str() {
        "ArrowLeft" => Some(arrow([-1, 0])),
        "ArrowRight" => Some(arrow([1, 0])),
        "ArrowUp" => Some(arrow([0, -1])),
        "ArrowDown" => Some(arrow([0, 1])),
        "+" | "=" => Some(Command::Zoom(ZOOM_STEP)),
        "-" => Some(Command::Zoom(1.0 / ZOOM_STEP)),
        "0" => Some(Command::Fit),
        "Enter" | " " => Some(Command::Enter),
        "Escape" => Some(Command::Escape),
        _ => None,
    }
}
