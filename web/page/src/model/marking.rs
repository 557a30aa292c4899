//! Which shapes and paths of a scene stand out, and which are hidden.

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

    pub(crate) fn visible_shapes(&self) -> impl Iterator<Item = usize> {
        (0..self.shapes.len()).filter(|&shape| self.shapes[shape].is_some())
    }
}
