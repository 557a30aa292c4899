//! The list of subgroups. Only the rows in view exist, so it can be 29 million long.

use subgroup_workbench::{ListRequest, Query, Reply, Row, count, grouped};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::gestures::has_modifier;
use super::hooks::{use_events, use_live, use_size, use_style};
use super::icons::Icon;
use super::reply::{heard, use_reply};
use super::store::{Store, use_store};
use super::text::math;
use super::widgets::{checkbox, element, flag, menu, select, toggle, when, with};
use super::workspace::{Scene, SceneProps};

/// Also in the style sheet.
const ROW_HEIGHT: f64 = 48.0;
/// Browsers cap the height of an element. A longer list moves more than a pixel for each pixel scrolled.
const MAX_HEIGHT: f64 = 8e6;
/// Rows are fetched in runs of this many, with one run to spare on each side.
const RUN: u64 = 6;

pub(super) fn list_request(store: &Store, scene: &Scene) -> ListRequest {
    ListRequest { plan: scene.plan, steps: scene.position, numbered: store.link.numbered }
}

#[component]
pub(super) fn ListPane(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let restriction = store.link.plan.restriction;
    let counts = store.shown.as_ref().map_or(&[][..], |shown| &shown.tally.orders);
    let mut orders: Vec<(Option<u32>, String)> = vec![(None, "Every order".to_owned())];
    for count in counts {
        let number = if restriction.normal_only { count.normal.into() } else { count.subgroups };
        orders.push((Some(count.order), format!("Order {} ({})", count.order, grouped(number))));
    }
    if let Some(order) =
        restriction.order.filter(|&order| counts.iter().all(|count| count.order != order))
    {
        orders.push((Some(order), format!("Order {order} (0)")));
    }
    let chosen = orders.iter().position(|(order, _)| *order == restriction.order).unwrap_or(0);
    let (orders, labels): (Vec<_>, Vec<_>) = orders.into_iter().unzip();
    let set_order =
        store.setter(|link, order| (link.plan.restriction.order, link.step) = (order, None));
    let toolbar = element(
        "div",
        "toolbar",
        [
            select("Order", labels, chosen, set_order.reform(move |i: usize| orders[i])),
            toggle(
                "Normal",
                restriction.normal_only,
                store
                    .setter(|link, on| (link.plan.restriction.normal_only, link.step) = (on, None)),
            ),
            menu(
                Icon::OPTIONS,
                "List options",
                checkbox(
                    "Numbered, by size and then by elements",
                    store.link.numbered,
                    store.setter(|link, on| link.numbered = on),
                ),
            ),
        ],
    );
    with(
        element("section", "pane list", [toolbar, html! { <Rows scene={scene.clone()} /> }]),
        &[("aria-label", "Subgroups")],
    )
}

/// How a scroll bar of capped length maps onto the rows.
#[derive(Clone, Copy)]
struct Track {
    /// The greatest offset into the rows, in pixels.
    range: f64,
    /// Pixels of rows to a pixel of scrolling.
    ratio: f64,
}

impl Track {
    fn new(rows: u64, height: f64) -> Self {
        let range = (rows as f64 * ROW_HEIGHT - height).max(0.0);
        Self { range, ratio: (range / (MAX_HEIGHT - height)).max(1.0) }
    }
}

