//! Suggests the notation for a phrase, such as `Z(Q8)` for "the centre of Q8".
//!
//! A phrase does not say where its group ends, so it is never opened unasked.

use crate::refusal::Suggestion;

const LONGEST: usize = 200;

/// Words that may come first and say nothing of the group.
#[rustfmt::skip]
const OPENINGS: &[&str] = &[
    "find ", "list ", "what are ", "what is ", "all ", "the ", "lattice of ", "subgroups of ",
    "subgroup lattice of ", "let G be ", "G ≅ ", "G: ", "generators: ",
];

#[rustfmt::skip]
const FUNCTIONS: &[(&str, &[&str])] = &[
    ("Z", &["centre of ", "center of "]),
    ("Derived", &["commutator subgroup of ", "derived subgroup of "]),
    ("Aut", &["automorphism group of ", "automorphisms of ", "Aut "]),
    ("Inn", &["inner automorphism group of ", "inner automorphisms of ", "Inn "]),
    ("Out", &["outer automorphism group of ", "outer automorphisms of ", "Out "]),
    ("Hol", &["holomorph of ", "Hol "]),
];

/// What follows the first of `phrases` that starts `text`, in either case.
fn after<'t>(text: &'t str, phrases: &[&str]) -> Option<&'t str> {
    phrases.iter().find_map(|phrase| {
        let (start, rest) = text.split_at_checked(phrase.len())?;
        start.eq_ignore_ascii_case(phrase).then_some(rest)
    })
}

pub(super) fn suggestion(text: &str) -> Option<Suggestion> {
    if text.len() > LONGEST {
        return None;
    }
    let mut rest = text.trim().trim_end_matches(['?', '.']);
    while let Some(shorter) = after(rest, OPENINGS) {
        rest = shorter.trim_start();
    }
    let call = FUNCTIONS
        .iter()
        .find_map(|(name, phrases)| Some(format!("{name}({})", after(rest, phrases)?)));
    let new = call.unwrap_or_else(|| rest.into());
    (new != text.trim()).then(|| Suggestion { label: new.clone(), text: new })
}
