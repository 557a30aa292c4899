//! One row of the list: an order, a conjugacy class, or a subgroup.

use subgroup_text::{counted, with_commas};
use subgroup_workbench::{Row, SubgroupRow};
use yew::prelude::*;

use crate::components::text::{math, math_in_row};
use crate::components::widgets::Icon;
use crate::hooks::{Store, has_modifier, use_store};
use crate::model::action::Action;

#[derive(PartialEq, Properties)]
pub(super) struct EntryProps {
    pub row: Row,
    pub index: u64,
    pub total: u64,
    pub is_selected: bool,
    /// Whether it has a second line.
    pub is_detailed: bool,
    pub numbered: bool,
}

#[component]
pub(super) fn Entry(props: &EntryProps) -> Html {
    let store = use_store();
    let (class, level, is_expanded, content) = match &props.row {
        &Row::Order { order, subgroups, classes } => {
            ("heading", 1, None, order_heading(order, subgroups, classes))
        }
        Row::Class { subgroup, count, is_expanded, normaliser } => {
            let is_expanded = (*count > 1).then_some(*is_expanded);
            let content = html! {
                <>
                    {arrow(&store, subgroup, is_expanded)}
                    {lines(subgroup, *count, normaliser, props.is_detailed)}
                </>
            };
            ("entry", 2, is_expanded, content)
        }
        Row::Subgroup(subgroup) if props.numbered => {
            let content = html! {
                <>
                    <span class="margin">if subgroup.normal { {"* "} }{props.index}</span>
                    {lines(subgroup, 1, "", true)}
                </>
            };
            ("entry numbered", 1, None, content)
        }
        Row::Subgroup(subgroup) => {
            let content = html! { <><span />{lines(subgroup, 1, "", props.is_detailed)}</> };
            ("entry member", 3, None, content)
        }
    };
    let id = props.row.subgroup().map(|subgroup| subgroup.id);
    let onclick = id.map(|id| {
        store.callback(move |store, event: MouseEvent| store.select(id, has_modifier(&event)))
    });
    html! {
        <div {class} role="treeitem" id={format!("row-{}", props.index)} {onclick}
            aria-level={level.to_string()} aria-expanded={is_expanded.map(|on| on.to_string())}
            aria-selected={id.map(|_| props.is_selected.to_string())}
            aria-posinset={(props.index + 1).to_string()} aria-setsize={props.total.to_string()}>
            {content}
        </div>
    }
}

fn order_heading(order: u32, subgroups: u64, classes: u32) -> Html {
    let mut counts = counted(subgroups, "subgroup");
    if u64::from(classes) < subgroups && classes > 1 {
        counts = format!("{} in {}", with_commas(subgroups), counted(classes, "class"));
    }
    html! { <><strong>{format!("Order {}", with_commas(order))}</strong><span>{counts}</span></> }
}

/// Opens and closes a class. The keyboard has the left and right arrows instead.
fn arrow(store: &Store, subgroup: &SubgroupRow, is_expanded: Option<bool>) -> Html {
    let Some(is_expanded) = is_expanded else { return html! { <span /> } };
    let class = subgroup.id.class;
    let onclick = store.action_from(move |event: MouseEvent| {
        event.stop_propagation();
        Action::SetExpanded { class, is_expanded: !is_expanded }
    });
    let title = if is_expanded { "Hide the conjugates" } else { "Show the conjugates" };
    html! { <span class="arrow" {title} {onclick}>{Icon::FORWARD.html()}</span> }
}

fn lines(subgroup: &SubgroupRow, count: u32, normaliser: &str, is_detailed: bool) -> Html {
    html! {
        <span class="lines">
            <span class="headline">
                <span class="name">{math(&subgroup.name)}</span>
                <span class="generators">{math_in_row(&subgroup.generators)}</span>
                if subgroup.normal {
                    <span class="normal">{"normal"}</span>
                } else if count > 1 {
                    <span class="count" title={counted(count, "conjugate")}>
                        {format!("×{}", with_commas(count))}
                    </span>
                }
            </span>
            if is_detailed && !normaliser.is_empty() {
                <span class="normaliser">{"normaliser "}{math(normaliser)}</span>
            } else if is_detailed {
                <span class="elements">{math_in_row(&subgroup.elements)}</span>
            }
        </span>
    }
}
