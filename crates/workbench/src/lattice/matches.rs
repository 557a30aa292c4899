//! How the lattice follows the search box.

use std::rc::Rc;

use subgroup_diagram::Mark;
use subgroup_engine::Budget;

use super::diagram::Diagram;
use super::labels::priority;
use super::node::{Conjugates, Node};
use super::options::LatticeQuery;
use crate::find::{ClassMatch, Finder};
use crate::matching::{class_match, finder};
use crate::query::QueryOutcome;
use crate::workbench::Workbench;

pub(super) struct Matcher<'a> {
    workbench: &'a Workbench,
    finder: Rc<Finder>,
}

impl<'a> Matcher<'a> {
    /// `None` without a search. On screen a search that cannot be read leaves the lattice as it
    /// was, since the box itself says what is wrong.
    pub(super) async fn new(
        workbench: &'a Workbench,
        query: &LatticeQuery,
        budget: &Budget,
    ) -> QueryOutcome<Option<Self>> {
        if query.find.trim().is_empty() {
            return Ok(None);
        }
        match finder(workbench, &query.find, budget).await {
            Ok(finder) => Ok(Some(Self { workbench, finder })),
            Err(_) if query.pane.is_some() => Ok(None),
            Err(diagnostic) => Err(diagnostic),
        }
    }

    /// The subgroups that are known to match, and whether any other might.
    pub(super) async fn all_matches(&self, budget: &Budget) -> (Vec<Conjugates>, bool) {
        let mut matches = Vec::new();
        let mut has_undecided = false;
        for class in self.workbench.class_ids() {
            match class_match(self.workbench, &self.finder, class, budget).await {
                ClassMatch::All => matches.push(Conjugates::all(self.workbench, class)),
                ClassMatch::Members(indices) => matches.push(Conjugates::some(class, indices)),
                ClassMatch::Undecided => has_undecided = true,
                ClassMatch::None => {}
            }
        }
        (matches, has_undecided)
    }

    /// Picks out each node with a match and fades those with none, and says what that means.
    pub(super) async fn mark(&self, diagram: &mut Diagram, budget: &Budget) {
        for (node, vertex) in diagram.nodes.iter().zip(&mut diagram.hasse.vertices) {
            let mark = self.mark_of(node, budget).await;
            if mark == Mark::Matched {
                vertex.priority = vertex.priority.max(priority::MATCH);
            }
            diagram.marks.push(mark);
        }
        let description = self.finder.description();
        let has_undecided = diagram.marks.contains(&Mark::Plain);
        diagram.notices.push(if diagram.marks.contains(&Mark::Matched) || has_undecided {
            format!("Picked out: {description}.")
        } else {
            format!("Nothing here matches: {description}.")
        });
        if has_undecided {
            diagram
                .notices
                .push("A node that is neither picked out nor faded is undecided.".into());
        }
    }

    async fn mark_of(&self, node: &Node, budget: &Budget) -> Mark {
        let mut mark = Mark::Faded;
        for conjugates in &node.subgroups {
            match class_match(self.workbench, &self.finder, conjugates.class, budget).await {
                ClassMatch::None => {}
                ClassMatch::Undecided => mark = Mark::Plain,
                found if conjugates.members().any(|member| found.includes(member.index)) => {
                    return Mark::Matched;
                }
                ClassMatch::All | ClassMatch::Members(_) => {}
            }
        }
        mark
    }
}
