//! The diagram of each view.

use subgroup_engine::{Budget, Element, Member};

use super::best_fit::{neighbours_instead, view_to_draw};
use super::diagram::Diagram;
use super::labels::{add_generators, labelled, prefer_one_conjugate};
use super::matches::Matcher;
use super::neighbours::neighbours;
use super::options::LatticeQuery;
use super::overview::{list_of_matches, top_of_lattice};
use super::poset::{self, Poset};
use super::provisional::provisional;
use crate::automorphisms::automorphisms;
use crate::choices::View;
use crate::diagnostic::Diagnostic;
use crate::elements::read_selection;
use crate::query::QueryOutcome;
use crate::workbench::Workbench;

pub(crate) async fn diagram(
    workbench: &Workbench,
    query: &LatticeQuery,
    budget: &Budget,
) -> QueryOutcome<Diagram> {
    if query.view == View::Orbits {
        // Past their limit, the refusal should not wait for the search.
        automorphisms(workbench, budget).await?;
    }
    if !workbench.is_complete() {
        return Ok(provisional(workbench, query));
    }
    let focus = read_selection(workbench, &query.focus)?;
    let matcher = Matcher::new(workbench, query, budget).await?;
    let (mut view, mut substitution) = view_to_draw(workbench, query, budget).await?;
    let poset = match view {
        View::Auto | View::All => Some(poset::all_subgroups(workbench, budget).await),
        View::Classes => Some(poset::classes(workbench, budget).await),
        View::Orbits => Some(poset::orbits(workbench, budget).await?),
        View::Normal => Some(poset::normal_subgroups(workbench, budget).await),
        View::Interval => poset::interval(workbench, &focus, budget).await,
        View::Neighbours | View::Overview => None,
    };
    if view == View::Interval && poset.is_none() {
        view = View::Neighbours;
        substitution = Some(neighbours_instead("This interval is too large to draw"));
    }
    let mut diagram = match poset {
        Some(poset) => layered(workbench, query, view, poset, budget).await,
        None => {
            let centre = centre(workbench, &focus, budget).await?;
            let is_group = workbench.order(centre.class) == workbench.group().order();
            if view == View::Neighbours || !is_group {
                neighbours(workbench, query, centre, view, query.room(), budget).await
            } else if let Some(matcher) = matcher.as_ref().filter(|_| focus.is_empty()) {
                let (matches, has_undecided) = matcher.all_matches(budget).await;
                let mut list = list_of_matches(workbench, query, centre, matches, budget).await;
                if has_undecided {
                    list.notices.push("Some subgroups are undecided, and are not listed.".into());
                    list.is_partial = true;
                }
                list
            } else {
                top_of_lattice(workbench, query, centre, budget).await
            }
        }
    };
    if let Some(substitution) = substitution {
        diagram.notices.insert(0, substitution);
        diagram.is_partial |= view != View::Classes;
    }
    if let Some(matcher) = matcher {
        matcher.mark(&mut diagram, budget).await;
    }
    prefer_one_conjugate(&mut diagram.hasse);
    Ok(diagram)
}

/// The first subgroup of the focus, or else the group.
async fn centre(
    workbench: &Workbench,
    focus: &[Vec<Element>],
    budget: &Budget,
) -> QueryOutcome<Member> {
    let generators = focus.first().map_or(workbench.group().generators(), Vec::as_slice);
    let centre = workbench.locate(generators, budget).await;
    centre.ok_or_else(|| Diagnostic::new("The search was stopped."))
}

async fn layered(
    workbench: &Workbench,
    query: &LatticeQuery,
    view: View,
    Poset { nodes, covers }: Poset,
    budget: &Budget,
) -> Diagram {
    let mut hasse = labelled(workbench, query, &nodes, &covers, budget).await;
    add_generators(workbench, query, &nodes, &mut hasse, budget).await;
    let mut diagram = Diagram { view, nodes, hasse, ..Diagram::default() };
    if view == View::Orbits {
        diagram.notices.push("Up to automorphism. A node with no count is characteristic.".into());
    }
    diagram
}
