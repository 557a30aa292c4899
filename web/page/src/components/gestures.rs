//! Turns mouse, touch and wheel events on a picture into pans, zooms and taps.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::hooks::use_events;
use crate::model::camera::Pair;

/// A press that strays less than this many pixels is a tap.
const TAP_RADIUS: f64 = 5.0;

/// Places are in pixels from the element's top left.
pub(super) enum Gesture {
    /// One pointer, pressed at `from`, has moved `by` since the last time.
    Drag {
        from: Pair,
        by: Pair,
        is_first: bool,
    },
    Zoom {
        at: Pair,
        factor: f64,
        by: Pair,
    },
    Tap {
        at: Pair,
        with_modifier: bool,
    },
    Hover(Option<Pair>),
}

#[derive(Default)]
struct Touches {
    /// Each pointer that is down, and where it was last.
    down: Vec<(i32, Pair)>,
    start: Pair,
    has_moved: bool,
    has_pinched: bool,
}

fn minus(a: Pair, b: Pair) -> Pair {
    [a[0] - b[0], a[1] - b[1]]
}

fn length([x, y]: Pair) -> f64 {
    (x * x + y * y).sqrt()
}

impl Touches {
    fn moved(&mut self, id: i32, at: Pair) -> Option<Gesture> {
        let Some(place) = self.down.iter().position(|(known, _)| *known == id) else {
            return Some(Gesture::Hover(Some(at)));
        };
        if !self.has_moved && length(minus(at, self.start)) < TAP_RADIUS {
            return None;
        }
        let is_first = !std::mem::replace(&mut self.has_moved, true);
        let last = std::mem::replace(&mut self.down[place].1, at);
        let by = minus(at, last);
        Some(match self.down.iter().find(|(known, _)| *known != id) {
            Some(&(_, other)) => Gesture::Zoom {
                at: [(last[0] + other[0]) / 2.0, (last[1] + other[1]) / 2.0],
                factor: length(minus(at, other)).max(1.0) / length(minus(last, other)).max(1.0),
                by: by.map(|d| d / 2.0),
            },
            None if self.has_pinched => Gesture::Zoom { at, factor: 1.0, by },
            None => Gesture::Drag { from: self.start, by, is_first },
        })
    }

    fn gesture(&mut self, event: &Event, element: &Element) -> Option<Gesture> {
        let (pointer, corner) =
            (event.unchecked_ref::<PointerEvent>(), element.get_bounding_client_rect());
        let at = [
            f64::from(pointer.client_x()) - corner.x(),
            f64::from(pointer.client_y()) - corner.y(),
        ];
        match event.type_().as_str() {
            "wheel" => {
                event.prevent_default();
                let wheel = event.unchecked_ref::<WheelEvent>();
                // A pinch on a trackpad arrives as a wheel with the control key, in small steps.
                let rate = if wheel.delta_mode() > 0 {
                    0.05
                } else if wheel.ctrl_key() {
                    0.01
                } else {
                    0.002
                };
                let factor = js_sys::Math::exp((-wheel.delta_y() * rate).clamp(-0.4, 0.4));
                Some(Gesture::Zoom { at, factor, by: [-wheel.delta_x(), 0.0] })
            }
            "pointerdown" if pointer.button() == 0 => {
                _ = element.set_pointer_capture(pointer.pointer_id());
                self.has_pinched = !self.down.is_empty();
                (self.start, self.has_moved) = (at, self.has_pinched);
                self.down.push((pointer.pointer_id(), at));
                None
            }
            "pointermove" => self.moved(pointer.pointer_id(), at),
            "pointerleave" => (pointer.pointer_type() == "mouse").then_some(Gesture::Hover(None)),
            kind => {
                let was_tap = kind == "pointerup" && self.down.len() == 1 && !self.has_moved;
                self.down.retain(|(id, _)| *id != pointer.pointer_id());
                was_tap.then(|| Gesture::Tap { at, with_modifier: has_modifier(pointer) })
            }
        }
    }
}

/// Whether a click adds to the selection.
pub(super) fn has_modifier(event: &MouseEvent) -> bool {
    event.shift_key() || event.ctrl_key() || event.meta_key()
}

#[hook]
pub(super) fn use_gestures(node: &NodeRef, handler: Callback<Gesture>) {
    let (touches, element) = (use_mut_ref(Touches::default), node.clone());
    let on_event = Callback::from(move |event| {
        let gesture =
            element.cast().and_then(|element| touches.borrow_mut().gesture(&event, &element));
        gesture.into_iter().for_each(|gesture| handler.emit(gesture));
    });
    use_events(
        Some(node),
        &["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave", "wheel"],
        on_event,
    );
}

/// What a key does to a picture.
#[derive(Clone, Copy)]
pub(super) enum Command {
    Arrow([i32; 2]),
    Pan(Pair),
    Zoom(f64),
    Fit,
    Enter,
    Escape,
}

pub(super) const ZOOM_STEP: f64 = 1.4;

impl Command {
    /// Takes the key, if it is one of ours.
    pub(super) fn take(event: &KeyboardEvent) -> Option<Self> {
        let arrow = |direction: [i32; 2]| match event.shift_key() {
            true => Self::Pan(direction.map(|d| f64::from(d) * -80.0)),
            false => Self::Arrow(direction),
        };
        let is_presenting = gloo::utils::document()
            .query_selector(".presenting")
            .is_ok_and(|found| found.is_some());
        let command = match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
            // There the plain arrows step through the replay.
            key if is_presenting && !event.shift_key() && key.len() > 1 => return None,
            "ArrowLeft" => arrow([-1, 0]),
            "ArrowRight" => arrow([1, 0]),
            "ArrowUp" => arrow([0, -1]),
            "ArrowDown" => arrow([0, 1]),
            "+" | "=" => Self::Zoom(ZOOM_STEP),
            "-" => Self::Zoom(1.0 / ZOOM_STEP),
            "0" => Self::Fit,
            "Enter" | " " => Self::Enter,
            "Escape" => Self::Escape,
            _ => return None,
        };
        event.prevent_default();
        Some(command)
    }
}
