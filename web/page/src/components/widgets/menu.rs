//! A button that opens a small sheet of rarely used controls.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use super::icons::Icon;
use crate::hooks::use_events;

#[derive(PartialEq, Properties)]
pub(crate) struct MenuProps {
    #[prop_or(Icon::OPTIONS)]
    pub icon: Icon,
    pub label: AttrValue,
    /// Shown beside the icon, as the choice that is in force.
    #[prop_or_default]
    pub words: Option<AttrValue>,
    pub children: Html,
}

#[component]
pub(crate) fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    let menu = node.clone();
    let on_event = Callback::from(move |event: Event| {
        if let Some(menu) = menu.cast::<Element>()
            && menu.has_attribute("open")
            && closes(&event, &menu)
        {
            _ = menu.remove_attribute("open");
            // The focus must not stay on a control that is now hidden.
            if menu.matches(":has(.sheet :focus)").unwrap_or(false)
                && let Some(summary) = menu.first_element_child()
            {
                _ = summary.unchecked_into::<HtmlElement>().focus();
            }
        }
    });
    use_events(None, &["pointerdown", "focusin", "keydown", "click"], on_event);
    // A control's name must contain what is written on it, so that it can be spoken.
    let name = match &props.words {
        Some(words) => format!("{}: {words}", props.label),
        None => props.label.to_string(),
    };
    html! {
        <details class="menu" ref={node}>
            <summary class={if props.words.is_some() { "quiet" } else { "quiet square" }}
                aria-label={name} title={&props.label}>
                if let Some(words) = &props.words { <span class="words">{words}</span> }
                {props.icon.html()}
            </summary>
            <div class="sheet">{props.children.clone()}</div>
        </details>
    }
}

/// Escape closes a menu, and so do its buttons, and a press or the focus anywhere else.
fn closes(event: &Event, menu: &Element) -> bool {
    if event.type_() == "keydown" {
        return event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape");
    }
    if event.type_() == "click" {
        let target = event.target_dyn_into::<Element>();
        return target.and_then(|target| target.closest(".sheet button").ok()?).is_some();
    }
    !menu.contains(event.target_dyn_into::<Node>().as_ref())
}
