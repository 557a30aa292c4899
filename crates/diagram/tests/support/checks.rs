//! The guarantees of every layout, checked on the paths and boxes that are drawn.

use subgroup_diagram::{FONT_SIZE, Hasse, Rect, Scene, Shape, text_width};

use super::geometry::{enters, overlap, polylines};

/// The nodes of each row, from the top and from the left.
pub fn rows(scene: &Scene) -> Vec<Vec<usize>> {
    let centre = |node: usize| scene.shapes[node].centre;
    let mut nodes: Vec<usize> = (0..scene.shapes.len()).collect();
    nodes.sort_by(|&a, &b| {
        centre(a).y.total_cmp(&centre(b).y).then(centre(a).x.total_cmp(&centre(b).x))
    });
    nodes.chunk_by(|&a, &b| centre(a).y == centre(b).y).map(Vec::from).collect()
}

pub fn check_legible(name: &str, hasse: &Hasse, scene: &Scene) {
    assert_eq!((scene.shapes.len(), scene.paths.len()), (hasse.vertices.len(), hasse.covers.len()));
    let rows = rows(scene);
    let layer = |node: usize| hasse.vertices[node].layer;
    assert!(
        rows.iter().all(|row| row.iter().all(|&node| layer(node) == layer(row[0]))),
        "{name}: a mixed row"
    );
    assert!(
        rows.windows(2).all(|pair| layer(pair[0][0]) > layer(pair[1][0])),
        "{name}: rows out of order"
    );
    for (node, vertex) in scene.shapes.iter().zip(&hasse.vertices) {
        let right = node.badge_outline().map_or(node.centre.x + node.width / 2.0, |badge| badge.x);
        assert_eq!(node.label, vertex.label);
        assert!(
            node.label_centre().x + text_width(&node.label) * FONT_SIZE / 2.0 < right,
            "{name}: a label spills"
        );
    }
    check_boxes(name, scene);
    check_edges(name, scene, &rows);
}

pub fn check_boxes(name: &str, scene: &Scene) {
    let labels = scene
        .paths
        .iter()
        .filter_map(|path| Some(Rect::behind_label(path.label.as_ref()?, scene.label_point(path))));
    let mut boxes: Vec<Rect> = scene.shapes.iter().map(Shape::outline).chain(labels).collect();
    boxes.sort_by(|a, b| a.x.total_cmp(&b.x));
    for (at, a) in boxes.iter().enumerate() {
        assert!(
            a.x > 0.0 && a.y > 0.0 && a.x + a.width < scene.width && a.y + a.height < scene.height,
            "{name}: {a:?} is outside"
        );
        for b in boxes[at + 1..].iter().take_while(|b| b.x < a.x + a.width) {
            assert!(!overlap(a, b), "{name}: {a:?} overlaps {b:?}");
        }
    }
}

pub fn check_edges(name: &str, scene: &Scene, rows: &[Vec<usize>]) {
    for polyline in polylines(scene) {
        assert!(
            polyline.points.iter().all(|&(x, _)| 0.0 < x && x < f64::from(scene.width)),
            "{name}: a path is outside"
        );
        for leg in polyline.points.windows(2) {
            assert!(leg[1].1 <= leg[0].1, "{name}: a path turns down");
            let level = |row: &&Vec<usize>| {
                let band = scene.shapes[row[0]].outline();
                leg[1].1 < f64::from(band.y + band.height) && f64::from(band.y) < leg[0].1
            };
            for &node in rows.iter().filter(level).flatten() {
                let outline = scene.shapes[node].outline();
                let is_near = leg[0].0.min(leg[1].0) <= f64::from(outline.x + outline.width)
                    && f64::from(outline.x) <= leg[0].0.max(leg[1].0);
                let hit =
                    is_near && !polyline.ends.contains(&node) && enters([leg[0], leg[1]], &outline);
                assert!(!hit, "{name}: path {:?} passes through node {node}", polyline.ends);
            }
        }
    }
}
