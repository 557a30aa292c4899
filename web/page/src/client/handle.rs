//! One worker, and what it is known to be doing.

use subgroup_message::{Request, Response, RunId, WorkerMessage};
use subgroup_workbench::{Counts, SearchState};

use super::port::WorkerPort;

pub(super) type WorkerId = u32;

pub(super) struct WorkerHandle {
    pub id: WorkerId,
    port: Box<dyn WorkerPort>,
    pub is_loading: bool,
    /// The requests that wait for it to load.
    backlog: Vec<Request>,
    /// The size of its memory in bytes.
    pub memory: u32,
    /// The run of the group that it has open, or 0.
    pub run: RunId,
    /// Whether it has been sent a group's text, and has neither opened nor refused it.
    pub is_reading: bool,
    pub is_searching: bool,
    /// For how many seconds a message from it has been overdue.
    pub silent_seconds: u32,
}

impl WorkerHandle {
    pub(super) fn new(id: WorkerId, port: Box<dyn WorkerPort>) -> Self {
        Self {
            id,
            port,
            is_loading: true,
            backlog: Vec::new(),
            memory: 0,
            run: 0,
            is_reading: false,
            is_searching: false,
            silent_seconds: 0,
        }
    }

    pub(super) fn is_busy(&self) -> bool {
        self.is_loading || self.is_reading || self.is_searching
    }

    pub(super) fn send(&mut self, request: Request) {
        match request {
            Request::Open { .. } => {
                self.is_reading = true;
                self.backlog.retain(|earlier| !matches!(earlier, Request::Open { .. }));
            }
            Request::Stop { .. } => self.is_searching = false,
            Request::Resume { .. } => self.is_searching = true,
            Request::Ask { .. } | Request::Cancel { .. } => {}
        }
        if self.is_loading {
            self.backlog.push(request);
        } else {
            self.port.post(request);
        }
    }

    pub(super) fn on_message(&mut self, message: &WorkerMessage) {
        self.memory = message.memory;
        self.silent_seconds = 0;
        match &message.response {
            Response::Ready => {
                self.is_loading = false;
                for request in self.backlog.drain(..) {
                    self.port.post(request);
                }
            }
            Response::Opened { run, counts, .. } => {
                self.run = *run;
                self.is_reading = false;
                self.is_searching = true;
                self.on_counts(counts);
            }
            Response::Refused { .. } => self.is_reading = false,
            Response::Progress { counts, .. } => self.on_counts(counts),
            _ => {}
        }
    }

    fn on_counts(&mut self, counts: &Counts) {
        if self.is_searching && counts.state != SearchState::Running {
            self.is_searching = false;
            self.port.record_search(self.memory);
        }
    }
}
