//! Limits on a layout's work. It is counted and never timed, so that a scene is the same on every
//! machine. A unit is about one turn of an inner loop.

pub(super) struct WorkLimit {
    left: usize,
}

impl WorkLimit {
    /// Enough for one good order of the largest diagrams, and for many of the small.
    pub(super) fn for_drafts(edges: usize) -> WorkLimit {
        WorkLimit { left: edges.min(6_000) * 8_000 }
    }

    /// For each finalist, in round 0 or 1.
    pub(super) fn for_refining(edges: usize, round: usize) -> WorkLimit {
        let edges = edges.min(1_000);
        if round == 0 {
            WorkLimit { left: (edges * edges * 80 + 100_000).min(1_000_000) }
        } else {
            WorkLimit { left: (edges * 30_000).min(2_500_000) }
        }
    }

    /// Enough to refine the largest diagrams a few dozen times.
    pub(super) fn for_isomorphism() -> WorkLimit {
        WorkLimit { left: 4_000_000 }
    }

    pub(super) fn unlimited() -> WorkLimit {
        WorkLimit { left: usize::MAX }
    }

    pub(super) fn spend(&mut self, work: usize) {
        self.left = self.left.saturating_sub(work);
    }

    pub(super) fn left(&self) -> usize {
        self.left
    }

    pub(super) fn is_spent(&self) -> bool {
        self.left == 0
    }
}
