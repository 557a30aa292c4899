//! Shares the worker's time between the search and the page's questions.

use std::collections::VecDeque;

use subgroup_workbench::{State, Workbench};

use subgroup_message::{Question, Request, Response, Run};

/// Products between two looks at the clock.
const PIECE: u64 = 50_000;
/// Most searches end within this, and then reach the page whole, with nothing drawn in between.
const FIRST_TURN_MS: f64 = 120.0;
const SEARCH_TURN_MS: f64 = 60.0;
const QUESTION_TURN_MS: f64 = 20.0;
/// How often an unfinished answer reports on itself.
const INTERIM_MS: f64 = 300.0;

pub(super) struct Desk {
    /// The time in milliseconds.
    clock: Box<dyn Fn() -> f64>,
    bench: Option<Workbench>,
    run: Run,
    /// New questions go before those that have had a turn, each with the time it was last heard of.
    fresh: VecDeque<Question>,
    started: VecDeque<(Question, f64)>,
}

impl Desk {
    pub(super) fn new(clock: Box<dyn Fn() -> f64>) -> Self {
        Self { clock, bench: None, run: 0, fresh: VecDeque::new(), started: VecDeque::new() }
    }

    pub(super) fn receive(&mut self, request: Request) -> Option<Response> {
        match (request, &mut self.bench) {
            (Request::Open { run, text, conventions }, _) => {
                return Some(match Workbench::open(&text, conventions) {
                    Ok(bench) => self.open(run, bench),
                    Err(problem) => Response::Refused { run, problem },
                });
            }
            (Request::Stop { classes }, Some(bench)) => bench.stop(classes),
            (Request::Resume, Some(bench)) => {
                bench.resume();
                return Some(Response::Progress { run: self.run, tally: bench.tally() });
            }
            (Request::Ask(question), _) if question.run == self.run => {
                self.fresh.push_back(question)
            }
            (Request::Cancel { ticket }, _) => {
                self.fresh.retain(|question| question.ticket != ticket);
                self.started.retain(|(question, _)| question.ticket != ticket);
            }
            _ => {}
        }
        None
    }

    fn open(&mut self, run: Run, mut bench: Workbench) -> Response {
        self.fresh.clear();
        self.started.clear();
        search(&mut bench, &self.clock, FIRST_TURN_MS);
        let opened = Response::Opened { run, summary: bench.summary(), tally: bench.tally() };
        (self.run, self.bench) = (run, Some(bench));
        opened
    }

    pub(super) fn has_work(&self) -> bool {
        let is_searching = self.bench.as_ref().is_some_and(|bench| bench.state() == State::Running);
        is_searching || !self.fresh.is_empty() || !self.started.is_empty()
    }

    /// One turn for the questions and one for the search. Between turns the worker reads its messages.
    pub(super) fn work(&mut self, send: &mut dyn FnMut(Response)) {
        let end = (self.clock)() + QUESTION_TURN_MS;
        while let now = (self.clock)()
            && now < end
            && let Some((question, heard)) =
                self.fresh.pop_front().map(|q| (q, now)).or_else(|| self.started.pop_front())
        {
            let ticket = question.ticket;
            self.bench.iter_mut().for_each(|bench| bench.set_style(question.style));
            match (question.query.advance(self.bench.as_mut()), &mut self.bench) {
                (Some(reply), _) => send(Response::Answer { ticket, reply, is_final: true }),
                (None, Some(bench)) if now - heard > INTERIM_MS => {
                    send(Response::Answer {
                        ticket,
                        reply: question.query.interim(bench),
                        is_final: false,
                    });
                    self.started.push_back((question, now));
                }
                (None, _) => self.started.push_back((question, heard)),
            }
        }
        if let Some(bench) = self.bench.as_mut().filter(|bench| bench.state() == State::Running) {
            search(bench, &self.clock, SEARCH_TURN_MS);
            send(Response::Progress { run: self.run, tally: bench.tally() });
        }
    }
}

fn search(bench: &mut Workbench, clock: &dyn Fn() -> f64, milliseconds: f64) {
    let end = clock() + milliseconds;
    while bench.run(PIECE) == State::Running && clock() < end {}
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use subgroup_workbench::{Conventions, ElementStyle, ListRequest, Query, Reply};

    use super::*;

    /// Its clock gains 10 ms at every look.
    fn desk() -> Desk {
        let time = Cell::new(0.0);
        Desk::new(Box::new(move || time.replace(time.get() + 10.0)))
    }

    fn open(desk: &mut Desk, run: Run, text: &str) -> Response {
        desk.receive(Request::Open { run, text: text.into(), conventions: Conventions::default() })
            .unwrap()
    }

    fn ask_for_rows(desk: &mut Desk, run: Run, ticket: u32) {
        let query = Query::Rows { list: ListRequest::default(), first: 0, count: 1 };
        desk.receive(Request::Ask(Question { ticket, run, style: ElementStyle::Own, query }));
    }

    fn finish(desk: &mut Desk) -> Vec<Response> {
        let mut responses = Vec::new();
        while desk.has_work() {
            desk.work(&mut |response| responses.push(response));
        }
        responses
    }

    fn total(response: &Response) -> u64 {
        let Response::Answer { reply: Reply::Rows(rows), .. } = response else {
            panic!("{response:?}")
        };
        rows.total
    }

    #[test]
    fn a_long_search_streams_in_batches() {
        let mut desk = desk();
        open(&mut desk, 1, "S9");
        let count = |response: &Response| {
            if let Response::Progress { tally, .. } = response { tally.subgroups } else { 0 }
        };
        let counts: Vec<u64> = finish(&mut desk).iter().map(count).collect();
        assert!(counts.len() > 1 && counts.is_sorted(), "{counts:?}");
        assert_eq!(counts.last(), Some(&1_694_723));
    }

    #[test]
    fn stopping_hides_what_the_page_had_not_seen_and_resuming_restores_it() {
        let mut desk = desk();
        open(&mut desk, 1, "S4");
        desk.receive(Request::Stop { classes: 1 });
        ask_for_rows(&mut desk, 1, 1);
        assert_eq!(total(&finish(&mut desk)[0]), 1);
        desk.receive(Request::Resume);
        ask_for_rows(&mut desk, 1, 2);
        assert_eq!(total(&finish(&mut desk)[0]), 30);
    }

    #[test]
    fn a_refusal_keeps_the_last_group_and_stale_questions_get_no_answer() {
        let mut desk = desk();
        open(&mut desk, 1, "S3");
        open(&mut desk, 2, "S4");
        assert!(matches!(open(&mut desk, 3, "(1 2"), Response::Refused { run: 3, .. }));
        (1..=3).for_each(|run| ask_for_rows(&mut desk, run, run));
        ask_for_rows(&mut desk, 2, 4);
        desk.receive(Request::Cancel { ticket: 4 });
        assert_eq!(finish(&mut desk).iter().map(total).collect::<Vec<_>>(), [30]);
    }
}
