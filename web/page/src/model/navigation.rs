//! Finds the shape of a scene that a pointer or an arrow key means.

use subgroup_diagram::{Label, LabelKind, Point, Scene};

use super::camera::Pair;
use super::marking::Marking;

/// The nearest visible shape that is within `reach` of a point.
pub(crate) fn shape_at(scene: &Scene, marking: &Marking, at: Pair, reach: f64) -> Option<usize> {
    let distance = |shape: usize| {
        let shape = &scene.shapes[shape];
        let x = (at[0] - f64::from(shape.centre.x)).abs() - f64::from(shape.width) / 2.0;
        let y = (at[1] - f64::from(shape.centre.y)).abs() - f64::from(shape.height) / 2.0;
        x.max(y)
    };
    let near = marking.visible_shapes().filter(|&shape| distance(shape) < reach);
    near.min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
}

/// The shape whose name is written at a point, if that is outside the shape itself.
pub(crate) fn callout_at(labels: &[Label], [x, y]: Pair) -> Option<usize> {
    labels.iter().find_map(|label| {
        let (LabelKind::Name(shape), Some(rect)) = (label.kind, label.backing) else { return None };
        let is_inside = (rect.x..rect.x + rect.width).contains(&(x as f32))
            && (rect.y..rect.y + rect.height).contains(&(y as f32));
        is_inside.then_some(shape)
    })
}

/// The shapes that paths lead to from `shape`, or if not `forwards`, lead from.
pub(crate) fn adjacent(scene: &Scene, shape: usize, forwards: bool) -> impl Iterator<Item = usize> {
    let ends = scene.paths.iter().filter_map(|path| path.ends);
    let ends = ends.map(move |(from, to)| if forwards { (from, to) } else { (to, from) });
    ends.filter(move |&(from, _)| from == shape).map(|(_, to)| to)
}

/// The shape that an arrow key moves to. From nowhere, it is the lowest.
///
/// In a layered scene, up and down follow a path, and left and right keep to the row.
pub(crate) fn shape_towards(
    scene: &Scene,
    marking: &Marking,
    from: Option<usize>,
    [dx, dy]: [i32; 2],
) -> Option<usize> {
    let centre = |shape: usize| scene.shapes[shape].centre;
    let Some(from) = from else {
        return marking.visible_shapes().min_by(|&a, &b| centre(b).y.total_cmp(&centre(a).y));
    };
    // How far a shape lies in the key's direction, and how far to the side of it.
    let offset = |shape: usize| {
        let Point { x, y } = centre(shape);
        let (x, y) = (x - centre(from).x, y - centre(from).y);
        if dy == 0 { (x * dx as f32, y.abs()) } else { (y * dy as f32, x.abs()) }
    };
    let mut candidates: Vec<usize> = if scene.is_layered && dy != 0 {
        adjacent(scene, from, true).chain(adjacent(scene, from, false)).collect()
    } else {
        (0..scene.shapes.len()).collect()
    };
    candidates.retain(|&shape| marking.shapes[shape].is_some() && offset(shape).0 > 0.0);
    if scene.is_layered && dy == 0 {
        candidates.retain(|&shape| offset(shape).1 < scene.shapes[from].height);
    }
    let cost = |shape: usize| offset(shape).0 + 2.0 * offset(shape).1;
    candidates.into_iter().min_by(|&a, &b| cost(a).total_cmp(&cost(b)))
}

#[cfg(test)]
mod tests {
    use subgroup_diagram::Shape;

    use super::*;
    use crate::model::testing::searched;

    #[test]
    fn up_climbs_a_lattice_from_its_foot_to_its_top() {
        let (_, lattice) = searched("Q8");
        let marking = Marking::of(&lattice.scene);
        let up = |from| shape_towards(&lattice.scene, &marking, from, [0, -1]);
        let climb = std::iter::successors(up(None), |&node| up(Some(node)));
        assert_eq!(climb.map(|node| lattice.nodes[node].order).collect::<Vec<_>>(), [1, 2, 4, 8]);
    }

    #[test]
    fn keys_and_taps_work_on_a_scene_without_rows_and_skip_what_is_hidden() {
        let disc = |(x, y)| Shape {
            centre: Point { x, y },
            width: 10.0,
            height: 10.0,
            ..Shape::default()
        };
        let shapes = [(0.0, 0.0), (40.0, 10.0), (30.0, 90.0)].map(disc).into();
        let scene = Scene { shapes, ..Scene::default() };
        let mut marking = Marking::of(&scene);
        assert_eq!(shape_towards(&scene, &marking, Some(0), [1, 0]), Some(1));
        assert_eq!(shape_towards(&scene, &marking, Some(0), [-1, 0]), None);
        assert_eq!(shape_at(&scene, &marking, [48.0, 10.0], 4.0), Some(1));
        marking.shapes[1] = None;
        assert_eq!(shape_towards(&scene, &marking, Some(0), [1, 0]), Some(2));
        assert_eq!(shape_at(&scene, &marking, [48.0, 10.0], 4.0), None);
    }
}
