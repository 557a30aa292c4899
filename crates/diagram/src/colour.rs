//! Colours for the elements, cosets or classes of a Cayley table.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::look::{INK, WHITE};

/// An sRGB colour. It displays as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rgb(pub u8, pub u8, pub u8);

/// Muted colours, tuned so that every prefix stays apart in Oklab under normal sight and under
/// simulated protanopia, deuteranopia and tritanopia.
const PALETTE: [u32; 24] = [
    0xf3f2ee, 0x7ca2f9, 0xfcb84d, 0xcd736a, 0x9cdbb9, 0x54458d, 0xc2a9c6, 0x126e58, 0x8f5b95, 0xb49600,
    0xd5ccf9, 0x783906, 0x4f98a9, 0xffe483, 0xf79568, 0x244259, 0x8683d7, 0x97ba92, 0x9e4337, 0x5472bf,
    0xfacb8a, 0x738322, 0xb0677e, 0x6dc0f8,
];
/// Darker at every step, so that it reads in order for every viewer.
const RAMP: [u32; 8] = [0xf7e8b5, 0xf4c886, 0xeba077, 0xd47d83, 0xa96a9b, 0x7160a4, 0x3b5590, 0x1d3f58];
const GREYS: [u32; 2] = [0xf6f6f6, 0x484848];
/// Up to this many colours, neighbours on the ramp also differ by a tint.
const MOST_TINTED: u32 = 72;

/// The colour of item `index` of `count`. Item 0 has the quietest.
pub fn colour(index: u32, count: u32, grey: bool) -> Rgb {
    let share = (index as f32 / (count.max(2) - 1) as f32).min(1.0);
    if grey {
        // Two or three greys need not reach the darkest.
        return along(&GREYS, share * (count as f32 / 4.0).min(1.0));
    }
    match PALETTE.get(index as usize) {
        Some(&hex) if index == 0 || count as usize <= PALETTE.len() => Rgb::from_hex(hex),
        _ if count <= MOST_TINTED => {
            along(&RAMP, share).mix(Rgb::from_hex(TINT), [0.0, 0.25, 0.5][index as usize % 3])
        }
        _ => along(&RAMP, share),
    }
}

const TINT: u32 = 0xa8dcf0;

fn along(stops: &[u32], share: f32) -> Rgb {
    let place = share * (stops.len() - 1) as f32;
    let stop = (place as usize).min(stops.len() - 2);
    Rgb::from_hex(stops[stop]).mix(Rgb::from_hex(stops[stop + 1]), place - stop as f32)
}

impl Rgb {
    /// A colour for text on this one, with a contrast of at least 4.5 to 1.
    pub fn ink(self) -> Rgb {
        // A cubic within 0.002 of the sRGB curve, which spares the download a power function.
        let linear = |channel: u8| {
            let c = f32::from(channel) / 255.0;
            c * (c * (c * 0.3053 + 0.6822) + 0.0125)
        };
        match 0.2126 * linear(self.0) + 0.7152 * linear(self.1) + 0.0722 * linear(self.2) {
            ..0.179 => WHITE,
            // Too light for white, and too dark for our usual ink.
            ..0.25 => Rgb(0, 0, 0),
            _ => INK,
        }
    }

    fn from_hex(hex: u32) -> Rgb {
        Rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
    }

    fn mix(self, other: Rgb, share: f32) -> Rgb {
        let mix = |a: u8, b: u8| (f32::from(a) + (f32::from(b) - f32::from(a)) * share + 0.5) as u8;
        Rgb(mix(self.0, other.0), mix(self.1, other.1), mix(self.2, other.2))
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", u32::from_be_bytes([0, self.0, self.1, self.2]))
    }
}
