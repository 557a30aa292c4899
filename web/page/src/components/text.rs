//! Sets mathematics in the page. Whatever the text contains, it stays text.

use subgroup_diagram::{Script, TextRun, typeset, typeset_prose};
use yew::prelude::*;

use crate::model::formula::{Piece, groups};

/// A name or a formula.
pub(super) fn math(text: &str) -> Html {
    set(text, typeset, usize::MAX)
}

/// A formula in a row of fixed height, where only the smallest matrices can be stacked.
pub(super) fn math_in_row(text: &str) -> Html {
    set(text, typeset, 2)
}

/// A sentence with mathematics in it.
pub(super) fn prose(text: &str) -> Html {
    set(text, typeset_prose, usize::MAX)
}

fn set(text: &str, typesetter: fn(&str) -> Vec<TextRun>, max_matrix_rows: usize) -> Html {
    let piece = |piece| match piece {
        Piece::Text(text) => runs(typesetter(text)),
        Piece::Cycle(cycle) => html! { <span class="cycle">{runs(typeset(cycle))}</span> },
        Piece::Matrix(rows) => matrix(&rows, rows.len() <= max_matrix_rows),
    };
    let group = |pieces: Vec<_>| match pieces.len() {
        1 => pieces.into_iter().map(piece).collect(),
        _ => html! { <span class="word">{for pieces.into_iter().map(piece)}</span> },
    };
    html! { <span class="math">{for groups(text).into_iter().map(group)}</span> }
}

/// A stacked matrix hides its punctuation, which is still there to be copied or read aloud.
fn matrix(rows: &[Vec<&str>], is_stacked: bool) -> Html {
    let entry = |row: usize, column: usize| {
        let last = rows.len() - 1;
        let after = match (row == last, column == last) {
            (true, true) => "]",
            (false, true) => "; ",
            (_, false) => " ",
        };
        html! {
            <span>
                if row == 0 && column == 0 { <small>{"["}</small> }
                {runs(typeset(rows[row][column]))}
                <small>{after}</small>
            </span>
        }
    };
    html! {
        <span class={classes!("matrix", is_stacked.then_some("stacked"))}>
            for row in 0..rows.len() {
                <span>{for (0..rows.len()).map(|column| entry(row, column))}</span>
            }
        </span>
    }
}

fn runs(runs: Vec<TextRun>) -> Html {
    runs.into_iter().map(run).collect()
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
