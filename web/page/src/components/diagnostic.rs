//! Why a text was refused, and what might be meant instead.

use subgroup_workbench::{Diagnostic, Suggestion};
use yew::prelude::*;

use super::text::{math, prose};

/// `onaccept` is given the text of the suggestion that the user takes.
pub(super) fn diagnostic(diagnostic: &Diagnostic, onaccept: &Callback<String>) -> Html {
    let suggestion = |Suggestion { label, text }: &Suggestion| {
        let text = text.clone();
        html! { <button onclick={onaccept.reform(move |_| text.clone())}>{prose(label)}</button> }
    };
    html! {
        <div class="problem" role="alert">
            <div class="words">
                <p>{prose(&diagnostic.message)}</p>
                if let Some([before, fault, after]) = &diagnostic.excerpt {
                    <code class="excerpt">
                        {before}<mark>{if fault.is_empty() { " " } else { fault }}</mark>{after}
                    </code>
                }
                if !diagnostic.suggestions.is_empty() {
                    <div class="row">{for diagnostic.suggestions.iter().map(suggestion)}</div>
                }
                if let Some(code) = &diagnostic.gap_code {
                    <details>
                        <summary>{"The same group in GAP"}</summary>
                        <pre tabindex="0">{code}</pre>
                    </details>
                }
            </div>
            if !diagnostic.table.is_empty() { {flawed_table(&diagnostic.table)} }
        </div>
    }
}

fn flawed_table(rows: &[Vec<(String, bool)>]) -> Html {
    html! {
        <table class="flawed">
            for (row, cells) in rows.iter().enumerate() {
                <tr>
                    for (column, (text, is_marked)) in cells.iter().enumerate() {
                        <@{if (row == 0) != (column == 0) { "th" } else { "td" }}>
                            if *is_marked { <mark>{math(text)}</mark> } else { {math(text)} }
                        </@>
                    }
                </tr>
            }
        </table>
    }
}
