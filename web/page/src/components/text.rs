//! Sets mathematics in the page. Whatever the text holds, it stays text.

use subgroup_diagram::{Level, Run, typeset, typeset_prose};
use yew::prelude::*;

use super::widgets::element;

fn set(runs: Vec<Run>, class: &'static str) -> Html {
    let run = |run: Run| {
        let text = if run.italic { element("i", "", [run.text.into()]) } else { run.text.into() };
        match run.level {
            Level::Base => text,
            Level::Sub => element("sub", "", [text]),
            Level::Sup => element("sup", "", [text]),
        }
    };
    element("span", class, [runs.into_iter().map(run).collect()])
}

/// A name or a formula.
pub(super) fn math(text: &str) -> Html {
    set(typeset(text), "math")
}

/// A sentence with mathematics in it.
pub(super) fn prose(text: &str) -> Html {
    set(typeset_prose(text), "math")
}
