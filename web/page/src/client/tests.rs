//! The client, the reducer and the subscriptions together, with the workers played by the test.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use subgroup_engine::Budget;
use subgroup_message::{QueryId, Request, Response, RunId, WorkerMessage};
use subgroup_workbench::{
    AnyReply, Conventions, Counts, Diagnostic, Interim, RowsQuery, SearchState, Summary, Workbench,
};
use yew::Callback;

use super::pool::TIMEOUT_SECONDS;
use super::subscription::BATCHES_PER_REFRESH;
use super::{QueryKey, Subscription, WorkerClient, WorkerEvent, WorkerPort};
use crate::model::action::Action;
use crate::model::failure::Failure;
use crate::model::saved::Saved;
use crate::model::state::{Phase, State};

struct FakeWorker {
    on_event: Callback<WorkerEvent>,
    requests: RefCell<Vec<Request>>,
    is_ended: Cell<bool>,
}

struct FakePort(Rc<FakeWorker>);

impl WorkerPort for FakePort {
    fn post(&mut self, request: Request) {
        self.0.requests.borrow_mut().push(request);
    }

    fn record_search(&self, _memory: u32) {}
}

impl Drop for FakePort {
    fn drop(&mut self) {
        self.0.is_ended.set(true);
    }
}

fn counts(state: SearchState) -> Counts {
    Counts { state, classes: 7, ..Counts::default() }
}

impl FakeWorker {
    fn send(&self, response: Response) {
        self.on_event.emit(WorkerEvent::Message(WorkerMessage { response, memory: 0 }.into()));
    }

    fn send_opened(&self, run: RunId, search: SearchState) {
        let summary = Summary { title: format!("group {run}"), ..Summary::default() };
        self.send(Response::Opened { run, summary, counts: counts(search) });
    }

    /// The one request since the last look, which must be a query, and a real reply to it.
    fn take_query(&self) -> (QueryId, AnyReply) {
        let requests = self.requests.take();
        let [Request::Ask { id, query, .. }] = &requests[..] else { panic!("{requests:?}") };
        let workbench = Workbench::open("S4", Conventions::default()).unwrap();
        workbench.finish_search();
        (*id, Budget::finish(async |budget| query.answer(&workbench, budget).await).unwrap())
    }

    fn answer_query(&self) {
        let (id, reply) = self.take_query();
        self.send(Response::Answer { id, result: Ok(reply) });
    }
}

struct Page {
    state: RefCell<State>,
    client: Rc<WorkerClient>,
    workers: Rc<RefCell<Vec<Rc<FakeWorker>>>>,
}

impl Page {
    fn loading() -> Rc<Self> {
        let page = Rc::new_cyclic(|page: &Weak<Self>| {
            let page = page.clone();
            let workers: Rc<RefCell<Vec<_>>> = Rc::default();
            let spawned = workers.clone();
            let spawn = move |on_event| -> Option<Box<dyn WorkerPort>> {
                let (requests, is_ended) = Default::default();
                let worker = Rc::new(FakeWorker { on_event, requests, is_ended });
                spawned.borrow_mut().push(worker.clone());
                Some(Box::new(FakePort(worker)))
            };
            let dispatch = Callback::from(move |action| page.upgrade().unwrap().dispatch(action));
            let state = RefCell::new(State::new("g=S4", Saved::default(), true));
            Self { state, client: WorkerClient::new(Box::new(spawn), dispatch), workers }
        });
        page.client.sync(&State::default(), &page.state());
        page
    }

    fn showing(search: SearchState) -> (Rc<Self>, Rc<FakeWorker>) {
        let page = Self::loading();
        let worker = page.worker(0);
        worker.send(Response::Ready);
        worker.send_opened(1, search);
        worker.requests.take();
        (page, worker)
    }

    fn state(&self) -> State {
        self.state.borrow().clone()
    }

