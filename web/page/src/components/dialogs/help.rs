//! The manual's pages, which `build.rs` has rendered as HTML.

use subgroup_workbench::choice;
use web_sys::Element;
use yew::prelude::*;

use crate::components::widgets::Segments;
use crate::hooks::use_store;
use crate::model::action::Action;

choice!(Page {
    Notation "notation" "What to type",
    Pasting "pasting" "What to paste",
    Using "using" "Using it",
    Find "find" "Searching",
    Elements "elements" "Graphs and shapes",
    Calculator "calculator" "Calculator",
    Classroom "classroom" "Classroom",
});

impl Page {
    fn html(self) -> &'static str {
        match self {
            Self::Notation => include_str!(concat!(env!("OUT_DIR"), "/notation.html")),
            Self::Pasting => include_str!(concat!(env!("OUT_DIR"), "/pasting.html")),
            Self::Using => include_str!(concat!(env!("OUT_DIR"), "/using.html")),
            Self::Find => include_str!(concat!(env!("OUT_DIR"), "/find.html")),
            Self::Elements => include_str!(concat!(env!("OUT_DIR"), "/elements.html")),
            Self::Calculator => include_str!(concat!(env!("OUT_DIR"), "/calculator.html")),
            Self::Classroom => include_str!(concat!(env!("OUT_DIR"), "/classroom.html")),
        }
    }
}

#[component]
pub(super) fn Help() -> Html {
    let store = use_store();
    let page = use_state(Page::default);
    let set_page = page.setter();
    // The only buttons in the manual are examples of groups.
    let onclick = store.callback(|store, event: MouseEvent| {
        if let Ok(Some(example)) = event.target_unchecked_into::<Element>().closest("button") {
            store.dispatch(Action::Enter(example.text_content().unwrap_or_default()));
        }
    });
    html! {
        <>
            <Segments<Page> label="Page" chosen={*page} onchange={move |page| set_page.set(page)} />
            <article class="manual" tabindex="0" {onclick}>
                {Html::from_html_unchecked(page.html().into())}
            </article>
        </>
    }
}
