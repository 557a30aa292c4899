//! Opens the map of the group onto a quotient.

use subgroup_workbench::{GeneratorLabels, MapOptions, QuotientMapQuery};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::components::text::{math, prose};
use crate::hooks::{use_live_state, use_store};
use crate::model::action::Action;

#[derive(PartialEq, Properties)]
pub(crate) struct QuotientMapButtonProps {
    /// A normal subgroup.
    pub subgroup: GeneratorLabels,
}

#[component]
pub(crate) fn QuotientMapButton(
    QuotientMapButtonProps { subgroup }: &QuotientMapButtonProps,
) -> Html {
    let store = use_store();
    let refusal = use_live_state::<Option<String>, _>(subgroup.clone());
    let onclick = store.callback({
        let (subgroup, refusal) = (subgroup.clone(), refusal.clone());
        move |store, _| {
            let (subgroup, refusal) = (subgroup.clone(), refusal.clone());
            spawn_local(async move {
                match store.ask(QuotientMapQuery { subgroup }).await {
                    Ok(MapOptions { target, text, .. }) => {
                        store.dispatch(Action::ShowMap { target, map: text });
                        // A selection would hide the arrows. It goes second, so that Back keeps it.
                        store.dispatch(Action::ClearSelection);
                    }
                    Err(diagnostic) => refusal.set(Some(diagnostic.message)),
                }
            });
        }
    });
    html! {
        <>
            <button {onclick}>{"Map "}{math("G → G/H")}</button>
            if let Some(message) = refusal.get() { <p role="alert">{prose(&message)}</p> }
        </>
    }
}
