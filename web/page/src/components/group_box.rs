//! The box in which a group is typed.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::widgets::{Icon, IconButton};
use crate::hooks::use_store;
use crate::model::action::Action;
use crate::model::state::Phase;

const MAX_LINES: usize = 8;

#[component]
pub(super) fn GroupBox() -> Html {
    let store = use_store();
    let node = use_node_ref();
    let lines = use_state_eq(|| 1);
    let count_lines = Callback::from({
        let (node, lines) = (node.clone(), lines.setter());
        move |()| {
            if let Some(area) = node.cast::<HtmlTextAreaElement>() {
                lines.set(area.value().split('\n').take(MAX_LINES).count());
            }
        }
    });

    // The box is written only when a text is opened, so nothing being typed is ever lost. The
    // address tells two openings of one text apart.
    let text = store.text_for_box().cloned();
    use_effect_with((text.as_ref().map(Rc::as_ptr), text), {
        let (node, count_lines) = (node.clone(), count_lines.clone());
        move |(_, text)| {
            if let (Some(area), Some(text)) = (node.cast::<HtmlTextAreaElement>(), text) {
                area.set_value(text);
            }
            count_lines.emit(());
        }
    });

    let enter = store.callback({
        let node = node.clone();
        move |store, ()| {
            let Some(area) = node.cast::<HtmlTextAreaElement>() else { return };
            // Several lines would go on covering the answer.
            if area.value().contains('\n') {
                _ = area.blur();
            }
            store.dispatch(Action::Enter(area.value()));
        }
    });
    let onclick = enter.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            enter.emit(());
        }
    };
    let is_refused = matches!(store.phase, Phase::Refused(_));
    html! {
        <div class="group-box">
            <textarea ref={node} rows={lines.to_string()} wrap="off" aria-label="Group"
                aria-invalid={is_refused.to_string()} enterkeyhint="go"
                placeholder="S4, D6, Z2 x Z4, (1 2 3), (1 2), or paste a table"
                autocapitalize="off" spellcheck="false"
                {onkeydown} oninput={count_lines.reform(|_| ())} />
            <IconButton icon={Icon::GO} label="Find the subgroups" {onclick} />
        </div>
    }
}
