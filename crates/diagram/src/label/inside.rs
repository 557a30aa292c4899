//! Fits a shape's name, badge and detail inside it, with no text below a given size.

use super::{Label, LabelKind};
use crate::geometry::{Point, Rect};
use crate::scene::Shape;
use crate::text::{FONT_SIZE, SMALL_FONT_SIZE, text_width};

/// The height of a name with its scripts, in em.
const NAME_HEIGHT: f32 = 1.2;
/// Between a name and its badge.
const BADGE_GAP: f32 = 2.0;

/// As much as fits. The detail is given up first, then the badge, and last the name.
pub(super) fn labels_inside(index: usize, shape: &Shape, least: f32) -> Option<Vec<Label>> {
    let small = SMALL_FONT_SIZE.max(least);
    let fitting = Fitting { index, shape, least, room: shape.width - 4.0 - shape.radius / 5.0 };
    fitting
        .two_lines()
        .or_else(|| fitting.name_over_badge(small))
        .or_else(|| fitting.name_line(shape.centre.y, shape.height, shape.badge, small))
        .or_else(|| fitting.name_line(shape.centre.y, shape.height, None, small))
}

fn badge_width(count: &str, size: f32) -> f32 {
    (text_width(count) + 0.4).max(1.1) * size
}

struct Fitting<'a> {
    index: usize,
    shape: &'a Shape,
    least: f32,
    /// The width that text may take.
    room: f32,
}

impl Fitting<'_> {
    fn two_lines(&self) -> Option<Vec<Label>> {
        let Shape { detail, centre, height, radius, badge, .. } = self.shape;
        if detail.is_empty() {
            return None;
        }
        // Away from the middle, the rounded corners leave less room.
        let room = self.room - radius / 2.0;
        let wanted = SMALL_FONT_SIZE.min(0.28 * height).max(self.least);
        let size = wanted.min(room / text_width(detail));
        if size < self.least {
            return None;
        }
        let name_height = (height - 6.0 - size).min(NAME_HEIGHT * FONT_SIZE + 1.0);
        let mut labels =
            self.name_line(centre.y - size / 2.0 - 0.5, name_height, *badge, wanted)?;
        let at = Point { y: centre.y + name_height / 2.0, ..*centre };
        labels.push(Label::centred(detail, at, size, LabelKind::Detail(self.index)));
        Some(labels)
    }

    fn name_over_badge(&self, small: f32) -> Option<Vec<Label>> {
        let Shape { centre, height, badge, .. } = *self.shape;
        let count = badge.filter(|_| self.shape.has_badge_below())?.to_string();
        let (width, badge_height) = (badge_width(&count, small), 1.05 * small);
        let name_height = height - 3.0 - badge_height;
        let mut labels = self.name_line(centre.y - badge_height / 2.0, name_height, None, small)?;
        let at = Point { y: centre.y + name_height / 2.0 - 0.5, ..centre };
        labels.push(self.badge(&count, Rect::around(at, width, badge_height, 0.0), small));
        (width < self.shape.width).then_some(labels)
    }

    fn badge(&self, count: &str, rect: Rect, size: f32) -> Label {
        let backing = Some(Rect { radius: rect.height / 2.0, ..rect });
        Label {
            backing,
            ..Label::centred(count, rect.centre(), size, LabelKind::Badge(self.index))
        }
    }

    /// The name, and the badge to the right of it.
    fn name_line(&self, y: f32, height: f32, badge: Option<u32>, small: f32) -> Option<Vec<Label>> {
        let Shape { label, centre, .. } = self.shape;
        let count = badge.map(|count| count.to_string());
        let count_width = count.as_ref().map(|count| badge_width(count, small));
        let taken = count_width.map_or(0.0, |width| width + BADGE_GAP);
        let em = text_width(label);
        let size =
            FONT_SIZE.max(self.least).min((self.room - taken) / em).min(height / NAME_HEIGHT);
        if size < self.least {
            return None;
        }
        let at = Point { x: centre.x - taken / 2.0, y };
        let mut labels = vec![Label::centred(label, at, size, LabelKind::Name(self.index))];
        if let Some((count, width)) = count.zip(count_width) {
            let at = Point { x: centre.x + (em * size + taken - width) / 2.0, y };
            let height = (1.2 * small).min(height - 0.5);
            labels.push(self.badge(&count, Rect::around(at, width, height, 0.0), small));
        }
        Some(labels)
    }
}
