//! The ways in which a worker can be lost.

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Failure {
    NotLoaded,
    NotResponding,
    /// The worker itself said that it was refused more memory.
    OutOfMemory,
    /// A panic, with its message and location.
    Bug(String),
    /// It ended without saying why.
    Exited,
}

impl Failure {
    pub(crate) fn message(&self) -> &'static str {
        match self {
            Self::NotLoaded => {
                "The worker that does the computing could not be loaded. Check the connection, or \
                 reload the page."
            }
            Self::NotResponding => {
                "The worker that does the computing was not responding, and has been stopped."
            }
            Self::OutOfMemory => "The worker that does the computing ran out of memory.",
            Self::Bug(_) => {
                "This is a bug in Subgroup Lab, not a mistake of yours. Please report it with \
                 these details."
            }
            Self::Exited => "The worker that does the computing stopped unexpectedly.",
        }
    }
}
