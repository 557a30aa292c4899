//! The Cayley table pane: its options, the table, and the elements picked from it.

mod grid;
mod paint;
mod png;

use subgroup_workbench::{Colouring, Marks, SearchState, TableOrder, TableQuery};
use yew::prelude::*;

use self::grid::Grid;
pub(super) use self::png::table_png;
use super::maximise::MaximiseButton;
use super::text::{math, prose};
use super::widgets::{Checkbox, ChoiceField, Icon, IconButton, Menu, Toggle};
use crate::hooks::{ByAddress, PaneProps, SharedReplies, Store, use_query, use_store};
use crate::model::action::Action;
use crate::model::link::Pane;

/// The table waits for this many batches of a search, so as not to delay one that is about to end.
const BATCHES_BEFORE_TABLE: u32 = 8;

#[component]
pub(super) fn TablePane(PaneProps { replies }: &PaneProps) -> Html {
    let store = use_store();
    let link = &store.link;
    let may_ask = store.shown.as_ref().is_some_and(|shown| {
        shown.counts.state != SearchState::Running || shown.batches > BATCHES_BEFORE_TABLE
    });
    let result = use_query(may_ask.then(|| TableQuery { table: store.table_options() }));
    let info = use_memo(result.clone(), |result| result.reply().cloned().map(ByAddress::new));
    html! {
        <section class="pane table" aria-label="Cayley table">
            <div class="toolbar">
                <h3>{"Cayley table"}</h3>
                if result.reply().is_some_and(|info| info.can_collapse) {
                    <Toggle is_on={link.collapsed}
                        onchange={store.action_from(Action::SetCollapsed)}>
                        {"Collapse to "}{math("G/H")}
                    </Toggle>
                }
                <Menu label="Table options">
                    <ChoiceField<TableOrder> label="Order by" chosen={link.table_order}
                        onchange={store.action_from(Action::SetTableOrder)} />
                    <ChoiceField<Colouring> label="Colour by" chosen={link.colouring}
                        onchange={store.action_from(Action::SetColouring)} />
                    <Checkbox label="Grey, for print" checked={link.grey}
                        onchange={store.action_from(Action::SetGrey)} />
                </Menu>
                <MaximiseButton pane={Pane::Table} />
            </div>
            if let (Some(query), Some(info)) = (result.query(), &*info) {
                <Grid table={query.table.clone()} info={info.clone()} marks={marks(&store, replies)}
                    witness={replies.step().and_then(|step| step.witness)}
                    tried={tried_elements(replies)} />
            } else {
                <div class="picture">
                    if let Some(refusal) = result.diagnostic() {
                        <p class="vacant">{&refusal.message}</p>
                    }
                </div>
            }
            if !store.picked.is_empty() && !link.presenting { {picked_set(&store)} }
        </section>
    }
}

/// What the table marks: the step of the replay, else the calculator's answer, else the selection.
fn marks(store: &Store, replies: &SharedReplies) -> Marks {
    if let Some(step) = replies.step()
        && step.marks != Marks::Nothing
    {
        return step.marks.clone();
    }
    if let Some(answer) = replies.calculation.reply()
        && answer.marks != Marks::Nothing
    {
        return answer.marks.clone();
    }
    let is_by_cosets =
        matches!(store.link.table_order, TableOrder::LeftCosets | TableOrder::RightCosets);
    match replies.selected_ids().first() {
        Some(&id) if !is_by_cosets => Marks::Subgroup(id),
        _ => Marks::Nothing,
    }
}

fn tried_elements(replies: &SharedReplies) -> Vec<u32> {
    match replies.step().map(|step| &step.tried) {
        Some(Marks::Elements(elements)) => elements.clone(),
        _ => Vec::new(),
    }
}

/// The elements that have been clicked, and what can be asked of them.
fn picked_set(store: &Store) -> Html {
    let labels = store.picked_labels();
    let calculate = |text| store.action(Action::Calculate(text));
    html! {
        <div class="picked">
            <span class="set">{math(&format!("{{{labels}}}"))}</span>
            <button onclick={calculate(format!("⟨{labels}⟩"))}>{prose("Generate")}</button>
            <button onclick={calculate(format!("subgroup?({{{labels}}})"))}>
                {prose("A subgroup?")}
            </button>
            <IconButton icon={Icon::CLOSE} label="Clear the picked elements"
                onclick={store.action(Action::ClearPicked)} />
        </div>
    }
}
