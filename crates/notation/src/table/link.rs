//! The compact form of a table: `table1.`, then its bits as letters and digits, then a checksum.
//!
//! Links are kept for years, so version 1 never changes. Its bits, most significant first, are:
//!
//! | Bits | Meaning |
//! |---|---|
//! | 11, 4 | The order n, and the number of generators |
//! | as n − 1 needs, n times for each | The generator's row |
//! | 2 | 0 if the labels are written out, or else 1 more than the number that they count up from |
//! | 21 | The size of the alphabet |
//! | 1 and then 7 or 21, for each | Whether the character is past ASCII, and its code |
//! | as that size needs, for each | The title and then the labels, as positions in the alphabet from 1, each ending with 0 |

use subgroup_engine::Permutation;

use super::group::Table;
use crate::limits::MAX_TABLE_ORDER;

const PREFIX: &str = "table";
const VERSION: &str = "1";
/// Six bits are one of these. Chat programs treat `-` and `_` as markup, so the last three values
/// are written `z0`, `z1` and `z2`.
const DIGITS: &[u8; 61] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxy";
const CHECKSUM_LENGTH: usize = 8;

/// The digits after the prefix, and the rest.
fn split_version(link: &str) -> Option<(&str, &str)> {
    let text = link.strip_prefix(PREFIX)?;
    Some(text.split_at(text.bytes().take_while(u8::is_ascii_digit).count()))
}

/// FNV-1a.
fn checksum(body: &str) -> String {
    let mut hash = 0x811c_9dc5_u32;
    for byte in body.bytes() {
        hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    }
    format!("{hash:08x}")
}

fn width(largest: usize) -> u32 {
    usize::BITS - largest.leading_zeros()
}

#[derive(Default)]
struct Bits {
    sextets: Vec<u8>,
    /// How many bits have been written, or read.
    position: usize,
}

impl Bits {
    fn write(&mut self, value: u32, width: u32) {
        for bit in (0..width).rev() {
            self.sextets.resize(self.position / 6 + 1, 0);
            self.sextets[self.position / 6] |=
                ((value >> bit & 1) as u8) << (5 - self.position % 6);
            self.position += 1;
        }
    }

    fn read(&mut self, width: u32) -> Option<u32> {
        let mut value = 0;
        for _ in 0..width {
            let bit = self.sextets.get(self.position / 6)? >> (5 - self.position % 6) & 1;
            value = value << 1 | u32::from(bit);
            self.position += 1;
        }
        Some(value)
    }

    fn to_text(&self) -> String {
        let mut text = String::new();
        for &sextet in &self.sextets {
            match DIGITS.get(usize::from(sextet)) {
                Some(&digit) => text.push(digit.into()),
                None => text.extend(['z', DIGITS[usize::from(sextet) - DIGITS.len()].into()]),
            }
        }
        text
    }

    fn from_text(text: &str) -> Option<Self> {
        let value = |byte| DIGITS.iter().position(|&digit| digit == byte);
        let mut bytes = text.bytes();
        let mut sextets = Vec::new();
        while let Some(byte) = bytes.next() {
            let sextet = match value(byte) {
                Some(sextet) => sextet,
                None => DIGITS.len() + value(bytes.next()?)?,
            };
            sextets.push(sextet as u8);
        }
        Some(Self { sextets, position: 0 })
    }

    fn write_strings(&mut self, strings: &[&String]) {
        let mut alphabet: Vec<u32> =
            strings.iter().flat_map(|text| text.chars().map(u32::from)).collect();
        alphabet.sort_unstable();
        alphabet.dedup();
        self.write(alphabet.len() as u32, 21);
        for &code in &alphabet {
            self.write((code > 127).into(), 1);
            self.write(code, if code > 127 { 21 } else { 7 });
        }
        for text in strings {
            for c in text.chars() {
                let position = alphabet.partition_point(|&code| code <= c.into());
                self.write(position as u32, width(alphabet.len()));
            }
            self.write(0, width(alphabet.len()));
        }
    }

    fn read_strings(&mut self, count: usize) -> Option<Vec<String>> {
        let mut alphabet = Vec::new();
        for _ in 0..self.read(21)? {
            let width = if self.read(1)? == 1 { 21 } else { 7 };
            alphabet.push(char::from_u32(self.read(width)?)?);
        }
        let mut strings = vec![String::new(); count];
        for text in &mut strings {
            while let Some(index) = self.read(width(alphabet.len()))?.checked_sub(1) {
                text.push(*alphabet.get(index as usize)?);
            }
        }
        Some(strings)
    }
}

fn numerals(first: u32, count: usize) -> Vec<String> {
    (first..).take(count).map(|number| number.to_string()).collect()
}

impl Table {
    pub(crate) fn link(&self) -> String {
        let order = self.labels.len();
        let mut bits = Bits::default();
        bits.write(order as u32, 11);
        bits.write(self.generators.len() as u32, 4);
        for row in &self.generators {
            for x in 0..order as u32 {
                bits.write(row.image(x), width(order - 1));
            }
        }
        let first = (0..2).find(|&first| self.labels == numerals(first, order));
        bits.write(first.map_or(0, |first| first + 1), 2);
        let labels = if first.is_some() { &[] } else { &self.labels[..] };
        bits.write_strings(&[&self.title].into_iter().chain(labels).collect::<Vec<_>>());
        let body = bits.to_text();
        format!("{PREFIX}{VERSION}.{body}{}", checksum(&body))
    }

    pub(crate) fn from_link(link: &str) -> Result<Self, &'static str> {
        let (version, rest) = split_version(link).unwrap_or_default();
        if version != VERSION && rest.starts_with('.') {
            return Err(
                "This table was saved by a later version of the app. Reload to update it, \
                        or ask for the table itself.",
            );
        }
        Self::decode(rest).ok_or(
            "The table in this link is damaged: it was cut short or changed on its way. Ask for \
             the link again.",
        )
    }

    /// `text` is what follows the version.
    fn decode(text: &str) -> Option<Self> {
        let text = text.strip_prefix('.')?;
        let (body, sum) = text.split_at_checked(text.len().checked_sub(CHECKSUM_LENGTH)?)?;
        if checksum(body) != sum {
            return None;
        }
        let mut bits = Bits::from_text(body)?;
        let order = bits.read(11)? as usize;
        if !(1..=MAX_TABLE_ORDER).contains(&order) {
            return None;
        }
        let mut generators = Vec::new();
        for _ in 0..bits.read(4)? {
            let row = (0..order).map(|_| bits.read(width(order - 1))).collect::<Option<_>>()?;
            generators.push(Permutation::from_images(row)?);
        }
        let first = bits.read(2)?.checked_sub(1);
        let mut strings = bits.read_strings(1 + if first.is_some() { 0 } else { order })?;
        strings.extend(first.map(|first| numerals(first, order)).unwrap_or_default());
        Self::new(&strings[0], &strings[1..], generators)
    }
}
