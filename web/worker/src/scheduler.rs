//! Shares the worker's time between the search and the page's queries.

use std::collections::VecDeque;
use std::pin::Pin;
use std::task::Poll;

use subgroup_catalogue::{Library, take_missing_library};
use subgroup_engine::Budget;
use subgroup_message::{QueryId, Request, Response, RunId};
use subgroup_workbench::{
    AnyQuery, AnyReply, Conventions, Dependency, QueryOutcome, SearchState, Workbench,
};

use crate::postponed::{Attempt, Postponed};

/// The products between two looks at the clock.
const ALLOWANCE: u64 = 50_000;
/// Most searches end within this, and then reach the page whole, with nothing drawn in between.
const FIRST_TURN_MS: f64 = 120.0;
const SEARCH_TURN_MS: f64 = 60.0;
const QUERY_TURN_MS: f64 = 20.0;
/// How often an unfinished query reports on itself.
const INTERIM_MS: f64 = 300.0;

type Task<T> = Pin<Box<dyn Future<Output = T>>>;

struct RunningQuery {
    attempt: Attempt,
    id: QueryId,
    query: AnyQuery,
    workbench: Workbench,
    task: Task<QueryOutcome<AnyReply>>,
    /// When it started, or last sent an interim reply.
    reported_at: f64,
}

pub(crate) struct Scheduler {
    /// The time in milliseconds.
    clock: Box<dyn Fn() -> f64>,
    /// The bytes that a search may take.
    memory_limit: usize,
    budget: Budget,
    /// The trivial group until one is opened, for the queries that need none.
    workbench: Workbench,
    run: RunId,
    /// Runs on after Stop to the end of its turn, since queries may be waiting for the search.
    search: Option<Task<()>>,
    /// In the order of their next turns.
    queries: VecDeque<RunningQuery>,
    postponed: Postponed,
}

impl Scheduler {
    pub(crate) fn new(clock: Box<dyn Fn() -> f64>, memory_limit: usize) -> Self {
        Self {
            clock,
            memory_limit,
            budget: Budget::default(),
            workbench: Workbench::open("1", Conventions::default()).expect("1 is a group"),
            run: 0,
            search: None,
            queries: VecDeque::new(),
            postponed: Postponed::default(),
        }
    }

    /// Requests about any group but the current one are ignored.
    pub(crate) fn receive(&mut self, request: Request) -> Option<Response> {
        self.attempt(request.into())
    }

    /// The libraries that postponed requests need, each once. Answer with [`Self::download_ended`].
    pub(crate) fn take_downloads(&mut self) -> Vec<Library> {
        self.postponed.take_downloads()
    }

    pub(crate) fn download_ended(&mut self, library: Library, send: &mut dyn FnMut(Response)) {
        for attempt in self.postponed.release(library) {
            if let Some(response) = self.attempt(attempt) {
                send(response);
            }
        }
    }

    fn attempt(&mut self, attempt: Attempt) -> Option<Response> {
        match attempt.request.clone() {
            Request::Open { run, text, conventions } => {
                self.postponed.cancel_opening();
                let opened =
                    Workbench::open_with_memory_limit(&text, conventions, self.memory_limit);
                // Even a text that opened may have had further readings in the library.
                if self.postponed.postpone(&attempt, take_missing_library()) {
                    return None;
                }
                return Some(match opened {
                    Ok(workbench) => self.open(run, workbench),
                    Err(diagnostic) => Response::Refused { run, diagnostic },
                });
            }
            Request::Ask { id, run, style, query } => {
                if run == self.run || query.depends_on() == Dependency::Nothing {
                    self.start_query(attempt, id, query, self.workbench.with_style(style));
                }
            }
            Request::Cancel { id } => {
                self.queries.retain(|query| query.id != id);
                self.postponed.cancel_query(id);
            }
            Request::Stop { run, classes } if run == self.run => self.workbench.stop(classes),
            Request::Resume { run } if run == self.run => {
                self.workbench.resume();
                if self.search.is_none() {
                    self.start_search();
                }
                return Some(self.progress());
            }
            Request::Stop { .. } | Request::Resume { .. } => {}
        }
        None
    }

    pub(crate) fn has_work(&self) -> bool {
        self.search.is_some() || !self.queries.is_empty()
    }

    /// One turn for the queries and one for the search. Between turns the worker reads messages.
    pub(crate) fn work(&mut self, send: &mut dyn FnMut(Response)) {
        self.run_queries(send);
        if self.search.is_some() {
            self.run_search(SEARCH_TURN_MS);
            if self.workbench.state() != SearchState::Stopped {
                send(self.progress());
            }
        }
    }

