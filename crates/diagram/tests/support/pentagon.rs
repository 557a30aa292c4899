//! A scene that is not a lattice.

use subgroup_diagram::{
    Colour, LineStyle, Path, PathStyle, Pen, Point, Rgb, Scene, Shape, ShapeStyle,
};

pub const RED: Rgb = Rgb(0xc0, 0x20, 0x20);
pub const NAVY: Rgb = Rgb(0x10, 0x20, 0x60);

/// The Cayley graph of C₅ on r and r². Shape i is rⁱ, and paths 0 to 4 multiply by r.
pub fn pentagon() -> Scene {
    let disc = |(index, label): (usize, &str)| {
        let (sin, cos) = (index as f32 * std::f32::consts::TAU / 5.0).sin_cos();
        let centre = Point { x: 120.0 + 90.0 * sin, y: 120.0 - 90.0 * cos };
        let label = label.into();
        Shape { centre, width: 32.0, height: 32.0, radius: 16.0, label, ..Shape::default() }
    };
    let arrow = |index: usize| {
        let (from, style) = (index % 5, index / 5);
        Path { ends: Some((from, (from + style + 1) % 5)), style, ..Path::default() }
    };
    let generator = |name: &str, meaning: &str, colour, line| PathStyle {
        name: name.into(),
        meaning: meaning.into(),
        pen: Pen { colour, width: 1.5, line },
        has_arrowhead: true,
        fill: None,
    };
    let element = ShapeStyle {
        name: "element".into(),
        meaning: String::new(),
        fill: Colour::Fixed(NAVY),
        pen: Pen::solid(Colour::Ink, 1.0),
    };
    Scene {
        kind: "cayley".into(),
        width: 240.0,
        height: 240.0,
        shapes: ["e", "r", "r²", "r³", "r⁴"].into_iter().enumerate().map(disc).collect(),
        paths: (0..10).map(arrow).collect(),
        shape_styles: vec![element],
        path_styles: vec![
            generator("first", "times r", Colour::Fixed(RED), LineStyle::Solid),
            generator("second", "times r²", Colour::Line, LineStyle::Dotted),
        ],
        ..Scene::default()
    }
}
