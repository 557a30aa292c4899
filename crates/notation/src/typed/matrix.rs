//! Reads one matrix over a known ring.

use crate::Refusal;
use crate::algebra::{Matrix, Ring};
use crate::limits::MAX_RANK;
use crate::text::{
    Source, bracketed, first_character, inside, pieces, split, take_digits, top_level,
};

/// The names taken for the generator of a field.
const ALPHA: [char; 6] = ['α', 'a', 'z', 'w', 'ω', 't'];
/// Up to here the generator of each field is the one that GAP calls `Z(q)`.
const AGREES_WITH_GAP: u32 = 25;

/// The rows of the matrix that `text` starts with, and the rest: `[[1,1],[0,1]]` or `[1 1; 0 1]`.
pub(super) fn take_rows(text: &str) -> Option<(Vec<&str>, &str)> {
    let (mut content, rest) = bracketed(text, "[({")?;
    let is_flat = |row: &str| !row.contains(['[', '{', ';']) && !row.starts_with('(');
    if !content.starts_with(['[', '(', '{']) {
        let rows = pieces(content, if content.contains(';') { ";" } else { "\n" });
        let is_matrix = rows.len() > 1
            || text.starts_with('[') && !content.is_empty() && !content.contains([',', ' ']);
        return (is_matrix && rows.iter().all(|row| is_flat(row))).then_some((rows, rest));
    }
    let mut rows = Vec::new();
    while !content.is_empty() {
        let (row, after) = bracketed(content, "[({").filter(|(row, _)| is_flat(row))?;
        rows.push(row);
        content = after.trim_start_matches([',', ';', ' ', '\n']);
    }
    Some((rows, rest))
}

pub(crate) fn read_matrix(source: &Source, text: &str, ring: &Ring) -> Result<Matrix, Refusal> {
    let Some((rows, rest)) = take_rows(text) else {
        return Err(source.unexpected(text, "a matrix such as [1 1; 0 1]"));
    };
    if !rest.is_empty() {
        return Err(source.unexpected(rest, "the end of the matrix"));
    }
    if rows.len() > MAX_RANK {
        return Err(
            source.refuse(text, format!("This matrix is past the limit of {MAX_RANK} rows."))
        );
    }
    let read_row = |row: &&str| {
        let entries = split(row, if row.contains(',') { "," } else { " \n" });
        if entries.len() != rows.len() {
            return Err(source.refuse(
                row,
                format!("The matrix is not square: this row should have {} entries.", rows.len()),
            ));
        }
        entries.iter().map(|entry| read_sum(source, entry, ring)).collect()
    };
    Ok(Matrix { rows: rows.iter().map(read_row).collect::<Result<_, _>>()? })
}

/// Reads `-1`, `2α+1` or `0*Z(3)`.
fn read_sum(source: &Source, text: &str, ring: &Ring) -> Result<u32, Refusal> {
    let is_sign =
        |&(at, c): &(usize, char)| matches!(c, '+' | '-') && at > 0 && !text[..at].ends_with('^');
    let (mut sum, mut start) = (0, 0);
    for (end, _) in top_level(text).filter(is_sign).chain([(text.len(), '+')]) {
        let term = &text[start..end];
        let product =
            read_product(source, term.strip_prefix(['+', '-']).unwrap_or(term).trim_ascii(), ring)?;
        sum = ring.add(sum, if term.starts_with('-') { ring.negative(product) } else { product });
        start = end;
    }
    Ok(sum)
}

fn read_product(source: &Source, text: &str, ring: &Ring) -> Result<u32, Refusal> {
    let (digits, rest) = take_digits(text);
    let coefficient = if digits.is_empty() && !rest.is_empty() {
        1
    } else {
        ring.integer(source.integer(digits)?)
    };
    if rest.is_empty() {
        return Ok(coefficient);
    }
    let rest = rest.trim_start_matches([' ', '*']);
    let (base, after) = generator(source, rest, ring)
        .ok_or_else(|| source.unexpected(rest, "an entry of the matrix"))?;
    let exponent = match after.strip_prefix('^') {
        Some(exponent) => source.integer(exponent)?,
        None if after.is_empty() => 1,
        None => return Err(source.unexpected(after, "the end of the entry")),
    };
    Ok(ring.mul(coefficient, ring.power(base, exponent)))
}

/// The generator of a field that `text` starts with, and the rest.
fn generator<'t>(source: &Source, text: &'t str, ring: &Ring) -> Option<(u32, &'t str)> {
    if ring.has_alpha() && text.starts_with(ALPHA) {
        return Some((ring.characteristic, &text[first_character(text).len()..]));
    }
    let (size, rest) = bracketed(text.strip_prefix('Z')?, "(")?;
    let size = read_size(source, size).ok()?;
    let is_prime_field =
        size == u64::from(ring.characteristic) && subgroup_engine::is_prime(ring.characteristic);
    let is_whole_field =
        ring.has_alpha() && size == u64::from(ring.size) && ring.size <= AGREES_WITH_GAP;
    let element = if is_prime_field {
        Ring::integers(ring.characteristic).primitive_element()
    } else {
        ring.characteristic
    };
    (is_prime_field || is_whole_field).then_some((element, rest))
}

/// Reads `8` or `2^3`.
pub(super) fn read_size(source: &Source, text: &str) -> Result<u64, Refusal> {
    let Some((base, exponent)) = text.split_once('^') else { return source.number(text) };
    let exponent = source.number(inside(exponent, "(").unwrap_or(exponent))?.min(64) as u32;
    let size = source.number(base)?.checked_pow(exponent).filter(|size| size >> 60 == 0);
    size.ok_or_else(|| {
        source.refuse(text, format!("{} is past the limit on numbers.", source.quote(text)))
    })
}

/// The `8` or `2^3` that `text` starts with, and the rest.
pub(super) fn take_size(text: &str) -> (&str, &str) {
    let (_, rest) = take_digits(text);
    let exponent = rest.strip_prefix('^').map(take_digits).filter(|(digits, _)| !digits.is_empty());
    text.split_at(text.len() - exponent.map_or(rest, |(_, after)| after).len())
}
