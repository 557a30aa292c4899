//! A figure in the language of Graphviz.

use super::put;
use crate::Figure;
use crate::look::{Pen, link_pen, node_look};
use crate::number::Decimal;
use crate::sort::{indices, sort_by_key};

/// The figure's graph. `dot` lays it out afresh in the same layers, and `neato -n` keeps our places.
pub fn dot(figure: &Figure, title: &str) -> String {
    let mut file = format!(
        "graph \"{}\" {{\n  rankdir=BT\n  node [shape=box, height=0.36, width=0.5, fontname=\"Times\"]\n",
        escape(title)
    );
    let out = &mut file;
    let mut upwards = indices(figure.nodes.len());
    let height = |node: usize| (figure.height - figure.nodes[node].centre.y) as u32;
    sort_by_key(&mut upwards, &height);
    for (row, nodes) in upwards.chunk_by(|&a, &b| height(a) == height(b)).enumerate() {
        // An invisible spine holds the layers apart, and carries their captions.
        let y = figure.nodes[nodes[0]].centre.y;
        let caption =
            figure.captions.iter().find(|(at, _)| at.y == y).map_or("", |(_, caption)| caption);
        let (caption, y) = (escape(caption), height(nodes[0]));
        put!(
            out,
            "  {{ rank=same\n    layer{row} [shape=plain, label=\"{caption}\", pos=\"0,{y}\"]\n"
        );
        nodes.iter().for_each(|&index| node(out, figure, index));
        put!(out, "  }}\n");
        if row > 0 {
            put!(out, "  layer{} -- layer{row} [style=invis]\n", row - 1);
        }
    }
    for link in &figure.links {
        put!(out, "  n{} -- n{} [", link.lower, link.upper);
        if let Some(label) = &link.label {
            put!(out, "label=\"{}\", ", escape(label));
        }
        finish(out, link_pen(link.mark), "");
    }
    file + "}\n"
}

fn node(out: &mut String, figure: &Figure, index: usize) {
    let node = &figure.nodes[index];
    let look = node_look(node.mark, node.normal);
    put!(out, "    n{index} [label=\"{}", escape(&node.label));
    if node.count > 1 {
        put!(out, "\\n{} conjugates", node.count);
    }
    let (x, y) = (Decimal(node.centre.x), Decimal(figure.height - node.centre.y));
    put!(out, "\", pos=\"{x},{y}\", fillcolor=\"{}\", fontcolor=\"{}\", ", look.fill, look.ink);
    finish(out, look.pen, if node.normal { "filled,rounded," } else { "filled," });
}

fn finish(out: &mut String, pen: Pen, style: &str) {
    let line = if pen.dashed { "dashed" } else { "solid" };
    put!(
        out,
        "color=\"{}\", penwidth={}, style=\"{style}{line}\"]\n",
        pen.colour,
        Decimal(pen.width)
    );
}

fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            // Graphviz reads entities even in plain strings.
            '&' => out += "&amp;",
            '\0'..' ' => out.push(' '),
            _ => out.push(c),
        }
    }
    out
}
