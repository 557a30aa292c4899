//! Requests that wait for one of the catalogue's data files.
//!
//! A request that finds a library missing is put aside, and starts afresh when the download ends.
//! It waits only once for each library, so after a failed download it reports what is missing, and
//! the next request tries the download again.

use subgroup_catalogue::Library;
use subgroup_message::{QueryId, Request};

/// A request, with the libraries that it has waited for.
#[derive(Clone)]
pub(crate) struct Attempt {
    pub request: Request,
    waited_for: Vec<Library>,
}

impl From<Request> for Attempt {
    fn from(request: Request) -> Self {
        Self { request, waited_for: Vec::new() }
    }
}

#[derive(Default)]
pub(crate) struct Postponed {
    attempts: Vec<Attempt>,
    /// The downloads that have started, or are about to.
    downloading: Vec<Library>,
    not_started: Vec<Library>,
}

impl Postponed {
    /// Puts the request aside until `missing` has been downloaded, and returns whether it did.
    pub(crate) fn postpone(&mut self, attempt: &Attempt, missing: Option<Library>) -> bool {
        let Some(library) = missing.filter(|library| !attempt.waited_for.contains(library)) else {
            return false;
        };
        let mut attempt = attempt.clone();
        attempt.waited_for.push(library);
        self.attempts.push(attempt);
        if !self.downloading.contains(&library) {
            self.downloading.push(library);
            self.not_started.push(library);
        }
        true
    }

    /// The downloads that the caller must now start.
    pub(crate) fn take_downloads(&mut self) -> Vec<Library> {
        std::mem::take(&mut self.not_started)
    }

    /// The requests that were waiting for this download, which has ended one way or the other.
    pub(crate) fn release(&mut self, library: Library) -> Vec<Attempt> {
        self.downloading.retain(|&other| other != library);
        self.attempts
            .extract_if(.., |attempt| attempt.waited_for.last() == Some(&library))
            .collect()
    }

    pub(crate) fn cancel_query(&mut self, cancelled: QueryId) {
        self.attempts.retain(
            |attempt| !matches!(attempt.request, Request::Ask { id, .. } if id == cancelled),
        );
    }

    pub(crate) fn cancel_opening(&mut self) {
        self.attempts.retain(|attempt| !matches!(attempt.request, Request::Open { .. }));
    }

    pub(crate) fn cancel_queries(&mut self) {
        self.attempts.retain(|attempt| !matches!(attempt.request, Request::Ask { .. }));
    }
}

#[cfg(test)]
mod tests {
    use subgroup_workbench::Conventions;

    use super::*;

    fn opening() -> Attempt {
        Request::Open { run: 1, text: "8T3".into(), conventions: Conventions::default() }.into()
    }

    #[test]
    fn a_request_waits_once_and_a_later_one_downloads_again() {
        let library = Library::Transitive;
        let mut postponed = Postponed::default();
        assert!(!postponed.postpone(&opening(), None));
        assert!(postponed.postpone(&opening(), Some(library)));
        assert!(postponed.postpone(&opening(), Some(library)));
        assert_eq!(postponed.take_downloads(), [library]);
        assert!(postponed.release(Library::SmallGroups).is_empty());

        let released = postponed.release(library);
        assert_eq!(released.len(), 2);
        assert!(!postponed.postpone(&released[0], Some(library)));
        assert!(postponed.postpone(&opening(), Some(library)));
        assert_eq!(postponed.take_downloads(), [library]);

        postponed.cancel_opening();
        assert!(postponed.release(library).is_empty());
    }
}
