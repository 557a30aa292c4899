//! The line between two panes, which can be dragged or moved by the arrow keys.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// The limits of a pane's share of the room, and a key's step, in per cent.
const MIN_SHARE: f64 = 12.0;
const MAX_SHARE: f64 = 80.0;
const KEY_STEP: f64 = 3.0;

/// The edge of the divider's parent at which the pane lies.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edge {
    Left,
    Right,
    Bottom,
}

impl Edge {
    /// How much of `parent` lies between this edge and a point of the window, in per cent.
    fn share(self, parent: &Element, x: f64, y: f64) -> f64 {
        let room = parent.get_bounding_client_rect();
        let fraction = match self {
            Self::Left => (x - room.left()) / room.width(),
            Self::Right => (room.right() - x) / room.width(),
            Self::Bottom => (room.bottom() - y) / room.height(),
        };
        100.0 * fraction
    }

    fn growth_for_key(self, key: &str) -> Option<f64> {
        match (self, key) {
            (Self::Left, "ArrowRight") | (Self::Right, "ArrowLeft") | (Self::Bottom, "ArrowUp") => {
                Some(KEY_STEP)
            }
            (Self::Left, "ArrowLeft")
            | (Self::Right, "ArrowRight")
            | (Self::Bottom, "ArrowDown") => Some(-KEY_STEP),
            _ => None,
        }
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct DividerProps {
    pub edge: Edge,
    /// The custom property of the parent through which the style sheet sizes the pane.
    pub property: &'static str,
    pub label: &'static str,
}

#[component]
pub(super) fn Divider(&DividerProps { edge, property, label }: &DividerProps) -> Html {
    let node = use_node_ref();
    // `None` leaves the size to the style sheet.
    let chosen = use_state_eq(|| None::<f64>);
    let measured = use_state_eq(|| 0.0);
    use_effect_with(*chosen, {
        let (node, measured) = (node.clone(), measured.setter());
        move |chosen| {
            let Some(divider) = node.cast::<Element>() else { return };
            let Some(parent) = divider.parent_element() else { return };
            let value = chosen.map(|share| format!("{share:.1}%")).unwrap_or_default();
            let style = wasm_bindgen::JsCast::unchecked_ref::<HtmlElement>(&parent).style();
            _ = style.set_property(property, &value);
            measured.set(current_share(&divider, edge));
        }
    });
    let choose = Callback::from({
        let chosen = chosen.setter();
        move |share: f64| chosen.set(Some(share.clamp(MIN_SHARE, MAX_SHARE)))
    });
    let onpointerdown = |event: PointerEvent| {
        event.prevent_default();
        _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    };
    let onpointermove = {
        let choose = choose.clone();
        move |event: PointerEvent| {
            let divider: Element = event.target_unchecked_into();
            if divider.has_pointer_capture(event.pointer_id())
                && let Some(parent) = divider.parent_element()
            {
                choose.emit(edge.share(&parent, event.client_x().into(), event.client_y().into()));
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(growth) = edge.growth_for_key(&event.key()) {
            event.prevent_default();
            choose.emit(current_share(&event.target_unchecked_into(), edge) + growth);
        }
    };
    html! {
        <div class="divider" ref={node} role="separator" tabindex="0" aria-label={label}
            aria-orientation={if edge == Edge::Bottom { "horizontal" } else { "vertical" }}
            aria-valuenow={format!("{:.0}", *measured)} {onpointerdown} {onpointermove} {onkeydown}
            ondblclick={move |_| chosen.set(None)} />
    }
}

fn current_share(divider: &Element, edge: Edge) -> f64 {
    let at = divider.get_bounding_client_rect();
    let share = divider.parent_element().map(|parent| edge.share(&parent, at.left(), at.top()));
    // A hidden parent has no size.
    share.filter(|share| share.is_finite()).unwrap_or(0.0)
}
