//! One level of a stabiliser chain: an orbit, and an element that reaches each of its points.

use crate::numbers::{Radix, Random};
use crate::permutation::{invert, move_points};

/// The longest word kept for a transversal element. Storing each one whole would take
/// orbit × degree memory, which is quadratic for a large cyclic group.
const DEPTH: usize = 7;
const ABSENT: u32 = u32::MAX;

/// Offsets of stored permutations, in the order in which they are applied.
#[derive(Clone, Copy, Default)]
struct Word {
    len: u32,
    letters: [u32; DEPTH],
}

impl Word {
    #[inline]
    fn letters(&self) -> &[u32] {
        &self.letters[..self.len as usize]
    }
}

pub(crate) struct Level {
    pub base: u32,
    pub generators: Vec<Vec<u32>>,
    orbit: Vec<u32>,
    /// The length of the orbit.
    pub radix: Radix,
    position: Vec<u32>,
    words: Vec<Word>,
    /// The generators and the shortcuts that keep words short, end to end; and their inverses.
    forward: Vec<u32>,
    backward: Vec<u32>,
}

impl Level {
    pub(super) fn new(base: u32, degree: u32) -> Self {
        Self {
            base,
            generators: Vec::new(),
            orbit: Vec::new(),
            radix: Radix::new(1),
            position: vec![ABSENT; degree as usize],
            words: Vec::new(),
            forward: Vec::new(),
            backward: Vec::new(),
        }
    }

    pub(crate) fn len(&self) -> u32 {
        self.orbit.len() as u32
    }

    #[inline]
    pub(crate) fn position(&self, point: u32) -> Option<u32> {
        Some(self.position[point as usize]).filter(|&i| i != ABSENT)
    }

    /// Applies the `i`th transversal element to each of `points`.
    #[inline]
    pub(crate) fn apply(&self, i: u32, points: &mut [u32]) {
        for &letter in self.words[i as usize].letters() {
            move_points(&self.forward[letter as usize..], points);
        }
    }

    /// Applies its inverse.
    #[inline]
    pub(crate) fn unapply(&self, i: u32, points: &mut [u32]) {
        for &letter in self.words[i as usize].letters().iter().rev() {
            move_points(&self.backward[letter as usize..], points);
        }
    }

    /// The element that carries the base point to the `i`th point of the orbit.
    pub(crate) fn transversal(&self, i: u32) -> Vec<u32> {
        let mut images: Vec<u32> = (0..self.position.len() as u32).collect();
        self.apply(i, &mut images);
        images
    }

    pub(super) fn add_generator(&mut self, generator: Vec<u32>) {
        self.store(&generator);
        self.generators.push(generator);
        let mut random = Random::default();
        let mut reached = 0;
        while let Some(mut shortcut) = self.grow_orbit() {
            // In a long cycle g, the shortcuts would be g⁸, g⁶⁴, …, which can wrap round and reach
            // few new points. Multiplying by a random far element spreads them out.
            if reached < self.len() {
                self.apply(self.len() - 1 - random.below(self.len() / 2), &mut shortcut);
            }
            reached = self.len();
            self.store(&shortcut);
        }
        self.radix = Radix::new(self.len());
    }

    /// Stores every transversal element whole, so that applying one is a single look-up.
    pub(super) fn flatten(&mut self) {
        let transversal: Vec<_> = (0..self.len()).map(|i| self.transversal(i)).collect();
        self.forward.clear();
        self.backward.clear();
        for (i, element) in transversal.iter().enumerate().skip(1) {
            self.words[i] = Word { len: 1, letters: [self.forward.len() as u32; DEPTH] };
            self.store(element);
        }
    }

    fn store(&mut self, images: &[u32]) {
        self.forward.extend_from_slice(images);
        self.backward.extend(invert(images));
    }

    /// Rebuilds the orbit breadth first. If a point needs too long a word, stops and returns an
    /// element that reaches it, to be stored as a shortcut.
    fn grow_orbit(&mut self) -> Option<Vec<u32>> {
        let degree = self.position.len();
        for point in self.orbit.drain(..) {
            self.position[point as usize] = ABSENT;
        }
        self.position[self.base as usize] = 0;
        self.orbit.push(self.base);
        self.words.clear();
        self.words.push(Word::default());
        let mut next = 0;
        while next < self.orbit.len() && self.orbit.len() < degree {
            // Newest first: the latest shortcut reaches farthest.
            for letter in (0..self.forward.len() / degree).rev().map(|k| k * degree) {
                let image = self.forward[letter + self.orbit[next] as usize];
                if self.position(image).is_some() {
                    continue;
                }
                let mut word = self.words[next];
                if word.len as usize == DEPTH {
                    let deepest = self.transversal(next as u32);
                    return Some(
                        deepest.iter().map(|&p| self.forward[letter + p as usize]).collect(),
                    );
                }
                word.letters[word.len as usize] = letter as u32;
                word.len += 1;
                self.position[image as usize] = self.len();
                self.orbit.push(image);
                self.words.push(word);
            }
            next += 1;
        }
        None
    }
}
