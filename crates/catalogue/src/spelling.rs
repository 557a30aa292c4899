//! Reduces the many ways to spell a search to one.

use subgroup_text::Script;

use crate::formula::OPERATORS;

/// Replacements, applied in order to lower-case text that has a space at each end.
#[rustfmt::skip]
const SYNONYMS: &[(&str, &str)] = &[
    ("\\mathbb", ""), ("\\mathrm", ""), ("\\times", "x"), ("\\oplus", "x"), ("\\rtimes", ":"),
    ("\\", ""), ("⊕", "x"), ("ℤ", "z"), ("–", "-"), ("..", "-"), (" to ", "-"), ("*", "x"),
    ("wreath", "~"), ("wr", "~"), ("semidirect", ":"), ("semi-", "semi"), ("quasi-", "semi"),
    ("quasi", "semi"), ("soluble", "solvable"), ("commutative", "abelian"), ("unsolv", "not solv"),
    ("insolv", "not solv"), ("non-", "not "), (" non", " not "), ("groups", "group"),
    ("p-group", "pgroup"), ("p group", "pgroup"), ("four-group", "four"), ("4-group", "4"),
    ("elementary abelian", "elementary"), ("generalised", ""), ("generalized", ""),
    ("quaternions", "quaternion"), ("smallgroup", ""), (" group", " "), ("-group", "pgroup"),
    (" orders", " "), (" order", " "), (" of ", " "), (" the ", " "), (" and ", " "), (" id ", " "),
    ("≤", "1-"), ("<=", "1-"), ("klein four", "klein"), ("klein-four", "klein"),
    ("klein 4", "klein"), ("klein", "v4"), ("vierergruppe", "v4"), ("trivial", "c1"),
    ("pauli", "c4∘d4"), ("heisenberg", "he3"), ("binary tetrahedral", "2t"),
    ("binary octahedral", "2o"), ("tetrahedral", "a4"), ("octahedral", "s4"), ("icosahedral", "a5"),
    ("degrees ", "degree"), ("degree ", "degree"), ("imprim", "not prim"),
    ("dihedralgroup(", "dihedral "), ("group(", "("), ("symmetric(", "s"), ("alternating(", "a"),
    ("cyclic(", "c"), ("sym(", "s"), ("alt(", "a"), ("dih(", "d"), ("l_2(", "l(2,"),
    ("l₂(", "l(2,"), ("z/", "c"), ("z", "c"),
];

/// Lower case, with ASCII digits and operators, and without brackets or spaces.
pub(crate) fn plain(text: &str) -> String {
    let mut plain = String::new();
    let mut in_exponent = false;
    for c in text.chars() {
        let digit = Script::of(c).filter(|(_, ordinary)| ordinary.is_ascii_digit());
        let is_raised = matches!(digit, Some((Script::Super, _)));
        if is_raised && !in_exponent {
            plain.push('^');
        }
        in_exponent = is_raised;
        let operator = OPERATORS.iter().find(|&&(_, typeset)| typeset == c);
        let c = match (digit, operator) {
            (Some((_, ascii)), _) | (_, Some(&(ascii, _))) => ascii,
            _ => c,
        };
        let is_hyphen_of_p_group = c == '-' && plain.ends_with('p');
        if !" ()[]{}_$;".contains(c) && !is_hyphen_of_p_group {
            plain.push(c.to_ascii_lowercase());
        }
    }
    plain
}

/// The query's words, each [`plain`]. A list of numbers or a range is one word.
pub(crate) fn words(query: &str) -> Vec<String> {
    let mut text = format!(" {query} ").to_ascii_lowercase().replace(char::is_whitespace, " ");
    for (from, to) in SYNONYMS {
        text = text.replace(from, to);
    }
    let mut words: Vec<String> = Vec::new();
    for word in text.split(' ').map(plain).filter(|word| !word.is_empty()) {
        match words.last_mut() {
            // People say "symmetric 4" for S₄, though "dihedral 8" gives an order.
            Some(last) if matches!(&**last, "symmetric" | "alternating") && word.len() == 1 => {
                last.replace_range(1.., &word);
            }
            Some(last) if continues(last, &word) => *last += &word,
            _ => words.push(word),
        }
    }
    words.iter().map(|word| without_final_z(word.trim_end_matches(','))).collect()
}

/// Whether a space between these is only spacing, as in "16, 6", "8 - 12" and "D 4".
fn continues(last: &str, word: &str) -> bool {
    let is_open = last.ends_with([',', '-', '^', '#'])
        || last.len() <= 3 && last != "not" && !last.ends_with(is_digit);
    word.starts_with([',', '-', '#']) || is_open && word.starts_with(is_digit)
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// Drops the second Z of Z/6Z, which the synonyms have turned into `c6c`. In a name, a `c` that
/// follows a digit is always followed by one.
fn without_final_z(word: &str) -> String {
    let mut kept = String::new();
    for (i, c) in word.char_indices() {
        if c != 'c' || !kept.ends_with(is_digit) || word[i + 1..].starts_with(is_digit) {
            kept.push(c);
        }
    }
    kept
}
