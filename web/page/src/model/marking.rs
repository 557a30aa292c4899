//! Which shapes and paths of a scene stand out, and which are hidden.

use std::collections::HashSet;

use subgroup_diagram::{Mark, Scene};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Marking {
    /// One for each shape. `None` hides it.
    pub shapes: Vec<Option<Mark>>,
    pub paths: Vec<Option<Mark>>,
    pub tags: Vec<Tag>,
}

/// A word beside a shape, so that no colour carries a meaning alone.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tag {
    pub shape: usize,
    pub text: &'static str,
    pub is_below: bool,
}

impl Marking {
    /// The marks that the scene came with.
    pub(crate) fn of(scene: &Scene) -> Self {
        Self {
            shapes: scene.shapes.iter().map(|shape| Some(shape.mark)).collect(),
            paths: scene.paths.iter().map(|path| Some(path.mark)).collect(),
            tags: Vec::new(),
        }
    }

    /// The shapes to label before all others: those that stand out, and then those beside `current`.
    pub(crate) fn foremost(&self, scene: &Scene, current: Option<usize>) -> Vec<usize> {
        let with_mark = |mark| self.visible_shapes().filter(move |&i| self.shapes[i] == Some(mark));
        let strongest = [Mark::Selected, Mark::Found, Mark::Tried];
        let mut shapes: Vec<usize> = strongest.into_iter().flat_map(with_mark).collect();
        shapes.extend(current.into_iter().flat_map(|shape| scene.neighbours(shape)));
        // One of each name, or a row of conjugates would crowd out the rest.
        let mut names = HashSet::new();
        let picked_out = [Mark::Matched, Mark::Highlighted].into_iter().flat_map(with_mark);
        shapes.extend(picked_out.filter(|&shape| names.insert(&scene.shapes[shape].label)));
        shapes
    }

    pub(crate) fn visible_shapes(&self) -> impl Iterator<Item = usize> {
        (0..self.shapes.len()).filter(|&shape| self.shapes[shape].is_some())
    }
}
