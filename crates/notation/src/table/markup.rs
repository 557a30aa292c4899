//! As much of XML and HTML as Group Explorer's files need. No entity is ever defined or fetched.

use crate::text::{prettify, take_while};

pub(super) struct Tag<'a> {
    pub name: &'a str,
    /// How many elements enclose it.
    pub depth: usize,
    attributes: &'a str,
    /// The text up to the next tag.
    pub text: &'a str,
}

impl Tag<'_> {
    pub(super) fn attribute(&self, name: &str) -> Option<String> {
        let mut rest = self.attributes;
        loop {
            let (key, value) = rest.split_once('=')?;
            let value = value.trim_ascii_start();
            let quote = value.chars().next().filter(|c| matches!(c, '"' | '\''))?;
            let (value, after) = value[1..].split_once(quote)?;
            if key.trim_ascii() == name {
                return Some(unescape(value));
            }
            rest = after;
        }
    }
}

/// The opening tags, in order.
pub(super) fn tags(mut rest: &str) -> impl Iterator<Item = Tag<'_>> {
    let mut depth = 0_usize;
    std::iter::from_fn(move || {
        loop {
            rest = rest.split_once('<')?.1;
            if let Some(end) =
                [("!--", "-->"), ("![CDATA[", "]]>")].iter().find(|pair| rest.starts_with(pair.0))
            {
                rest = rest.split_once(end.1)?.1;
                continue;
            }
            let (tag, after) = rest.split_at(tag_length(rest)?);
            rest = &after[1..];
            let (name, attributes) = take_while(tag, |c| c.is_ascii_alphanumeric());
            if tag.starts_with('/') {
                depth = depth.saturating_sub(1);
            } else if !name.is_empty() {
                let found = Tag { name, depth, attributes, text: take_while(rest, |c| c != '<').0 };
                depth += usize::from(!tag.ends_with('/') && name != "br");
                return Some(found);
            }
        }
    })
}

/// The place of the `>` that ends a tag, which is not one within quotes.
fn tag_length(text: &str) -> Option<usize> {
    let mut quote = None;
    text.bytes().position(|byte| {
        match quote {
            None if byte == b'"' || byte == b'\'' => quote = Some(byte),
            Some(open) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && byte == b'>'
    })
}

fn entity(name: &str) -> Option<char> {
    const NAMED: &str = "lt< gt> amp& quot\" apos' nbsp\u{a0} times× minus− middot· sdot⋅ lang⟨ rang⟩ Zopfℤ rtimes⋊";
    match name.strip_prefix('#') {
        Some(number) => {
            let (digits, radix) =
                number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
            char::from_u32(u32::from_str_radix(digits, radix).ok()?)
        }
        None => NAMED.split(' ').find_map(|entry| entry.strip_prefix(name)?.parse().ok()),
    }
}

fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut result = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (c, rest) = piece
            .split_once(';')
            .and_then(|(name, rest)| Some((entity(name)?, rest)))
            .unwrap_or(('&', piece));
        result.push(c);
        result += rest;
    }
    result
}

/// A label in HTML as plain text: `<i>r</i><sup>2</sup>` as r².
pub(super) fn plain_text(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        // Brackets around a pair, as in <e,r>, are not a tag.
        let is_tag = |tag: &str| {
            "i b em sub sup span br mi mn mo mrow".split(' ').any(|name| {
                name == take_while(tag.trim_start_matches('/'), |c| c != ' ' && c != '/').0
            })
        };
        let (mark, rest) = match piece.split_once('>').filter(|(tag, _)| is_tag(tag)) {
            Some(("sup", rest)) => ("^{", rest),
            Some(("sub", rest)) => ("_{", rest),
            Some(("/sup" | "/sub", rest)) => ("}", rest),
            Some((_, rest)) => ("", rest),
            None => ("<", piece),
        };
        text.extend([mark, rest]);
    }
    prettify(&unescape(&text).replace(" sdp ", " ⋊ ").replace(" x ", " × "))
}
