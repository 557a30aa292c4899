//! The rotations and symmetries of the Platonic solids and of polygons.

use subgroup_constructions::Solid;

use super::cyclic::cyclic;
use super::name::Name;
use super::vocabulary::{POLYGONS, ROTATIONS, SOLID_ADJECTIVES, SOLIDS, SYMMETRIES};
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::Node;
use crate::text::is_among;

/// Books differ on whether these include reflections.
const MOTIONS: &[&str] = &["rigid", "motions", "motion"];
const OTHER_WORDS: &[&str] = &["equilateral", "and", "reflections"];

/// In the order of [`SOLIDS`]: the solid whose vertices are permuted, and what those stand for.
const PERMUTED: [(Solid, &str); 5] = [
    (Solid::Tetrahedron, "vertices"),
    (Solid::Cube, "vertices"),
    (Solid::Octahedron, "vertices"),
    (Solid::Icosahedron, "faces"),
    (Solid::Icosahedron, "vertices"),
];

fn index_in(list: &[&str], word: &str) -> Option<usize> {
    list.iter().position(|entry| entry.eq_ignore_ascii_case(word))
}

impl Reader<'_> {
    /// `None` if the name is not of a shape.
    pub(super) fn symmetries(
        &mut self,
        node: &Node,
        name: &Name,
    ) -> Option<Result<Model, Refusal>> {
        let is_shape = |word: &&String| {
            !is_among(word, &["dihedral"])
                && ![ROTATIONS, SYMMETRIES, MOTIONS, OTHER_WORDS]
                    .iter()
                    .any(|list| is_among(word, list))
        };
        let [shape] = name.words.iter().filter(is_shape).collect::<Vec<_>>()[..] else {
            return None;
        };
        let is_full = name.has(&["reflections"])
            || !name.has(ROTATIONS) && (name.has(SYMMETRIES) || name.has(&["full"]));
        let sides = match name.numbers[..] {
            // These have the symmetries of a polygon with two sides.
            [] if is_among(shape, &["rectangle", "rhombus"]) => Some(2),
            [] => index_in(POLYGONS, shape).map(|index| index as u64 + 3),
            [n] if n > 2 && shape == "gon" => Some(n),
            _ => return None,
        };
        if let Some(n) = sides {
            if name.has(ROTATIONS) && !is_full {
                return Some(cyclic("C", n).map_err(Refusal::new));
            }
            if name.has(MOTIONS) && !is_full {
                self.alternative(&node.span, &format!("C{n}"), "without reflections");
            }
            return Some(Ok(self.dihedral_on(n)));
        }
        if name.has(&["dihedral", "vertices", "sides"]) {
            return None;
        }
        let index = index_in(SOLIDS, shape).or(index_in(SOLID_ADJECTIVES, shape))?;
        if !name.has(ROTATIONS) {
            let (other, remark) = if is_full {
                ("rotations", "without reflections")
            } else {
                ("symmetries", "with reflections")
            };
            self.alternative(&node.span, &format!("{} {other}", SOLIDS[index]), remark);
        }
        Some(self.solid(index, is_full))
    }

    fn solid(&mut self, index: usize, is_full: bool) -> Result<Model, Refusal> {
        let (solid, parts) = PERMUTED[index];
        let (kind, reflections, action) = if is_full {
            ("Symmetries", "reflections included, ", solid.symmetries())
        } else {
            ("Rotations", "", solid.rotations())
        };
        let title = format!("{kind} of the {}", SOLIDS[index]);
        let description = format!("{reflections}as permutations of its {} {parts}", action.degree);
        Ok(Model::built(title, description, self.acting(Ok(action))?).compound())
    }
}
