//! The key under an exported scene.

use crate::geometry::{Point, Rect};
use crate::scene::{Caption, Path, Scene, Shape};
use crate::text::{SMALL_FONT_SIZE, text_width};

const HEIGHT: f32 = 24.0;
const SAMPLE_WIDTH: f32 = 26.0;
const SAMPLE_HEIGHT: f32 = 16.0;
const SPACE: f32 = 6.0;
const BETWEEN_ENTRIES: f32 = 18.0;

pub(super) enum Sample {
    Shape(Shape),
    Path(Path),
}

pub(super) struct Legend {
    /// Contains the scene and the key. It starts left of the scene where the key is the wider.
    pub page: Rect,
    pub entries: Vec<(Sample, Caption)>,
}

impl Legend {
    pub(super) fn new(scene: &Scene) -> Legend {
        let samples = samples(scene);
        let width_of = |meaning: &str| {
            SAMPLE_WIDTH + SPACE + text_width(meaning) * SMALL_FONT_SIZE + BETWEEN_ENTRIES
        };
        let needed: f32 = samples.iter().map(|(_, meaning)| width_of(meaning)).sum();
        let mut x = (scene.width - needed + BETWEEN_ENTRIES) / 2.0;
        let y = scene.height;
        let mut entries = Vec::new();
        for (mut sample, text) in samples {
            match &mut sample {
                Sample::Shape(shape) => shape.centre = Point { x: x + SAMPLE_WIDTH / 2.0, y },
                Sample::Path(path) => {
                    path.points = vec![Point { x, y }, Point { x: x + SAMPLE_WIDTH, y }];
                }
            }
            let start = Point { x: x + SAMPLE_WIDTH + SPACE, y };
            x += width_of(&text);
            entries.push((sample, Caption::new(start, text)));
        }
        let margin = ((needed + BETWEEN_ENTRIES - scene.width) / 2.0).max(0.0).ceil();
        let width = scene.width + 2.0 * margin;
        let page = Rect { x: -margin, y: 0.0, width, height: scene.height + HEIGHT, radius: 0.0 };
        Legend { page, entries }
    }
}

/// A sample of each style in use that has a meaning, and of a badge if there is one.
fn samples(scene: &Scene) -> Vec<(Sample, String)> {
    let small_copy = |shape: &Shape, badge| {
        Sample::Shape(Shape {
            width: SAMPLE_WIDTH,
            height: SAMPLE_HEIGHT,
            radius: shape.radius.min(SAMPLE_HEIGHT / 2.0),
            badge,
            style: shape.style,
            ..Shape::default()
        })
    };
    let mut samples = Vec::new();
    for (index, style) in scene.shape_styles.iter().enumerate() {
        if let Some(shape) = scene.shapes.iter().find(|shape| shape.style == index) {
            samples.push((small_copy(shape, None), style.meaning.clone()));
        }
    }
    if let Some(shape) = scene.shapes.iter().find(|shape| shape.badge.is_some()) {
        samples.push((small_copy(shape, Some(3)), format!("number of {}", scene.badge_noun)));
    }
    for (index, style) in scene.path_styles.iter().enumerate() {
        if scene.paths.iter().any(|path| path.style == index) {
            let line = Path { style: index, ..Path::default() };
            samples.push((Sample::Path(line), style.meaning.clone()));
        }
    }
    samples.retain(|(_, meaning)| !meaning.is_empty());
    samples
}
