//! Two lattices side by side, and whether their groups are isomorphic.

use subgroup_workbench::{ComparisonQuery, Lattice, LatticeQuery, View};
use yew::prelude::*;

use super::diagnostic::diagnostic;
use super::lattice::{LatticeViewer, lattice_query};
use super::text::{math, prose};
use super::widgets::{Icon, IconButton, Segments};
use crate::hooks::{ByAddress, use_query, use_store};
use crate::model::action::Action;
use crate::model::marking::Marking;
use crate::model::state::Dialog;

#[component]
pub(super) fn ComparisonPane() -> Html {
    let store = use_store();
    let query = LatticeQuery { focus: Vec::new(), ..lattice_query(&store) };
    let own = use_query(Some(query.clone()));
    let other =
        use_query(Some(ComparisonQuery { text: store.link.compared.clone(), lattice: query }));
    // A verdict on the last group must not stand while the next is slow to come.
    let other = if other.progress().is_some() { other.only_for(None) } else { other };
    let left = use_memo(own, |own| own.reply().cloned().map(ByAddress::new));
    let right = use_memo(other.clone(), |other| {
        other.reply().map(|comparison| ByAddress::new(comparison.lattice.clone()))
    });
    let Some(shown) = &store.shown else { return Html::default() };
    let counts = format!("order {} · {}", shown.summary.order, shown.counts.qualified_text());
    let view = Option::as_ref(&left).map_or(store.link.view, |lattice| lattice.view);
    html! {
        <div class="comparison">
            <Half name="Lattice" title={shown.summary.title.clone()} {counts}
                lattice={(*left).clone()} />
            if let Some(comparison) = other.reply() {
                <Half name="Second lattice" title={comparison.title.clone()}
                    counts={comparison.counts.clone()} lattice={(*right).clone()} />
            } else if let Some(refusal) = other.diagnostic() {
                <div class="pane">
                    {diagnostic(refusal, &store.action_from(Action::CorrectComparison))}
                </div>
            } else {
                <div class="pane"><p class="vacant">{"Working…"}</p></div>
            }
            <div class="verdict">
                <p role="status">
                    if let Some(comparison) = other.reply() {
                        <strong>{format!("{}. ", comparison.verdict)}</strong>
                        {prose(&comparison.reason)}
                    }
                </p>
                <Segments<View> label="View" options={vec![View::All, View::Classes, View::Normal]}
                    chosen={view} onchange={store.action_from(Action::SetView)} />
                <button onclick={store.action(Action::OpenDialog(Dialog::Compare))}>
                    {"Another group"}
                </button>
                <IconButton icon={Icon::CLOSE} label="End the comparison"
                    onclick={store.action(Action::EndComparison)} />
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct HalfProps {
    name: AttrValue,
    title: AttrValue,
    counts: AttrValue,
    lattice: Option<ByAddress<Lattice>>,
}

#[component]
fn Half(HalfProps { name, title, counts, lattice }: &HalfProps) -> Html {
    let marking = use_memo(lattice.clone(), |lattice| {
        lattice.as_ref().map(|lattice| Marking::of(&lattice.scene)).unwrap_or_default()
    });
    html! {
        <section class="pane" aria-label={title}>
            <div class="toolbar"><h3>{math(title)}</h3><span class="summary">{counts}</span></div>
            if let Some(lattice) = lattice {
                <LatticeViewer {name} {title} lattice={lattice.clone()}
                    marking={ByAddress(marking)} />
                <div class="footer">{prose(&lattice.notice)}</div>
            }
        </section>
    }
}
