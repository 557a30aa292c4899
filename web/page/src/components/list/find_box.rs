//! The search box.

use gloo::timers::callback::Timeout;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::document;
use crate::components::widgets::Icon;
use crate::hooks::use_store;
use crate::model::action::Action;

/// The search waits for a pause in the typing, so that half a word is not refused.
const PAUSE_MS: u32 = 350;
const HINT: &str = "A type (Q8, PSL(2,7)), a property (maximal, sylow 2, cyclic), order 8, \
    contains (1 2), or several of these";

#[component]
pub(super) fn FindBox() -> Html {
    let store = use_store();
    // What has been typed but not yet searched for.
    let draft = use_state(|| None::<String>);
    let submit = store.callback({
        let draft = draft.setter();
        move |store, text| {
            draft.set(None);
            store.dispatch(Action::Find(text));
        }
    });
    use_effect_with((*draft).clone(), {
        let submit = submit.clone();
        move |draft| {
            let timer = draft.clone().map(|text| Timeout::new(PAUSE_MS, move || submit.emit(text)));
            move || drop(timer)
        }
    });
    let value = draft.as_ref().unwrap_or(&store.link.find).clone();
    let oninput = move |event: InputEvent| {
        draft.set(Some(event.target_unchecked_into::<HtmlInputElement>().value()));
    };
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" => submit.emit(event.target_unchecked_into::<HtmlInputElement>().value()),
        "ArrowDown" => document::focus(".rows"),
        _ => {}
    };
    html! {
        <label class="find" title={HINT}>
            {Icon::SEARCH.html()}
            <input type="search" aria-label="Find subgroups" placeholder="Find Q8, maximal…"
                {value} {oninput} {onkeydown} enterkeyhint="search"
                autocomplete="off" autocapitalize="off" spellcheck="false" />
        </label>
    }
}
