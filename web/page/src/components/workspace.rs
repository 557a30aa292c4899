//! The panes, and the player under them.

use subgroup_workbench::{Choice, SearchState};
use yew::prelude::*;

use super::comparison::ComparisonPane;
use super::inspector::Inspector;
use super::lattice::LatticePane;
use super::list::ListPane;
use super::player::Player;
use super::table::TablePane;
use super::widgets::Segments;
use crate::hooks::{use_shared_replies, use_store};
use crate::model::action::Action;
use crate::model::link::Pane;

#[component]
pub(super) fn Workspace() -> Html {
    let store = use_store();
    let link = &store.link;
    let replies = use_shared_replies();
    html! {
        <>
            if !link.is_comparing() && !link.presenting {
                <nav class="pane-tabs narrow-only">
                    <Segments<Pane> label="Pane" chosen={link.pane}
                        onchange={store.action_from(Action::SetPane)} />
                </nav>
            }
            if link.is_comparing() {
                <ComparisonPane />
            } else {
                <div class="panes" data-panel={link.panel.key()}>
                    <ListPane replies={replies.clone()} />
                    <LatticePane replies={replies.clone()} />
                    <div class="side">
                        <TablePane replies={replies.clone()} />
                        <Inspector replies={replies.clone()} />
                    </div>
                </div>
            }
            if !link.is_comparing() || store.search() != Some(SearchState::Complete) {
                <Player {replies} />
            }
        </>
    }
}
