//! A Cayley table as a scene, so that it can be printed and written as any picture is.

use super::table::{CellStyle, LabelledTable};
use crate::geometry::Point;
use crate::scene::{Path, Scene, Shape};
use crate::style::{Colour, PathStyle, Pen, ShapeStyle};
use crate::text::{FONT_SIZE, text_width};

const CELL_HEIGHT: f32 = 34.0;
const MARGIN: f32 = 16.0;
const PLAIN_STYLE: usize = 0;
const ANSWER_STYLE: usize = 1;

/// The shapes are the cells row by row, headings included.
pub fn table_scene(table: &LabelledTable) -> Scene {
    let (rows, columns) = (table.row_order.len(), table.column_order.len());
    let widest = table.labels.iter().map(|label| text_width(label)).fold(0.0, f32::max);
    let width = (widest * FONT_SIZE + 14.0).ceil().max(CELL_HEIGHT);
    let corner = |row: usize, column: usize| Point {
        x: MARGIN + width * column as f32,
        y: MARGIN + CELL_HEIGHT * row as f32,
    };
    let end = corner(rows + 1, columns + 1);
    let mut scene = Scene { width: end.x + MARGIN, height: end.y + MARGIN, ..empty_table(table) };
    for row in 0..=rows {
        for column in 0..=columns {
            let (label, style) = content(table, row, column);
            let centre = corner(row, column).towards(corner(row + 1, column + 1), 0.5);
            // The rules show in the space between cells.
            let (width, height) = (width - 2.0, CELL_HEIGHT - 2.0);
            scene.shapes.push(Shape { centre, width, height, label, style, ..Shape::default() });
        }
    }
    let block = if table.block == 0 { usize::MAX } else { table.block as usize };
    let rule = |from, to| Path { points: vec![from, to], ..Path::default() };
    for row in (1..=rows).step_by(block) {
        scene.paths.push(rule(corner(row, 0), corner(row, columns + 1)));
    }
    for column in (1..=columns).step_by(block) {
        scene.paths.push(rule(corner(0, column), corner(rows + 1, column)));
    }
    scene
}

/// The text and the style at a position, where row 0 and column 0 are the headings.
fn content(table: &LabelledTable, row: usize, column: usize) -> (String, usize) {
    let (label, style) = match (row, column) {
        (0, 0) => return ("·".to_owned(), PLAIN_STYLE),
        (0, _) => (table.column_order[column - 1] as usize, CellStyle::Plain),
        (_, 0) => (table.row_order[row - 1] as usize, CellStyle::Plain),
        _ => table.cell(row - 1, column - 1),
    };
    let text = table.labels[label].clone();
    match style {
        CellStyle::Blank => (String::new(), PLAIN_STYLE),
        CellStyle::Answer => (text, ANSWER_STYLE),
        CellStyle::Plain if table.colours.is_some() => (text, ANSWER_STYLE + 1 + label),
        CellStyle::Plain => (text, PLAIN_STYLE),
    }
}

/// The styles are those of a plain cell, of an answer, and then of each label's colour.
fn empty_table(table: &LabelledTable) -> Scene {
    let style = |name: String, fill| ShapeStyle {
        name,
        meaning: String::new(),
        fill,
        pen: Pen::solid(Colour::Hairline, 0.6),
    };
    let answer = ShapeStyle {
        meaning: "blank in the quiz".into(),
        pen: Pen::solid(Colour::Ink, 1.8),
        ..style("answer".into(), Colour::Paper)
    };
    let mut shape_styles = vec![style("cell".into(), Colour::Paper), answer];
    for (index, &colour) in table.colours.iter().flatten().enumerate() {
        shape_styles.push(style(format!("cell{index}"), Colour::Fixed(colour)));
    }
    let rule = PathStyle {
        name: "rule".into(),
        meaning: String::new(),
        pen: Pen::solid(Colour::Ink, 1.6),
        has_arrowhead: false,
        fill: None,
    };
    Scene { kind: "table".into(), shape_styles, path_styles: vec![rule], ..Scene::default() }
}
