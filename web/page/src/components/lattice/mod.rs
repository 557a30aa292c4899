//! The lattice pane: the choice of view, the picture, and its legend.

mod diagram;
mod drawing;
mod relations;

use std::rc::Rc;

use subgroup_diagram::Screen;
use subgroup_workbench::{Highlight, Lattice, LatticeRequest, MAX_NODES, Query, View};
use yew::prelude::*;

pub(super) use self::diagram::Diagram;
pub(super) use self::drawing::thumbnail;
use super::hooks::{Same, use_live};
use super::icons::Icon;
use super::reply::{heard, use_reply};
use super::store::{Store, use_store};
use super::text::{math, prose};
use super::widgets::{button, checkbox, choice_field, element, flag, menu, segments, when, with};
use super::workspace::SceneProps;
use crate::host::matches_media;
use crate::model::link::Pane;
use crate::model::marking::{Influences, Marking};
use crate::model::state::Action;

/// More nodes than this cannot be read while the whole picture is in view.
const CROWDED: usize = 80;
const VIEWS: [View; 5] = [View::All, View::Classes, View::Normal, View::Interval, View::Neighbours];

pub(super) fn lattice_request(store: &Store) -> LatticeRequest {
    let link = &store.link;
    // With too many classes any view may fall back to the selection's neighbours.
    let may_fall_back =
        store.shown.as_ref().is_some_and(|shown| shown.tally.classes as usize > MAX_NODES);
    let focus = match link.view {
        View::Interval => link.interval.clone(),
        view if view == View::Neighbours || may_fall_back => {
            link.selection.iter().take(1).cloned().collect()
        }
        _ => Vec::new(),
    };
    let screen = match matches_media("(orientation: portrait)") {
        true if link.rival.is_empty() => Screen::Tall,
        false if link.presenting && link.rival.is_empty() => Screen::Wide,
        _ => Screen::Pane,
    };
    LatticeRequest {
        screen,
        view: link.view,
        layering: link.layering,
        labels: link.labels,
        indices: link.indices,
        focus,
    }
}

#[component]
pub(super) fn LatticePane(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let reply = use_reply(&store, Some(Query::Lattice(lattice_request(&store))));
    let highlight = use_reply(
        &store,
        (link.highlight != Highlight::Nothing).then_some(Query::Highlight(link.highlight)),
    );
    let received = use_memo(reply.clone(), |reply| {
        heard!(reply, Lattice).cloned().map(|lattice| Same(Rc::new(lattice)))
    });
    let dragged = use_live::<Option<Same<Lattice>>>(Rc::as_ptr(&received) as u64);
    let lattice = dragged.get().or_else(|| (*received).clone());
    let marking =
        use_memo((reply.clone(), scene.clone(), highlight.clone()), |(reply, scene, highlight)| {
            let influences = Influences {
                plan: scene.plan,
                position: scene.position,
                timeline: heard!(scene.timeline, Timeline),
                step: heard!(scene.step, Step),
                details: heard!(scene.details, Details),
                highlighted: heard!(highlight, Highlighted),
            };
            heard!(reply, Lattice)
                .map(|lattice| Marking::new(lattice, influences))
                .unwrap_or_default()
        });
    store
        .core
        .lattice_on_screen
        .replace(lattice.as_ref().map(|lattice| (lattice.0.clone(), marking.clone())));

    let view = lattice.as_ref().map_or(link.view, |lattice| {
        if lattice.provisional && link.view != View::Auto { link.view } else { lattice.view }
    });
    let options = Html::from_iter([
        choice_field(
            "Highlight",
            link.highlight,
            store.setter(|link, highlight| link.highlight = highlight),
        ),
        choice_field("Labels", link.labels, store.setter(|link, labels| link.labels = labels)),
        choice_field(
            "Layers",
            link.layering,
            store.setter(|link, layering| link.layering = layering),
        ),
        checkbox("Indices on the edges", link.indices, store.setter(|link, on| link.indices = on)),
    ]);
    let toolbar = element(
        "div",
        "toolbar",
        [
            segments(
                "View",
                &VIEWS,
                view,
                store.callback(|store, view| store.dispatch(Action::ShowView(view))),
            ),
            menu(Icon::OPTIONS, "Lattice options", options),
        ],
    );
    let picture = match (&lattice, reply.problem()) {
        (Some(lattice), _) => {
            let current = dragged.clone();
            let base = lattice.clone();
            let onmove = Callback::from(move |(node, to)| {
                let mut moved = Lattice::clone(&current.get().unwrap_or_else(|| base.clone()));
                moved.figure.move_node(node, to);
                current.set(Some(Same(Rc::new(moved))));
            });
            let onselect = store.callback(|store, chosen| match chosen {
                Some((key, as_second)) => store.select(key, as_second),
                None => store.clear_selection(),
            });
            let identity = Rc::as_ptr(&received) as u64;
            let current = scene.selected().last().copied();
            html! { <Diagram lattice={lattice.clone()} marking={Same(marking)} {identity} {current} {onselect} {onmove} /> }
        }
        (None, problem) => element(
            "div",
            "picture",
            [problem
                .map(|problem| element("p", "vacant", [prose(&problem.message)]))
                .unwrap_or_default()],
        ),
    };
    let is_busy = lattice.as_ref().is_some_and(|lattice| lattice.provisional)
        && matches!(store.status(), "running" | "done");
    let is_crowded = lattice
        .as_ref()
        .is_some_and(|lattice| lattice.nodes.len() > CROWDED && !lattice.provisional);
    let remark = |text: &String| {
        when(!text.is_empty(), || {
            with(element("p", "remark", [prose(text)]), &[("role", "status")])
        })
    };
    let footer = element(
        "div",
        "footer",
        [
            lattice.as_ref().map(|lattice| remark(&lattice.notice)).unwrap_or_default(),
            when(is_crowded, || {
                element(
                    "p",
                    "crowded",
                    ["Zoom in to read the labels, or pick a subgroup and choose Neighbours."
                        .into()],
                )
            }),
            heard!(highlight, Highlighted)
                .map(|highlighted| remark(&highlighted.caption))
                .unwrap_or_default(),
            heard!(scene.details, Details)
                .and_then(|details| details.selected.first())
                .map(|h| {
                    let summary =
                        Html::from_iter([math(&h.name), " · ".into(), h.summary.clone().into()]);
                    button(
                        "link selection-summary",
                        summary,
                        store.edit_on_click(|state| {
                            state.link.pane =
                                if state.link.presenting { state.link.pane } else { Pane::Panel }
                        }),
                    )
                })
                .unwrap_or_default(),
            legend(view == View::Classes, link.selection.len() == 1 && view != View::Classes),
        ],
    );
    with(
        element("section", "pane lattice", [toolbar, picture, footer]),
        &[("aria-label", "Lattice"), ("aria-busy", flag(is_busy))],
    )
}

fn legend(has_counts: bool, has_conjugates: bool) -> Html {
    let entry = |class, sample: &str, meaning: &str| {
        element("span", "", [element("i", class, [sample.into()]), meaning.into()])
    };
    element(
        "div",
        "legend",
        [
            entry("sample normal", "", "normal"),
            entry("sample", "", "not normal"),
            when(has_counts, || entry("sample count", "n", "subgroups in the class")),
            when(has_conjugates, || entry("sample conjugate", "", "conjugate")),
        ],
    )
}
