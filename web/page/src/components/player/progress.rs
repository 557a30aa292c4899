//! How far a search has got, and the button that stops or resumes it.

use subgroup_text::{counted, with_commas};
use subgroup_workbench::SearchState;
use yew::prelude::*;

use crate::components::text::prose;
use crate::hooks::Store;
use crate::model::action::Action;
use crate::model::state::ShownGroup;

pub(super) fn progress(store: &Store, ShownGroup { summary, counts, .. }: &ShownGroup) -> Html {
    let is_sorting = counts.elements < summary.order;
    let (done, total) = if is_sorting {
        (counts.elements, summary.order)
    } else {
        (counts.extended, counts.classes)
    };
    let classes = counted(counts.classes, "class");
    let caption = match counts.state {
        SearchState::Running if is_sorting => format!(
            "Sorting the elements into conjugacy classes: {} of {}.",
            with_commas(done),
            with_commas(total)
        ),
        SearchState::Running => {
            format!("Extended {} of the {classes} found so far.", with_commas(done))
        }
        SearchState::Stopped => "Stopped. What is shown is a partial result.".to_owned(),
        SearchState::ClassLimit | SearchState::Complete => format!(
            "The search stopped {}. What is shown is a partial result.",
            counts.limit_text()
        ),
    };
    let button = match counts.state {
        SearchState::Running => Some(("Stop", Action::Stop)),
        SearchState::Stopped => Some(("Resume", Action::Resume)),
        SearchState::ClassLimit | SearchState::Complete => None,
    };
    html! {
        <>
            <div class="controls">
                if let Some((label, action)) = button {
                    <button class="primary" onclick={store.action(action)}>{label}</button>
                }
                <progress value={done.to_string()} max={total.to_string()} aria-label="Search" />
            </div>
            <div class="caption">{prose(&caption)}</div>
        </>
    }
}