    fn worker(&self, index: usize) -> Rc<FakeWorker> {
        self.workers.borrow()[index].clone()
    }

    fn dispatch(&self, action: Action) {
        let old = self.state();
        self.state.borrow_mut().apply(action);
        self.client.sync(&old, &self.state());
    }

    fn subscribe(&self) -> Rc<Subscription<RowsQuery>> {
        Rc::new(Subscription::new(self.client.clone(), Callback::noop()))
    }

    fn want_rows(&self, subscription: &Rc<Subscription<RowsQuery>>, first: u64) {
        let query = RowsQuery { list: Default::default(), expanded: Vec::new(), first, count: 1 };
        subscription.set_key(Some(QueryKey::new(query, &self.state())));
    }
}

fn first_row(subscription: &Subscription<RowsQuery>) -> Option<u64> {
    subscription.result().reply().map(|rows| rows.first)
}

#[test]
fn only_the_last_text_is_sent_to_a_worker_that_was_loading() {
    let page = Page::loading();
    page.dispatch(Action::Enter("Q8".into()));
    assert_eq!(page.worker(0).requests.take(), []);
    page.worker(0).send(Response::Ready);
    let open = Request::Open { run: 2, text: "Q8".into(), conventions: Conventions::default() };
    assert_eq!(page.worker(0).requests.take(), [open]);
}

#[test]
fn stop_and_resume_name_the_run_on_screen() {
    let (page, worker) = Page::showing(SearchState::Running);
    page.dispatch(Action::Enter("(1 2".into()));
    page.worker(1).send(Response::Ready);
    page.worker(1).send(Response::Refused { run: 2, diagnostic: Diagnostic::new("no") });
    page.dispatch(Action::Resume);
    assert_eq!(
        worker.requests.take(),
        [Request::Stop { run: 1, classes: 7 }, Request::Resume { run: 1 }]
    );
}

#[test]
fn a_busy_worker_is_ended_once_the_next_group_has_opened() {
    let (page, worker) = Page::showing(SearchState::Running);
    page.dispatch(Action::Enter("Q8".into()));
    assert!(!worker.is_ended.get());
    page.worker(1).send(Response::Ready);
    page.worker(1).send_opened(2, SearchState::Complete);
    assert!(worker.is_ended.get());
    assert_eq!(page.state().title(), "group 2");
}

#[test]
fn a_damaged_link_abandons_a_group_that_is_opening() {
    // In another worker: the group on screen stays, and can still be asked about.
    let (page, worker) = Page::showing(SearchState::Running);
    page.dispatch(Action::Enter("M23".into()));
    page.worker(1).send(Response::Ready);
    page.dispatch(Action::Navigate("g=%2".into()));
    page.worker(1).send_opened(2, SearchState::Running);
    assert!(page.worker(1).is_ended.get());
    assert_eq!((page.state().status(), page.state().shown_run()), ("error", 1));
    worker.requests.take();
    let subscription = page.subscribe();
    page.want_rows(&subscription, 3);
    worker.answer_query();
    assert_eq!(first_row(&subscription), Some(3));

    // In the same worker, which is about to replace the group on screen.
    let (page, worker) = Page::showing(SearchState::Complete);
    page.dispatch(Action::Enter("M23".into()));
    page.dispatch(Action::Navigate("g=%2".into()));
    worker.send_opened(2, SearchState::Running);
    assert_eq!((page.state().status(), page.state().shown_run()), ("error", 0));
}

