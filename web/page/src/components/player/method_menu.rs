//! The choice of method, and of what it looks for.

use subgroup_text::with_commas;
use subgroup_workbench::{Choice, Method};
use yew::html::ChildrenProps;
use yew::prelude::*;

use crate::components::text::prose;
use crate::components::widgets::{Checkbox, Menu, SelectField};
use crate::hooks::{Store, use_store};
use crate::model::action::Action;
use crate::model::state::Dialog;

/// The children are further options of the replay.
#[component]
pub(super) fn MethodMenu(ChildrenProps { children }: &ChildrenProps) -> Html {
    let store = use_store();
    let plan = store.link.plan;
    html! {
        <div class="method">
            <Menu label="Method" words={plan.method.label()}>
                {methods(&store)}
                {order_filter(&store)}
                <Checkbox label="Normal subgroups only" checked={plan.restriction.normal_only}
                    onchange={store.action_from(Action::FilterByNormal)} />
                {children.clone()}
                <Checkbox label="Show failed and repeated attempts" checked={plan.failures}
                    onchange={store.action_from(Action::SetFailuresShown)} />
                <button onclick={store.action(Action::OpenDialog(Dialog::Methods))}>
                    {"Compare the methods"}
                </button>
            </Menu>
        </div>
    }
}

/// Each method by name, with a sentence on how it works.
fn methods(store: &Store) -> Html {
    html! {
        <fieldset class="methods" aria-label="Methods">
            for &(method, key, _) in Method::ALL {
                <label>
                    <input type="radio" name="method" value={key}
                        checked={method == store.link.plan.method}
                        onchange={store.action(Action::SetMethod(method))} />
                    <strong>{method.label()}</strong>
                    <small>{prose(method.summary())}</small>
                </label>
            }
        </fieldset>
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
    html! { <SelectField label="Look for" {options} {chosen} {onchange} /> }
}
