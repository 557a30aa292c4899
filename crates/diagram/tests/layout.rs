//! The layout's guarantees, checked on the paths and boxes that are drawn.

mod support;

use subgroup_diagram::{Hasse, Point, Scene, layout, layout_in_arrival_order};
use subgroup_engine::Random;
use support::checks::{check_legible, rows};
use support::geometry::polylines;
use support::lattices::{
    by_order, case, random_diagram, shuffled, small_groups, with_indices, with_long_labels,
};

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
fn a_moved_node_keeps_its_layer_and_its_edges() {
    let mut scene = layout(&by_order(case("S5").classes()));
    let bent = scene.paths.iter().find(|path| !path.points.is_empty()).expect("a bent path");
    let (_, moved) = bent.ends.unwrap();
    for to in [
        Point { x: -500.0, y: 9000.0 },
        scene.shapes[0].centre,
        Point { x: 2000.0, ..scene.shapes[1].centre },
    ] {
        let y = scene.shapes[moved].centre.y;
        scene.move_shape(moved, to);
        let outline = scene.shapes[moved].outline();
        assert_eq!(scene.shapes[moved].centre.y, y);
        assert!(outline.x >= 0.0 && outline.x + outline.width <= scene.width);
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
