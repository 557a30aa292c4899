//! Finds every group that a structure name, such as `(C4 x C2) : C2` or `2^4:5`, can mean.

mod evaluation;
mod families;
mod parser;
mod shape;

use subgroup_engine::Budget;

use crate::entry::Entry;
use crate::extensions::{Extension, Unresolved};
pub use parser::StructureName;
use shape::Shape;

/// A group that a name can mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub entry: Entry,
    pub source: Source,
    /// Whether `Dn` had to have order n rather than 2n. `None` if the name has no `Dn`.
    pub dihedral_by_order: Option<bool>,
}

/// Why a group matches a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    /// It is the group's name in this catalogue.
    OwnName,
    /// It is the group's `StructureDescription` in GAP.
    GapName,
    /// The group has that structure, though it is usually named otherwise.
    Structure,
}

/// Every group up to order 255 that has the structure that `text` describes, likeliest first.
///
/// `Dn` is read in both conventions. The given one comes first, unless it only describes several
/// groups while the other is a name in GAP. Each operator examines every group of one order.
pub async fn resolve(
    text: &str,
    dihedral_by_order: bool,
    budget: &Budget,
) -> Result<Vec<Match>, Unresolved> {
    let given = resolve_in_convention(text, dihedral_by_order, budget).await;
    if !has_other_reading(text, dihedral_by_order) {
        return given;
    }
    let other = resolve_in_convention(text, !dihedral_by_order, budget).await;
    let (mut first, mut second) = match (given, other) {
        (Ok(given), Ok(other)) => (given, other),
        (Err(error @ Unresolved::NotLoaded(_)), _) | (_, Err(error @ Unresolved::NotLoaded(_))) => {
            return Err(error);
        }
        (Err(Unresolved::NotAName), other) => return other,
        (Err(_), Ok(other)) if !other.is_empty() => return Ok(other),
        (given, _) => return given,
    };
    let is_vague = first.len() > 1 && first[0].source == Source::Structure;
    if is_vague && second.iter().any(|found| found.entry.gap_name() == Some(text.trim())) {
        std::mem::swap(&mut first, &mut second);
    }
    second.retain(|found| first.iter().all(|earlier| earlier.entry != found.entry));
    first.extend(second);
    Ok(first)
}

/// Whether the text has a `Dn`. Unasked, nobody means the abelian groups of orders 2 and 4 by one.
fn has_other_reading(text: &str, dihedral_by_order: bool) -> bool {
    let least = StructureName::new(text, false).and_then(|name| name.least_dihedral);
    least.is_some_and(|n| dihedral_by_order || n > 4)
}

async fn resolve_in_convention(
    text: &str,
    dihedral_by_order: bool,
    budget: &Budget,
) -> Result<Vec<Match>, Unresolved> {
    let name = StructureName::new(text, dihedral_by_order).ok_or(Unresolved::NotAName)?;
    let mut entries = evaluation::groups(&name.shape, budget).await?;
    // A full stop allows any extension, but is mostly written for one that does not split.
    if let Shape::Extension(Extension::Any, normal, quotient) = &name.shape
        && entries.len() > 1
    {
        let shape = Shape::Extension(Extension::NonSplit, normal.clone(), quotient.clone());
        let non_split = evaluation::groups(&shape, budget).await.unwrap_or_default();
        entries.sort_by_key(|entry| !non_split.contains(entry));
    }
    let wanted = comparable(text, dihedral_by_order).ok_or(Unresolved::NotAName)?;
    let convention = name.least_dihedral.map(|_| dihedral_by_order);
    let mut matches = Vec::new();
    for entry in entries {
        matches.push(Match {
            entry,
            source: source(entry, &wanted),
            dihedral_by_order: convention,
        });
    }
    matches.sort_by_key(|found| found.source);
    Ok(matches)
}

/// The name with both kinds of dot alike, since GAP writes a full stop for a raised one.
fn comparable(text: &str, dihedral_by_order: bool) -> Option<StructureName> {
    StructureName::new(&text.replace(['·', '⋅', '˙'], "."), dihedral_by_order)
}

fn source(entry: Entry, wanted: &StructureName) -> Source {
    let is_wanted = |name: StructureName| {
        name.shape == wanted.shape
            && (wanted.subscripts.is_empty() || name.subscripts == wanted.subscripts)
    };
    if comparable(&entry.name(false), false).is_some_and(is_wanted) {
        Source::OwnName
    } else if entry.gap_name().and_then(|name| comparable(name, true)).is_some_and(is_wanted) {
        Source::GapName
    } else {
        Source::Structure
    }
}
