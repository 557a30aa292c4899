//! What the functions of the dialects do, whatever they are called there.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Function {
    Family(Family),
    Make(Make),
    Subgroup(Subgroup),
    Element(Element),
    Number(Number),
    /// It tells something of its first argument.
    Question,
    /// It tells of the subgroups of its first argument.
    SubgroupQuestion,
    Print,
    /// It has no bearing on any group.
    Setting,
}

/// Groups that are given by numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    /// One group, as the box names it.
    Named(&'static str),
    /// The box's name, in which each `#` stands for an argument.
    Numbered(&'static str),
    Symmetric,
    Alternating,
    Cyclic,
    /// Its argument is a list of orders.
    Abelian,
    /// Its arguments are the orders.
    AbelianOfArguments,
    /// Its arguments are the rank, if it is given, and a list of orders.
    AbelianOfRank,
    DihedralOfOrder,
    DihedralOfDegree,
    DicyclicOfOrder,
    /// Of order 4n.
    Dicyclic,
    SemidihedralOfOrder,
    /// Of order 2ⁿ.
    Semidihedral,
    KleinFour,
    Mathieu,
    /// A group of matrices, or its projective image, by the box's name for it.
    Classical(&'static str),
    /// An orthogonal group whose sign is the first argument.
    SignFirst(&'static str),
    SignLast(&'static str),
    Weyl,
}

/// Groups that are given by elements or by other groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Make {
    Generated,
    GeneratedByPermutations,
    GeneratedByMatrices,
    Free,
    /// SymPy's, which gives the generators too.
    FreeWithGenerators,
    Subgroup,
    /// The group with more elements.
    Closure,
    Quotient,
    DirectProduct,
    /// Sage's, which gives four maps too.
    DirectProductWithMaps,
    Wreath,
    /// An isomorphic group with other elements.
    Copy,
    Image,
    /// The box's function of this name.
    Of(&'static str),
    Units,
}

/// Subgroups that have to be worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subgroup {
    Trivial,
    Centre,
    Derived,
    Commutator,
    Sylow,
    Centraliser,
    Normaliser,
    NormalClosure,
    Core,
    Intersection,
    Stabiliser,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Element {
    Permutation,
    /// Its argument is a list of cycles.
    Cycles,
    Matrix,
    Product,
    Inverse,
    Power,
    Commutator,
    Identity,
    Generators,
    Generator,
    /// Gives each generator to the variable of its name.
    BindGenerators,
}

/// Numbers, rings and lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Number {
    Field,
    Residues,
    Residue,
    FieldGenerator,
    RootOfUnity,
    SquareRoot,
    Range,
    List,
    Tuple,
    Concatenation,
}

impl Function {
    /// The keywords that name its arguments, in their order.
    pub(super) fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Family(Family::Classical(_) | Family::SignLast(_)) => &["n", "R", "e"],
            Self::Family(Family::AbelianOfRank) => &["n", "gens_orders"],
            Self::Family(Family::Symmetric | Family::Alternating) => &["domain"],
            Self::Family(_) => &["n"],
            Self::Make(Make::GeneratedByPermutations) => &["gens"],
            Self::Make(Make::Subgroup) => &["self", "gens"],
            Self::Subgroup(Subgroup::Sylow) => &["self", "p"],
            _ => &[],
        }
    }

    /// The other keywords that it takes. Any further keyword might change the group.
    pub(super) fn options(self) -> &'static [&'static str] {
        match self {
            Self::Make(Make::GeneratedByPermutations) => &["domain", "canonicalize"],
            Self::Make(Make::Free) | Self::Family(Family::AbelianOfRank) => &["names"],
            Self::Make(Make::DirectProductWithMaps) => &["maps"],
            Self::Element(Element::Permutation) => &["size"],
            Self::Number(Number::Field) => &["name", "names"],
            _ => &[],
        }
    }
}
