//! Icons, as strokes on a 20 × 20 grid.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Icon(&'static str);

impl Icon {
    pub(crate) const BROWSE: Self =
        Self("M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z");
    pub(crate) const FILE: Self = Self("M2.5 15.5v-11h5l2 2h8v9z");
    pub(crate) const GO: Self = Self("M4 10h12M11 5l5 5-5 5");
    pub(crate) const SHARE: Self = Self(
        "M8.5 11.5l3-3M7 9l-2.5 2.5a2.8 2.8 0 0 0 4 4L11 13M13 11l2.5-2.5a2.8 2.8 0 0 0-4-4L9 7",
    );
    pub(crate) const EXPORT: Self = Self("M10 3v10M6 9l4 4 4-4M4 17h12");
    pub(crate) const PRESENT: Self = Self("M2.5 4h15v10h-15zM10 14v3M7 17h6");
    pub(crate) const COMPARE: Self = Self("M2.5 4h6v12h-6zM11.5 4h6v12h-6z");
    pub(crate) const OPTIONS: Self = Self(
        "M3 6h8M15 6h2M3 14h2M9 14h8M11 6a2 2 0 1 0 4 0 2 2 0 1 0-4 0M5 14a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
    );
    pub(crate) const SETTINGS: Self = Self(
        "M7.5 10a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0M8.5 2.5h3l.5 2 1.8 1 2-.6 1.5 2.6L15.8 9v2l1.5 1.5-1.5 2.6-2-.6-1.8 1-.5 2h-3l-.5-2-1.8-1-2 .6-1.5-2.6L4.2 11V9L2.7 7.5l1.5-2.6 2 .6 1.8-1z",
    );
    pub(crate) const HELP: Self = Self(
        "M2.5 10a7.5 7.5 0 1 0 15 0 7.5 7.5 0 1 0-15 0M7.8 8a2.2 2.2 0 1 1 3.2 2q-1 .5-1 1.5M10 14v.01",
    );
    pub(crate) const MORE: Self = Self("M3.5 5.5h13M3.5 10h13M3.5 14.5h13");
    pub(crate) const CLOSE: Self = Self("M5 5l10 10M15 5L5 15");
    pub(crate) const PLUS: Self = Self("M10 5v10M5 10h10");
    pub(crate) const MINUS: Self = Self("M5 10h10");
    pub(crate) const FIT: Self = Self("M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4");
    pub(crate) const FIRST: Self = Self("M5 5v10M15 5l-7 5 7 5z");
    pub(crate) const BACK: Self = Self("M12.5 5l-5 5 5 5");
    pub(crate) const PLAY: Self = Self("M6.5 4.5l9 5.5-9 5.5z");
    pub(crate) const PAUSE: Self = Self("M7 4.5v11M13 4.5v11");
    pub(crate) const FORWARD: Self = Self("M7.5 5l5 5-5 5");
    pub(crate) const DOWN: Self = Self("M6 8l4 4 4-4");
    pub(crate) const LAST: Self = Self("M15 5v10M5 5l7 5-7 5z");
    pub(crate) const MAXIMISE: Self = Self("M11.5 4H16v4.5M16 4l-5 5M8.5 16H4v-4.5M4 16l5-5");
    pub(crate) const RESTORE: Self = Self("M15.5 9H11V4.5M11 9l5.5-5.5M4.5 11H9v4.5M9 11l-5.5 5.5");
    pub(crate) const UNDO: Self = Self("M7 4L3.5 7.5 7 11M3.5 7.5H12a4.2 4.2 0 0 1 0 8.5H8");
    pub(crate) const SEARCH: Self = Self("M4 9a5 5 0 1 0 10 0A5 5 0 1 0 4 9M12.7 12.7L17 17");
    pub(crate) const NUMBERED: Self =
        Self("M3.5 4.5L5 3.5v5M3 12.5q2-2 3.2 0L3 16.5h3.5M9.5 6H17M9.5 14H17");
    pub(crate) const GROUPED: Self = Self("M3.5 4.5h13M8 10h8.5M8 15.5h8.5M4.5 8v7.5");

    pub(crate) fn html(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d={self.0} /></svg> }
    }
}
