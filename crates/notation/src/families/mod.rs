//! The families of groups that have names. A `String` error says why there is no such member.

mod cyclic;
mod linear;
mod metacyclic;
mod solids;
mod symmetric;

pub(crate) use cyclic::{cyclic, elementary_abelian, klein, trivial, units};
pub(crate) use linear::{Linear, Scalars, ring_description};
pub(crate) use metacyclic::frobenius;

use crate::text::is_among;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    Trivial,
    Cyclic,
    Units,
    Field,
    Klein,
    Elementary,
    Dihedral,
    Quaternion,
    Dicyclic,
    Semidihedral,
    Frobenius,
    Symmetric,
    Alternating,
    Mathieu,
    Linear(Linear),
    Small,
}

/// Each family, an example of it, and its names without the word "group".
const FAMILIES: [(Family, &str, &str); 21] = [
    (Family::Symmetric, "S4", "S Sym Symm Symmetric Σ"),
    (Family::Alternating, "A5", "A Alt Alternating"),
    (Family::Cyclic, "Z12", "C Z Cyc Cyclic CyclicPermutation Integers IntegerModRing Zmod ZmodnZ"),
    (Family::Dihedral, "D4", "D Dih Dihedral"),
    (Family::Trivial, "trivial", "trivial e id identity"),
    (Family::Units, "U(8)", "U Units Unit"),
    (Family::Field, "GF(8)*", "F GF"),
    (Family::Klein, "V4", "V K Klein KleinFour Four Vierer Vierergruppe KleinVierergruppe"),
    (Family::Elementary, "ElementaryAbelianGroup(8)", "ElementaryAbelian"),
    (Family::Quaternion, "Q8", "Q Quaternion Quaternions"),
    (Family::Dicyclic, "Dic3", "Dic Dicyclic"),
    (Family::Semidihedral, "SD16", "SD QD Semidihedral Quasidihedral"),
    (Family::Frobenius, "F20", "Frobenius Frob"),
    (Family::Mathieu, "M11", "M Mathieu"),
    (Family::Linear(Linear::General), "GL(2,3)", "GL GeneralLinear"),
    (Family::Linear(Linear::Special), "SL(2,3)", "SL SpecialLinear"),
    (
        Family::Linear(Linear::ProjectiveGeneral),
        "PGL(2,5)",
        "PGL ProjectiveGeneralLinear ProjectiveLinear",
    ),
    (Family::Linear(Linear::ProjectiveSpecial), "PSL(2,7)", "PSL L ProjectiveSpecialLinear"),
    (Family::Linear(Linear::AffineGeneral), "AGL(1,8)", "AGL Aff Affine AffineGeneralLinear"),
    (Family::Linear(Linear::AffineSpecial), "ASL(2,3)", "ASL AffineSpecialLinear"),
    (Family::Small, "SmallGroup(16,6)", "Small"),
];

impl Family {
    pub(crate) fn example(self) -> &'static str {
        FAMILIES.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }
}

pub(crate) fn find(name: &str) -> Option<Family> {
    FAMILIES.iter().find(|entry| is_among(name, entry.2)).map(|entry| entry.0)
}

/// The known word that `word` may be a slip for.
pub(crate) fn nearest(word: &str) -> Option<&'static str> {
    let known = FAMILIES
        .iter()
        .map(|entry| entry.2)
        .chain(solids::WORDS)
        .flat_map(|names| names.split(' '));
    let slips = if word.len() > 5 { 2 } else { 1 };
    let candidates = known.filter(|name| {
        name.len() > 1 && word.len() > 2 && name.len().abs_diff(word.len()) <= slips
    });
    candidates
        .map(|name| (distance(word, name), name))
        .min_by_key(|pair| pair.0)
        .filter(|pair| (1..=slips).contains(&pair.0))
        .map(|pair| pair.1)
}

/// The fewest letters to insert, delete or change, whatever their case.
fn distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for x in a.bytes() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (j, y) in b.bytes().enumerate() {
            let changed = diagonal + usize::from(!x.eq_ignore_ascii_case(&y));
            diagonal = row[j + 1];
            row[j + 1] = changed.min(row[j] + 1).min(diagonal + 1);
        }
    }
    row[b.len()]
}
