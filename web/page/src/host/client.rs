//! The page's line to its workers.
//!
//! One worker holds the group on screen. If it is busy or has grown large, the next group opens in
//! a spare, and the old worker is ended: that takes effect at once, and gives its memory back.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::timers::callback::Interval;
use subgroup_workbench::{Conventions, ElementStyle, Query, Reply};
use yew::Callback;

use super::worker_handle::WorkerHandle;
use crate::model::state::Action;
use subgroup_message::{Question, Report, Request, Response, Run};

const REUSABLE_MEMORY: u32 = 48 << 20;
/// Seconds without a word before a worker that owes one is given up.
const PATIENCE: u32 = 45;

/// Hears the interim replies to a question and then, with `true`, the final one.
pub(crate) type Hearer = Rc<dyn Fn(Reply, bool)>;

pub(crate) struct Client {
    workers: RefCell<Workers>,
    dispatch: Callback<Action>,
    _watchdog: Interval,
}

#[derive(Default)]
struct Workers {
    client: Weak<Client>,
    current: Option<WorkerHandle>,
    /// Reading the next group, while `current` still serves the last.
    next: Option<WorkerHandle>,
    spare: Option<WorkerHandle>,
    /// The latest opening.
    run: Run,
    /// The last that succeeded.
    shown: Run,
    /// Numbers workers and questions.
    serial: u32,
    questions: Vec<(u32, Hearer)>,
}

impl Workers {
    fn spawn(&mut self) -> Option<WorkerHandle> {
        self.serial += 1;
        let client = self.client.clone();
        WorkerHandle::spawn(
            self.serial,
            Rc::new(move |id, report| _ = client.upgrade().map(|client| client.hear(id, report))),
        )
    }

    fn current(&mut self) -> Option<&mut WorkerHandle> {
        if self.current.is_none() {
            self.current = self.spare.take().or_else(|| self.spawn());
        }
        self.current.as_mut()
    }

    fn for_next_group(&mut self) -> Option<&mut WorkerHandle> {
        let is_idle = |w: &WorkerHandle| {
            !w.is_reading
                && !w.is_searching
                && self.questions.is_empty()
                && w.memory <= REUSABLE_MEMORY
        };
        let abandoned = self.next.take().filter(WorkerHandle::is_loading);
        if abandoned.is_none()
            && self.current.as_ref().is_none_or(|worker| worker.is_loading() || is_idle(worker))
        {
            return self.current();
        }
        self.next = abandoned.or_else(|| self.spare.take()).or_else(|| self.spawn());
        self.next.as_mut()
    }

    fn slot(&mut self, id: u32) -> Option<&mut Option<WorkerHandle>> {
        [&mut self.current, &mut self.next, &mut self.spare]
            .into_iter()
            .find(|slot| slot.as_ref().is_some_and(|w| w.id == id))
    }

    fn action(&mut self, id: u32, response: Response) -> Option<Action> {
        let is_next = self.next.as_ref().is_some_and(|worker| worker.id == id);
        match response {
            Response::Opened { run, summary, tally } if run == self.run => {
                if is_next {
                    self.current = self.next.take();
                }
                self.questions.clear();
                self.shown = run;
                Some(Action::Opened { run, summary, tally })
            }
            Response::Refused { run, problem } if run == self.run => {
                self.next = None;
                let keeps_group = self
                    .current
                    .as_ref()
                    .is_some_and(|worker| worker.run == self.shown && !worker.is_reading);
                if !keeps_group {
                    self.forget_group();
                }
                Some(Action::Refused { run, problem, keeps_group })
            }
            Response::Progress { run, tally } => Some(Action::Progress { run, tally }),
            _ => None,
        }
    }

    fn forget_group(&mut self) {
        (self.current, self.shown) = (None, 0);
        self.questions.clear();
    }

    fn bury(&mut self, id: u32) -> Option<Action> {
        let is_spare = self.spare.as_ref().is_some_and(|worker| worker.id == id);
        let worker = self.slot(id)?.take()?;
        if is_spare {
            return None;
        }
        self.next = None;
        self.forget_group();
        Some(failure(worker.died_loading()))
    }
}

