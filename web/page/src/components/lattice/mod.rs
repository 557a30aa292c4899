//! The lattice pane: the choice of view, the picture, and its legend.

mod viewer;

use subgroup_workbench::{Highlight, HighlightQuery, Labels, LatticeQuery, Layering, View};
use yew::prelude::*;

pub(super) use self::viewer::LatticeViewer;
use super::text::{math, prose};
use super::widgets::{Checkbox, ChoiceField, Menu, Segments};
use crate::browser::document::matches_media;
use crate::hooks::{ByAddress, PaneProps, Store, use_query, use_store};
use crate::model::action::Action;
use crate::model::lattice_marking::{MarkSources, mark_lattice};

/// More nodes than this cannot be read while the whole picture is in view.
const MAX_READABLE_NODES: usize = 80;
const VIEWS: [View; 5] = [View::All, View::Classes, View::Normal, View::Interval, View::Neighbours];

pub(super) fn lattice_query(store: &Store) -> LatticeQuery {
    store.lattice_query(matches_media("(orientation: portrait)"))
}

#[component]
pub(super) fn LatticePane(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let result = use_query(Some(lattice_query(&store)));
    let has_highlight = link.highlight != Highlight::Nothing;
    let highlight =
        use_query(has_highlight.then_some(HighlightQuery { highlight: link.highlight }));
    let lattice = use_memo(result.clone(), |result| result.reply().cloned().map(ByAddress::new));
    let lattice = Option::as_ref(&lattice);
    let marking = use_memo((result.clone(), replies.clone(), highlight.clone()), |_| {
        let sources = MarkSources {
            plan: replies.plan,
            position: replies.position,
            timeline: replies.timeline.reply(),
            step: replies.step(),
            selection: replies.selection.reply(),
            highlighted: highlight.reply(),
        };
        lattice.map(|lattice| mark_lattice(lattice, sources)).unwrap_or_default()
    });

    let is_provisional = lattice.is_some_and(|lattice| lattice.provisional);
    let view = match lattice {
        Some(lattice) if !is_provisional || link.view == View::Auto => lattice.view,
        _ => link.view,
    };
    let is_busy = is_provisional && (store.is_running() || store.is_done());
    let is_crowded =
        !is_provisional && lattice.is_some_and(|lattice| lattice.nodes.len() > MAX_READABLE_NODES);
    let onselect = store.callback(|store, choice| match choice {
        Some((id, as_second)) => store.select(id, as_second),
        None => store.dispatch(Action::ClearSelection),
    });
    let selected = replies.selection.reply().and_then(|selection| selection.selected.first());
    html! {
        <section class="pane lattice" aria-label="Lattice" aria-busy={is_busy.to_string()}>
            {toolbar(&store, view)}
            if let Some(lattice) = lattice {
                <LatticeViewer name="Lattice" title={store.title().to_owned()}
                    lattice={lattice.clone()} marking={ByAddress(marking)}
                    current={replies.selected_ids().last().copied()} {onselect} />
            } else {
                <div class="picture">
                    if let Some(refusal) = result.diagnostic() {
                        <p class="vacant">{prose(&refusal.message)}</p>
                    }
                </div>
            }
            <div class="footer">
                {remark(lattice.map_or("", |lattice| &lattice.notice))}
                if is_crowded {
                    <p class="crowded">
                        {"Zoom in to read the labels, or pick a subgroup and choose Neighbours."}
                    </p>
                }
                {remark(highlight.reply().map_or("", |highlighted| &highlighted.caption))}
                if let Some(subgroup) = selected {
                    <button class="link selection-summary"
                        onclick={store.action(Action::ShowDetails)}>
                        {math(&subgroup.name)}{" · "}{&subgroup.summary}
                    </button>
                }
                {legend(view, link.selection.len() == 1)}
            </div>
        </section>
    }
}

fn toolbar(store: &Store, view: View) -> Html {
    let link = &store.link;
    html! {
        <div class="toolbar">
            <Segments<View> label="View" options={VIEWS.to_vec()} chosen={view}
                onchange={store.action_from(Action::SetView)} />
            <Menu label="Lattice options">
                <ChoiceField<Highlight> label="Highlight" chosen={link.highlight}
                    onchange={store.action_from(Action::SetHighlight)} />
                <ChoiceField<Labels> label="Labels" chosen={link.labels}
                    onchange={store.action_from(Action::SetLabels)} />
                <ChoiceField<Layering> label="Layers" chosen={link.layering}
                    onchange={store.action_from(Action::SetLayering)} />
                <Checkbox label="Indices on the edges" checked={link.indices}
                    onchange={store.action_from(Action::SetIndices)} />
            </Menu>
        </div>
    }
}

fn remark(text: &str) -> Html {
    html! { if !text.is_empty() { <p class="remark" role="status">{prose(text)}</p> } }
}

fn legend(view: View, has_one_selected: bool) -> Html {
    html! {
        <div class="legend">
            <span><i class="sample normal" />{"normal"}</span>
            <span><i class="sample" />{"not normal"}</span>
            if view == View::Classes {
                <span><i class="sample count">{"n"}</i>{"subgroups in the class"}</span>
            } else if has_one_selected {
                <span><i class="sample conjugate" />{"conjugate"}</span>
            }
        </div>
    }
}
