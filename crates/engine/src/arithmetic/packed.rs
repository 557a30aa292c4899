//! Permutations of up to 16 N points in N vectors, so that a product is a byte shuffle.
//!
//! No element is stored. Points are renumbered so that the base comes first, and an index is found
//! by sifting several levels of the chain at a time through tables that fit in cache.

use super::Arithmetic;
use super::lanes::Lanes;
use crate::Element;
use crate::chain::{Level, StabiliserChain};

pub(crate) struct Packed<const N: usize> {
    order: u32,
    degree: u32,
    base_length: u32,
    stages: Vec<Stage<N>>,
}

/// Consecutive levels of the chain, merged.
struct Stage<const N: usize> {
    transversal: Vec<[Lanes; N]>,
    inverses: Vec<[Lanes; N]>,
    /// The position in `transversal`, by the key of the images of this stage's base points.
    position: Box<[u16; 1 << 16]>,
}

impl<const N: usize> Packed<N> {
    /// As many base images as fit a 16-bit key.
    const LEVELS: usize = 16 / (16 * N).ilog2() as usize;

    /// `None` if the group needs more points, or the processor cannot shuffle.
    pub(super) fn new(chain: &StabiliserChain) -> Option<Self> {
        let mut points: Vec<u32> = chain.levels.iter().map(|level| level.base).collect();
        let base_length = points.len();
        // The action on the orbits that hold the base is already faithful.
        let mut others = chain.orbits(points.iter().copied()).concat();
        others.retain(|p| !points.contains(p));
        points.append(&mut others);
        if points.len() > 16 * N || !(1..=16).contains(&base_length) || !Lanes::are_supported() {
            return None;
        }
        let mut stages = Vec::new();
        for (i, levels) in chain.levels.chunks(Self::LEVELS).enumerate() {
            stages.push(Self::stage(levels, i, &points));
        }
        let order = stages.iter().map(|stage| stage.transversal.len() as u32).product();
        Some(Self { order, degree: points.len() as u32, base_length: base_length as u32, stages })
    }

    fn stage(levels: &[Level], number: usize, points: &[u32]) -> Stage<N> {
        let identity = pack(|p| p);
        let (mut transversal, mut inverses) = (vec![identity], vec![identity]);
        for level in levels {
            let factors: Vec<[Lanes; N]> = (0..level.len())
                .map(|i| {
                    let mut images = points.to_vec();
                    level.apply(i, &mut images);
                    pack(|p| images.get(p).and_then(|q| points.iter().position(|r| r == q)).unwrap_or(p))
                })
                .collect();
            let undo: Vec<_> = factors.iter().map(|&v| invert(v)).collect();
            transversal = transversal.iter().flat_map(|&u| factors.iter().map(move |&v| mul(u, v))).collect();
            inverses = inverses.iter().flat_map(|&u| undo.iter().map(move |&v| mul(v, u))).collect();
        }
        let mut position: Box<[u16; 1 << 16]> = vec![0; 1 << 16].try_into().expect("the length matches");
        for (i, u) in transversal.iter().enumerate() {
            position[Self::key((0..number).fold(u[0], |lanes, _| Self::next_levels(lanes)))] = i as u16;
        }
        Stage { transversal, inverses, position }
    }

    #[inline(always)]
    fn key(base_images: Lanes) -> usize {
        let w = base_images.first_four();
        usize::from(match Self::LEVELS {
            4 => w | w >> 12,
            3 => w & 0x1f | (w >> 3) & 0x3e0 | (w >> 6) & 0x7c00,
            _ => w,
        } as u16)
    }

    /// Moves the next stage's base images to the front.
    #[inline(always)]
    fn next_levels(base_images: Lanes) -> Lanes {
        Lanes::new(std::array::from_fn(|i| (i + Self::LEVELS) as u8 % 16)).look_up(&[base_images])
    }
}

fn pack<const N: usize>(image: impl Fn(usize) -> usize) -> [Lanes; N] {
    std::array::from_fn(|part| Lanes::new(std::array::from_fn(|i| image(16 * part + i) as u8)))
}

#[inline(always)]
fn mul<const N: usize>(x: [Lanes; N], mut y: [Lanes; N]) -> [Lanes; N] {
    for lanes in &mut y {
        *lanes = lanes.look_up(&x);
    }
    y
}

#[inline(never)]
fn invert<const N: usize>(x: [Lanes; N]) -> [Lanes; N] {
    let mut inverse = [[0; 16]; N];
    for (point, &image) in x.map(Lanes::bytes).as_flattened().iter().enumerate() {
        inverse.as_flattened_mut()[usize::from(image) % (16 * N)] = point as u8;
    }
    inverse.map(Lanes::new)
}

impl<const N: usize> Arithmetic for Packed<N> {
    type Value = [Lanes; N];

    fn order(&self) -> u32 {
        self.order
    }

    #[inline]
    fn value(&self, x: Element) -> Self::Value {
        let (last, earlier) = self.stages.split_last().expect("the base is not empty");
        let size = last.transversal.len() as u32;
        let (mut value, mut rest) = (last.transversal[(x.0 % size) as usize], x.0 / size);
        for stage in earlier.iter().rev() {
            let size = stage.transversal.len() as u32;
            value = mul(stage.transversal[(rest % size) as usize], value);
            rest /= size;
        }
        value
    }

    #[inline(always)]
    fn element(&self, x: Self::Value) -> Element {
        let mut base_images = x[0];
        let mut stage = &self.stages[0];
        let mut digit = usize::from(stage.position[Self::key(base_images)]);
        let mut index = digit;
        for next in &self.stages[1..] {
            base_images = Self::next_levels(base_images).look_up(&stage.inverses[digit]);
            stage = next;
            digit = usize::from(stage.position[Self::key(base_images)]);
            index = index * stage.inverses.len() + digit;
        }
        Element(index as u32)
    }

    #[inline(always)]
    fn mul(&self, x: Self::Value, y: Self::Value) -> Self::Value {
        mul(x, y)
    }

    fn inverse(&self, x: Self::Value) -> Self::Value {
        invert(x)
    }

    fn degree(&self) -> u32 {
        self.degree
    }

    fn base(&self) -> Vec<u32> {
        (0..self.base_length).collect()
    }

    #[inline(always)]
    fn image(&self, x: Self::Value, point: u32) -> u32 {
        Lanes::new([point as u8; 16]).look_up(&x).first_four() & 0xff
    }
}
