//! The scene of a Hasse diagram: its shapes, styles, margins and captions. Both layouts end here.

use super::layers::Layers;
use super::spacing::NODE_HEIGHT;
use super::{labels, route};
use crate::geometry::Point;
use crate::hasse::{Hasse, Vertex};
use crate::scene::{Caption, Path, Scene, Shape, badge_width};
use crate::style::{Colour, PathStyle, Pen, ShapeStyle};
use crate::text::{FONT_SIZE, SMALL_FONT_SIZE, text_width};

/// The [style](Shape::style) of the normal subgroups in the scene of a Hasse diagram.
pub const NORMAL_STYLE: usize = 0;
const NOT_NORMAL_STYLE: usize = 1;
const LEAST_WIDTH: f32 = 36.0;
const PADDING: f32 = 8.0;
/// Wide enough for the edges that go round the end of a row.
const MARGIN: f32 = 28.0;

/// A capsule for a normal subgroup, and a box for any other.
pub(super) fn shape_of(vertex: &Vertex) -> Shape {
    let badge = (vertex.count > 1).then_some(vertex.count);
    let width = text_width(&vertex.label) * FONT_SIZE + 2.0 * PADDING + badge_width(badge);
    Shape {
        // Even widths put the sides on whole pixels.
        width: ((width / 2.0).ceil() * 2.0).max(LEAST_WIDTH),
        height: NODE_HEIGHT,
        radius: if vertex.normal { NODE_HEIGHT / 2.0 } else { 5.0 },
        label: vertex.label.clone(),
        badge,
        style: if vertex.normal { NORMAL_STYLE } else { NOT_NORMAL_STYLE },
        ..Shape::default()
    }
}

/// Completes a scene from shapes whose `x` is an offset from the centre line.
pub(super) fn assemble(hasse: &Hasse, layers: &Layers, shapes: Vec<Shape>, row_gap: f32) -> Scene {
    let mut scene = Scene { shapes, ..empty_lattice() };
    let rows = layers.layer_of_row.len();
    let y = |row: usize| MARGIN + NODE_HEIGHT / 2.0 + row_gap * (rows - 1 - row) as f32;
    let mut gutter = 0.0;
    for (layer, text) in &hasse.captions {
        if let Ok(row) = layers.layer_of_row.binary_search(layer) {
            let start = Point { x: MARGIN / 2.0, y: y(row) };
            scene.captions.push(Caption { start, text: text.clone() });
            gutter = (text_width(text) * SMALL_FONT_SIZE + MARGIN / 2.0).max(gutter);
        }
    }
    let reaches = scene.shapes.iter().map(|shape| shape.centre.x.abs() + shape.width / 2.0);
    let centre_line = (MARGIN + gutter + reaches.fold(0.0, f32::max)).ceil();
    scene.width = 2.0 * centre_line;
    scene.height = 2.0 * MARGIN + NODE_HEIGHT + row_gap * rows.saturating_sub(1) as f32;
    for (shape, &row) in scene.shapes.iter_mut().zip(&layers.row_of) {
        shape.centre = Point { x: centre_line + shape.centre.x, y: y(row) };
    }
    scene.paths.extend(hasse.covers.iter().map(|cover| Path {
        ends: Some((cover.lower as usize, cover.upper as usize)),
        label: cover.label.clone(),
        label_at: 0.5,
        ..Path::default()
    }));
    route::route(&mut scene, layers);
    labels::place(&mut scene);
    scene
}

fn empty_lattice() -> Scene {
    let normal = ShapeStyle {
        name: "normal".into(),
        meaning: "normal".into(),
        fill: Colour::Paper,
        pen: Pen::solid(Colour::Ink, 1.4),
    };
    let not_normal = ShapeStyle {
        name: "subgroup".into(),
        meaning: "not normal".into(),
        fill: Colour::Mist,
        pen: Pen::solid(Colour::Hairline, 1.0),
    };
    let edge = PathStyle {
        name: "link".into(),
        meaning: String::new(),
        pen: Pen::solid(Colour::Line, 1.1),
        has_arrowhead: false,
    };
    Scene {
        kind: "lattice".into(),
        shape_styles: vec![normal, not_normal],
        path_styles: vec![edge],
        badge_noun: "conjugates".into(),
        is_layered: true,
        ..Scene::default()
    }
}
