//! A line to try for each operation, one topic at a time.

use subgroup_workbench::ExamplesQuery;
use yew::prelude::*;

use crate::components::widgets::Toggle;
use crate::hooks::{use_query, use_store};
use crate::model::action::Action;

#[component]
pub(super) fn Examples() -> Html {
    let store = use_store();
    let chosen = use_state(|| 0);
    let topics = use_query(Some(ExamplesQuery { selection: store.link.selection.clone() }));
    let Some(topics) = topics.reply() else { return Html::default() };
    let tab = |index: usize| {
        let chosen = chosen.clone();
        html! {
            <Toggle is_on={index == *chosen} onchange={move |_| chosen.set(index)}>
                {&topics[index].heading}
            </Toggle>
        }
    };
    let examples = topics.get(*chosen).into_iter().flat_map(|topic| &topic.examples);
    html! {
        <div class="examples">
            <fieldset class="topics" aria-label="Examples">{for (0..topics.len()).map(tab)}</fieldset>
            <div class="row">
                for (name, text) in examples {
                    <button class="chip" title={text.clone()}
                        onclick={store.action(Action::SetCalculation(text.clone()))}>{name}</button>
                }
            </div>
        </div>
    }
}
