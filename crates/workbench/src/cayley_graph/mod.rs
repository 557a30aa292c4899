//! The parts of a Cayley graph. An arc for the generator g runs from x to xg.

mod generators;
mod positions;
mod word;

pub(crate) use generators::chosen_generators;
pub(crate) use positions::{Placed, coset_positions, gathered, neighbourhood, pieces};
use subgroup_diagram::{GraphEdge, PathStyle, generator_style};
use subgroup_engine::Element;
pub(crate) use word::show_word;

use crate::element_picture::NodeNames;
use crate::workbench::Workbench;

/// The edges and their styles. `node_of` gives the node of each of `elements` and of its products,
/// or `None` for one that is not drawn. A generator that swaps the nodes in pairs gets plain
/// edges.
pub(crate) fn edges(
    workbench: &Workbench,
    generators: &[Element],
    names: &NodeNames,
    elements: &[Element],
    node_of: impl Fn(Element) -> Option<usize>,
) -> (Vec<GraphEdge>, Vec<PathStyle>) {
    let operator = if workbench.notation().is_additive() { "+" } else { "·" };
    let mut edges = Vec::new();
    let mut styles = Vec::new();
    for (style, &g) in generators.iter().enumerate() {
        let arc = |&x: &Element| Some((node_of(x)?, node_of(workbench.group().mul(x, g))?));
        let mut arcs: Vec<(usize, usize)> = elements.iter().filter_map(arc).collect();
        arcs.sort_unstable();
        arcs.dedup();
        let is_plain = arcs.iter().all(|&(from, to)| arcs.binary_search(&(to, from)).is_ok())
            && arcs.windows(2).all(|pair| pair[0].0 != pair[1].0);
        // A generator that moves no node would only add a loop to each.
        let is_idle = arcs.iter().all(|(from, to)| from == to);
        arcs.retain(|(from, to)| !is_idle && (!is_plain || from <= to));
        edges.extend(arcs.into_iter().map(|(from, to)| GraphEdge { from, to, style }));
        let meaning = format!("x → x {operator} {}", names.name(g));
        styles.push(generator_style(style, meaning, !is_plain));
    }
    (edges, styles)
}
