//! The button with which a pane fills the window.

use subgroup_workbench::Choice;
use yew::prelude::*;

use super::widgets::{Icon, IconButton};
use crate::hooks::use_store;
use crate::model::action::Action;
use crate::model::link::Pane;

#[derive(PartialEq, Properties)]
pub(super) struct MaximiseProps {
    pub pane: Pane,
}

#[component]
pub(super) fn MaximiseButton(&MaximiseProps { pane }: &MaximiseProps) -> Html {
    let store = use_store();
    let (icon, label, action) = if store.link.maximised {
        (Icon::RESTORE, "Show all the panes".to_owned(), Action::ShowAllPanes)
    } else {
        let label = format!("Enlarge the {}", pane.label().to_lowercase());
        (Icon::MAXIMISE, label, Action::Maximise(pane))
    };
    html! {
        <span class="maximise"><IconButton {icon} {label} onclick={store.action(action)} /></span>
    }
}
