//! Sends the workers what the state calls for, and turns their responses into actions and replies.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use subgroup_message::{QueryId, Request, Response, RunId};
use subgroup_workbench::{
    AnyReply, Dependency, Diagnostic, ElementStyle, Interim, RegisteredQuery, SearchState,
};
use yew::Callback;

use super::handle::WorkerId;
use super::pool::WorkerPool;
use super::port::{SpawnWorker, WorkerEvent};
use crate::model::action::Action;
use crate::model::failure::Failure;
use crate::model::state::State;

/// A query gets any number of interim updates, and then a final one.
pub(crate) enum QueryUpdate<R> {
    Interim(Interim<R>),
    Final(Result<R, Box<Diagnostic>>),
}

impl<R> QueryUpdate<R> {
    fn map<S>(self, convert: impl FnOnce(R) -> S) -> QueryUpdate<S> {
        match self {
            Self::Interim(interim) => QueryUpdate::Interim(interim.map(convert)),
            Self::Final(result) => QueryUpdate::Final(result.map(convert)),
        }
    }
}

/// Callbacks may call the client again, so none is emitted while a field is borrowed.
pub(crate) struct WorkerClient {
    pool: RefCell<WorkerPool>,
    dispatch: Callback<Action>,
    /// The run that the state is waiting for. Results of any other opening are dropped.
    opening_run: Cell<Option<RunId>>,
    /// The run of the group on screen, or 0.
    shown_run: Cell<RunId>,
    pending: RefCell<BTreeMap<QueryId, Callback<QueryUpdate<AnyReply>>>>,
    last_query: Cell<QueryId>,
}

impl WorkerClient {
    pub(crate) fn new(spawn_worker: SpawnWorker, dispatch: Callback<Action>) -> Rc<Self> {
        Rc::new_cyclic(|client: &Weak<Self>| {
            let client = client.clone();
            let on_event = Callback::from(move |(worker, event)| {
                if let Some(client) = client.upgrade() {
                    client.on_event(worker, event);
                }
            });
            Self {
                pool: RefCell::new(WorkerPool::new(spawn_worker, on_event)),
                dispatch,
                opening_run: Cell::new(None),
                shown_run: Cell::new(0),
                pending: RefCell::default(),
                last_query: Cell::new(0),
            }
        })
    }

    /// Makes the workers follow a change of state. Called for every change, this keeps the
    /// client's runs equal to the state's.
    pub(crate) fn sync(&self, old: &State, new: &State) {
        if self.opening_run.get() != new.opening_run() {
            if new.opening_run().is_some() {
                self.open(new);
            } else {
                self.abandon_opening();
            }
        }
        let run = new.shown_run();
        if run != old.shown_run() {
            return;
        }
        match (old.search(), new.search()) {
            (Some(SearchState::Running), Some(SearchState::Stopped)) => {
                self.send_to_current(Request::Stop { run, classes: new.classes() });
            }
            (Some(SearchState::Stopped), Some(SearchState::Running)) => {
                self.send_to_current(Request::Resume { run });
            }
            _ => {}
        }
    }

    /// Asks about the group of `run`. If that group goes first, `on_update` is dropped.
    pub(crate) fn ask<Q: RegisteredQuery>(
        &self,
        run: RunId,
        style: ElementStyle,
        query: Q,
        on_update: impl Fn(QueryUpdate<Q::Reply>) + 'static,
    ) -> QueryId {
        let id = self.last_query.get() + 1;
        self.last_query.set(id);
        if let Some(worker) = self.pool.borrow_mut().current_or_new()
            && (worker.run == run || matches!(Q::DEPENDS_ON, Dependency::Nothing))
        {
            worker.send(Request::Ask { id, run, style, query: query.into_any() });
            let typed = |reply| Q::reply_from(reply).expect("a reply has the type of its query");
            let on_update = move |update: QueryUpdate<AnyReply>| on_update(update.map(typed));
            self.pending.borrow_mut().insert(id, on_update.into());
        }
        id
    }

    pub(crate) fn is_pending(&self, id: QueryId) -> bool {
        self.pending.borrow().contains_key(&id)
    }

    pub(crate) fn cancel(&self, id: QueryId) {
        if self.pending.borrow_mut().remove(&id).is_some() {
            self.send_to_current(Request::Cancel { id });
        }
    }

