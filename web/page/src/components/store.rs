//! Holds the state, and makes the worker, the address bar and the storage follow it.

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::{Rc, Weak};

use gloo::utils::{document, document_element};
use subgroup_workbench::{Choice, Key, Lattice, Query, Reply, State as Search};
use yew::prelude::*;

use crate::host::client::{Client, Hearer};
use crate::host::{address_bar, matches_media, storage};
use crate::model::link::Link;
use crate::model::marking::Marking;
use crate::model::state::{Action, Phase, State};

pub(super) struct Core {
    state: RefCell<Rc<State>>,
    pub client: Rc<Client>,
    redraw: OnceCell<Callback<()>>,
    /// The link that is there, and its entry in the history.
    in_address_bar: RefCell<(Link, u32)>,
    /// The lattice as it is drawn, dragged nodes and all, for the exports.
    pub lattice_on_screen: RefCell<Option<(Rc<Lattice>, Rc<Marking>)>>,
}

impl Core {
    pub(super) fn new() -> Rc<Self> {
        let state = State::new(
            &address_bar::fragment(),
            storage::load(),
            matches_media("(prefers-reduced-motion: reduce)"),
        );
        Rc::new_cyclic(|core: &Weak<Self>| {
            let core = core.clone();
            let client = Client::new(Callback::from(move |action| {
                _ = core.upgrade().map(|core| core.dispatch(action))
            }));
            Self {
                in_address_bar: RefCell::new((state.address(), 0)),
                state: RefCell::new(state.into()),
                client,
                redraw: OnceCell::new(),
                lattice_on_screen: RefCell::default(),
            }
        })
    }

    pub(super) fn start(&self, redraw: Callback<()>) {
        _ = self.redraw.set(redraw);
        let state = self.state();
        self.open_group(&state);
        dress(&state);
    }

    pub(super) fn state(&self) -> Rc<State> {
        self.state.borrow().clone()
    }

    pub(super) fn dispatch(&self, action: Action) {
        let old = self.state();
        let is_from_address_bar = matches!(action, Action::Navigate(_));
        let mut new = State::clone(&old);
        new.apply(action);
        let new = Rc::new(new);
        self.state.replace(new.clone());
        if is_from_address_bar {
            self.in_address_bar.replace((new.address(), new.history_entry));
        } else if new.phase != Phase::Opening {
            // Not sooner: the browser's own work on a new address would compete with the search.
            let (link, entry) = self.in_address_bar.replace((new.address(), new.history_entry));
            if link != new.address() {
                address_bar::write(&new.address(), entry != new.history_entry);
            }
        }
        if new.run != old.run {
            self.open_group(&new);
        }
        match (old.search(), &new.shown) {
            (Some(was), Some(shown)) if shown.run == old.shown_run() => {
                match (was, shown.tally.state) {
                    (Search::Running, Search::Stopped) => {
                        self.client.pause(Some(shown.tally.classes))
                    }
                    (Search::Stopped, Search::Running) => self.client.pause(None),
                    _ => {}
                }
            }
            _ => _ = self.lattice_on_screen.take(),
        }
        if !Rc::ptr_eq(&new.saved, &old.saved) {
            storage::save(&new.saved);
        }
        if (new.saved.theme, new.shown_run()) != (old.saved.theme, old.shown_run()) {
            dress(&new);
        }
        self.redraw.get().iter().for_each(|redraw| redraw.emit(()));
    }

    fn open_group(&self, state: &State) {
        if state.phase == Phase::Opening {
            self.client.open(state.run, state.link.group.clone(), state.link.conventions);
        }
    }
}

/// Sets what lies outside the app's own element.
fn dress(state: &State) {
    _ = document_element().set_attribute("data-theme", state.saved.theme.key());
    let title = state
        .shown
        .as_ref()
        .map_or_else(String::new, |shown| format!("{} · ", shown.summary.title));
    document().set_title(&(title + "Subgroup Lab"));
}

/// The state at one moment, and the way to change it.
#[derive(Clone)]
pub(super) struct Store {
    pub state: Rc<State>,
    pub core: Rc<Core>,
}

type Handler<E> = Box<dyn Fn(&Store, E)>;

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

#[hook]
pub(super) fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

impl Store {
    pub(super) fn dispatch(&self, action: Action) {
        self.core.dispatch(action);
    }

    pub(super) fn edit(&self, edit: impl FnOnce(&mut State) + 'static) {
        self.dispatch(Action::Edit(Box::new(edit)));
    }

    /// A callback that is given the store as it is when it is called.
    pub(super) fn callback<E: 'static>(&self, call: impl Fn(&Store, E) + 'static) -> Callback<E> {
        self.boxed_callback(Box::new(call))
    }

    // Boxed, so that the download holds one copy for each kind of event, not one for each closure.
    fn boxed_callback<E: 'static>(&self, call: Handler<E>) -> Callback<E> {
        let core = self.core.clone();
        Callback::from(move |event| call(&Store { state: core.state(), core: core.clone() }, event))
    }

    pub(super) fn on_click(&self, action: impl Fn() -> Action + 'static) -> Callback<MouseEvent> {
        self.callback(move |store, _| store.dispatch(action()))
    }

    pub(super) fn edit_on_click(&self, edit: fn(&mut State)) -> Callback<MouseEvent> {
        self.callback(move |store, _| store.edit(edit))
    }

    /// A callback that writes its argument into the link.
    pub(super) fn setter<T: 'static>(&self, set: fn(&mut Link, T)) -> Callback<T> {
        self.callback(move |store, value| store.edit(move |state| set(&mut state.link, value)))
    }

    /// Asks once, about the group on screen.
    pub(super) fn ask(&self, query: Query, then: impl Fn(&Store, Reply) + 'static) {
        let then = self.callback(then);
        let hearer: Hearer = Rc::new(move |reply, is_final| _ = is_final.then(|| then.emit(reply)));
        self.core.client.ask(self.shown_run(), self.link.style, query, hearer);
    }

    pub(super) fn select(&self, key: Key, as_second: bool) {
        self.ask(Query::AddressOf(key), move |store, reply| {
            if let Reply::Address(address) = reply {
                store.dispatch(Action::Select { address, as_second });
            }
        });
    }

    pub(super) fn clear_selection(&self) {
        self.edit(|state| {
            (state.link.selection, state.link.collapsed, state.pairing) = (Vec::new(), false, false)
        });
    }
}
