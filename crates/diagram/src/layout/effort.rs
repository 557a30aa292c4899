//! The search's dice and its budget. Work is counted and never timed, so that a figure is the same
//! on every machine. A unit is about one turn of an inner loop.

use super::plan::Plan;

pub(super) struct Effort {
    left: usize,
    state: u32,
}

/// Enough for one good order of the largest diagrams, and for many of the small.
pub(super) fn for_drafts(plan: &Plan) -> usize {
    plan.edges.len().min(6_000) * 8_000
}

/// For each finalist, in each of two rounds.
pub(super) fn for_refining(plan: &Plan) -> [usize; 2] {
    let edges = plan.edges.len().min(1_000);
    [(edges * edges * 80 + 100_000).min(1_000_000), (edges * 30_000).min(2_500_000)]
}

impl Effort {
    pub(super) fn new() -> Effort {
        Effort { left: 0, state: 0x9e37_79b9 }
    }

    pub(super) fn allow(&mut self, work: usize) {
        self.left = work;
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

    /// A number below `bound`, by Marsaglia's xorshift.
    pub(super) fn roll(&mut self, bound: usize) -> usize {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 17;
        self.state ^= self.state << 5;
        ((u64::from(self.state) * bound as u64) >> 32) as usize
    }
}
