//! Sixteen bytes in a vector register, with the table look-up that multiplies permutations.
//!
//! This is the only `unsafe` in the engine. The test below compares it with the plain definition.

pub(super) use native::Lanes;

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod native {
    use std::arch::wasm32::*;

    #[derive(Clone, Copy)]
    pub(crate) struct Lanes(v128);

    impl Lanes {
        pub(crate) fn are_supported() -> bool {
            true
        }

        #[inline(always)]
        pub(crate) fn new(bytes: [u8; 16]) -> Self {
            let bits = u128::from_le_bytes(bytes);
            Self(u64x2(bits as u64, (bits >> 64) as u64))
        }

        #[inline(always)]
        pub(crate) fn bytes(self) -> [u8; 16] {
            let (low, high) = (u64x2_extract_lane::<0>(self.0), u64x2_extract_lane::<1>(self.0));
            (u128::from(high) << 64 | u128::from(low)).to_le_bytes()
        }

        #[inline(always)]
        pub(crate) fn first_four(self) -> u32 {
            u32x4_extract_lane::<0>(self.0)
        }

        #[inline(always)]
        pub(crate) fn sum_where_equal(self, other: Self, terms: Self) -> u8 {
            let terms = v128_and(u8x16_eq(self.0, other.0), terms.0);
            let sums = u32x4_extadd_pairwise_u16x8(u16x8_extadd_pairwise_u8x16(terms));
            let sum = u64x2_extract_lane::<0>(sums) + u64x2_extract_lane::<1>(sums);
            (sum + (sum >> 32)) as u8
        }

        #[inline(always)]
        pub(crate) fn look_up<const N: usize>(self, table: &[Self; N]) -> Self {
            let mut found = u8x16_swizzle(table[0].0, self.0);
            for (part, lanes) in table.iter().enumerate().skip(1) {
                found = v128_or(
                    found,
                    u8x16_swizzle(lanes.0, u8x16_sub(self.0, u8x16_splat(16 * part as u8))),
                );
            }
            Self(found)
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod native {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    #[derive(Clone, Copy)]
    pub(crate) struct Lanes(__m128i);

    impl Lanes {
        pub(crate) fn are_supported() -> bool {
            is_x86_feature_detected!("ssse3")
        }

        #[inline(always)]
        pub(crate) fn new(bytes: [u8; 16]) -> Self {
            // SAFETY: both types are sixteen bytes, and every bit pattern is valid for both.
            Self(unsafe { transmute::<[u8; 16], __m128i>(bytes) })
        }

        #[inline(always)]
        pub(crate) fn bytes(self) -> [u8; 16] {
            // SAFETY: as in `new`.
            unsafe { transmute::<__m128i, [u8; 16]>(self.0) }
        }

        #[inline(always)]
        pub(crate) fn first_four(self) -> u32 {
            u128::from_le_bytes(self.bytes()) as u32
        }

        #[inline(always)]
        pub(crate) fn sum_where_equal(self, other: Self, terms: Self) -> u8 {
            // SAFETY: SSE2 is part of x86-64.
            let halves = Self(unsafe {
                let terms = _mm_and_si128(_mm_cmpeq_epi8(self.0, other.0), terms.0);
                _mm_sad_epu8(terms, _mm_setzero_si128())
            });
            halves.bytes()[0].wrapping_add(halves.bytes()[8])
        }

        #[inline(always)]
        pub(crate) fn look_up<const N: usize>(self, table: &[Self; N]) -> Self {
            // SAFETY: SSE2 is part of x86-64, and `Shape::of` refuses a processor without SSSE3.
            // Assembly, because the intrinsic inlines only when the whole build enables SSSE3.
            unsafe {
                let mut found = _mm_setzero_si128();
                for (part, &Self(mut lanes)) in table.iter().enumerate() {
                    let mut indices = self.0;
                    if N > 1 {
                        // pshufb gives zero for an index with its top bit set.
                        indices = _mm_sub_epi8(indices, _mm_set1_epi8(16 * part as i8));
                        indices = _mm_adds_epu8(indices, _mm_set1_epi8(0x70));
                    }
                    std::arch::asm!("pshufb {}, {}", inout(xmm_reg) lanes, in(xmm_reg) indices,
                        options(pure, nomem, nostack, preserves_flags));
                    found = _mm_or_si128(found, lanes);
                }
                Self(found)
            }
        }
    }
}

#[cfg(not(any(
    target_arch = "x86_64",
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
use plain as native;

/// The definition, and what other processors run.
#[cfg(any(
    test,
    not(any(target_arch = "x86_64", all(target_arch = "wasm32", target_feature = "simd128")))
))]
mod plain {
    #[derive(Clone, Copy)]
    pub(crate) struct Lanes([u8; 16]);

    impl Lanes {
        pub(crate) fn are_supported() -> bool {
            true
        }

        pub(crate) fn new(bytes: [u8; 16]) -> Self {
            Self(bytes)
        }

        pub(crate) fn bytes(self) -> [u8; 16] {
            self.0
        }

        pub(crate) fn first_four(self) -> u32 {
            u128::from_le_bytes(self.0) as u32
        }

        /// The sum, modulo 256, of the `terms` in the lanes where `other` equals this.
        pub(crate) fn sum_where_equal(self, other: Self, terms: Self) -> u8 {
            let equal = (0..16).filter(|&i| self.0[i] == other.0[i]);
            equal.map(|i| terms.0[i]).fold(0, u8::wrapping_add)
        }

        /// Replaces each lane by that entry of `table`. Every lane must be below 16 N.
        pub(crate) fn look_up<const N: usize>(self, table: &[Self; N]) -> Self {
            Self(self.0.map(|i| table[usize::from(i / 16) % N].0[usize::from(i % 16)]))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Lanes, plain};
    use crate::numbers::Random;

    fn assert_matches_plain<const N: usize>() {
        assert!(Lanes::are_supported() && plain::Lanes::are_supported());
        let mut random = Random::new(N as u64);
        for _ in 0..1000 {
            let table = [(); N].map(|()| [(); 16].map(|()| random.below(256) as u8));
            let indices = [(); 16].map(|()| random.below(16 * N as u32) as u8);
            let fast = Lanes::new(indices).look_up(&table.map(Lanes::new));
            let slow = plain::Lanes::new(indices).look_up(&table.map(plain::Lanes::new));
            assert_eq!((fast.bytes(), fast.first_four()), (slow.bytes(), slow.first_four()));
            let [other, terms] = [indices.map(|i| i & 30), table[0]];
            assert_eq!(
                Lanes::new(indices).sum_where_equal(Lanes::new(other), Lanes::new(terms)),
                plain::Lanes::new(indices)
                    .sum_where_equal(plain::Lanes::new(other), plain::Lanes::new(terms))
            );
        }
    }

    #[test]
    fn vector_look_ups_match_the_plain_path() {
        assert_matches_plain::<1>();
        assert_matches_plain::<2>();
        assert_matches_plain::<4>();
    }
}
