//! A second group beside the first, and whether the two are isomorphic.

use serde::{Deserialize, Serialize};
use subgroup_catalogue::{Verdict, compare};

use crate::summary::shortened;
use crate::{Lattice, LatticeRequest, Problem, State, Workbench};

const PIECE: u64 = 200_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub title: String,
    pub counts: String,
    pub lattice: Lattice,
    pub verdict: String,
    /// The isomorphism, or the invariant that differs.
    pub reason: String,
}

impl Workbench {
    /// Does a piece of the work, and returns the comparison once it is ready.
    pub(crate) fn compare(
        &mut self,
        text: &str,
        request: &LatticeRequest,
    ) -> Result<Option<Comparison>, Box<Problem>> {
        let mut rival = match self.rival.take() {
            Some((known, rival)) if known == text => rival,
            _ => Box::new(Self::open(text, self.conventions)?),
        };
        rival.style = self.style;
        let lattice =
            if rival.run(PIECE) == State::Running { None } else { rival.lattice(request)? };
        let comparison = lattice.map(|lattice| {
            let (verdict, reason) = self.verdict(&rival);
            let counts = format!("order {} · {}", rival.group.order(), rival.counts());
            Comparison {
                title: rival.reading.title.clone(),
                counts,
                lattice,
                verdict: verdict.to_owned(),
                reason,
            }
        });
        self.rival = Some((text.to_owned(), rival));
        Ok(comparison)
    }

    fn counts(&self) -> String {
        self.tally().qualified_counts()
    }

    fn verdict(&self, rival: &Self) -> (&'static str, String) {
        let differ = |invariant: &str, left: &str, right: &str| {
            (
                "Not isomorphic",
                format!(
                    "{invariant}: {left} in {}, but {right} in {}.",
                    self.reading.title, rival.reading.title
                ),
            )
        };
        match compare(&self.group, &rival.group) {
            Verdict::Isomorphic(pairs) if pairs.is_empty() => {
                ("Isomorphic", "Both groups are trivial.".to_owned())
            }
            Verdict::Isomorphic(pairs) => {
                let arrow = |&(x, y): &_| {
                    format!(
                        "{} ↦ {}",
                        shortened(&self.label(x), 80),
                        shortened(&rival.label(y), 80)
                    )
                };
                (
                    "Isomorphic",
                    format!(
                        "One isomorphism sends {}.",
                        pairs.iter().map(arrow).collect::<Vec<_>>().join(",  ")
                    ),
                )
            }
            Verdict::Different { invariant, left, right } => differ(&invariant, &left, &right),
            Verdict::Undecided(_)
                if self.is_complete() && rival.is_complete() && self.counts() != rival.counts() =>
            {
                differ("Subgroups", &self.counts(), &rival.counts())
            }
            Verdict::Undecided(why) => ("Undecided", why),
        }
    }
}
