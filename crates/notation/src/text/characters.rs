//! The plain character that each look-alike stands for.

pub(super) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₋₊";
pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
pub(super) const SCRIPTED: &str = "0123456789-+";

/// Each plain character, followed by its look-alikes.
const LOOK_ALIKES: &str = "<⟨〈\u{2329}《‹⟪ >⟩〉\u{232a}》›⟫ -−–—‐‑‒ ×⨯✕✖⊕⨁ *·∘⋅∗•∙◦○⋆ |∣│¦ /∕⁄ ,、 .。 :∶ '‘’′ \"“” \
    [【 ]】 Zℤℨ Qℚ Rℝ Cℂℭ Nℕ ≤⩽⊂⊆ εϵ";

/// The character in `to` at the place that `c` has in `from`.
pub(super) fn translate(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|other| other == c)?)
}

/// `None` for a character that is invisible or only decorates.
pub(crate) fn plain(c: char) -> Option<char> {
    let offset = |first: char| c as u32 - first as u32;
    Some(match c {
        '$' | '`' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => return None,
        '\u{2060}'..='\u{2069}' | '\u{fe0f}' | '\u{feff}' => return None,
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' | '~' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}' => {
            ' '
        }
        '&' => ',',
        '\0'..='\x7f' => c,
        '！'..='～' => char::from(b'!' + offset('！') as u8),
        // Bold, italic, Fraktur and double-struck alphabets follow each other.
        '𝐀'..='𝚣' => match (offset('𝐀') % 52) as u8 {
            place @ ..26 => char::from(b'A' + place),
            place => char::from(b'a' + place - 26),
        },
        '𝟎'..='𝟿' => char::from(b'0' + (offset('𝟎') % 10) as u8),
        _ => LOOK_ALIKES
            .split(' ')
            .find(|set| set.contains(c))
            .and_then(|set| set.chars().next())
            .unwrap_or(c),
    })
}
