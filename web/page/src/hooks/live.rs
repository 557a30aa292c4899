//! State and props for what changes with every movement of the pointer.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

/// A value that event handlers read and write at once, where `use_state` would give them the one
/// from the last render.
#[derive(Clone)]
pub(crate) struct LiveState<T> {
    value: Rc<RefCell<T>>,
    redraw: UseForceUpdateHandle,
}

impl<T: Clone + PartialEq> LiveState<T> {
    pub(crate) fn get(&self) -> T {
        self.value.borrow().clone()
    }

    pub(crate) fn set(&self, value: T) {
        if *self.value.borrow() != value {
            self.value.replace(value);
            self.redraw.force_update();
        }
    }
}

/// The value goes back to its default whenever `key` changes.
#[hook]
pub(crate) fn use_live_state<T: Default + 'static, K: PartialEq + 'static>(key: K) -> LiveState<T> {
    let value = use_memo(key, |_| RefCell::default());
    let redraw = use_force_update();
    LiveState { value, redraw }
}

/// Compares by address, for props too large to compare by value.
pub(crate) struct ByAddress<T>(pub Rc<T>);

impl<T> ByAddress<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for ByAddress<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for ByAddress<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for ByAddress<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
