//! Keeps the reply to one changing query up to date.

use std::cell::RefCell;
use std::rc::Rc;

use subgroup_message::{QueryId, RunId};
use subgroup_workbench::{
    Dependency, Diagnostic, ElementStyle, Interim, QueryOutcome, RegisteredQuery, SearchState,
};
use yew::Callback;

use super::worker_client::{QueryUpdate, WorkerClient};
use crate::model::state::State;

/// A query that depends on a search's progress is asked again after this many batches of counts.
pub(super) const BATCHES_PER_REFRESH: u32 = 5;

/// A query, with everything else that its reply depends on. Equal keys get equal replies.
#[derive(Clone, PartialEq)]
pub(crate) struct QueryKey<Q> {
    query: Q,
    run: RunId,
    style: ElementStyle,
    search: Option<SearchState>,
    progress: u32,
}

impl<Q: RegisteredQuery> QueryKey<Q> {
    pub(crate) fn new(query: Q, state: &State) -> Self {
        let search = match Q::DEPENDS_ON {
            Dependency::Nothing | Dependency::Group => None,
            Dependency::SearchState | Dependency::SearchProgress => state.search(),
        };
        let progress = match (Q::DEPENDS_ON, &state.shown) {
            // The first class after the trivial one changes this at once, whatever its batch.
            (Dependency::SearchProgress, Some(shown)) if shown.counts.classes > 1 => {
                1 + shown.batches / BATCHES_PER_REFRESH
            }
            _ => 0,
        };
        Self { query, run: state.shown_run(), style: state.link.style, search, progress }
    }
}

struct Received<Q: RegisteredQuery> {
    key: QueryKey<Q>,
    outcome: QueryOutcome<Q::Reply>,
}

/// The latest reply about the group on screen. When the query changes, the old reply stays until
/// the new one arrives, so that nothing flickers. It is cheap to clone and to compare.
#[derive(Clone)]
pub(crate) struct QueryResult<Q: RegisteredQuery> {
    received: Option<Rc<Received<Q>>>,
    progress: Option<Rc<str>>,
}

impl<Q: RegisteredQuery> PartialEq for QueryResult<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.received.as_ref().map(Rc::as_ptr) == other.received.as_ref().map(Rc::as_ptr)
            && self.progress == other.progress
    }
}

impl<Q: RegisteredQuery> QueryResult<Q> {
    /// The query that this answers, which may not be the latest.
    pub(crate) fn query(&self) -> Option<&Q> {
        Some(&self.received.as_ref()?.key.query)
    }

    pub(crate) fn reply(&self) -> Option<&Q::Reply> {
        self.received.as_ref()?.outcome.as_ref().ok()
    }

    pub(crate) fn diagnostic(&self) -> Option<&Diagnostic> {
        Some(self.received.as_ref()?.outcome.as_ref().err()?)
    }

    /// What the worker says of its progress, while the latest query is slow.
    pub(crate) fn progress(&self) -> Option<&str> {
        self.progress.as_deref()
    }

    /// Drops the reply unless it answers exactly `query`.
    pub(crate) fn only_for(self, query: Option<&Q>) -> Self {
        if self.query() == query { self } else { Self { received: None, ..self } }
    }
}

/// Dropping it cancels its query.
pub(crate) struct Subscription<Q: RegisteredQuery> {
    client: Rc<WorkerClient>,
    on_change: Callback<()>,
    wanted: RefCell<Option<QueryKey<Q>>>,
    asked: RefCell<Option<Asked<Q>>>,
    result: RefCell<QueryResult<Q>>,
}

/// The query that was last sent.
struct Asked<Q> {
    key: QueryKey<Q>,
    id: QueryId,
    /// Whether it has had an interim update.
    is_slow: bool,
}

impl<Q: RegisteredQuery> Subscription<Q> {
    pub(crate) fn new(client: Rc<WorkerClient>, on_change: Callback<()>) -> Self {
        Self {
            client,
            on_change,
            wanted: RefCell::new(None),
            asked: RefCell::new(None),
            result: RefCell::new(QueryResult { received: None, progress: None }),
        }
    }

    pub(crate) fn result(&self) -> QueryResult<Q> {
        self.result.borrow().clone()
    }

    /// Says which query is wanted now, if any.
    pub(crate) fn set_key(self: &Rc<Self>, key: Option<QueryKey<Q>>) {
        let run = key.as_ref().map(|key| key.run);
        self.result.borrow_mut().received.take_if(|received| Some(received.key.run) != run);
        self.wanted.replace(key);
        self.ask_if_needed();
    }

    fn ask_if_needed(self: &Rc<Self>) {
        let Some(key) = self.wanted.borrow().clone() else {
            self.cancel();
            return;
        };
        if let Some(asked) = &*self.asked.borrow() {
            // A quick query is left to finish, or fast scrolling would never get a reply.
            let will_end_soon = self.client.is_pending(asked.id) && !asked.is_slow;
            if asked.key == key || (will_end_soon && asked.key.run == key.run) {
                return;
            }
        }
        self.cancel();
        let subscription = Rc::downgrade(self);
        let id = self.client.ask(key.run, key.style, key.query.clone(), move |update| {
            if let Some(subscription) = subscription.upgrade() {
                subscription.on_update(update);
            }
        });
        self.asked.replace(Some(Asked { key, id, is_slow: false }));
    }

    fn on_update(self: &Rc<Self>, update: QueryUpdate<Q::Reply>) {
        if let Some(asked) = &mut *self.asked.borrow_mut() {
            asked.is_slow = matches!(update, QueryUpdate::Interim(_));
            let received = |outcome| QueryResult {
                received: Some(Rc::new(Received { key: asked.key.clone(), outcome })),
                progress: None,
            };
            let result = match update {
                QueryUpdate::Interim(Interim::Message(message)) => {
                    QueryResult { progress: Some(message.into()), ..self.result() }
                }
                QueryUpdate::Interim(Interim::Reply(reply)) => received(Ok(reply)),
                QueryUpdate::Final(outcome) => received(outcome),
            };
            self.result.replace(result);
        }
        self.ask_if_needed();
        self.on_change.emit(());
    }

    fn cancel(&self) {
        self.result.borrow_mut().progress = None;
        if let Some(asked) = self.asked.take() {
            self.client.cancel(asked.id);
        }
    }
}

impl<Q: RegisteredQuery> Drop for Subscription<Q> {
    fn drop(&mut self) {
        self.cancel();
    }
}
