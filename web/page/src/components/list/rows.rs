//! The rows of the list. Only those in view exist, so it can be 29 million long.

use subgroup_workbench::{Row, RowIndexQuery, Rows, RowsQuery, SubgroupId};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::entry::Entry;
use super::scroller::Scroller;
use crate::components::diagnostic::diagnostic;
use crate::components::text::prose;
use crate::hooks::{
    PaneProps, Store, use_events, use_live_state, use_query, use_size, use_store, use_style,
};
use crate::model::action::Action;
use crate::model::list::{Move, Viewport, index_of, stands_for};

/// In pixels, for a row of one line and of two.
const SHORT_ROW: f64 = 32.0;
const TALL_ROW: f64 = 46.0;

#[component]
pub(super) fn RowList(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let (node, spacer, window) = (use_node_ref(), use_node_ref(), use_node_ref());
    let list = replies.list_options(link);
    // A list that has been narrowed down has room for more about each subgroup.
    let is_detailed =
        link.numbered || !link.find.trim().is_empty() || link.plan.restriction.order.is_some();
    let row_height = if is_detailed { TALL_ROW } else { SHORT_ROW };
    let viewport = Viewport { row_height, height: use_size(&node)[1] };
    let identity = (store.shown_run(), link.plan.restriction, link.numbered, link.find.clone());
    let offset = use_live_state::<f64, _>(identity.clone());
    let (first, count) = viewport.rows_to_fetch(offset.get());
    let query = RowsQuery { list: list.clone(), expanded: store.expanded.clone(), first, count };
    let result = use_query(Some(query.clone()));
    // The answer to one search must not pass for the answer to another that is slow.
    let is_waiting = result.progress().is_some()
        && result.query().is_none_or(|answered| answered.list.find != link.find);
    let rows = result.reply().filter(|_| !is_waiting).cloned().unwrap_or_default();
    let scale = viewport.scale(rows.total);
    let scroller = Scroller { node: node.clone(), offset, viewport, scale };

    let is_visible = viewport.height > 0.0;
    use_effect_with((identity, is_visible), {
        let scroller = scroller.clone();
        move |_| scroller.scroll_to(scroller.top())
    });
    use_events(Some(&node), &["scroll", "wheel"], {
        let scroller = scroller.clone();
        Callback::from(move |event| scroller.on_event(&event))
    });
    use_style(&node, "--row", format!("{row_height}px"));
    use_style(&spacer, "height", format!("{:.0}px", scale.content_height));
    use_style(&window, "top", format!("{:.0}px", scroller.position_of(rows.first)));

    let selected = replies.selected_ids();
    let followed = replies.step().and_then(|step| step.result).or(selected.last().copied());
    let asked_index =
        use_query(followed.map(|id| RowIndexQuery { list, expanded: store.expanded.clone(), id }));
    // Rows move during a search, so those on screen count for more than a reply from another time.
    let fetched_index = followed.and_then(|id| index_of(&rows, id));
    let index = fetched_index.or(asked_index.reply().copied().flatten());
    // Opening another class moves the selected row, but must not scroll back to it.
    let revealed = asked_index.query().map(|query| (query.id, query.list.clone()));
    let is_listed = index.is_some_and(|index| index < rows.total);
    use_effect_with(
        (revealed, is_listed, is_visible, store.classes(), result.reply().is_some()),
        {
            let scroller = scroller.clone();
            move |_| {
                if let Some(index) = index.filter(|_| is_listed) {
                    scroller.reveal(index);
                }
            }
        },
    );

    let onkeydown = store.callback({
        let keys = Keys { query, rows: rows.clone(), scroller, index, followed };
        move |store, event| keys.on_key(store, &event)
    });
    let entry = |(index, row): (u64, &Row)| {
        let is_selected = selected.iter().any(|&id| stands_for(row, id));
        html! {
            <Entry key={index} row={row.clone()} {index} total={rows.total} {is_selected}
                {is_detailed} numbered={link.numbered} />
        }
    };
    let none = if store.is_done() && replies.position.is_none() {
        "There is no such subgroup."
    } else {
        "None found so far."
    };
    html! {
        <>
            <div class="found" role="status">
                if is_waiting {
                    <p>{result.progress()}</p>
                } else if let Some(refusal) = result.diagnostic() {
                    {diagnostic(refusal, &store.action_from(Action::Find))}
                } else if !rows.summary.is_empty() {
                    <p>{prose(&rows.summary)}</p>
                } else if rows.total == 0 && result.reply().is_some() {
                    <p>{none}</p>
                }
            </div>
            <div class="rows" ref={node} role={if rows.total > 0 { "tree" } else { "group" }}
                tabindex="0" aria-label="List of subgroups" {onkeydown}
                aria-multiselectable={(rows.total > 0).then_some("true")}
                aria-activedescendant={fetched_index.map(|index| format!("row-{index}"))}>
                <div class="spacer" ref={spacer}>
                    <div class="window" ref={window}>
                        {for (rows.first..).zip(&rows.rows).map(entry)}
                    </div>
                </div>
            </div>
        </>
    }
}

/// What the keys act on, as of one render.
struct Keys {
    query: RowsQuery,
    rows: Rows,
    scroller: Scroller,
    /// The selected subgroup, and the index of its row.
    followed: Option<SubgroupId>,
    index: Option<u64>,
}

impl Keys {
    fn on_key(&self, store: Store, event: &KeyboardEvent) {
        let key = event.key();
        let Scroller { viewport, .. } = self.scroller;
        if let Some(step) =
            viewport.move_for_key(&key, self.index, self.rows.total, self.scroller.top())
        {
            self.select(store, step, event.shift_key());
        } else if let ("ArrowRight" | "ArrowLeft", Some(id)) = (key.as_str(), self.followed) {
            store.dispatch(Action::SetExpanded {
                class: id.class,
                is_expanded: key == "ArrowRight",
            });
        } else if key == "Escape" {
            store.dispatch(Action::ClearSelection);
        } else {
            return;
        }
        event.prevent_default();
    }

    fn select(&self, store: Store, step: Move, as_second: bool) {
        if let Some(id) = step.target(&self.rows) {
            store.select(id, as_second);
            return;
        }
        let (first, count) = step.rows_needed();
        let query = RowsQuery { first, count, ..self.query.clone() };
        spawn_local(async move {
            if let Some(id) = store.ask(query).await.ok().and_then(|rows| step.target(&rows)) {
                store.select(id, as_second);
            }
        });
    }
}
