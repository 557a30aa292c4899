//! Small hooks for what Yew leaves to the DOM.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget, HtmlElement, ResizeObserver};
use yew::prelude::*;

use crate::model::camera::Pair;

/// An element's inner size in pixels, zero until it is laid out.
#[hook]
pub(super) fn use_size(node: &NodeRef) -> Pair {
    let size = use_state_eq(|| [0.0; 2]);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let element: Element = node.cast().expect("the element is always drawn");
        let observed = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            setter.set([observed.client_width(), observed.client_height()].map(f64::from))
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(&element);
        move || {
            observer.disconnect();
            drop(measure);
        }
    });
    *size
}

/// Sets a property of an element's style. The page's policy forbids `style` attributes, but not this.
#[hook]
pub(super) fn use_style(node: &NodeRef, property: &'static str, value: String) {
    let node = node.clone();
    use_effect_with(value, move |value| {
        // An SVG element's `style` works as an HTML element's does.
        _ = node
            .get()
            .map(|node| node.unchecked_into::<HtmlElement>().style().set_property(property, value));
    });
}

/// Listens on an element, or with `None` on the window. Unlike Yew's own listeners, it may prevent scrolling.
#[hook]
pub(super) fn use_events(
    node: Option<&NodeRef>,
    names: &'static [&'static str],
    handler: Callback<Event>,
) {
    let latest: Rc<RefCell<Callback<Event>>> = use_mut_ref(Callback::noop);
    latest.replace(handler);
    use_effect_with(node.cloned(), move |node| {
        let target: EventTarget = node
            .as_ref()
            .and_then(NodeRef::get)
            .map_or_else(|| gloo::utils::window().into(), Into::into);
        let listen = |&name: &&'static str| {
            let latest = latest.clone();
            EventListener::new_with_options(
                &target,
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let handler = latest.borrow().clone();
                    handler.emit(event.clone());
                },
            )
        };
        let listeners: Vec<EventListener> = names.iter().map(listen).collect();
        move || drop(listeners)
    });
}

/// A value that event handlers read and write at once, where `use_state` would hand them an old one.
pub(super) struct Live<T>(Rc<RefCell<T>>, UseForceUpdateHandle);

impl<T> Clone for Live<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

impl<T: Clone + PartialEq> Live<T> {
    pub(super) fn get(&self) -> T {
        self.0.borrow().clone()
    }

    pub(super) fn set(&self, value: T) {
        if *self.0.borrow() != value {
            self.0.replace(value);
            self.1.force_update();
        }
    }
}

/// The value goes back to its default whenever `identity` changes.
#[hook]
pub(super) fn use_live<T: Default + 'static>(identity: u64) -> Live<T> {
    Live(use_memo(identity, |_| RefCell::default()), use_force_update())
}

/// Compares by address, for props too large to compare by value.
pub(super) struct Same<T>(pub Rc<T>);

impl<T> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> std::ops::Deref for Same<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
