//! Scrolls a list that may be far longer than a browser allows an element to be.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::hooks::LiveState;
use crate::model::list::{ScrollScale, Viewport};

#[derive(Clone)]
pub(super) struct Scroller {
    pub node: NodeRef,
    /// Pixels from the top of the first row to the top of the view.
    pub offset: LiveState<f64>,
    pub viewport: Viewport,
    pub scale: ScrollScale,
}

impl Scroller {
    pub(super) fn top(&self) -> f64 {
        self.offset.get().min(self.scale.max_offset)
    }

    /// Where a row goes in the element that scrolls.
    pub(super) fn position_of(&self, index: u64) -> f64 {
        let top = self.top();
        index as f64 * self.viewport.row_height - top + (top / self.scale.ratio).round()
    }

    pub(super) fn scroll_to(&self, offset: f64) {
        self.offset.set(offset.clamp(0.0, self.scale.max_offset));
        if let Some(element) = self.node.cast::<Element>() {
            element.set_scroll_top((self.offset.get() / self.scale.ratio).round() as i32);
        }
    }

    pub(super) fn reveal(&self, index: u64) {
        let Viewport { row_height, height } = self.viewport;
        let row_top = index as f64 * row_height;
        // The row above, which may be its heading, comes into view too.
        self.scroll_to(self.top().min(row_top - row_height).max(row_top + row_height - height));
    }

    pub(super) fn on_event(&self, event: &Event) {
        let Some(wheel) = event.dyn_ref::<WheelEvent>() else {
            let scrolled = f64::from(event.target_unchecked_into::<Element>().scroll_top());
            // A scroll that we caused ourselves is less precise than the offset that caused it.
            if (scrolled - self.offset.get() / self.scale.ratio).abs() >= 1.0 {
                self.offset.set((scrolled * self.scale.ratio).min(self.scale.max_offset));
            }
            return;
        };
        // In a very long list the browser's own scrolling would skip rows.
        if self.scale.ratio > 1.0 && !wheel.ctrl_key() {
            wheel.prevent_default();
            let is_in_pixels = wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
            let unit = if is_in_pixels { 1.0 } else { self.viewport.row_height };
            self.scroll_to(self.offset.get() + wheel.delta_y() * unit);
        }
    }
}
