//! Reads the numbers in a search, such as "8", "4 to 12", "> 100" and "2 or 3".

use std::ops::RangeInclusive;

use super::keyword::{Keyword, keyword, strip_phrase};

/// The numbers that compare in one way with a given one.
type Comparison = fn(u64) -> RangeInclusive<u64>;

/// A phrase comes before any that it starts with.
const COMPARISONS: [(&[&str], Comparison); 5] = [
    (&[">=", "≥", "at least"], |n| n..=u64::MAX),
    (&["<=", "≤", "at most", "up to"], |n| 0..=n),
    (&[">", "more than", "greater than", "over"], |n| n.saturating_add(1)..=u64::MAX),
    (&["<", "less than", "under"], |n| 0..=n - 1),
    (&["==", "=", ":", "is"], |n| n..=n),
];

/// The ranges that `text` starts with, separated by commas or "or", and what follows them.
pub(super) fn ranges(text: &str) -> Option<(Vec<RangeInclusive<u64>>, &str)> {
    let (first, mut rest) = range(text)?;
    let mut ranges = vec![first];
    while let Some((next, after)) = after_separator(rest).and_then(range) {
        // In "> 4, < 10" the second is a further condition, and not an alternative.
        if next.start() != next.end() && rest.trim_start().starts_with(',') {
            break;
        }
        ranges.push(next);
        rest = after;
    }
    Some((ranges, rest))
}

fn after_separator(text: &str) -> Option<&str> {
    let text = text.trim_start();
    let after_comma = text.strip_prefix(',');
    match keyword(after_comma.unwrap_or(text).trim_start()) {
        Some((Keyword::Or, rest)) => Some(rest),
        _ => after_comma,
    }
}

fn range(text: &str) -> Option<(RangeInclusive<u64>, &str)> {
    let (range, rest) = comparison(text).or_else(|| interval(text))?;
    let is_whole = rest.chars().next().is_none_or(|c| c.is_whitespace() || ",)&".contains(c));
    (is_whole && !range.is_empty()).then_some((range, rest))
}

fn comparison(text: &str) -> Option<(RangeInclusive<u64>, &str)> {
    for (phrases, range) in COMPARISONS {
        if let Some(rest) =
            phrases.iter().find_map(|phrase| strip_phrase(text.trim_start(), phrase))
        {
            return number(rest).map(|(n, rest)| (range(n), rest));
        }
    }
    None
}

fn interval(text: &str) -> Option<(RangeInclusive<u64>, &str)> {
    let (first, rest) = number(text)?;
    let after_dash =
        ["..", "-", "–", "to"].iter().find_map(|dash| strip_phrase(rest.trim_start(), dash));
    match after_dash.and_then(number) {
        Some((last, rest)) => Some((first..=last, rest)),
        None => Some((first..=first, rest)),
    }
}

/// A positive number. It may have thousands separators, as the app writes it, or be a power.
pub(super) fn number(text: &str) -> Option<(u64, &str)> {
    let (first, mut rest) = digits(text.trim_start());
    let mut all_digits = first.to_owned();
    while let Some((group, after)) = rest.strip_prefix(',').map(digits)
        && group.len() == 3
        && (1..=3).contains(&first.len())
    {
        all_digits += group;
        rest = after;
    }
    let mut n: u64 = all_digits.parse().ok()?;
    if let Some((exponent, after)) = rest.strip_prefix('^').map(digits) {
        n = n.checked_pow(exponent.parse().ok()?)?;
        rest = after;
    }
    (n > 0).then_some((n, rest))
}

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}
