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
/// Offered when the empty box is clicked, since a phone shows no hint.
const EXAMPLES: [&str; 8] =
    ["maximal", "normal", "characteristic", "Sylow", "cyclic", "not abelian", "order 4", "Q8"];

#[component]
pub(super) fn FindBox() -> Html {
    let store = use_store();
    // What has been typed but not yet searched for.
    let draft = use_state(|| None::<String>);
    let has_examples = use_state_eq(|| false);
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
    let example = |text: &'static str| {
        html! { <button class="chip" onclick={submit.reform(move |_| text.into())}>{text}</button> }
    };
    let examples = (*has_examples && value.is_empty()).then(|| {
        // The box keeps the focus, or the examples would be gone before the click.
        let onmousedown = |event: MouseEvent| event.prevent_default();
        html! { <div class="sheet row" {onmousedown}>{for EXAMPLES.map(example)}</div> }
    });
    let show_examples = |is_shown: bool| {
        let has_examples = has_examples.setter();
        Callback::from(move |()| has_examples.set(is_shown))
    };
    let oninput = move |event: InputEvent| {
        draft.set(Some(event.target_unchecked_into::<HtmlInputElement>().value()));
    };
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" => submit.emit(event.target_unchecked_into::<HtmlInputElement>().value()),
        "ArrowDown" => document::focus(".rows"),
        _ => {}
    };
    html! {
        <div class="find" title={HINT}>
            {Icon::SEARCH.html()}
            <input type="search" aria-label="Find subgroups" placeholder="Q8, maximal…"
                {value} {oninput} {onkeydown} enterkeyhint="search"
                onpointerdown={show_examples(true).reform(drop)}
                onblur={show_examples(false).reform(drop)}
                autocomplete="off" autocapitalize="off" spellcheck="false" />
            {examples}
        </div>
    }
}
