//! Sets mathematics in the page. Whatever the text contains, it stays text.

use subgroup_diagram::{Script, TextRun, typeset, typeset_prose};
use yew::prelude::*;

/// A name or a formula.
pub(super) fn math(text: &str) -> Html {
    runs(typeset(text))
}

/// A sentence with mathematics in it.
pub(super) fn prose(text: &str) -> Html {
    runs(typeset_prose(text))
}

fn runs(runs: Vec<TextRun>) -> Html {
    html! { <span class="math">{for runs.into_iter().map(run)}</span> }
}

fn run(run: TextRun) -> Html {
    let text = if run.italic {
        html! { <i>{run.text}</i> }
    } else {
        run.text.into()
    };
    match run.script {
        None => text,
        Some(Script::Sub) => html! { <sub>{text}</sub> },
        Some(Script::Super) => html! { <sup>{text}</sup> },
    }
}
