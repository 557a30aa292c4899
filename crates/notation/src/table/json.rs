//! JSON, and the nested lists of GAP, Python and Mathematica, which differ from it only in their quotes
//! and brackets. Values are slices of the text, taken apart when they are wanted.

use super::grid::Grid;
use crate::Refusal;
use crate::text::is_number;

/// The entries of a list, or the keys and values of an object in turn. `None` if `text` is neither.
pub(super) fn entries(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let mut rest = text.strip_prefix(['[', '{'])?.strip_suffix([']', '}'])?;
    Some(std::iter::from_fn(move || {
        rest = rest.trim_start_matches([',', ':', ' ', '\t', '\r', '\n']);
        let entry;
        (entry, rest) = rest.split_at(value_length(rest));
        (!entry.is_empty()).then_some(entry)
    }))
}

fn value_length(text: &str) -> usize {
    let (mut depth, mut quote, mut is_escaped) = (0_usize, None, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' if quote.is_some() => is_escaped = true,
            _ if quote.is_some() => quote = quote.filter(|&open| open != byte),
            b'"' | b'\'' if at == 0 || b"[{,: \t\r\n".contains(&text.as_bytes()[at - 1]) => {
                quote = Some(byte)
            }
            b'[' | b'{' | b'(' => depth += 1,
            b']' | b'}' | b')' => depth = depth.saturating_sub(1),
            b',' | b':' | b' ' | b'\t' | b'\r' | b'\n' if depth == 0 => return at,
            _ => {}
        }
    }
    text.len()
}

/// The value of an object's `key`.
pub(super) fn field<'t>(object: &'t str, key: &str) -> Option<&'t str> {
    let mut entries = entries(object)?;
    loop {
        let (name, value) = (entries.next()?, entries.next()?);
        if name.trim_matches('"') == key {
            return Some(value);
        }
    }
}

/// The text of a string, or of any other value as it is written.
pub(super) fn string(value: &str) -> String {
    let Some(content) =
        value.strip_prefix(['"', '\'']).and_then(|rest| rest.strip_suffix(['"', '\'']))
    else {
        return value.into();
    };
    let mut units = Vec::new();
    let mut chars = content.chars();
    while let Some(mut c) = chars.next() {
        if c == '\\' {
            c = chars.next().unwrap_or(c);
            if c == 'u' {
                units.push(
                    chars
                        .by_ref()
                        .take(4)
                        .fold(0, |unit, digit| unit << 4 | digit.to_digit(16).unwrap_or(0) as u16),
                );
                continue;
            }
            c = if "nrtbf".contains(c) { ' ' } else { c };
        }
        units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
    }
    String::from_utf16_lossy(&units)
}

pub(super) fn grid(list: &str) -> Option<Result<Grid, Refusal>> {
    let mut grid = Grid::new(string);
    for row in entries(list)? {
        if let Err(refusal) = grid.push(&mut entries(row)?, None) {
            return Some(Err(refusal));
        }
    }
    grid.is_indexed = grid.symbols.names[1..].iter().all(|name| is_number(name));
    Some(Ok(grid))
}

/// A square list of lists, alone or as in `M := [[1,2],[2,1]];` or `GroupByMultiplicationTable(…)`.
/// Lists of another shape are permutations, unless they hold strings.
pub(super) fn nested_list(text: &str) -> Option<Result<Grid, Refusal>> {
    let (before, rest) = text.split_at(text.find(['[', '{'])?);
    let list = rest.trim_end_matches([')', ';', '.', ' ', '\t', '\r', '\n']);
    let before = before.trim_ascii_end();
    let is_table = before.ends_with("Table(") || before.ends_with("array(");
    let is_assigned = before.ends_with('=') && before.matches('=').count() == 1;
    if !(before.is_empty() || is_table || is_assigned) || value_length(list) < list.len() {
        return None;
    }
    let mut rows = entries(list)?;
    let height = rows.clone().count();
    let first: Vec<&str> = entries(rows.next()?)?.take(height + 2).collect();
    // Sage writes a permutation as a list of cycles, and GAP a matrix with entries Z(q).
    let is_generators =
        first.iter().any(|entry| entry.starts_with(['(', '[', '{']) || entry.contains("Z("));
    let is_numbers = first.iter().all(|entry| is_number(entry.trim_start_matches('-')));
    let is_square = first.len() == height
        && rows.all(|row| {
            entries(row).is_some_and(|row| !is_numbers || height > 3 || row.count() == height)
        });
    let has_identity_label = first.contains(&"()") && is_square;
    (is_table || has_identity_label || !is_generators && (is_square || !is_numbers))
        .then(|| grid(list))?
}
