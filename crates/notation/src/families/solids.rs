//! The rotations and symmetries of the Platonic solids and of regular polygons.

use super::cyclic;
use crate::Refusal;
use crate::model::Model;
use crate::text::is_among;
use crate::typed::Reader;

const ROTATIONS: &str = "rotations rotation rotational proper direct chiral";
const SYMMETRIES: &str = "symmetries symmetry isometries isometry";
const POLYGONS: &str = "triangle square pentagon hexagon heptagon octagon nonagon decagon";
const SOLID_NAMES: &str = "tetrahedron cube octahedron dodecahedron icosahedron";
const ADJECTIVES: &str = "tetrahedral cubic octahedral dodecahedral icosahedral";
pub(super) const WORDS: [&str; 5] = [ROTATIONS, SYMMETRIES, POLYGONS, SOLID_NAMES, ADJECTIVES];

struct Solid {
    degree: u32,
    parts: &'static str,
    rotations: &'static str,
    /// A symmetry that is not a rotation.
    improper: &'static str,
}

/// The vertices are the top one, the upper five, the lower five and the bottom one.
const ICOSAHEDRON: Solid = Solid {
    degree: 12,
    parts: "vertices",
    rotations: "(2..6)(7..11),(1 3 7 11 6)(4 8 12 10 5)",
    improper: "(1 12)(2 9)(3 10)(4 11)(5 7)(6 8)",
};

/// In the order of [`SOLID_NAMES`].
const SOLIDS: [Solid; 5] = [
    Solid { degree: 4, parts: "vertices", rotations: "(1 2 3),(2 3 4)", improper: "(1 2)" },
    Solid {
        degree: 8,
        parts: "vertices",
        rotations: "(1..4)(5..8),(2 4 5)(3 8 6)",
        improper: "(1 7)(2 8)(3 5)(4 6)",
    },
    Solid {
        degree: 6,
        parts: "vertices",
        rotations: "(1..4),(1 2 5)(3 4 6)",
        improper: "(1 3)(2 4)(5 6)",
    },
    Solid { parts: "faces", ..ICOSAHEDRON },
    ICOSAHEDRON,
];

fn place_in(list: &str, word: &str) -> Option<usize> {
    list.split(' ').position(|entry| entry.eq_ignore_ascii_case(word))
}

impl Reader<'_> {
    /// `None` if the words do not name a shape.
    pub(crate) fn symmetries(
        &mut self,
        text: &str,
        words: &[&str],
        numbers: &[u64],
    ) -> Option<Result<Model, Refusal>> {
        let has = |list| words.iter().any(|word| is_among(word, list));
        let mut others = words.iter().filter(|word| {
            ![ROTATIONS, SYMMETRIES, "equilateral and reflections"]
                .iter()
                .any(|list| is_among(word, list))
        });
        let shape = others.next().filter(|_| others.next().is_none())?;
        let is_full =
            has("reflections") || !has(ROTATIONS) && (has(SYMMETRIES) || text.contains("ull "));
        let sides = match numbers {
            [] => place_in(POLYGONS, shape).map(|place| place as u64 + 3),
            &[n] if n > 2 && *shape == "gon" => Some(n),
            _ => return None,
        };
        if let Some(n) = sides {
            let rotations = || cyclic("C", n).map_err(Refusal::new);
            return Some(if has(ROTATIONS) && !is_full {
                rotations()
            } else {
                Ok(self.dihedral_on(n))
            });
        }
        let place = place_in(SOLID_NAMES, shape).or(place_in(ADJECTIVES, shape))?;
        let name = SOLID_NAMES.split(' ').nth(place)?;
        // Books differ on whether symmetries include reflections.
        if !has(ROTATIONS) {
            let (other, remark) = if is_full {
                ("rotations", "without reflections")
            } else {
                ("symmetries", "with reflections")
            };
            self.alternative(text, &format!("{name} {other}"), remark);
        }
        Some(self.solid(name, &SOLIDS[place], is_full))
    }

    fn solid(&mut self, name: &str, solid: &Solid, is_full: bool) -> Result<Model, Refusal> {
        let Solid { degree, parts, rotations, improper } = *solid;
        let (kind, generators) = if is_full {
            ("Symmetries", [rotations, improper].join(","))
        } else {
            ("Rotations", rotations.into())
        };
        let reflections = if is_full { "reflections included, " } else { "" };
        let description = format!("{reflections}as permutations of its {degree} {parts}");
        Ok(Model::built(
            format!("{kind} of the {name}"),
            description,
            self.stored(&generators, degree)?,
        )
        .compound())
    }
}
