//! The properties that the data files record of each group.

/// Something that a group is or is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Cyclic,
    ElementaryAbelian,
    Abelian,
    PGroup,
    Nilpotent,
    Supersolvable,
    Solvable,
    Simple,
    Perfect,
    Dihedral,
    Dicyclic,
    Quaternion,
    Semidihedral,
    Symmetric,
    Alternating,
    /// This is about an action, so only transitive groups have it.
    Primitive,
}

/// Each property, with its letter in the data files and its name, in the order of the enum.
const PROPERTIES: [(Property, char, &str); 16] = [
    (Property::Cyclic, 'c', "cyclic"),
    (Property::ElementaryAbelian, 'e', "elementary abelian"),
    (Property::Abelian, 'a', "abelian"),
    (Property::PGroup, 'p', "p-group"),
    (Property::Nilpotent, 'n', "nilpotent"),
    (Property::Supersolvable, 'u', "supersolvable"),
    (Property::Solvable, 's', "solvable"),
    (Property::Simple, 'i', "simple"),
    (Property::Perfect, 'f', "perfect"),
    (Property::Dihedral, 'D', "dihedral"),
    (Property::Dicyclic, 'C', "dicyclic"),
    (Property::Quaternion, 'Q', "quaternion"),
    (Property::Semidihedral, 'H', "semidihedral"),
    (Property::Symmetric, 'S', "symmetric"),
    (Property::Alternating, 'A', "alternating"),
    (Property::Primitive, 'P', "primitive"),
];

impl Property {
    /// A card shows the first of these that its group has.
    pub(crate) const HEADLINES: [Self; 5] =
        [Self::Cyclic, Self::Abelian, Self::Nilpotent, Self::Simple, Self::Solvable];

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        PROPERTIES.into_iter().map(|(property, _, _)| property)
    }

    /// The English adjective, such as "cyclic".
    pub fn name(self) -> &'static str {
        PROPERTIES[self as usize].2
    }

    pub(crate) fn letter(self) -> char {
        PROPERTIES[self as usize].1
    }
}
