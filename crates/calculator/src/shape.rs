//! A polygon or a solid that the group moves, and what an answer draws on it.

use subgroup_engine::Homomorphism;

/// The calculator knows no geometry: a shape is its parts, and how the group permutes them.
#[derive(Clone, Debug)]
pub struct Shape {
    /// Such as "cube".
    pub name: String,
    /// Which of its symmetries the group is, such as "the rotations".
    pub symmetries: String,
    /// An isomorphism from G onto a group of permutations of the vertices.
    pub on_vertices: Homomorphism,
    pub vertex_names: Vec<String>,
    /// The point of G for each vertex, if every element moves both alike.
    pub points: Option<Vec<u32>>,
    /// Each is a set of vertices.
    pub edges: Vec<Vec<u32>>,
    pub faces: Vec<Vec<u32>>,
    /// The pairs of opposite vertices.
    pub diagonals: Vec<Vec<u32>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShapePart {
    Vertices,
    Edges,
    Faces,
    Diagonals,
}

/// Orbits, fixed parts or colourings, to be drawn on a shape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    /// The shape's name.
    pub shape: String,
    pub part: ShapePart,
    /// The vertices of each part, ascending.
    pub parts: Vec<Vec<u32>>,
    /// Each is one picture: for each part a colour, counted from 0, or `None` to leave it plain.
    pub paintings: Vec<Vec<Option<u32>>>,
}

impl ShapePart {
    /// Singular and plural.
    pub(crate) fn nouns(self) -> [&'static str; 2] {
        match self {
            Self::Vertices => ["vertex", "vertices"],
            Self::Edges => ["edge", "edges"],
            Self::Faces => ["face", "faces"],
            Self::Diagonals => ["long diagonal", "long diagonals"],
        }
    }
}

impl Shape {
    pub(crate) fn parts(&self, part: ShapePart) -> Vec<Vec<u32>> {
        match part {
            ShapePart::Vertices => (0..self.vertex_names.len() as u32).map(|v| vec![v]).collect(),
            ShapePart::Edges => self.edges.clone(),
            ShapePart::Faces => self.faces.clone(),
            ShapePart::Diagonals => self.diagonals.clone(),
        }
    }
}
