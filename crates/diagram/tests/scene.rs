//! The scene and its writers, on a picture that is not a lattice.

mod support;

use subgroup_diagram::{Mark, Path, Point, Scene, dot, svg, tikz};
use support::pentagon::{NAVY, RED, pentagon};

fn distance(a: Point, b: Point) -> f32 {
    (a.x - b.x).hypot(a.y - b.y)
}

fn with_triangle(mut scene: Scene) -> Scene {
    let corners = [(0.0, 0.0), (30.0, 0.0), (30.0, 40.0), (0.0, 0.0)];
    let points = corners.map(|(x, y)| Point { x, y }).to_vec();
    scene.paths.push(Path { points, ..Path::default() });
    scene
}

#[test]
fn paths_end_on_outlines_wherever_a_shape_is_moved() {
    let mut scene = pentagon();
    scene.shapes[0].width = 80.0;
    for (x, y) in [(120.0, 30.0), (-200.0, 92.0), (300.0, 300.0), (205.6, -50.0)] {
        scene.move_shape(0, Point { x, y });
        for path in &scene.paths {
            let (from, to) = path.ends.unwrap();
            for (end, corner) in [from, to].into_iter().zip(scene.corners(path)) {
                // The outline of a capsule is one radius from the segment along its middle.
                let shape = &scene.shapes[end];
                let half = shape.width / 2.0 - shape.radius;
                let x = corner.x.clamp(shape.centre.x - half, shape.centre.x + half);
                let reach = distance(corner, Point { x, ..shape.centre });
                assert!((reach - shape.radius).abs() < 0.01, "{corner:?} is off shape {end}");
            }
        }
    }
}

#[test]
fn a_free_line_has_sharp_corners_and_an_arrowhead_at_its_end() {
    let mut scene = with_triangle(pentagon());
    assert_eq!(scene.path_data(&scene.paths[10]), "M0 0L30 0L30 40L0 0");
    scene.paths[10].points.truncate(2);
    assert_eq!(scene.arrowhead_data(&scene.paths[10]).unwrap(), "M30 0L21 -3.6L21 3.6Z");
}

#[test]
fn svg_has_the_colours_dashes_arrowheads_and_legend() {
    let scene = pentagon();
    let file = svg(&scene, "C₅");
    for path in &scene.paths {
        assert!(file.contains(&scene.path_data(path)));
        assert!(file.contains(&scene.arrowhead_data(path).unwrap()));
    }
    // Five arrows, and one in the legend.
    assert_eq!(file.matches(&format!("Z\" fill=\"{RED}\"")).count(), 6);
    assert_eq!(file.matches(&format!("rx=\"16\" fill=\"{NAVY}\"")).count(), 5);
    assert_eq!(file.matches("text-anchor=\"middle\" fill=\"#ffffff\"").count(), 5);
    assert_eq!(file.matches("stroke-dasharray=\"1 4\"").count(), 2);
    assert_eq!(file.matches(">times <").count(), 2);
    assert!(!file.contains("normal"));
}

#[test]
fn tikz_defines_every_style_that_it_uses() {
    // Only the legend is then plain.
    let scene = pentagon().marked(&[Some(Mark::Selected); 5], &[Some(Mark::Faded); 10]);
    let file = tikz(&scene, "C₅");
    assert_eq!(file.matches("\\draw[").count(), 12);
    for command in file.lines().filter(|line| line.contains('[')) {
        let style = command.split(['[', ',', ']']).nth(1).unwrap();
        assert!(file.contains(&format!("  {style}/.style=")), "{command}");
    }
    assert_eq!(file.matches(", dotted, -stealth}").count(), 2);
    assert!(!file.contains("lattice"));
}

#[test]
fn dot_is_written_for_a_graph_only() {
    let mut scene = pentagon();
    scene.add_footnote("Partial");
    let file = dot(&scene, "C₅").unwrap();
    assert!(file.contains(&format!("n4 -- n0 [dir=forward, color=\"{RED}\"")));
    assert_eq!(file.matches("style=\"dotted\"").count(), 5);
    assert!(file.contains("label=\"Partial\"") && !file.contains("rank"));
    assert_eq!(dot(&with_triangle(scene), "C₅"), None);
}

#[test]
fn a_hidden_shape_takes_its_paths_with_it() {
    let mut shape_marks = [Some(Mark::Related); 5];
    shape_marks[1] = None;
    let mut path_marks = [Some(Mark::Plain); 11];
    path_marks[5..10].fill(None);
    let scene = with_triangle(pentagon()).marked(&shape_marks, &path_marks);
    let labels: Vec<&str> = scene.shapes.iter().map(|shape| shape.label.as_str()).collect();
    assert_eq!(labels, ["e", "r²", "r³", "r⁴"]);
    let ends: Vec<_> = scene.paths.iter().map(|path| path.ends).collect();
    assert_eq!(ends, [Some((1, 2)), Some((2, 3)), Some((3, 0)), None]);
    assert!(scene.shapes.iter().all(|shape| shape.mark == Mark::Related));
}

#[test]
fn a_scene_survives_serialising() {
    let scene = with_triangle(pentagon());
    let json = serde_json::to_string(&scene).unwrap();
    assert_eq!(serde_json::from_str::<Scene>(&json).unwrap(), scene);
}
