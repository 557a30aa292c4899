//! What every question to a workbench has in common.

use serde::{Deserialize, Serialize};
use subgroup_engine::Budget;

use crate::diagnostic::Diagnostic;
use crate::workbench::Workbench;

/// What can change a query's reply. The page asks again when it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dependency {
    /// The query can be asked before any group is open.
    Nothing,
    Group,
    /// The group, and whether its search is running, stopped or complete.
    SearchState,
    /// All of those, and the classes found so far.
    SearchProgress,
}

/// Something to show while a reply is being worked out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Interim<R> {
    Message(String),
    Reply(R),
}

impl<R> Interim<R> {
    pub fn map<S>(self, convert: impl FnOnce(R) -> S) -> Interim<S> {
        match self {
            Self::Message(message) => Interim::Message(message),
            Self::Reply(reply) => Interim::Reply(convert(reply)),
        }
    }
}

/// A reply, or why there is none.
pub type QueryOutcome<R> = Result<R, Box<Diagnostic>>;

pub trait Query {
    type Reply;
    const DEPENDS_ON: Dependency;

    /// Works out the reply, and pauses whenever `budget` runs out. It may be dropped at any pause.
    #[expect(async_fn_in_trait, reason = "a workbench stays on one thread")]
    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply>;

    /// Called now and then while [`answer`](Self::answer) is paused.
    fn interim(&self, _workbench: &Workbench) -> Interim<Self::Reply> {
        Interim::Message("Working…".to_owned())
    }

    /// Works out the reply without pausing.
    fn ask(&self, workbench: &Workbench) -> QueryOutcome<Self::Reply> {
        Budget::finish(async |budget| self.answer(workbench, budget).await)
    }
}
