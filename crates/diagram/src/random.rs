//! Marsaglia's xorshift. Its seed is fixed, so that a diagram always gets the same layout.

pub(crate) struct Xorshift(u32);

impl Xorshift {
    pub(crate) fn new() -> Xorshift {
        Xorshift(0x9e37_79b9)
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        ((u64::from(self.0) * bound as u64) >> 32) as usize
    }

    pub(crate) fn shuffle(&mut self, items: &mut [usize]) {
        for index in 1..items.len() {
            items.swap(index, self.below(index + 1));
        }
    }
}
