//! The panes, and the player under them.

use subgroup_workbench::{Choice, ReplayPicture, SearchState};
use yew::prelude::*;

use super::comparison::ComparisonPane;
use super::divider::{Divider, Edge};
use super::elements::ElementsPane;
use super::inspector::Inspector;
use super::lattice::LatticePane;
use super::list::ListPane;
use super::player::Player;
use super::widgets::Segments;
use crate::hooks::{use_shared_replies, use_store};
use crate::model::action::Action;
use crate::model::link::{ElementPicture, Pane};

#[component]
pub(super) fn Workspace() -> Html {
    let store = use_store();
    let link = &store.link;
    let replies = use_shared_replies();
    let replay_pane = match replies.step().map(|step| step.picture) {
        Some(ReplayPicture::Table) => Pane::Table,
        Some(ReplayPicture::Lattice) | None => Pane::Lattice,
    };
    // An embedded picture has the replay's controls only if its link is to a step.
    let had_step = use_memo((), |()| link.step.is_some());
    // Only a change counts, so that a link and the user can each choose another pane.
    let last_replay_pane = use_mut_ref(|| Pane::Lattice);
    use_effect_with(replay_pane, {
        let store = store.clone();
        move |&pane| {
            if last_replay_pane.replace(pane) != pane {
                store.dispatch(Action::FollowReplay(pane));
            }
        }
    });
    let has_replay = !link.is_comparing() && (!link.embedded || *had_step);
    let has_player = has_replay || store.search() != Some(SearchState::Complete);
    let class = classes!(
        "panes",
        (replay_pane == Pane::Table).then_some("replay-in-table"),
        (!link.selection.is_empty()).then_some("has-selection"),
        (link.picture != ElementPicture::Table).then_some("has-graph"),
    );
    html! {
        <>
            if !link.is_comparing() && !link.presenting && !link.embedded {
                <nav class="pane-tabs" aria-label="Panes">
                    <Segments<Pane> label="Pane" chosen={link.pane}
                        onchange={store.action_from(Action::SetPane)} />
                </nav>
            }
            if link.is_comparing() {
                <ComparisonPane />
            } else {
                <div {class} data-panel={link.panel.key()}>
                    <ListPane replies={replies.clone()} />
                    <Divider edge={Edge::Left} property="--list" label="Width of the list" />
                    <LatticePane replies={replies.clone()} />
                    <Divider edge={Edge::Right} property="--side" label="Width of the table" />
                    <div class="side">
                        <ElementsPane replies={replies.clone()} />
                        <Divider edge={Edge::Bottom} property="--details"
                            label="Height of the details" />
                        <Inspector replies={replies.clone()} />
                    </div>
                </div>
            }
            if has_player { <Player {replies} /> }
        </>
    }
}
