//! The curved arrows from a subgroup to its image.

use subgroup_diagram::{Colour, LineStyle, Mark, Path, PathStyle, Pen, Point, Scene, Shape};

const STYLE: &str = "maps";
/// How far the middle of an arrow may stand off the straight line, best first.
const BULGES: [f32; 13] =
    [0.0, -16.0, 16.0, -28.0, 28.0, -42.0, 42.0, -60.0, 60.0, -90.0, 90.0, -140.0, 140.0];
/// An arrow keeps this far from its ends, and if it can from other shapes.
const CLEARANCE: f32 = 4.0;
/// The points at which a curve is tested, and one in how many of them it is drawn through.
const SAMPLES: usize = 240;
const DRAWN_EVERY: usize = 8;

/// Adds the arrow between two shapes that passes behind the fewest others.
pub(super) fn add_arrow(scene: &mut Scene, from: usize, to: usize, mark: Mark) {
    let curves = BULGES.map(|bulge| curve(&scene.shapes[from], &scene.shapes[to], bulge));
    let best = curves.into_iter().min_by_key(|curve| obstacles(scene, curve)).unwrap_or_default();
    let Some((&tip, rest)) = best.split_last() else { return };
    let points = rest.iter().copied().step_by(DRAWN_EVERY).chain([tip]).collect();
    let style = arrow_style(scene);
    scene.paths.push(Path { points, style, mark, ..Path::default() });
}

fn arrow_style(scene: &mut Scene) -> usize {
    if let Some(index) = scene.path_styles.iter().position(|style| style.name == STYLE) {
        return index;
    }
    scene.path_styles.push(PathStyle {
        name: STYLE.into(),
        meaning: "φ".into(),
        pen: Pen { colour: Colour::Ink, width: 1.1, line: LineStyle::Dashed },
        has_arrowhead: true,
        fill: None,
    });
    scene.path_styles.len() - 1
}

/// The part of a parabola through the centres of two shapes that lies outside them.
fn curve(from: &Shape, to: &Shape, bulge: f32) -> Vec<Point> {
    let (dx, dy) = (to.centre.x - from.centre.x, to.centre.y - from.centre.y);
    let length = (dx * dx + dy * dy).sqrt().max(1.0);
    let point = |sample: usize| {
        let t = sample as f32 / SAMPLES as f32;
        let aside = 4.0 * t * (1.0 - t) * bulge / length;
        Point { x: from.centre.x + t * dx - aside * dy, y: from.centre.y + t * dy + aside * dx }
    };
    (0..=SAMPLES).map(point).filter(|&at| !touches(from, at) && !touches(to, at)).collect()
}

fn touches(shape: &Shape, at: Point) -> bool {
    (at.x - shape.centre.x).abs() < shape.width / 2.0 + CLEARANCE
        && (at.y - shape.centre.y).abs() < shape.height / 2.0 + CLEARANCE
}

/// Leaving the scene is worst, and crossing a faded shape matters least.
fn obstacles(scene: &Scene, curve: &[Point]) -> usize {
    let is_inside = |at: &Point| {
        (2.0..scene.width - 2.0).contains(&at.x) && (2.0..scene.height - 2.0).contains(&at.y)
    };
    if !curve.iter().all(is_inside) {
        return usize::MAX;
    }
    let crossed =
        scene.shapes.iter().filter(|shape| curve.iter().step_by(2).any(|&at| touches(shape, at)));
    crossed.map(|shape| if shape.mark == Mark::Faded { 1 } else { 3 }).sum()
}
