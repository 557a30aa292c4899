//! Tells taps, drags and pinches apart.

use super::camera::Pair;

/// A press that moves less than this many pixels is a tap.
const TAP_RADIUS: f64 = 5.0;

/// Positions are in pixels from the top left of the picture's frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gesture {
    /// One pointer, pressed at `from`, has moved `by` since the last gesture.
    Drag {
        from: Pair,
        by: Pair,
        is_first: bool,
    },
    /// A zoom about `at`, and then a pan.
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
pub(crate) struct Pointers {
    /// The id and the last position of each pointer that is down.
    down: Vec<(i32, Pair)>,
    start: Pair,
    has_moved: bool,
    has_pinched: bool,
}

fn distance(a: Pair, b: Pair) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl Pointers {
    pub(crate) fn press(&mut self, id: i32, at: Pair) {
        self.has_pinched = !self.down.is_empty();
        self.has_moved = self.has_pinched;
        self.start = at;
        self.down.push((id, at));
    }

    pub(crate) fn move_to(&mut self, id: i32, at: Pair) -> Option<Gesture> {
        let Some((_, position)) = self.down.iter_mut().find(|(down, _)| *down == id) else {
            return Some(Gesture::Hover(Some(at)));
        };
        let is_first = !self.has_moved;
        if is_first && distance(at, self.start) < TAP_RADIUS {
            return None;
        }
        self.has_moved = true;
        let last = std::mem::replace(position, at);
        let by = [at[0] - last[0], at[1] - last[1]];
        Some(match self.down.iter().find(|(down, _)| *down != id) {
            Some(&(_, other)) => Gesture::Zoom {
                at: [last[0].midpoint(other[0]), last[1].midpoint(other[1])],
                factor: distance(at, other).max(1.0) / distance(last, other).max(1.0),
                by: by.map(|pixels| pixels / 2.0),
            },
            // The finger that is left after a pinch pans, and never drags a node.
            None if self.has_pinched => Gesture::Zoom { at, factor: 1.0, by },
            None => Gesture::Drag { from: self.start, by, is_first },
        })
    }

    /// Returns whether the press was a tap.
    pub(crate) fn release(&mut self, id: i32) -> bool {
        let is_tap = self.down.len() == 1 && !self.has_moved;
        self.down.retain(|(down, _)| *down != id);
        is_tap
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_press_is_a_tap_until_it_moves_far_enough() {
        let mut pointers = Pointers::default();
        pointers.press(1, [10.0, 10.0]);
        assert_eq!(pointers.move_to(1, [12.0, 10.0]), None);
        assert!(pointers.release(1));
        pointers.press(1, [10.0, 10.0]);
        let drag = Gesture::Drag { from: [10.0, 10.0], by: [20.0, 0.0], is_first: true };
        assert_eq!(pointers.move_to(1, [30.0, 10.0]), Some(drag));
        assert!(!pointers.release(1));
    }

    #[test]
    fn two_pointers_zoom_about_their_midpoint() {
        let mut pointers = Pointers::default();
        pointers.press(1, [0.0, 0.0]);
        pointers.press(2, [10.0, 0.0]);
        let zoom = Gesture::Zoom { at: [5.0, 0.0], factor: 2.0, by: [5.0, 0.0] };
        assert_eq!(pointers.move_to(2, [20.0, 0.0]), Some(zoom));
        assert!(!pointers.release(2) && !pointers.release(1));
    }
}
