//! The page. It keeps the view's state and the worker's replies, and does no group theory.
//!
//! Each module uses only those above it:
//!
//! - `model`: the state, the actions that change it, and the geometry of the views.
//! - `client`: the workers, and the queries that are open with them.
//! - `browser`: workers, storage, files and the address bar, as the browser provides them.
//! - `hooks`: the store, `use_query`, and the other links between components and the above.
//! - `components`: the markup.
//!
//! The first two need no browser, and have unit tests.

mod browser;
mod client;
mod components;
mod hooks;
mod model;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    yew::set_custom_panic_hook(Box::new(browser::panic::report));
    let root =
        gloo::utils::document().get_element_by_id("app").expect("index.html has the element");
    yew::Renderer::<components::App>::with_root(root).render();
}
