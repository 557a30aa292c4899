//! The scene of a Hasse diagram: its styles, margins, captions and edges.

use super::layers::Layers;
use super::node::NODE_HEIGHT;
use super::{labels, route};
use crate::geometry::Point;
use crate::hasse::Hasse;
use crate::scene::{Caption, Path, Scene, Shape};
use crate::style::{Colour, PathStyle, Pen, ShapeStyle};
use crate::text::{SMALL_FONT_SIZE, text_width};

/// Wide enough for the edges that go round the end of a row.
const FILE_MARGIN: f32 = 28.0;

/// The size of a scene, and where its rows lie.
pub(super) struct Frame {
    pub width: f32,
    pub height: f32,
    pub centre_line: f32,
    /// Of each row, from the bottom.
    pub row_y: Vec<f32>,
    /// Where the captions of the rows start.
    pub caption_x: f32,
    /// The size of small text that the labels of edges need room for.
    pub small_size: f32,
}

impl Frame {
    /// Even rows, and equal margins on both sides.
    pub(super) fn for_file(hasse: &Hasse, shapes: &[Shape], rows: usize, row_gap: f32) -> Frame {
        let gutter = match caption_width(hasse) {
            Some(width) => width * SMALL_FONT_SIZE + FILE_MARGIN / 2.0,
            None => 0.0,
        };
        let centre_line = (FILE_MARGIN + gutter + reach(shapes)).ceil();
        let y = |row: usize| FILE_MARGIN + NODE_HEIGHT / 2.0 + row_gap * (rows - 1 - row) as f32;
        Frame {
            width: 2.0 * centre_line,
            height: 2.0 * FILE_MARGIN + NODE_HEIGHT + row_gap * rows.saturating_sub(1) as f32,
            centre_line,
            row_y: (0..rows).map(y).collect(),
            caption_x: FILE_MARGIN / 2.0,
            small_size: SMALL_FONT_SIZE,
        }
    }
}

/// Of the widest caption, in em.
pub(super) fn caption_width(hasse: &Hasse) -> Option<f32> {
    hasse.captions.iter().map(|(_, text)| text_width(text)).reduce(f32::max)
}

/// How far the shapes extend from the centre line.
pub(super) fn reach(shapes: &[Shape]) -> f32 {
    shapes.iter().map(|shape| shape.centre.x.abs() + shape.width / 2.0).fold(0.0, f32::max)
}

/// Completes a scene from shapes whose `x` is an offset from the centre line.
pub(super) fn assemble(hasse: &Hasse, layers: &Layers, shapes: Vec<Shape>, frame: &Frame) -> Scene {
    let mut scene = Scene { width: frame.width, height: frame.height, ..unplaced(hasse, shapes) };
    for (layer, text) in &hasse.captions {
        if let Some(row) = layers.layer_of_row.iter().rposition(|other| other == layer) {
            let start = Point { x: frame.caption_x, y: frame.row_y[row] };
            scene.captions.push(Caption::new(start, text));
        }
    }
    for (shape, &row) in scene.shapes.iter_mut().zip(&layers.row_of) {
        shape.centre = Point { x: frame.centre_line + shape.centre.x, y: frame.row_y[row] };
    }
    route::route(&mut scene, layers);
    labels::place(&mut scene, frame.small_size);
    scene
}

/// A lattice with these shapes and a straight path for each cover.
pub(super) fn unplaced(hasse: &Hasse, shapes: Vec<Shape>) -> Scene {
    let paths = hasse.covers.iter().map(|cover| Path {
        ends: Some((cover.lower as usize, cover.upper as usize)),
        label: cover.label.clone(),
        label_at: 0.5,
        ..Path::default()
    });
    Scene { shapes, paths: paths.collect(), ..empty_lattice() }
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
        fill: None,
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
