//! Named values, of which the subgroups can be selected.

use subgroup_workbench::{Address, Fact};
use yew::prelude::*;

use super::store::Store;
use super::text::prose;
use super::widgets::{button, element, with};
use crate::model::state::Action;

/// `text` as a button that selects the subgroup, if there is one.
pub(super) fn selectable(store: &Store, text: &str, subgroup: Option<&Address>) -> Html {
    let Some(address) = subgroup.cloned() else { return prose(text) };
    let select =
        store.on_click(move || Action::Select { address: address.clone(), as_second: false });
    with(button("link", prose(text), select), &[("title", "Select this subgroup")])
}

pub(super) fn fact(name: &str, value: Html) -> Html {
    Html::from_iter([element("dt", "", [name.into()]), element("dd", "", [value])])
}

pub(super) fn facts(store: &Store, facts: &[Fact]) -> Html {
    let facts = facts
        .iter()
        .map(|each| fact(&each.name, selectable(store, &each.value, each.subgroup.as_ref())));
    element("dl", "facts", [facts.collect()])
}
