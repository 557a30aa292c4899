//! The line that says how the group was read, and what has been found.

use subgroup_text::with_commas;
use subgroup_workbench::{NameQuery, SearchState};
use yew::prelude::*;

use super::text::{math, prose};
use crate::hooks::{use_query, use_store};
use crate::model::action::Action;
use crate::model::state::{Dialog, ShownGroup};

#[component]
pub(super) fn Reading() -> Html {
    let store = use_store();
    let name = use_query((store.search() == Some(SearchState::Complete)).then_some(NameQuery));
    let is_busy = store.is_running().to_string();
    let Some(ShownGroup { summary, counts, .. }) = &store.shown else {
        return html! { <div class="reading" aria-busy={is_busy} /> };
    };
    let open = |text: &String| store.action(Action::Enter(text.clone()));
    let partial = match counts.state {
        SearchState::Complete => None,
        SearchState::Running => Some("so far"),
        SearchState::Stopped => Some("partial: stopped"),
        SearchState::ClassLimit => Some("partial: the class limit was reached"),
    };
    html! {
        <div class="reading" aria-busy={is_busy}>
            if let Some(parent) = &summary.parent {
                <button class="link back" onclick={open(parent)}>
                    {"← Back to the whole group"}
                </button>
            }
            <span class="read-as">
                <h2>
                    {math(&summary.title)}
                    if let Some(Some(name)) = name.reply() { {math(&format!(" ≅ {name}"))} }
                </h2>
                <span class="description">{prose(&format!(", {}", summary.description))}</span>
            </span>
            if store.link.presenting || !summary.states_order {
                <span class="figure math">{format!("order {}", with_commas(summary.order))}</span>
            }
            <span class="figure math" role="status">
                {counts.text()}
                if let Some(partial) = partial { <span class="partial">{partial}</span> }
            </span>
            <span class="conventions">
                for convention in &summary.conventions {
                    <button class="link" title="Change the conventions"
                        onclick={store.action(Action::OpenDialog(Dialog::Settings))}>
                        {prose(convention)}
                    </button>
                }
                for other in &summary.alternatives {
                    <button class="link" onclick={open(&other.text)}>
                        {prose(&format!("Did you mean {}?", other.label))}
                    </button>
                }
            </span>
        </div>
    }
}