    fn open(&mut self, run: RunId, workbench: Workbench) -> Response {
        self.queries.clear();
        self.postponed.cancel_queries();
        self.run = run;
        self.workbench = workbench;
        self.start_search();
        self.run_search(FIRST_TURN_MS);
        Response::Opened { run, summary: self.workbench.summary(), counts: self.workbench.counts() }
    }

    fn progress(&self) -> Response {
        Response::Progress { run: self.run, counts: self.workbench.counts() }
    }

    fn start_search(&mut self) {
        let (workbench, budget) = (self.workbench.clone(), self.budget.clone());
        self.search = Some(Box::pin(async move { workbench.run_search(&budget).await }));
    }

    fn start_query(
        &mut self,
        attempt: Attempt,
        id: QueryId,
        query: AnyQuery,
        workbench: Workbench,
    ) {
        let task = {
            let (query, workbench, budget) =
                (query.clone(), workbench.clone(), self.budget.clone());
            Box::pin(async move { query.answer(&workbench, &budget).await })
        };
        // A new query goes first, since most end in their first turn.
        let reported_at = (self.clock)();
        self.queries.push_front(RunningQuery { attempt, id, query, workbench, task, reported_at });
    }

    fn run_search(&mut self, milliseconds: f64) {
        let end = (self.clock)() + milliseconds;
        while let Some(search) = &mut self.search {
            let work_before = Budget::work_done();
            if self.budget.resume(search.as_mut(), ALLOWANCE).is_ready() {
                self.search = None;
            }
            let is_waiting_for_a_query = Budget::work_done() == work_before;
            if is_waiting_for_a_query || (self.clock)() >= end {
                break;
            }
        }
    }

