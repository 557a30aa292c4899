//! The bar at the foot of the page: a search's progress while it runs, and its replay afterwards.

mod keys;
mod method_menu;
mod progress;
mod replay;

use subgroup_workbench::SearchState;
use yew::prelude::*;

use crate::hooks::{PaneProps, use_events, use_store};

#[component]
pub(super) fn Player(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let steps = replies.timeline.reply().map_or(0, |timeline| timeline.steps);
    let on_key = store.callback(move |store, event| keys::on_key(&store, &event, steps));
    use_events(None, &["keydown"], on_key);
    let Some(shown) = &store.shown else { return Html::default() };
    html! {
        <footer class="player">
            if shown.counts.state == SearchState::Complete {
                <replay::Replay replies={replies.clone()} />
            } else {
                {progress::progress(&store, shown)}
            }
        </footer>
    }
}
