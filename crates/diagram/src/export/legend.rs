//! The key under an exported figure.

use crate::{Figure, Mark, Node, Point, SMALL_FONT_SIZE, text_width};

const HEIGHT: f32 = 24.0;
const SAMPLE_WIDTH: f32 = 26.0;
const SAMPLE_HEIGHT: f32 = 16.0;
const SPACE: f32 = 6.0;
const BETWEEN_ENTRIES: f32 = 18.0;

/// A figure's page, which has room for its key.
pub(super) struct Legend {
    /// The page's left edge. It is negative where the key is wider than the figure.
    pub left: f32,
    pub width: f32,
    pub height: f32,
    /// Each sample, the start of its meaning, and that meaning.
    pub entries: Vec<(Node, Point, &'static str)>,
}

impl Legend {
    /// Explains the kinds of node that the figure has.
    pub(super) fn new(figure: &Figure) -> Legend {
        let has = |test: fn(&Node) -> bool| figure.nodes.iter().any(test);
        let kinds = [
            (has(|node| node.normal), true, 1, "normal"),
            (has(|node| !node.normal), false, 1, "not normal"),
            (has(|node| node.count > 1), false, 3, "number of conjugates"),
        ];
        let width_of = |meaning| {
            SAMPLE_WIDTH + SPACE + text_width(meaning) * SMALL_FONT_SIZE + BETWEEN_ENTRIES
        };
        let needed = kinds.iter().filter(|kind| kind.0).map(|kind| width_of(kind.3)).sum::<f32>();
        let (mut x, y) = ((figure.width - needed + BETWEEN_ENTRIES) / 2.0, figure.height);
        let mut entries = Vec::new();
        for &(_, normal, count, meaning) in kinds.iter().filter(|kind| kind.0) {
            let centre = Point { x: x + SAMPLE_WIDTH / 2.0, y };
            let (width, height, label) = (SAMPLE_WIDTH, SAMPLE_HEIGHT, String::new());
            let sample =
                Node { centre, width, height, label, normal, count, class: 0, mark: Mark::Plain };
            entries.push((sample, Point { x: x + SAMPLE_WIDTH + SPACE, y }, meaning));
            x += width_of(meaning);
        }
        let margin = ((needed + BETWEEN_ENTRIES - figure.width) / 2.0).max(0.0).ceil();
        Legend {
            left: -margin,
            width: figure.width + 2.0 * margin,
            height: figure.height + HEIGHT,
            entries,
        }
    }
}
