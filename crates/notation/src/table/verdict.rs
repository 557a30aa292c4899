//! What a text is found to be, when it is tried as a table.

use super::group::Table;
use crate::refusal::Refusal;

pub(crate) enum Verdict {
    Group(Table),
    /// Surely meant as a table, and not a group's.
    Flawed(Refusal),
    /// Flawed as a table, if it is not something else.
    Doubtful(Refusal),
    NotATable,
}

impl From<Result<Table, Refusal>> for Verdict {
    fn from(result: Result<Table, Refusal>) -> Self {
        result.map_or_else(Self::Flawed, Self::Group)
    }
}
