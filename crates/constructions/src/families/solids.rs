//! The rotations and symmetries of the Platonic solids.

use crate::permutations::{Action, Cycles, from_cycles};

/// A solid, whose vertices are permuted. The dodecahedron's faces are the icosahedron's vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solid {
    Tetrahedron,
    Cube,
    Octahedron,
    Icosahedron,
}

struct Symmetries {
    degree: u32,
    rotations: [Cycles; 2],
    /// A symmetry that is not a rotation.
    improper: Cycles,
}

impl Solid {
    pub fn rotations(self) -> Action {
        let Symmetries { degree, rotations, .. } = self.generators();
        Action { generators: rotations.map(from_cycles).to_vec(), degree }
    }

    /// Reflections included.
    pub fn symmetries(self) -> Action {
        let mut action = self.rotations();
        action.generators.push(from_cycles(self.generators().improper));
        action
    }

    fn generators(self) -> Symmetries {
        match self {
            Self::Tetrahedron => Symmetries {
                degree: 4,
                rotations: [&[&[1, 2, 3]], &[&[2, 3, 4]]],
                improper: &[&[1, 2]],
            },
            Self::Cube => Symmetries {
                degree: 8,
                rotations: [&[&[1, 2, 3, 4], &[5, 6, 7, 8]], &[&[2, 4, 5], &[3, 8, 6]]],
                improper: &[&[1, 7], &[2, 8], &[3, 5], &[4, 6]],
            },
            Self::Octahedron => Symmetries {
                degree: 6,
                rotations: [&[&[1, 2, 3, 4]], &[&[1, 2, 5], &[3, 4, 6]]],
                improper: &[&[1, 3], &[2, 4], &[5, 6]],
            },
            // The vertices are the top one, the upper five, the lower five and the bottom one.
            Self::Icosahedron => Symmetries {
                degree: 12,
                rotations: [
                    &[&[2, 3, 4, 5, 6], &[7, 8, 9, 10, 11]],
                    &[&[1, 3, 7, 11, 6], &[4, 8, 12, 10, 5]],
                ],
                improper: &[&[1, 12], &[2, 9], &[3, 10], &[4, 11], &[5, 7], &[6, 8]],
            },
        }
    }
}