    fn run_queries(&mut self, send: &mut dyn FnMut(Response)) {
        let end = (self.clock)() + QUERY_TURN_MS;
        // How many queries in a row did nothing, because the search was in use.
        let mut waiting = 0;
        while waiting < self.queries.len()
            && let Some(mut running) = self.queries.pop_front()
        {
            let id = running.id;
            let work_before = Budget::work_done();
            let poll = self.budget.resume(running.task.as_mut(), ALLOWANCE);
            if self.postponed.postpone(&running.attempt, take_missing_library()) {
                continue;
            }
            let is_waiting = poll.is_pending() && Budget::work_done() == work_before;
            waiting = if is_waiting { waiting + 1 } else { 0 };
            let now = (self.clock)();
            if let Poll::Ready(result) = poll {
                send(Response::Answer { id, result });
            } else {
                if now - running.reported_at > INTERIM_MS {
                    let interim = running.query.interim(&running.workbench);
                    send(Response::Interim { id, interim });
                    running.reported_at = now;
                }
                self.queries.push_back(running);
            }
            if now >= end {
                break;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use subgroup_workbench::{
        ElementStyle, GalleryQuery, InclusionsQuery, ListOptions, RegisteredQuery, RowsQuery,
    };

    use super::*;

    /// Its clock gains 10 ms at every look.
    fn scheduler() -> Scheduler {
        let time = Cell::new(0.0);
        Scheduler::new(
            Box::new(move || time.replace(time.get() + 10.0)),
            Workbench::DEFAULT_MEMORY_LIMIT,
        )
    }

    fn open(scheduler: &mut Scheduler, run: RunId, text: &str) -> Response {
        let conventions = Conventions::default();
        scheduler.receive(Request::Open { run, text: text.into(), conventions }).unwrap()
    }

    fn ask(scheduler: &mut Scheduler, run: RunId, id: QueryId, query: impl RegisteredQuery) {
        let query = query.into_any();
        scheduler.receive(Request::Ask { id, run, style: ElementStyle::Own, query });
    }

    fn ask_for_rows(scheduler: &mut Scheduler, run: RunId, id: QueryId) {
        let list = ListOptions { numbered: true, ..ListOptions::default() };
        ask(scheduler, run, id, RowsQuery { list, count: 1, ..RowsQuery::default() });
    }

    fn finish(scheduler: &mut Scheduler) -> Vec<Response> {
        let mut responses = Vec::new();
        while scheduler.has_work() {
            scheduler.work(&mut |response| responses.push(response));
        }
        responses
    }

    fn replies<Q: RegisteredQuery>(responses: &[Response]) -> Vec<Q::Reply> {
        let reply = |response: &Response| match response {
            Response::Answer { result, .. } => Q::reply_from(result.clone().unwrap()),
            _ => None,
        };
        responses.iter().filter_map(reply).collect()
    }

    fn row_totals(scheduler: &mut Scheduler) -> Vec<u64> {
        replies::<RowsQuery>(&finish(scheduler)).iter().map(|rows| rows.total).collect()
    }

    #[test]
    fn a_long_search_streams_in_batches() {
        let mut scheduler = scheduler();
        open(&mut scheduler, 1, "S9");
        let count = |response: &Response| match response {
            Response::Progress { counts, .. } => counts.subgroups,
            other => panic!("{other:?}"),
        };
        let counts: Vec<u64> = finish(&mut scheduler).iter().map(count).collect();
        assert!(counts.len() > 1 && counts.is_sorted(), "{counts:?}");
        assert_eq!(counts.last(), Some(&1_694_723));
    }

    #[test]
    fn stopping_hides_what_the_page_had_not_seen_and_resuming_restores_it() {
        let mut scheduler = scheduler();
        open(&mut scheduler, 1, "S4");
        scheduler.receive(Request::Stop { run: 1, classes: 1 });
        ask_for_rows(&mut scheduler, 1, 1);
        assert_eq!(row_totals(&mut scheduler), [1]);
        scheduler.receive(Request::Resume { run: 1 });
        ask_for_rows(&mut scheduler, 1, 2);
        assert_eq!(row_totals(&mut scheduler), [30]);
    }

    #[test]
    fn a_stop_meant_for_an_earlier_group_is_ignored() {
        let mut scheduler = scheduler();
        open(&mut scheduler, 2, "S4");
        scheduler.receive(Request::Stop { run: 1, classes: 1 });
        assert_eq!(scheduler.receive(Request::Resume { run: 1 }), None);
        ask_for_rows(&mut scheduler, 2, 1);
        assert_eq!(row_totals(&mut scheduler), [30]);
    }

    #[test]
    fn a_refusal_keeps_the_last_group_and_stale_queries_get_no_answer() {
        let mut scheduler = scheduler();
        open(&mut scheduler, 1, "S3");
        open(&mut scheduler, 2, "S4");
        assert!(matches!(open(&mut scheduler, 3, "(1 2"), Response::Refused { run: 3, .. }));
        for run in 1..=3 {
            ask_for_rows(&mut scheduler, run, run);
        }
        ask_for_rows(&mut scheduler, 2, 4);
        scheduler.receive(Request::Cancel { id: 4 });
        assert_eq!(row_totals(&mut scheduler), [30]);
    }

    #[test]
    fn a_query_is_answered_during_the_search_and_after_a_stop_in_the_middle_of_it() {
        let mut scheduler = scheduler();
        open(&mut scheduler, 1, "S9");
        ask_for_rows(&mut scheduler, 1, 1);
        let mut responses = Vec::new();
        while replies::<RowsQuery>(&responses).is_empty() {
            scheduler.work(&mut |response| responses.push(response));
        }
        assert_eq!(scheduler.workbench.state(), SearchState::Running);
        scheduler.receive(Request::Stop { run: 1, classes: 1 });
        ask_for_rows(&mut scheduler, 1, 2);
        assert_eq!(row_totals(&mut scheduler), [1]);
    }

    #[test]
    fn cancelling_a_query_at_any_pause_spoils_no_later_answer() {
        let mut scheduler = scheduler();
        open(&mut scheduler, 1, "S7");
        for id in 0..60 {
            ask(&mut scheduler, 1, id, InclusionsQuery);
            scheduler.work(&mut drop);
            scheduler.receive(Request::Cancel { id });
        }
        ask(&mut scheduler, 1, 60, InclusionsQuery);
        let fresh = Workbench::open("S7", Conventions::default()).unwrap();
        let expected = subgroup_workbench::Query::ask(&InclusionsQuery, &fresh).unwrap();
        assert_eq!(replies::<InclusionsQuery>(&finish(&mut scheduler)), [expected]);
    }

    #[test]
    fn the_gallery_needs_no_group() {
        let mut scheduler = scheduler();
        let conventions = Conventions::default();
        ask(&mut scheduler, 7, 1, GalleryQuery { search: "Q8".into(), limit: 1, conventions });
        assert_eq!(replies::<GalleryQuery>(&finish(&mut scheduler))[0].cards[0].id, Some((8, 4)));
    }
}
