//! The calculator: a line to type in, its answer, and an example of each operation.

use subgroup_workbench::ExamplesQuery;
use yew::prelude::*;

use super::diagnostic::diagnostic;
use super::facts::{facts, selectable};
use super::text::prose;
use super::widgets::TextBox;
use crate::hooks::{PaneProps, use_query, use_store};
use crate::model::action::Action;

#[component]
pub(super) fn Calculator(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let line = &store.link.calculation;
    let examples = use_query(Some(ExamplesQuery { selection: store.link.selection.clone() }));
    let onchange = store.action_from(Action::SetCalculation);
    let write = |text: String| store.action(Action::SetCalculation(text));
    html! {
        <>
            <TextBox label="Expression" value={line.clone()} oninput={&onchange}
                placeholder="An expression. G is the group, H and K the selection" />
            <div class="answer" aria-live="polite">
                if let Some(progress) = replies.calculation.progress() {
                    <p class="summary">{progress}</p>
                } else if let Some(answer) = replies.calculation.reply() {
                    <p class="formula">
                        {selectable(&store, &answer.value, answer.subgroup.as_ref())}
                    </p>
                    if !answer.steps.is_empty() {
                        <ol class="steps">for step in &answer.steps { <li>{prose(step)}</li> }</ol>
                    }
                    {facts(&store, &answer.facts)}
                } else if let Some(refusal) = replies.calculation.diagnostic() {
                    {diagnostic(refusal, &onchange)}
                }
            </div>
            <div class="row">
                if !store.picked.is_empty() {
                    <button class="chip"
                        onclick={write(format!("{line}{{{}}}", store.picked_labels()))}>
                        {"Insert the picked set"}
                    </button>
                }
                for (name, text) in examples.reply().into_iter().flatten() {
                    <button class="chip" title={text.clone()} onclick={write(text.clone())}>
                        {name}
                    </button>
                }
            </div>
        </>
    }
}