fn failure(while_loading: bool) -> Action {
    Action::Failed(match while_loading {
        true => "The worker that does the computing could not be loaded. Check the connection, or reload the page.".to_owned(),
        false => "The worker that does the computing stopped, perhaps because it ran out of memory.".to_owned(),
    })
}

impl Client {
    pub(crate) fn new(dispatch: Callback<Action>) -> Rc<Self> {
        Rc::new_cyclic(|client: &Weak<Self>| {
            let watched = client.clone();
            Self {
                workers: RefCell::new(Workers { client: client.clone(), ..Workers::default() }),
                dispatch,
                _watchdog: Interval::new(1000, move || {
                    watched.upgrade().iter().for_each(|client| client.tick())
                }),
            }
        })
    }

    pub(crate) fn open(&self, run: Run, text: String, conventions: Conventions) {
        self.workers.borrow_mut().run = run;
        let sent = self
            .workers
            .borrow_mut()
            .for_next_group()
            .map(|worker| worker.send(Request::Open { run, text, conventions }));
        if sent.is_none() {
            self.dispatch.emit(failure(true));
        }
    }

    /// Stops the search on screen at a number of classes, or with `None` resumes it.
    pub(crate) fn pause(&self, classes: Option<u32>) {
        if let Some(worker) = &mut self.workers.borrow_mut().current {
            worker.is_searching = classes.is_none();
            worker.send(classes.map_or(Request::Resume, |classes| Request::Stop { classes }));
        }
    }

    /// Returns the question's ticket. A question about a group that has gone is never answered.
    pub(crate) fn ask(&self, run: Run, style: ElementStyle, query: Query, hearer: Hearer) -> u32 {
        let workers = &mut *self.workers.borrow_mut();
        workers.serial += 1;
        let ticket = workers.serial;
        if let Some(worker) = workers.current().filter(|worker| worker.run == run) {
            worker.send(Request::Ask(Question { ticket, run, style, query }));
            workers.questions.push((ticket, hearer));
        }
        ticket
    }

    pub(crate) fn cancel(&self, ticket: u32) {
        let workers = &mut *self.workers.borrow_mut();
        if let Some(place) = workers.questions.iter().position(|(open, _)| *open == ticket) {
            workers.questions.remove(place);
            workers.current.iter_mut().for_each(|worker| worker.send(Request::Cancel { ticket }));
        }
    }

    fn hear(&self, id: u32, report: Option<Report>) {
        let mut workers = self.workers.borrow_mut();
        let Some(Some(worker)) = workers.slot(id) else { return };
        report.iter().for_each(|report| worker.note(report));
        let action = match report.map(|report| report.response) {
            None => workers.bury(id),
            Some(Response::Answer { ticket, reply, is_final }) => {
                let Some(place) = workers.questions.iter().position(|(open, _)| *open == ticket)
                else {
                    return;
                };
                let hearer = if is_final {
                    workers.questions.remove(place).1
                } else {
                    workers.questions[place].1.clone()
                };
                drop(workers);
                return hearer(reply, is_final);
            }
            Some(response) => workers.action(id, response),
        };
        drop(workers);
        action.into_iter().for_each(|action| self.dispatch.emit(action));
    }

    /// Gives up on a silent worker, and keeps a spare ready beside one that is busy or large.
    fn tick(&self) {
        let mut guard = self.workers.borrow_mut();
        let workers = &mut *guard;
        let mut silent = None;
        for worker in workers.current.iter_mut().chain(&mut workers.next) {
            let owes_word = worker.is_loading()
                || worker.is_reading
                || worker.is_searching
                || !workers.questions.is_empty();
            worker.silence = if owes_word { worker.silence + 1 } else { 0 };
            silent = silent.or((worker.silence > PATIENCE).then_some(worker.id));
        }
        if workers.spare.is_none()
            && workers
                .current
                .as_ref()
                .is_some_and(|w| w.is_searching || w.memory > REUSABLE_MEMORY)
        {
            workers.spare = workers.spawn();
        }
        drop(guard);
        silent.into_iter().for_each(|id| self.hear(id, None));
    }
}
