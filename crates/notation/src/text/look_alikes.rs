//! The plain character that each look-alike stands for.

/// Each plain character, and its look-alikes.
const LOOK_ALIKES: [(char, &str); 22] = [
    ('<', "⟨〈\u{2329}《‹⟪"),
    ('>', "⟩〉\u{232a}》›⟫"),
    ('-', "−–—‐‑‒"),
    ('×', "⨯✕✖⊕⨁"),
    ('*', "∗⋆"),
    ('·', "⋅•∙"),
    ('∘', "◦○"),
    ('|', "∣│¦"),
    ('/', "∕⁄"),
    (',', "、"),
    ('.', "。"),
    (':', "∶"),
    ('\'', "‘’′"),
    ('"', "“”"),
    ('[', "【"),
    (']', "】"),
    ('Z', "ℤℨ"),
    ('Q', "ℚ"),
    ('R', "ℝ"),
    ('C', "ℂℭ"),
    ('N', "ℕ"),
    ('ε', "ϵ"),
];

/// Whether `c` is a letter of the Latin, Greek or Cyrillic alphabet.
pub(crate) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, 'À'..='ɏ' | 'Α'..='ӿ') && !matches!(c, '×' | '÷')
}

/// `None` for a character that is invisible.
pub(super) fn unadorned(c: char) -> Option<char> {
    let offset = |first: char| c as u32 - first as u32;
    Some(match c {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => return None,
        '\u{2060}'..='\u{2069}' | '\u{fe0f}' | '\u{feff}' => return None,
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}' => ' ',
        '\0'..='\x7f' => c,
        '！'..='～' => char::from(b'!' + offset('！') as u8),
        // Bold, italic, Fraktur and double-struck alphabets follow each other.
        '𝐀'..='𝚣' => match (offset('𝐀') % 52) as u8 {
            index @ ..26 => char::from(b'A' + index),
            index => char::from(b'a' + index - 26),
        },
        '𝟎'..='𝟿' => char::from(b'0' + (offset('𝟎') % 10) as u8),
        _ => LOOK_ALIKES.iter().find(|entry| entry.1.contains(c)).map_or(c, |entry| entry.0),
    })
}