#[test]
fn each_way_of_losing_a_worker_is_reported_as_itself() {
    let failure_after = |lose: fn(&Page, &FakeWorker)| {
        let (page, worker) = Page::showing(SearchState::Running);
        lose(&page, &worker);
        // The error event that follows a panic must not replace its message.
        worker.on_event.emit(WorkerEvent::Exited);
        page.state().phase
    };
    let panic = |_: &Page, w: &FakeWorker| w.send(Response::Panicked { message: "at x.rs".into() });
    assert_eq!(failure_after(panic), Phase::Failed(Failure::Bug("at x.rs".into())));
    let exhaust = |_: &Page, worker: &FakeWorker| worker.send(Response::OutOfMemory);
    assert_eq!(failure_after(exhaust), Phase::Failed(Failure::OutOfMemory));
    let wait = |page: &Page, _: &FakeWorker| (0..=TIMEOUT_SECONDS).for_each(|_| page.client.tick());
    assert_eq!(failure_after(wait), Phase::Failed(Failure::NotResponding));
    assert_eq!(failure_after(|_, _| {}), Phase::Failed(Failure::Exited));

    let page = Page::loading();
    page.worker(0).on_event.emit(WorkerEvent::Exited);
    assert_eq!(page.state().phase, Phase::Failed(Failure::NotLoaded));
}

#[test]
fn an_idle_worker_may_be_silent() {
    let (page, _) = Page::showing(SearchState::Complete);
    for _ in 0..2 * TIMEOUT_SECONDS {
        page.client.tick();
    }
    assert_eq!(page.state().status(), "done");
}

#[test]
fn a_quick_query_finishes_before_the_latest_is_asked() {
    let (page, worker) = Page::showing(SearchState::Complete);
    let subscription = page.subscribe();
    for first in [1, 2, 3] {
        page.want_rows(&subscription, first);
    }
    worker.answer_query();
    assert_eq!(first_row(&subscription), Some(1));
    worker.answer_query();
    assert_eq!(first_row(&subscription), Some(3));
    page.want_rows(&subscription, 3);
    assert_eq!(worker.requests.take(), []);
}

#[test]
fn a_slow_query_is_cancelled_when_it_is_replaced_or_dropped() {
    let (page, worker) = Page::showing(SearchState::Complete);
    let subscription = page.subscribe();
    page.want_rows(&subscription, 1);
    let (id, reply) = worker.take_query();
    worker.send(Response::Interim { id, interim: Interim::Message("Working…".into()) });
    assert_eq!(subscription.result().progress(), Some("Working…"));
    page.want_rows(&subscription, 2);
    assert_eq!(worker.requests.borrow_mut().remove(0), Request::Cancel { id });
    worker.send(Response::Answer { id, result: Ok(reply) });
    assert_eq!(first_row(&subscription), None);
    let (id, _) = worker.take_query();
    drop(subscription);
    assert_eq!(worker.requests.take(), [Request::Cancel { id }]);
}

#[test]
fn the_last_reply_stays_while_the_next_is_slow() {
    let (page, worker) = Page::showing(SearchState::Complete);
    let subscription = page.subscribe();
    page.want_rows(&subscription, 1);
    worker.answer_query();
    page.want_rows(&subscription, 2);
    let (id, reply) = worker.take_query();
    worker.send(Response::Interim { id, interim: Interim::Message("Working…".into()) });
    assert_eq!(first_row(&subscription), Some(1));
    worker.send(Response::Answer { id, result: Ok(reply) });
    assert_eq!((first_row(&subscription), subscription.result().progress()), (Some(2), None));
}

#[test]
fn a_reply_is_renewed_as_the_search_goes_on_and_dropped_with_its_group() {
    let (page, worker) = Page::showing(SearchState::Running);
    let subscription = page.subscribe();
    page.want_rows(&subscription, 1);
    worker.answer_query();
    for _ in 0..BATCHES_PER_REFRESH {
        worker.send(Response::Progress { run: 1, counts: counts(SearchState::Running) });
        page.want_rows(&subscription, 1);
    }
    worker.answer_query();

    page.dispatch(Action::Enter("Q8".into()));
    page.worker(1).send(Response::Ready);
    page.worker(1).send_opened(2, SearchState::Complete);
    page.want_rows(&subscription, 1);
    assert_eq!(first_row(&subscription), None);
}
