//! Reads a group the way people write it, and writes its elements back the same way.
//!
//! Whatever is read becomes a permutation group, and a [`Notation`] that hides the permutations
//! when they are not what the user wrote. This crate knows no I/O, no clock and no subgroup search.
//!
//! ```
//! use subgroup_notation::{Conventions, Style, read};
//!
//! let d4 = read("D_4", Conventions::default()).unwrap();
//! let x = d4.notation.element("s r^2", Style::Own).unwrap();
//! assert_eq!((d4.group.order(), d4.notation.label(x, Style::Own).as_str()), (8, "r²s"));
//! ```
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod algebra;
mod code;
mod export;
mod families;
mod file;
mod limits;
mod model;
mod notation;
mod refusal;
mod spelling;
mod subgroups_by_type;
pub mod syntax;
mod table;
mod text;
mod typed;

pub use file::decode_file;
pub use limits::MAX_FILE_BYTES;
pub use notation::{Notation, Style};
pub use refusal::{FlawedTable, Refusal, Suggestion};
use subgroup_engine::Group;

/// The choices on which textbooks differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conventions {
    /// A product `xy` of permutations means "x, then y".
    pub left_to_right: bool,
    /// Dₙ has order n, not 2n.
    pub dihedral_by_order: bool,
}

/// A group, and how it was understood.
#[derive(Clone, Debug)]
pub struct Reading {
    /// Multiplies left to right when that convention holds and the elements are permutations.
    pub group: Group,
    /// Such as "C₂ × C₆", elided when long.
    pub title: String,
    /// Such as "the symmetric group on 4 points".
    pub description: String,
    /// The conventions that matter for this group, in words.
    pub conventions: Vec<String>,
    /// Other things that the same text could mean.
    pub alternatives: Vec<Suggestion>,
    /// What a link carries: the text itself, or a compact form of a table.
    pub link_text: String,
    /// For a subgroup or a quotient, the text of the group that it came from.
    pub parent: Option<String>,
    pub notation: Notation,
}

/// Reads anything typed, pasted, decoded from a file or taken from a link.
pub fn read(text: &str, conventions: Conventions) -> Result<Reading, Refusal> {
    limits::check_file_size(text.len())?;
    let typed = |text: &str| code::read(text, &|plain| typed::read(plain, conventions));
    match table::read(text) {
        table::Verdict::Group(table) => table.into_reading(),
        table::Verdict::Flawed(refusal) => Err(refusal),
        table::Verdict::Doubtful(refusal) => typed(text).map_err(|_| refusal),
        table::Verdict::NotATable => typed(text),
    }
}
