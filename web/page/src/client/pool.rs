//! Decides which worker opens each group.
//!
//! One worker has the group on screen. If it is busy or has grown large, the next group opens in
//! another and the old one is ended. That takes effect at once, and is the only way to give
//! WebAssembly's memory back.

use yew::Callback;

use super::handle::{WorkerHandle, WorkerId};
use super::port::{SpawnWorker, WorkerEvent};

/// A worker with more bytes of memory than this is not used for another group.
const MAX_REUSED_MEMORY: u32 = 48 << 20;
/// A worker is given up when a message from it is overdue by more than this.
pub(super) const TIMEOUT_SECONDS: u32 = 45;

pub(super) struct WorkerPool {
    spawn_worker: SpawnWorker,
    on_event: Callback<(WorkerId, WorkerEvent)>,
    last_id: WorkerId,
    /// Has the group on screen, and answers the queries.
    pub current: Option<WorkerHandle>,
    /// Reads the next group, while `current` still has the last.
    pub next: Option<WorkerHandle>,
    /// Started ahead of need, so that the next group does not wait for a worker to load.
    pub spare: Option<WorkerHandle>,
}

impl WorkerPool {
    pub(super) fn new(
        spawn_worker: SpawnWorker,
        on_event: Callback<(WorkerId, WorkerEvent)>,
    ) -> Self {
        Self { spawn_worker, on_event, last_id: 0, current: None, next: None, spare: None }
    }

    fn spare_or_new(&mut self) -> Option<WorkerHandle> {
        if self.spare.is_some() {
            return self.spare.take();
        }
        self.last_id += 1;
        let id = self.last_id;
        let port = (self.spawn_worker)(self.on_event.reform(move |event| (id, event)))?;
        Some(WorkerHandle::new(id, port))
    }

    pub(super) fn find(&mut self, id: WorkerId) -> Option<&mut WorkerHandle> {
        let workers = [&mut self.current, &mut self.next, &mut self.spare];
        workers.into_iter().flatten().find(|worker| worker.id == id)
    }

    pub(super) fn current_or_new(&mut self) -> Option<&mut WorkerHandle> {
        if self.current.is_none() {
            self.current = self.spare_or_new();
        }
        self.current.as_mut()
    }

    pub(super) fn for_next_group(&mut self, has_queries: bool) -> Option<&mut WorkerHandle> {
        // A worker that is still loading has not started on its text, and can be given another.
        self.next.take_if(|next| !next.is_loading);
        if self.next.is_none() {
            let is_reusable = |worker: &WorkerHandle| {
                let is_idle = !worker.is_busy() && !has_queries;
                worker.is_loading || (is_idle && worker.memory <= MAX_REUSED_MEMORY)
            };
            if self.current.as_ref().is_none_or(is_reusable) {
                return self.current_or_new();
            }
            self.next = self.spare_or_new();
        }
        self.next.as_mut()
    }

    /// Starts a spare if the current worker could not take the next group.
    pub(super) fn prepare_spare(&mut self) {
        if let Some(current) = &self.current
            && (current.is_searching || current.memory > MAX_REUSED_MEMORY)
        {
            self.spare = self.spare_or_new();
        }
    }

    /// Counts one second of silence, and returns a worker that has now timed out.
    pub(super) fn count_silence(&mut self, has_queries: bool) -> Option<WorkerId> {
        for worker in [&mut self.current, &mut self.next].into_iter().flatten() {
            if worker.is_busy() || has_queries {
                worker.silent_seconds += 1;
            } else {
                worker.silent_seconds = 0;
            }
            if worker.silent_seconds > TIMEOUT_SECONDS {
                return Some(worker.id);
            }
        }
        None
    }
}
