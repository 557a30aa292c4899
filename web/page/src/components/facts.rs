//! Named values, of which the subgroups can be selected.

use subgroup_workbench::{Fact, GeneratorLabels};
use yew::prelude::*;

use super::text::prose;
use crate::hooks::Store;
use crate::model::action::Action;

/// `text` as a button that selects the subgroup, if there is one.
pub(super) fn selectable(store: &Store, text: &str, subgroup: Option<&GeneratorLabels>) -> Html {
    let Some(subgroup) = subgroup.cloned() else { return prose(text) };
    let onclick = store.action(Action::Select { subgroup, as_second: false });
    html! { <button class="link" title="Select this subgroup" {onclick}>{prose(text)}</button> }
}

pub(super) fn facts(store: &Store, facts: &[Fact]) -> Html {
    html! {
        <dl class="facts">
            for fact in facts {
                <dt>{&fact.name}</dt>
                <dd>{selectable(store, &fact.value, fact.subgroup.as_ref())}</dd>
            }
        </dl>
    }
}
