//! The group's shapes as the calculator takes them, and its drawings as figures.

use subgroup_calculator::{Drawing, Shape};
use subgroup_diagram::{Figure, ShapePart};
use subgroup_engine::Budget;

use crate::symmetries::{Symmetries, all_symmetries};
use crate::workbench::Workbench;

pub(crate) async fn shapes(workbench: &Workbench, budget: &Budget) -> Vec<Shape> {
    let all = all_symmetries(workbench, budget).await;
    all.iter().map(|symmetries| shape(workbench, symmetries)).collect()
}

fn shape(workbench: &Workbench, symmetries: &Symmetries) -> Shape {
    let solid = &symmetries.point_group.shape;
    let set = |vertices: &[usize]| {
        let mut set: Vec<u32> = vertices.iter().map(|&vertex| vertex as u32).collect();
        set.sort_unstable();
        set
    };
    let diagonal = |a: usize| {
        let opposite = solid.vertices.iter().position(|v| v.is_near(solid.vertices[a] * -1.0))?;
        (a < opposite).then(|| set(&[a, opposite]))
    };
    Shape {
        name: symmetries.point_group.shape_name.clone(),
        symmetries: symmetries.point_group.part.to_owned(),
        on_vertices: symmetries.on_vertices.clone(),
        vertex_names: distinct(symmetries.vertex_labels(workbench)),
        points: symmetries.points.clone(),
        edges: solid.edges().into_iter().map(|(a, b)| set(&[a, b])).collect(),
        faces: solid.faces.iter().map(|face| set(face)).collect(),
        diagonals: (0..solid.vertices.len()).filter_map(diagonal).collect(),
    }
}

/// A picture may repeat a label, as S₄ does at the ends of a cube's diagonal, or leave one out.
fn distinct(labels: Vec<String>) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (number, label) in (1..).zip(labels) {
        let mut name = if label.is_empty() { format!("V{number}") } else { label };
        while names.contains(&name) {
            name.push('′');
        }
        names.push(name);
    }
    names
}

pub(super) async fn figures(
    workbench: &Workbench,
    drawing: &Drawing,
    budget: &Budget,
) -> Vec<Figure> {
    let part = match drawing.part {
        subgroup_calculator::ShapePart::Vertices => ShapePart::Vertices,
        subgroup_calculator::ShapePart::Edges => ShapePart::Edges,
        subgroup_calculator::ShapePart::Faces => ShapePart::Faces,
        subgroup_calculator::ShapePart::Diagonals => ShapePart::Diagonals,
    };
    let all = all_symmetries(workbench, budget).await;
    let symmetries = all.iter().find(|shape| shape.point_group.shape_name == drawing.shape);
    let symmetries = symmetries.expect("the calculator was given these shapes");
    let figure = |colours: &Vec<_>| Figure {
        labels: distinct(symmetries.vertex_labels(workbench)),
        ..symmetries.painted(workbench, part, &drawing.parts, colours)
    };
    drawing.paintings.iter().map(figure).collect()
}