    /// To be called once a second.
    pub(crate) fn tick(&self) {
        self.pool.borrow_mut().prepare_spare();
        let timed_out = self.pool.borrow_mut().count_silence(self.has_queries());
        if let Some(worker) = timed_out {
            self.on_worker_exit(worker, Failure::NotResponding);
        }
    }

    fn has_queries(&self) -> bool {
        !self.pending.borrow().is_empty()
    }

    fn send_to_current(&self, request: Request) {
        if let Some(worker) = &mut self.pool.borrow_mut().current {
            worker.send(request);
        }
    }

    fn open(&self, state: &State) {
        self.opening_run.set(Some(state.run));
        let request = Request::Open {
            run: state.run,
            text: state.link.group.clone(),
            conventions: state.link.conventions,
        };
        if let Some(worker) = self.pool.borrow_mut().for_next_group(self.has_queries()) {
            worker.send(request);
            return;
        }
        self.fail(Failure::NotLoaded);
    }

    /// The state no longer waits for a group: the text was refused, or something else replaced it.
    fn abandon_opening(&self) {
        self.opening_run.set(None);
        let mut pool = self.pool.borrow_mut();
        pool.next = None;
        // If the current worker was given a text, its group has been replaced or is about to be.
        let shown_run = self.shown_run.get();
        let lost = pool.current.take_if(|worker| worker.is_reading || worker.run != shown_run);
        drop(pool);
        if lost.is_some() {
            self.set_shown_run(0);
            self.dispatch.emit(Action::GroupLost);
        }
    }

    fn set_shown_run(&self, run: RunId) {
        self.shown_run.set(run);
        self.pending.take();
    }

    fn on_event(&self, worker: WorkerId, event: WorkerEvent) {
        let WorkerEvent::Message(message) = event else {
            self.on_worker_exit(worker, Failure::Exited);
            return;
        };
        match self.pool.borrow_mut().find(worker) {
            Some(handle) => handle.on_message(&message),
            None => return,
        }
        match message.response {
            Response::Ready => {}
            Response::Opened { run, summary, counts } => {
                if self.opening_run.get() == Some(run) {
                    self.on_opened(worker, run);
                    self.dispatch.emit(Action::Opened { run, summary: summary.into(), counts });
                }
            }
            Response::Refused { run, diagnostic } => {
                self.dispatch.emit(Action::Refused { run, diagnostic });
            }
            Response::Progress { run, counts } => {
                self.dispatch.emit(Action::Progress { run, counts });
            }
            Response::Interim { id, interim } => {
                let on_update = self.pending.borrow().get(&id).cloned();
                if let Some(on_update) = on_update {
                    on_update.emit(QueryUpdate::Interim(interim));
                }
            }
            Response::Answer { id, result } => {
                let on_update = self.pending.borrow_mut().remove(&id);
                if let Some(on_update) = on_update {
                    on_update.emit(QueryUpdate::Final(result));
                }
            }
            Response::Panicked { message } => self.on_worker_exit(worker, Failure::Bug(message)),
            Response::OutOfMemory => self.on_worker_exit(worker, Failure::OutOfMemory),
        }
    }

    fn on_opened(&self, worker: WorkerId, run: RunId) {
        let mut pool = self.pool.borrow_mut();
        if let Some(next) = pool.next.take_if(|next| next.id == worker) {
            pool.current = Some(next);
        }
        self.opening_run.set(None);
        self.set_shown_run(run);
    }

    fn on_worker_exit(&self, worker: WorkerId, failure: Failure) {
        let mut pool = self.pool.borrow_mut();
        pool.spare.take_if(|spare| spare.id == worker);
        let Some(is_loading) = pool.find(worker).map(|handle| handle.is_loading) else { return };
        drop(pool);
        let is_unexplained = matches!(failure, Failure::Exited | Failure::NotResponding);
        self.fail(if is_loading && is_unexplained { Failure::NotLoaded } else { failure });
    }

    fn fail(&self, failure: Failure) {
        self.pool.borrow_mut().current = None;
        self.pool.borrow_mut().next = None;
        self.opening_run.set(None);
        self.set_shown_run(0);
        self.dispatch.emit(Action::Failed(failure));
    }
}