#[component]
fn Rows(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let (scroller, spacer, window) = (use_node_ref(), use_node_ref(), use_node_ref());
    let [_, height] = use_size(&scroller);
    let list = list_request(&store, scene);
    let restriction = list.plan.restriction;
    let identity = u64::from(store.shown_run()) << 33
        | u64::from(restriction.order.unwrap_or(0)) << 1
        | u64::from(restriction.normal_only);
    let offset = use_live::<f64>(identity);
    let first = ((offset.get() / ROW_HEIGHT) as u64 / RUN).saturating_sub(1) * RUN;
    let reply = use_reply(
        &store,
        Some(Query::Rows { list, first, count: (height / ROW_HEIGHT) as u32 + 3 * RUN as u32 }),
    );
    let rows = heard!(reply, Rows).cloned().unwrap_or_default();
    let track = Track::new(rows.total, height);
    let top = offset.get().min(track.range);

    let scroll_to = {
        let (offset, scroller) = (offset.clone(), scroller.clone());
        Callback::from(move |to: f64| {
            offset.set(to.min(track.range).max(0.0));
            scroller.cast::<Element>().iter().for_each(|scroller| {
                scroller.set_scroll_top((offset.get() / track.ratio).round() as i32)
            });
        })
    };
    let reveal = scroll_to.reform(move |place: u64| {
        top.min(place as f64 * ROW_HEIGHT).max((place + 1) as f64 * ROW_HEIGHT - height)
    });
    {
        let scroll_to = scroll_to.clone();
        use_effect_with((identity, height > 0.0), move |_| scroll_to.emit(top));
    }
    let on_scroll = move |event: Event| match event.dyn_ref::<WheelEvent>() {
        Some(wheel) if track.ratio > 1.0 && !wheel.ctrl_key() => {
            wheel.prevent_default();
            scroll_to.emit(
                offset.get()
                    + wheel.delta_y() * if wheel.delta_mode() > 0 { ROW_HEIGHT } else { 1.0 },
            );
        }
        Some(_) => {}
        None => {
            let scrolled = f64::from(event.target_unchecked_into::<Element>().scroll_top());
            // A scroll that we caused ourselves is less precise than the offset that caused it.
            if (scrolled - offset.get() / track.ratio).abs() >= 1.0 {
                offset.set((scrolled * track.ratio).min(track.range));
            }
        }
    };
    use_events(Some(&scroller), &["scroll", "wheel"], on_scroll.into());
    use_style(
        &spacer,
        "height",
        format!("{}px", (rows.total as f64 * ROW_HEIGHT).min(MAX_HEIGHT) as i64),
    );
    use_style(
        &window,
        "top",
        format!(
            "{}px",
            (rows.first as f64 * ROW_HEIGHT - top + (top / track.ratio).round()) as i64
        ),
    );

    let selected = scene.selected();
    let followed = selected.last().copied().or_else(|| heard!(scene.step, Step)?.result);
    let place = use_reply(&store, followed.map(|key| Query::PlaceInList(list, key)));
    let place = heard!(place, Count).copied();
    {
        let reveal = reveal.clone();
        use_effect_with(
            (place.filter(|&place| place < rows.total), height > 0.0),
            move |&(place, _)| _ = place.map(|place| reveal.emit(place)),
        );
    }
    let (last, page) = (rows.total.saturating_sub(1), (height / ROW_HEIGHT) as u64);
    let onkeydown = store.callback(move |store, event: KeyboardEvent| {
        let to = match (event.key().as_str(), place) {
            ("Escape", _) => return store.clear_selection(),
            ("Home", _) => 0,
            ("End", _) => last,
            ("ArrowDown" | "ArrowUp" | "PageDown" | "PageUp", None) => {
                (top / ROW_HEIGHT).ceil() as u64
            }
            ("ArrowDown", Some(at)) => at + 1,
            ("ArrowUp", Some(at)) => at.saturating_sub(1),
            ("PageDown", Some(at)) => at + page,
            ("PageUp", Some(at)) => at.saturating_sub(page),
            _ => return,
        };
        event.prevent_default();
        let as_second = event.shift_key();
        store.ask(Query::Rows { list, first: to.min(last), count: 1 }, move |store, reply| {
            if let Reply::Rows(found) = reply {
                found.rows.iter().for_each(|row| store.select(row.key, as_second));
            }
        });
    });

    let previous = std::iter::once(None).chain(rows.rows.iter().map(Some));
    let options: Html = (rows.first..).zip(rows.rows.iter().zip(previous)).map(|(place, (row, previous))| {
        let (is_first, is_selected) = (previous.map_or(place == 0, |previous| previous.order != row.order), selected.contains(&row.key));
        html! { <Entry key={place} row={row.clone()} {place} total={rows.total} {is_first} {is_selected} numbered={list.numbered} /> }
    }).collect();
    let onclick = {
        let rows = rows.clone();
        store.callback(move |store, event: MouseEvent| {
            let option =
                event.target_unchecked_into::<Element>().closest("[aria-posinset]").ok().flatten();
            let place = option.and_then(|option| {
                option
                    .get_attribute("aria-posinset")?
                    .parse::<u64>()
                    .ok()?
                    .checked_sub(rows.first + 1)
            });
            place
                .and_then(|place| rows.rows.get(place as usize))
                .iter()
                .for_each(|row| store.select(row.key, has_modifier(&event)));
        })
    };
    let active = place
        .filter(|place| (rows.first..rows.first + rows.rows.len() as u64).contains(place))
        .map(|place| format!("row-{place}"));
    let is_empty = rows.total == 0 && reply.reply().is_some();
    html! {
        <>
            {when(is_empty, || element("p", "vacant", [if store.status() == "done" { "There is no such subgroup." } else { "None found so far." }.into()]))}
            <div class="rows" ref={scroller} role="listbox" tabindex="0" aria-label={count(rows.total, "subgroup")}
                aria-multiselectable="true" aria-activedescendant={active} {onkeydown} {onclick}>
                <div class="spacer" ref={spacer}><div class="window" ref={window}>{options}</div></div>
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    row: Row,
    place: u64,
    total: u64,
    /// Whether it is the first of its order.
    is_first: bool,
    is_selected: bool,
    numbered: bool,
}

#[component]
fn Entry(
    &EntryProps { ref row, place, total, is_first, is_selected, numbered }: &EntryProps,
) -> Html {
    let span = |class, content| element("span", class, [content]);
    let margin = match numbered {
        true => span("margin", format!("{}{place}", if row.normal { "* " } else { "" }).into()),
        false => element(
            "span",
            "margin",
            [element("small", "", ["order ".into()]), row.order.to_string().into()],
        ),
    };
    let normal = when(row.normal, || span("normal", "normal".into()));
    let headline = element(
        "span",
        "headline",
        [span("name", math(&row.name)), span("generators", math(&row.generators)), normal],
    );
    let entry = element(
        "div",
        if is_first { "entry first" } else { "entry" },
        [margin, headline, span("elements", math(&row.elements))],
    );
    with(
        entry,
        &[
            ("role", "option"),
            ("id", &format!("row-{place}")),
            ("aria-selected", flag(is_selected)),
            ("aria-posinset", &(place + 1).to_string()),
            ("aria-setsize", &total.to_string()),
        ],
    )
}
