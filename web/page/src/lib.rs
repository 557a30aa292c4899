//! The page. It holds view state and what the worker sent it, and does no group theory.
//!
//! `model` is its state, without a browser. `host` is what it needs of the browser. `components`
//! draws the one with the help of the other.

mod components;
mod host;
mod model;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    let root =
        gloo::utils::document().get_element_by_id("app").expect("index.html has the element");
    yew::Renderer::<components::App>::with_root(root).render();
}
