//! The list of subgroups, by order and then by conjugacy class, and the box that searches it.

mod entry;
mod find_box;
mod rows;
mod scroller;

use subgroup_text::with_commas;
use yew::prelude::*;

use self::find_box::FindBox;
use self::rows::RowList;
use super::maximise::MaximiseButton;
use super::widgets::{Checkbox, Icon, Menu, SelectField};
use crate::hooks::{PaneProps, Store, use_store};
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
    html! {
        <section class="pane list" aria-label="Subgroups">
            <div class="toolbar">
                <FindBox key={store.shown_run()} />
                <Menu key="options" label="List options">
                    <Checkbox label="Numbered, by size and then by elements"
                        checked={store.link.numbered}
                        onchange={store.action_from(Action::SetNumbered)} />
                    <h3>{"Filters, which the classic methods obey too"}</h3>
                    {order_filter(&store)}
                    <Checkbox label="Normal subgroups only" checked={restriction.normal_only}
                        onchange={store.action_from(Action::FilterByNormal)} />
                </Menu>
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

fn order_filter(store: &Store) -> Html {
    let restriction = store.link.plan.restriction;
    let mut orders = vec![None];
    let mut options = vec!["Every order".to_owned()];
    for count in store.shown.iter().flat_map(|shown| &shown.counts.orders) {
        let number = if restriction.normal_only { count.normal.into() } else { count.subgroups };
        orders.push(Some(count.order));
        options.push(format!("Order {} ({})", count.order, with_commas(number)));
    }
    if let Some(order) = restriction.order
        && !orders.contains(&Some(order))
    {
        orders.push(Some(order));
        options.push(format!("Order {order} (0)"));
    }
    let chosen = orders.iter().position(|&order| order == restriction.order).unwrap_or(0);
    let onchange = store.action_from(move |index: usize| Action::FilterByOrder(orders[index]));
    html! { <SelectField label="Order" {options} {chosen} {onchange} /> }
}
