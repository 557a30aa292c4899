//! Keeps the state, and makes the workers, the address bar and the storage follow it.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::{Rc, Weak};

use futures::channel::oneshot;
use gloo::file::File;
use gloo::timers::callback::Interval;
use subgroup_workbench::{
    Diagnostic, GeneratorsQuery, QueryOutcome, RegisteredQuery, SubgroupId, Workbench,
};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{address_bar, document, files, storage, worker};
use crate::client::{QueryUpdate, WorkerClient};
use crate::model::action::Action;
use crate::model::link::Link;
use crate::model::state::{Phase, State};

struct Dispatcher {
    state: RefCell<Rc<State>>,
    client: Rc<WorkerClient>,
    redraw: Callback<()>,
    /// The link in the address bar, and the number of its entry in the history.
    address: RefCell<(Link, u32)>,
    _clock: Interval,
}

impl Dispatcher {
    fn start(redraw: Callback<()>) -> Rc<Self> {
        let reduced_motion = document::matches_media("(prefers-reduced-motion: reduce)");
        let state = Rc::new(State::new(&address_bar::fragment(), storage::load(), reduced_motion));
        let dispatcher = Rc::new_cyclic(|dispatcher: &Weak<Self>| {
            let (dispatcher, ticking) = (dispatcher.clone(), dispatcher.clone());
            let tick = move || {
                if let Some(dispatcher) = ticking.upgrade() {
                    dispatcher.tick();
                }
            };
            let dispatch = Callback::from(move |action| {
                if let Some(dispatcher) = dispatcher.upgrade() {
                    dispatcher.dispatch(action);
                }
            });
            let client = WorkerClient::new(Box::new(worker::spawn), dispatch);
            Self {
                state: RefCell::new(state.clone()),
                client,
                redraw,
                address: RefCell::new((state.address(), 0)),
                _clock: Interval::new(1000, tick),
            }
        });
        document::set_theme_and_title(&state);
        dispatcher.client.sync(&State::default(), &state);
        dispatcher
    }

    fn store(self: &Rc<Self>) -> Store {
        Store { state: self.state.borrow().clone(), dispatcher: self.clone() }
    }

    fn dispatch(&self, action: Action) {
        let is_from_address_bar = matches!(action, Action::Navigate(_));
        let old = self.state.borrow().clone();
        let mut new = State::clone(&old);
        new.apply(action);
        let new = Rc::new(new);
        self.state.replace(new.clone());

        if is_from_address_bar {
            self.address.replace((new.address(), new.history_entry));
        } else if new.phase != Phase::Opening {
            // Not sooner: the browser's own work on a new address would compete with the search.
            self.write_address(&new);
        }
        if !Rc::ptr_eq(&new.saved, &old.saved) {
            storage::save(&new.saved);
        }
        if (new.saved.theme, new.shown_run()) != (old.saved.theme, old.shown_run()) {
            document::set_theme_and_title(&new);
        }
        // This may dispatch another action, so it comes after everything that reads `new`.
        self.client.sync(&old, &new);
        self.redraw.emit(());
    }

    fn write_address(&self, state: &State) {
        let link = state.address();
        let mut written = self.address.borrow_mut();
        if link == written.0 || address_bar::write(&link, state.history_entry != written.1) {
            *written = (link, state.history_entry);
        }
    }

    fn tick(&self) {
        self.client.tick();
        // The browser may have refused the last address.
        let state = self.state.borrow().clone();
        if state.phase != Phase::Opening {
            self.write_address(&state);
        }
    }
}

/// The state at one moment, and the way to change it.
#[derive(Clone)]
pub(crate) struct Store {
    state: Rc<State>,
    dispatcher: Rc<Dispatcher>,
}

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

/// For the root component, which is then drawn again after every action.
#[hook]
pub(crate) fn use_new_store() -> Store {
    let redraw = use_force_update();
    let dispatcher =
        use_memo((), |()| Dispatcher::start(Callback::from(move |()| redraw.force_update())));
    dispatcher.store()
}

#[hook]
pub(crate) fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

impl Store {
    pub(crate) fn dispatch(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    /// A callback that dispatches this action, whatever its argument.
    pub(crate) fn action<E: 'static>(&self, action: Action) -> Callback<E> {
        self.action_from(move |_| action.clone())
    }

    /// A callback that makes an action of its argument, and dispatches it.
    pub(crate) fn action_from<E: 'static>(
        &self,
        action: impl Fn(E) -> Action + 'static,
    ) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |argument| dispatcher.dispatch(action(argument)))
    }

    /// A callback that is given the store as it is when it is called.
    pub(crate) fn callback<E: 'static>(&self, call: impl Fn(Store, E) + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |argument| call(dispatcher.store(), argument))
    }

    pub(super) fn client(&self) -> Rc<WorkerClient> {
        self.dispatcher.client.clone()
    }

    /// Asks once, about the group on screen.
    pub(crate) async fn ask<Q: RegisteredQuery>(&self, query: Q) -> QueryOutcome<Q::Reply> {
        let (sender, receiver) = oneshot::channel();
        let sender = RefCell::new(Some(sender));
        self.dispatcher.client.ask(self.shown_run(), self.link.style, query, move |update| {
            if let QueryUpdate::Final(outcome) = update
                && let Some(sender) = sender.take()
            {
                _ = sender.send(outcome);
            }
        });
        receiver.await.unwrap_or_else(|_| Err(Diagnostic::new("The group is no longer open.")))
    }

    /// Selects a subgroup. A link names it by its generators, which the worker has to supply.
    pub(crate) fn select(&self, id: SubgroupId, as_second: bool) {
        let store = self.clone();
        spawn_local(async move {
            if let Ok(Some(subgroup)) = store.ask(GeneratorsQuery { id }).await {
                store.dispatch(Action::Select { subgroup, as_second });
            }
        });
    }

    pub(crate) fn open_file(&self, file: File) {
        let store = self.clone();
        spawn_local(async move {
            // One byte past the limit is enough to refuse it.
            let text = match files::read(&file, Workbench::MAX_FILE_BYTES + 1).await {
                Some(bytes) => Workbench::decode(&bytes),
                None => Err(Diagnostic::new("The browser could not read that file.")),
            };
            store.dispatch(text.map_or_else(Action::RefuseFile, Action::Enter));
        });
    }

    /// Whether the saved work, as it now is, will outlast the page.
    pub(crate) fn is_stored(&self) -> bool {
        storage::save(&self.dispatcher.state.borrow().saved)
    }
}
