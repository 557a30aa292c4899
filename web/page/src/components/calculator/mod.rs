//! The calculator: a line to type in, its answer, and an example of each operation.

mod answer;
mod examples;
mod marks;

use yew::prelude::*;

use self::answer::answer;
use self::examples::Examples;
use super::diagnostic::diagnostic;
use super::widgets::TextBox;
use crate::hooks::{PaneProps, use_store};
use crate::model::action::Action;

#[component]
pub(super) fn Calculator(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let line = &store.link.calculation;
    let onchange = store.action_from(Action::SetCalculation);
    let with_picked = format!("{line}{{{}}}", store.picked_labels());
    html! {
        <>
            <TextBox label="Expression" value={line.clone()} oninput={&onchange}
                placeholder="Try |Z(G)|. H and K are the selection" />
            <div class="answer" aria-live="polite">
                if let Some(progress) = replies.calculation.progress() {
                    <p class="summary">{progress}</p>
                } else if let Some(calculation) = replies.calculation.reply() {
                    {answer(&store, calculation)}
                } else if let Some(refusal) = replies.calculation.diagnostic() {
                    {diagnostic(refusal, &onchange)}
                }
            </div>
            if !store.picked.is_empty() {
                <div class="row">
                    <button class="chip" onclick={store.action(Action::SetCalculation(with_picked))}>
                        {"Insert the picked set"}
                    </button>
                </div>
            }
            <Examples />
        </>
    }
}
