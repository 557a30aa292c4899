use serde::{Deserialize, Serialize};
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rgb(pub u8, pub u8, pub u8);
pub fn colour(index: u32, count: u32, grey: bool) -> Rgb {
    let v = (240 - u64::from(index) * 120 / u64::from(count.max(index + 1))) as u8;
    Rgb(v, v, if grey { v } else { 240 })
}
impl Rgb {
    pub fn ink(self) -> Rgb {
        Rgb(0x1c, 0x21, 0x30)
    }
}
impl std::fmt::Display for Rgb {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "#{:02x}{:02x}{:02x}", self.0, self.1, self.2)
    }
}
