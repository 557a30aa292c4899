//! Parts of a shape in colour, to show orbits and colourings.

use serde::{Deserialize, Serialize};

use crate::style::Colour;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ShapePart {
    #[default]
    Vertices,
    Edges,
    Faces,
    Diagonals,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Painting {
    pub kind: ShapePart,
    /// The vertices of each painted part, and its colour.
    pub parts: Vec<(Vec<usize>, Colour)>,
}

impl Painting {
    pub(super) fn parts_of(&self, kind: ShapePart) -> &[(Vec<usize>, Colour)] {
        if self.kind == kind { &self.parts } else { &[] }
    }

    /// The colour of the part of this kind that has all these vertices.
    pub(super) fn colour(&self, kind: ShapePart, vertices: &[usize]) -> Option<Colour> {
        let mut parts = self.parts_of(kind).iter();
        parts.find(|(part, _)| vertices.iter().all(|v| part.contains(v))).map(|part| part.1)
    }
}
