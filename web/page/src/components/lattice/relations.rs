//! The lattice without the picture: in words for a screen reader, and by direction for the keyboard.

use subgroup_workbench::{Lattice, count};
use yew::prelude::*;

use crate::components::hooks::Same;
use crate::components::widgets::{element, with};
use crate::model::marking::Marking;

/// A lattice of up to this many nodes is listed whole. In a larger one only the selection is told.
const LISTED: usize = 200;
const NAMED: usize = 24;

fn adjacent(lattice: &Lattice, node: usize, upwards: bool) -> impl Iterator<Item = usize> {
    let ends =
        lattice.figure.links.iter().map(move |link| {
            if upwards { (link.lower, link.upper) } else { (link.upper, link.lower) }
        });
    ends.filter(move |&(from, _)| from as usize == node).map(|(_, to)| to as usize)
}

/// The nearest node along an edge up or down, or in the same row left or right. From nowhere, the lowest.
pub(super) fn neighbour(
    lattice: &Lattice,
    marking: &Marking,
    from: Option<usize>,
    [dx, dy]: [i32; 2],
) -> Option<usize> {
    let nodes = &lattice.figure.nodes;
    let is_shown = |&node: &usize| marking.nodes[node].is_some();
    let Some(from) = from else {
        return (0..nodes.len()).filter(is_shown).min_by_key(|&node| lattice.nodes[node].1);
    };
    let here = nodes[from].centre;
    let is_beside = |&node: &usize| {
        (nodes[node].centre.y - here.y).abs() < nodes[from].height
            && (nodes[node].centre.x - here.x) * dx as f32 > 0.0
    };
    let candidates: Vec<usize> = if dy == 0 {
        (0..nodes.len()).filter(is_beside).collect()
    } else {
        adjacent(lattice, from, dy < 0).collect()
    };
    candidates
        .into_iter()
        .filter(is_shown)
        .min_by_key(|&node| (nodes[node].centre.x - here.x).abs() as u32)
}

fn sentence(lattice: &Lattice, node: usize) -> String {
    let name = |node: usize| format!("{} (number {})", lattice.figure.nodes[node].label, node + 1);
    let drawn = &lattice.figure.nodes[node];
    let kind = match drawn.count {
        _ if drawn.normal => "normal".to_owned(),
        1 => "not normal".to_owned(),
        n => count(n.into(), "conjugate"),
    };
    let mut sentence = format!("{}: order {}, {kind}.", name(node), lattice.nodes[node].1);
    for (upwards, verb) in [(false, "Directly above"), (true, "Directly below")] {
        let names: Vec<String> =
            adjacent(lattice, node, upwards).take(NAMED + 1).map(name).collect();
        if !names.is_empty() {
            sentence += &format!(
                " {verb} {}{}.",
                names[..names.len().min(NAMED)].join(", "),
                if names.len() > NAMED { " and more" } else { "" }
            );
        }
    }
    sentence
}

#[derive(PartialEq, Properties)]
struct Props {
    lattice: Same<Lattice>,
}

#[component]
fn Listed(Props { lattice }: &Props) -> Html {
    let nodes =
        if lattice.nodes.len() <= LISTED && !lattice.provisional { lattice.nodes.len() } else { 0 };
    let items = (0..nodes).map(|node| element("li", "", [sentence(lattice, node).into()]));
    with(element("ul", "", [items.collect()]), &[("aria-label", "Inclusions")])
}

pub(super) fn relations(lattice: &Same<Lattice>, current: Option<usize>) -> Html {
    let current =
        element("p", "", [current.map(|node| sentence(lattice, node)).unwrap_or_default().into()]);
    element(
        "div",
        "unseen",
        [with(current, &[("aria-live", "polite")]), html! { <Listed lattice={lattice.clone()} /> }],
    )
}
