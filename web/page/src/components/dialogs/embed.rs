//! A snippet that puts one live picture in another page.

use subgroup_workbench::Choice;
use yew::prelude::*;

use crate::browser::address_bar;
use crate::components::widgets::{CopyButton, Segments};
use crate::hooks::use_store;
use crate::model::link::{Link, Pane};

#[derive(PartialEq, Properties)]
pub(super) struct EmbedProps {
    pub link: Link,
    pub onoutcome: Callback<&'static str>,
}

#[component]
pub(super) fn Embed(EmbedProps { link, onoutcome }: &EmbedProps) -> Html {
    let store = use_store();
    let pane =
        use_state(|| if Pane::PICTURES.contains(&link.pane) { link.pane } else { Pane::Lattice });
    let embedded =
        Link { embedded: true, pane: *pane, presenting: false, maximised: false, ..link.clone() };
    let title = format!("{} of {}", pane.label(), store.title());
    let snippet = snippet(&address_bar::url(&embedded), &title);
    let set_pane = pane.setter();
    html! {
        <details class="embed">
            <summary>{"Embed a live picture in a course page"}</summary>
            <div class="search">
                if !link.is_comparing() {
                    <Segments<Pane> label="Picture" options={Pane::PICTURES.to_vec()} chosen={*pane}
                        onchange={move |pane| set_pane.set(pane)} />
                }
                <input type="text" readonly=true aria-label="Snippet" value={snippet.clone()} />
                <CopyButton label="Copy HTML" text={snippet} {onoutcome} />
            </div>
        </details>
    }
}

fn snippet(url: &str, title: &str) -> String {
    let escape = |text: &str| {
        text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('>', "&gt;")
    };
    format!(
        r#"<iframe src="{}" title="{}" width="640" height="520" loading="lazy"></iframe>"#,
        escape(url),
        escape(title)
    )
}

#[test]
fn a_title_stays_text() {
    let html = snippet("https://example.org/#g=D4&embed=1", r#""><script>"#);
    assert!(html.contains(r#"#g=D4&amp;embed=1" title="&quot;&gt;&lt;script&gt;" "#), "{html}");
}
