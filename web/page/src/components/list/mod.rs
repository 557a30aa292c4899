//! The list of subgroups, by order and then by conjugacy class, and the box that searches it.

mod entry;
mod find_box;
mod rows;
mod scroller;

use yew::prelude::*;

use self::find_box::FindBox;
use self::rows::RowList;
use super::maximise::MaximiseButton;
use super::widgets::{Icon, IconButton};
use crate::hooks::{PaneProps, use_store};
use crate::model::action::Action;
use crate::model::link::Pane;

#[component]
pub(super) fn ListPane(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let restriction = store.link.plan.restriction;
    let filter = |text: String, undo| {
        html! {
            <button class="chip" title="Remove this filter" onclick={store.action(undo)}>
                {text}{Icon::CLOSE.html()}
            </button>
        }
    };
    let (icon, label) = if store.link.numbered {
        (Icon::GROUPED, "Group by order and class")
    } else {
        (Icon::NUMBERED, "Number every subgroup")
    };
    html! {
        <section class="pane list" aria-label="Subgroups">
            <div class="toolbar">
                <FindBox key={store.shown_run()} />
                <IconButton key="numbered" {icon} {label}
                    onclick={store.action(Action::SetNumbered(!store.link.numbered))} />
                <MaximiseButton key="maximise" pane={Pane::List} />
            </div>
            <div class="row filters">
                if let Some(order) = restriction.order {
                    {filter(format!("Order {order}"), Action::FilterByOrder(None))}
                }
                if restriction.normal_only {
                    {filter("Normal".to_owned(), Action::FilterByNormal(false))}
                }
            </div>
            <RowList replies={replies.clone()} />
        </section>
    }
}
