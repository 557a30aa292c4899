//! Prints handouts in place of the page.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use subgroup_diagram::{Scene, svg};

/// One page of a handout.
pub(crate) struct Sheet {
    pub heading: String,
    pub scene: Scene,
}

/// The style sheet prints `#sheets` alone while it has anything in it.
pub(crate) fn print(sheets: &[Sheet]) -> Option<()> {
    let container = document().get_element_by_id("sheets")?;
    container.set_text_content(None);
    for Sheet { heading, scene } in sheets {
        let title = document().create_element("h2").ok()?;
        title.set_text_content(Some(heading));
        let section = document().create_element("section").ok()?;
        section.set_inner_html(&svg(scene, heading));
        section.prepend_with_node_1(&title).ok()?;
        container.append_child(&section).ok()?;
    }
    EventListener::once(&window(), "afterprint", move |_| container.set_text_content(None))
        .forget();
    window().print().ok()
}
