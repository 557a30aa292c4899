//! The layout's guarantees, checked on the paths and boxes that are drawn.

mod support;

use subgroup_diagram::{
    Cover, FONT_SIZE, Hasse, Point, Rect, Scene, Shape, Vertex, layout, layout_in_arrival_order,
    text_width,
};
use subgroup_engine::Random;
use support::geometry::{enters, overlap, polylines};
use support::lattices::{by_order, case, small_groups, with_indices, with_long_labels};

fn check(name: &str, hasse: &Hasse) -> Scene {
    let scene = layout(hasse);
    check_legible(name, hasse, &scene);
    for row in rows(&scene) {
        let mut classes: Vec<u32> = row.iter().map(|&node| hasse.vertices[node].class).collect();
        classes.dedup();
        let together = classes.iter().enumerate().all(|(at, class)| !classes[..at].contains(class));
        assert!(together, "{name}: conjugates are apart");
    }
    scene
}

/// The nodes of each row, from the top and from the left.
fn rows(scene: &Scene) -> Vec<Vec<usize>> {
    let centre = |node: usize| scene.shapes[node].centre;
    let mut nodes: Vec<usize> = (0..scene.shapes.len()).collect();
    nodes.sort_by(|&a, &b| {
        centre(a).y.total_cmp(&centre(b).y).then(centre(a).x.total_cmp(&centre(b).x))
    });
    nodes.chunk_by(|&a, &b| centre(a).y == centre(b).y).map(Vec::from).collect()
}

