//! A scene in the language of Graphviz.

use super::paint::{path_pen, shape_paint};
use crate::geometry::rounded;
use crate::scene::Scene;
use crate::style::{LineStyle, Pen};

/// The scene's graph, or `None` unless it [is one](Scene::is_graph). `dot` lays it out afresh, in
/// the same rows if it has rows, and `neato -n` keeps our positions.
pub fn dot(scene: &Scene, title: &str) -> Option<String> {
    let mut file = format!("graph \"{}\" {{\n", escape(title));
    let out = &mut file;
    if scene.is_layered {
        *out += "  rankdir=BT\n";
    }
    *out += "  node [shape=box, height=0.36, width=0.5, fontname=\"Times\"]\n";
    if scene.is_layered {
        write_rows(out, scene);
    } else {
        for index in 0..scene.shapes.len() {
            write_node(out, scene, index);
        }
    }
    write_graph_label(out, scene);
    for path in &scene.paths {
        let (from, to) = path.ends?;
        let style = &scene.path_styles[path.style];
        put!(out, "  n{from} -- n{to} [");
        if let Some(label) = &path.label {
            put!(out, "label=\"{}\", ", escape(label));
        }
        if style.has_arrowhead {
            *out += "dir=forward, ";
        }
        put!(out, "{}]\n", pen_attributes(path_pen(style, path.mark), ""));
    }
    Some(file + "}\n")
}

/// Each row has an invisible node, which carries its caption. A chain of these keeps rows apart.
fn write_rows(out: &mut String, scene: &Scene) {
    let height = |shape: usize| (scene.height - scene.shapes[shape].centre.y) as u32;
    let mut upwards: Vec<usize> = (0..scene.shapes.len()).collect();
    upwards.sort_by_key(|&shape| height(shape));
    for (row, shapes) in upwards.chunk_by(|&a, &b| height(a) == height(b)).enumerate() {
        let y = scene.shapes[shapes[0]].centre.y;
        let caption = scene.captions.iter().find(|caption| caption.at.y == y);
        let label = escape(caption.map_or("", |caption| &caption.text));
        let y = height(shapes[0]);
        *out += "  { rank=same\n";
        put!(out, "    layer{row} [shape=plain, label=\"{label}\", pos=\"0,{y}\"]\n");
        for &index in shapes {
            write_node(out, scene, index);
        }
        *out += "  }\n";
        if row > 0 {
            put!(out, "  layer{} -- layer{row} [style=invis]\n", row - 1);
        }
    }
}

/// The captions that stand beside no row go under the graph.
fn write_graph_label(out: &mut String, scene: &Scene) {
    let is_row = |y: f32| scene.is_layered && scene.shapes.iter().any(|shape| shape.centre.y == y);
    let footnotes = scene.captions.iter().filter(|caption| !is_row(caption.at.y));
    let lines: Vec<String> = footnotes.map(|caption| escape(&caption.text)).collect();
    if !lines.is_empty() {
        put!(out, "  label=\"{}\"\n", lines.join("\\n"));
    }
}

fn write_node(out: &mut String, scene: &Scene, index: usize) {
    let shape = &scene.shapes[index];
    let paint = shape_paint(&scene.shape_styles[shape.style], shape.mark);
    put!(out, "    n{index} [label=\"{}", escape(&shape.label));
    if shape.detail_centre().is_some() {
        put!(out, "\\n{}", escape(&shape.detail));
    }
    if let Some(count) = shape.badge {
        put!(out, "\\n{count} {}", escape(&scene.badge_noun));
    }
    let (x, y) = (rounded(shape.centre.x), rounded(scene.height - shape.centre.y));
    put!(out, "\", pos=\"{x},{y}\", fillcolor=\"{}\", fontcolor=\"{}\", ", paint.fill, paint.ink);
    let is_round = 2.0 * shape.radius >= shape.height;
    let style = if is_round { "filled,rounded," } else { "filled," };
    put!(out, "{}]\n", pen_attributes(paint.pen, style));
}

fn pen_attributes(pen: Pen, other_styles: &str) -> String {
    let line = match pen.line {
        LineStyle::Solid => "solid",
        LineStyle::Dashed => "dashed",
        LineStyle::Dotted => "dotted",
    };
    let (colour, width) = (pen.colour.on_white(), rounded(pen.width));
    format!("color=\"{colour}\", penwidth={width}, style=\"{other_styles}{line}\"")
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
