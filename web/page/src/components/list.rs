//! The list of subgroups. Only the rows in view exist, so it can be 29 million long.

use subgroup_text::{counted, with_commas};
use subgroup_workbench::{Row, RowIndexQuery, RowsQuery, SubgroupId};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use super::text::math;
use super::widgets::{Checkbox, Menu, Select, Toggle};
use crate::hooks::{
    LiveState, PaneProps, Store, has_modifier, use_events, use_live_state, use_query, use_size,
    use_store, use_style,
};
use crate::model::action::Action;
use crate::model::list::{
    ROW_HEIGHT, ScrollScale, index_after_key, index_of, row_at, rows_to_fetch,
};

#[component]
pub(super) fn ListPane(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    html! {
        <section class="pane list" aria-label="Subgroups">
            <div class="toolbar">
                {order_filter(&store)}
                <Toggle is_on={store.link.plan.restriction.normal_only}
                    onchange={store.action_from(Action::FilterByNormal)}>
                    {"Normal"}
                </Toggle>
                <Menu label="List options">
                    <Checkbox label="Numbered, by size and then by elements"
                        checked={store.link.numbered}
                        onchange={store.action_from(Action::SetNumbered)} />
                </Menu>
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
    html! { <Select label="Order" {options} {chosen} {onchange} /> }
}

#[derive(Clone)]
struct Scroller {
    node: NodeRef,
    /// Pixels from the top of the first row to the top of the view.
    offset: LiveState<f64>,
    height: f64,
    scale: ScrollScale,
}

impl Scroller {
    fn top(&self) -> f64 {
        self.offset.get().min(self.scale.max_offset)
    }

    fn scroll_to(&self, offset: f64) {
        self.offset.set(offset.clamp(0.0, self.scale.max_offset));
        if let Some(element) = self.node.cast::<Element>() {
            element.set_scroll_top((self.offset.get() / self.scale.ratio).round() as i32);
        }
    }

    fn reveal(&self, index: u64) {
        let row_top = index as f64 * ROW_HEIGHT;
        self.scroll_to(self.top().min(row_top).max(row_top + ROW_HEIGHT - self.height));
    }

    fn on_event(&self, event: &Event) {
        let Some(wheel) = event.dyn_ref::<WheelEvent>() else {
            let scrolled = f64::from(event.target_unchecked_into::<Element>().scroll_top());
            // A scroll that we caused ourselves is less precise than the offset that caused it.
            if (scrolled - self.offset.get() / self.scale.ratio).abs() >= 1.0 {
                self.offset.set((scrolled * self.scale.ratio).min(self.scale.max_offset));
            }
            return;
        };
        // In a very long list the browser's own scrolling would skip rows.
        if self.scale.ratio > 1.0 && !wheel.ctrl_key() {
            wheel.prevent_default();
            let is_in_pixels = wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
            let unit = if is_in_pixels { 1.0 } else { ROW_HEIGHT };
            self.scroll_to(self.offset.get() + wheel.delta_y() * unit);
        }
    }
}

#[component]
fn RowList(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let (node, spacer, window) = (use_node_ref(), use_node_ref(), use_node_ref());
    let [_, height] = use_size(&node);
    let list = replies.list_options(store.link.numbered);
    let identity = (store.shown_run(), list.plan.restriction);
    let offset = use_live_state::<f64, _>(identity);
    let (first, count) = rows_to_fetch(offset.get(), height);
    let result = use_query(Some(RowsQuery { list, first, count }));
    let rows = result.reply().cloned().unwrap_or_default();
    let scale = ScrollScale::new(rows.total, height);
    let scroller = Scroller { node: node.clone(), offset, height, scale };

    use_effect_with((identity, height > 0.0), {
        let scroller = scroller.clone();
        move |_| scroller.scroll_to(scroller.top())
    });
    use_events(Some(&node), &["scroll", "wheel"], {
        let scroller = scroller.clone();
        Callback::from(move |event| scroller.on_event(&event))
    });
    let top = scroller.top();
    let window_top = rows.first as f64 * ROW_HEIGHT - top + (top / scale.ratio).round();
    use_style(&spacer, "height", format!("{:.0}px", scale.content_height));
    use_style(&window, "top", format!("{window_top:.0}px"));

    let selected = replies.selected_ids();
    let followed = selected.last().copied().or_else(|| replies.step()?.result);
    let asked_index = use_query(followed.map(|id| RowIndexQuery { list, id }));
    // Rows move during a search, so those on screen count for more than a reply from another time.
    let fetched_index = followed.and_then(|id| index_of(&rows, id));
    let index = fetched_index.or(asked_index.reply().copied().flatten());
    use_effect_with((index.filter(|&index| index < rows.total), height > 0.0), move |deps| {
        if let (Some(index), _) = *deps {
            scroller.reveal(index);
        }
    });

    let onkeydown = store.callback({
        let rows = rows.clone();
        move |store, event: KeyboardEvent| {
            if event.key() == "Escape" {
                store.dispatch(Action::ClearSelection);
            }
            let Some(first) = index_after_key(&event.key(), index, rows.total, top, height) else {
                return;
            };
            event.prevent_default();
            match row_at(&rows, first) {
                Some(row) => store.select(row.id, event.shift_key()),
                None => select_row(store, RowsQuery { list, first, count: 1 }, event.shift_key()),
            }
        }
    });
    let onselect = use_callback((), {
        let select = store.callback(|store, (id, as_second)| store.select(id, as_second));
        move |choice, ()| select.emit(choice)
    });
    let entry = |(position, row): (usize, &Row)| {
        let index = rows.first + position as u64;
        let is_first = match position.checked_sub(1) {
            Some(previous) => rows.rows[previous].order != row.order,
            None => index == 0,
        };
        html! {
            <Entry key={index} row={row.clone()} {index} total={rows.total} {is_first}
                is_selected={selected.contains(&row.id)} numbered={list.numbered}
                onselect={&onselect} />
        }
    };
    let none = if store.is_done() { "There is no such subgroup." } else { "None found so far." };
    html! {
        <>
            if rows.total == 0 && result.reply().is_some() {
                <p class="vacant">{none}</p>
            }
            <div class="rows" ref={node} role="listbox" tabindex="0" aria-multiselectable="true"
                aria-label={counted(rows.total, "subgroup")} {onkeydown}
                aria-activedescendant={fetched_index.map(|index| format!("row-{index}"))}>
                <div class="spacer" ref={spacer}>
                    <div class="window" ref={window}>
                        {for rows.rows.iter().enumerate().map(entry)}
                    </div>
                </div>
            </div>
        </>
    }
}

fn select_row(store: Store, query: RowsQuery, as_second: bool) {
    spawn_local(async move {
        if let Ok(rows) = store.ask(query).await
            && let Some(row) = rows.rows.first()
        {
            store.select(row.id, as_second);
        }
    });
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    row: Row,
    index: u64,
    total: u64,
    /// Whether it is the first of its order.
    is_first: bool,
    is_selected: bool,
    numbered: bool,
    onselect: Callback<(SubgroupId, bool)>,
}

#[component]
fn Entry(props: &EntryProps) -> Html {
    let EntryProps { row, index, .. } = props;
    let id = row.id;
    html! {
        <div class={classes!("entry", props.is_first.then_some("first"))} role="option"
            id={format!("row-{index}")} aria-selected={props.is_selected.to_string()}
            aria-posinset={(index + 1).to_string()} aria-setsize={props.total.to_string()}
            onclick={props.onselect.reform(move |event: MouseEvent| (id, has_modifier(&event)))}>
            <span class="margin">
                if props.numbered {
                    if row.normal { {"* "} }
                    {index}
                } else {
                    <small>{"order "}</small>{row.order}
                }
            </span>
            <span class="headline">
                <span class="name">{math(&row.name)}</span>
                <span class="generators">{math(&row.generators)}</span>
                if row.normal { <span class="normal">{"normal"}</span> }
            </span>
            <span class="elements">{math(&row.elements)}</span>
        </div>
    }
}