fn check_legible(name: &str, hasse: &Hasse, scene: &Scene) {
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

fn check_boxes(name: &str, scene: &Scene) {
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

fn check_edges(name: &str, scene: &Scene, rows: &[Vec<usize>]) {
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

/// Any layered graph, with `reach` as the most layers that an edge rises.
fn random_diagram(
    random: &mut Random,
    vertices: u32,
    covers: usize,
    layers: u32,
    reach: u32,
) -> Hasse {
    let mut hasse = Hasse::default();
    for _ in 0..vertices {
        let (label, layer) = ("x".repeat(random.below(12) as usize), 3 * random.below(layers));
        let (class, count) = (random.below(vertices), 1 + random.below(2) * random.below(5000));
        hasse.vertices.push(Vertex {
            label,
            order: layer + 1,
            layer,
            class,
            normal: count == 1,
            count,
        });
    }
    for _ in 0..40 * covers {
        let (lower, upper) = (random.below(vertices), random.below(vertices));
        let rise = hasse.vertices[upper as usize]
            .layer
            .saturating_sub(hasse.vertices[lower as usize].layer)
            / 3;
        if (1..=reach).contains(&rise) && hasse.covers.len() < covers {
            hasse.covers.push(Cover { lower, upper, label: None });
        }
    }
    hasse
}

/// Whether reflecting the scene, and with `turned` also upending it, maps edges onto edges.
fn is_symmetric(scene: &Scene, turned: bool) -> bool {
    let image = |node: usize| {
        let Point { x, y } = scene.shapes[node].centre;
        let (x, y) = (scene.width - x, if turned { scene.height - y } else { y });
        scene.shapes.iter().position(|node| (node.centre.x - x).abs() < 1.0 && node.centre.y == y)
    };
    let edges: Vec<(usize, usize)> = scene.paths.iter().map(|path| path.ends.unwrap()).collect();
    edges.iter().all(|&(lower, upper)| {
        let ends = image(lower).zip(image(upper));
        ends.is_some_and(|(a, b)| edges.contains(&(a, b)) || edges.contains(&(b, a)))
    })
}

/// The same diagram with its vertices and classes numbered differently.
fn shuffled(hasse: &Hasse, random: &mut Random) -> Hasse {
    let mut new_index: Vec<u32> = (0..hasse.vertices.len() as u32).collect();
    for at in 1..new_index.len() {
        new_index.swap(at, random.below(at as u32 + 1) as usize);
    }
    let mut copy = hasse.clone();
    for (vertex, &to) in hasse.vertices.iter().zip(&new_index) {
        copy.vertices[to as usize] =
            Vertex { class: new_index[vertex.class as usize], ..vertex.clone() };
    }
    for cover in &mut copy.covers {
        cover.lower = new_index[cover.lower as usize];
        cover.upper = new_index[cover.upper as usize];
    }
    copy
}

#[test]
fn small_groups_keep_the_guarantees() {
    for case in small_groups(24) {
        let hasse = with_indices(case.subgroups());
        check(&case.name, &hasse);
        check(&case.name, &by_order(with_long_labels(hasse)));
        check(&case.name, &by_order(case.classes()));
    }
}

#[test]
fn large_diagrams_keep_the_guarantees() {
    for name in ["S5", "S6"] {
        let hasse = with_indices(case(name).subgroups());
        check(name, &hasse);
        check(name, &by_order(hasse));
    }
    check("classes of S7", &by_order(case("S7").classes()));
    check("random", &random_diagram(&mut Random::new(1), 1600, 15_000, 12, 3));
}

#[test]
fn any_layered_graph_keeps_the_guarantees() {
    let mut random = Random::new(2);
    for round in 0..120 {
        let (vertices, layers) = (1 + random.below(30), 1 + random.below(9));
        let covers = random.below(2 * vertices) as usize;
        let hasse = with_indices(random_diagram(&mut random, vertices, covers, layers, layers));
        check(&format!("round {round}"), &hasse);
        check_legible(
            &format!("round {round}, arriving"),
            &hasse,
            &layout_in_arrival_order(&hasse),
        );
    }
    assert!(check("empty", &Hasse::default()).width > 0.0);
    assert!(layout_in_arrival_order(&Hasse::default()).height > 0.0);
}

#[test]
fn symmetric_lattices_look_symmetric_however_they_are_numbered() {
    let mut random = Random::new(3);
    let mirrored = ["8,4", "8,3", "16,7", "16,9", "9,2", "30,4", "36,2"].map(|name| (name, false));
    for (name, turned) in
        mirrored.into_iter().chain(["12,2", "C2^3", "8,2", "16,5"].map(|name| (name, true)))
    {
        let hasse = case(name).subgroups();
        for _ in 0..8 {
            assert!(is_symmetric(&layout(&shuffled(&hasse, &mut random)), turned), "{name}");
        }
    }
}

#[test]
fn textbook_lattices_have_straight_edges_and_every_index() {
    let mut random = Random::new(4);
    for name in ["A4", "12,4", "SL(2,3)", "S4", "C2^3"] {
        let hasse = with_indices(case(name).subgroups());
        for _ in 0..8 {
            let scene = layout(&shuffled(&hasse, &mut random));
            assert!(
                scene.paths.iter().all(|path| path.points.is_empty() && path.label.is_some()),
                "{name}"
            );
            assert!((0.9..1.8).contains(&(scene.width / scene.height)), "{name}");
        }
    }
}

#[test]
fn layout_is_repeatable_and_indices_move_nothing() {
    let hasse = case("A5").subgroups();
    assert_eq!(layout(&hasse), layout(&hasse));
    assert_eq!(layout(&hasse).shapes, layout(&with_indices(hasse)).shapes);
}

#[test]
fn arriving_vertices_leave_the_others_in_place() {
    let whole = case("S4").subgroups();
    let offsets = |count: usize| -> Vec<f32> {
        let scene = layout_in_arrival_order(&Hasse {
            vertices: whole.vertices[..count].to_vec(),
            ..Hasse::default()
        });
        scene.shapes.iter().map(|node| node.centre.x - scene.width / 2.0).collect()
    };
    let last = offsets(whole.vertices.len());
    for count in 1..last.len() {
        assert_eq!(offsets(count), last[..count]);
    }
}

#[test]
fn edges_follow_a_moved_node() {
    let mut scene = layout(&by_order(case("S5").classes()));
    let bent = scene.paths.iter().find(|path| !path.points.is_empty()).expect("a bent path");
    let (_, moved) = bent.ends.unwrap();
    for to in [
        Point { x: -500.0, y: 9000.0 },
        scene.shapes[0].centre,
        Point { x: 2000.0, ..scene.shapes[1].centre },
    ] {
        scene.move_shape(moved, to);
        for polyline in polylines(&scene).iter().filter(|polyline| polyline.ends.contains(&moved)) {
            assert_eq!(polyline.points.len(), 2);
            for (&end, &(x, y)) in polyline.ends.iter().zip(&polyline.points) {
                let node = &scene.shapes[end];
                let dx = (x as f32 - node.centre.x).abs() - node.width / 2.0;
                let dy = (y as f32 - node.centre.y).abs() - node.height / 2.0;
                assert!(dx.max(dy).abs() < 0.01, "a path ends off the outline");
            }
        }
    }
}
