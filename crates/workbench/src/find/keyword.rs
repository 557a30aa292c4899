//! The words that have a meaning of their own in a search.

use subgroup_engine::is_prime;

use super::property::Property;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Property(Property),
    NotSolvable,
    Characteristic,
    /// As in "2-group".
    PrimePower(u32),
    /// With its prime, if that comes first, as in "2-Sylow".
    Sylow(Option<u32>),
    Order,
    Index,
    Even,
    Odd,
    Prime,
    Contains,
    Not,
    And,
    Or,
    /// A word that only makes the search read as English.
    Filler,
}

/// In lower case. A space also matches a hyphen. The longest match wins.
const KEYWORDS: &[(Keyword, &[&str])] = &[
    (Keyword::Property(Property::Abelian), &["abelian", "commutative"]),
    (Keyword::Property(Property::Central), &["central"]),
    (Keyword::Property(Property::Cyclic), &["cyclic"]),
    (Keyword::Property(Property::Dihedral), &["dihedral"]),
    (Keyword::Property(Property::ElementaryAbelian), &["elementary abelian"]),
    (Keyword::Property(Property::Hall), &["hall"]),
    (Keyword::Property(Property::Maximal), &["maximal"]),
    (Keyword::Property(Property::MaximalNormal), &["maximal normal"]),
    (Keyword::Property(Property::Minimal), &["minimal"]),
    (Keyword::Property(Property::MinimalNormal), &["minimal normal"]),
    (Keyword::Property(Property::Nilpotent), &["nilpotent"]),
    (Keyword::Property(Property::Normal), &["normal"]),
    (Keyword::Property(Property::Perfect), &["perfect"]),
    (Keyword::Property(Property::PGroup), &["p group", "p groups", "p subgroup", "p subgroups"]),
    (Keyword::Property(Property::Proper), &["proper"]),
    (Keyword::Property(Property::SelfNormalising), &["self normalising", "self normalizing"]),
    (Keyword::Property(Property::Simple), &["simple"]),
    (Keyword::Property(Property::Solvable), &["solvable", "soluble"]),
    (Keyword::Property(Property::Subnormal), &["subnormal"]),
    (Keyword::Property(Property::Supersolvable), &["supersolvable", "supersoluble"]),
    (Keyword::Property(Property::Transitive), &["transitive"]),
    (Keyword::Property(Property::Trivial), &["trivial"]),
    (Keyword::NotSolvable, &["unsolvable", "insolvable", "insoluble"]),
    (Keyword::Characteristic, &["characteristic"]),
    (Keyword::Sylow(None), &["sylow", "sylow p", "p sylow"]),
    (Keyword::Order, &["order", "orders", "size"]),
    (Keyword::Index, &["index"]),
    (Keyword::Even, &["even"]),
    (Keyword::Odd, &["odd"]),
    (Keyword::Prime, &["prime"]),
    (Keyword::Contains, &["contains", "contain", "containing", "∋"]),
    (Keyword::Not, &["not", "!", "¬"]),
    (Keyword::And, &["and", "but", "&", ","]),
    (Keyword::Or, &["or"]),
    (Keyword::Filler, &["subgroup", "subgroups", "group", "groups", "element", "elements"]),
    (Keyword::Filler, &["all", "the", "of", "with", "that", "which", "is", "are", "do", "does"]),
    (Keyword::Filler, &["isomorphic to", "≅"]),
];

/// The keyword that `text` starts with, and what follows it.
pub(super) fn keyword(text: &str) -> Option<(Keyword, &str)> {
    if let Some(rest) = strip_phrase(text, "non") {
        let rest = rest.strip_prefix('-').unwrap_or(rest);
        if rest.starts_with(' ') || after_prime(rest).or_else(|| listed(rest)).is_some() {
            return Some((Keyword::Not, rest));
        }
    }
    after_prime(text).or_else(|| listed(text))
}

/// Such as "2-group" and "3-Sylow".
fn after_prime(text: &str) -> Option<(Keyword, &str)> {
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
    let p = digits.parse().ok().filter(|&p| is_prime(p))?;
    let rest = rest.strip_prefix('-')?;
    if let Some((Keyword::Sylow(None), rest)) = listed(rest) {
        return Some((Keyword::Sylow(Some(p)), rest));
    }
    Some((Keyword::PrimePower(p), strip_group(rest)?))
}

/// What follows the word "group" or "subgroup" at the start of `text`.
pub(super) fn strip_group(text: &str) -> Option<&str> {
    let nouns = ["groups", "group", "subgroups", "subgroup"];
    let rest = nouns.iter().find_map(|noun| strip_phrase(text, noun))?;
    (!rest.starts_with(char::is_alphanumeric)).then_some(rest)
}

fn listed(text: &str) -> Option<(Keyword, &str)> {
    let mut matches = Vec::new();
    for &(keyword, phrases) in KEYWORDS {
        for phrase in phrases {
            let Some(rest) = strip_phrase(text, phrase) else { continue };
            let is_symbol = !phrase.starts_with(char::is_alphabetic);
            if is_symbol || rest.chars().next().is_none_or(|next| can_follow(keyword, next)) {
                matches.push((keyword, rest));
            }
        }
    }
    matches.into_iter().min_by_key(|(_, rest)| rest.len())
}

/// False where the word is part of something longer, as in `CyclicGroup(4)` and `dihedral(8)`.
fn can_follow(keyword: Keyword, next: char) -> bool {
    match keyword {
        Keyword::Order | Keyword::Index | Keyword::Sylow(_) => !next.is_alphabetic(),
        Keyword::Contains | Keyword::Not | Keyword::And | Keyword::Or => !next.is_alphanumeric(),
        _ => next.is_whitespace() || matches!(next, ',' | ')' | '&'),
    }
}

pub(super) fn strip_phrase<'a>(text: &'a str, phrase: &str) -> Option<&'a str> {
    let mut rest = text;
    for wanted in phrase.chars() {
        rest = match wanted {
            ' ' => rest.strip_prefix(|c: char| c == '-' || c.is_whitespace())?.trim_start(),
            _ => rest.strip_prefix(|c: char| c.to_ascii_lowercase() == wanted)?,
        };
    }
    Some(rest)
}
