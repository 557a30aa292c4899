//! The lattice pane: the choice of view, the picture, and its legend.

mod footer;
mod viewer;
mod views;

use subgroup_workbench::{Highlight, HighlightQuery, Labels, Layering, SearchState, View};
use yew::prelude::*;

use self::footer::{legend, pager, remark};
pub(super) use self::viewer::LatticeViewer;
use self::views::ViewChooser;
use super::maximise::MaximiseButton;
use super::text::{math, prose};
use super::widgets::{Checkbox, ChoiceField, Menu};
use crate::hooks::{
    ByAddress, PaneProps, Store, use_live_state, use_pane_size, use_query, use_store,
};
use crate::model::action::Action;
use crate::model::lattice_marking::{MarkSources, mark_lattice};
use crate::model::link::Pane;
use crate::model::state::follows_selection;

#[component]
pub(super) fn LatticePane(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let stage = use_node_ref();
    let pane = use_pane_size(&stage);
    let drawn = use_live_state::<View, _>(store.shown_run());
    let result = use_query(pane.map(|pane| store.lattice_query(pane, drawn.get())));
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
    let final_view = lattice.filter(|lattice| !lattice.provisional).map(|lattice| lattice.view);
    use_effect_with((final_view, store.shown_run()), {
        let store = store.clone();
        move |&(view, _)| {
            let Some(view) = view else { return };
            drawn.set(view);
            if follows_selection(view) && store.is_autoplay {
                store.dispatch(Action::EndAutoplay);
            }
        }
    });

    let view = lattice.map_or(link.view, |lattice| lattice.view);
    let is_provisional = lattice.is_some_and(|lattice| lattice.provisional);
    let is_busy = is_provisional && (store.is_running() || store.is_done());
    let onselect = store.callback(|store, choice| match choice {
        Some((id, as_second)) => store.select(id, as_second),
        None => store.dispatch(Action::ClearSelection),
    });
    let selected = replies.selection.reply().and_then(|selection| selection.selected.first());
    let pagers = lattice.map_or(&[][..], |lattice| &lattice.pagers);
    html! {
        <section class="pane lattice" aria-label="Lattice" aria-busy={is_busy.to_string()}>
            {toolbar(&store, view)}
            <div class="stage" ref={stage}>
                if let Some(lattice) = lattice {
                    <LatticeViewer name="Lattice" title={store.title().to_owned()}
                        lattice={lattice.clone()} marking={ByAddress(marking.clone())}
                        current={replies.selected_ids().last().copied()} {onselect} />
                } else if let Some(refusal) = result.diagnostic() {
                    <p class="vacant" role="alert">{prose(&refusal.message)}</p>
                }
            </div>
            // Its height is fixed, so that what it says never changes the layout above it.
            <div class="footer" tabindex="0">
                if let Some(subgroup) = selected {
                    <button class="link selection-summary"
                        onclick={store.action(Action::ShowDetails)}>
                        {math(&subgroup.name)}{" · "}{&subgroup.summary}
                    </button>
                }
                {for pagers.iter().map(|each| pager(&store, each))}
                {remark(highlight.reply().map_or("", |highlighted| &highlighted.caption))}
                {remark(highlight.diagnostic().map_or("", |refusal| &refusal.message))}
                if let Some(lattice) = lattice {
                    {remark(&lattice.notice)}
                    {legend(lattice, &marking)}
                }
            </div>
        </section>
    }
}

fn toolbar(store: &Store, view: View) -> Html {
    let link = &store.link;
    // Until every subgroup is known, there is only the one picture.
    let is_complete = store.search() == Some(SearchState::Complete);
    html! {
        <div class="toolbar">
            <ViewChooser chosen={view} onchange={store.action_from(Action::SetView)}
                disabled={!is_complete} />
            <span class="gap" />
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
            <MaximiseButton pane={Pane::Lattice} />
        </div>
    }
}
