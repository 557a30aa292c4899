//! Shortest words, by a breadth-first search of the Cayley graph.

use std::collections::VecDeque;

use crate::limit_error::check_order;
use crate::{Budget, Element, Group, LimitError};

/// A product of powers, each the index of a letter and a positive exponent.
type Word = Vec<(usize, u32)>;

const UNREACHED: u32 = u32::MAX;

/// The elements that have been reached from the identity, each by a shortest word.
pub(crate) struct WordTree<'a> {
    group: &'a Group,
    letters: &'a [Element],
    /// By element, the last letter of its word.
    last_letters: Vec<u32>,
    pending: VecDeque<Element>,
}

impl<'a> WordTree<'a> {
    pub(crate) fn new(group: &'a Group, letters: &'a [Element]) -> Result<Self, LimitError> {
        check_order(group)?;
        let mut last_letters = vec![UNREACHED; group.order() as usize];
        last_letters[0] = 0;
        Ok(Self { group, letters, last_letters, pending: [Element::IDENTITY].into() })
    }

    /// The next element to multiply by each of the letters.
    pub(crate) fn pop(&mut self) -> Option<Element> {
        self.pending.pop_front()
    }

    /// The product of `x` and a letter, and whether that is new.
    pub(crate) fn step(&mut self, x: Element, letter: usize) -> (Element, bool) {
        let product = self.group.mul(x, self.letters[letter]);
        let is_new = self.last_letters[product.index()] == UNREACHED;
        if is_new {
            self.last_letters[product.index()] = letter as u32;
            self.pending.push_back(product);
        }
        (product, is_new)
    }

    /// The word of an element that has been reached, followed by `ending` if there is one.
    pub(crate) async fn word(
        &self,
        mut x: Element,
        ending: Option<usize>,
        budget: &Budget,
    ) -> Word {
        let mut word: Word = ending.into_iter().map(|letter| (letter, 1)).collect();
        while x != Element::IDENTITY {
            let letter = self.last_letters[x.index()] as usize;
            match word.last_mut() {
                Some((last, exponent)) if *last == letter => *exponent += 1,
                _ => word.push((letter, 1)),
            }
            x = self.group.mul(x, self.group.inverse(self.letters[letter]));
            budget.checkpoint().await;
        }
        word.reverse();
        word
    }
}

impl Group {
    /// A shortest product of `letters` that equals `x`, as powers: each is the index of a letter
    /// and a positive exponent. `None` if they do not generate `x`. Inverses are used only if they
    /// are among the letters. At worst one product for each pair of an element and a letter.
    ///
    /// # Errors
    ///
    /// If the group has more than 12,000,000 elements.
    pub async fn shortest_word(
        &self,
        x: Element,
        letters: &[Element],
        budget: &Budget,
    ) -> Result<Option<Vec<(usize, u32)>>, LimitError> {
        if x == Element::IDENTITY {
            return Ok(Some(Vec::new()));
        }
        let mut tree = WordTree::new(self, letters)?;
        while let Some(stem) = tree.pop() {
            for letter in 0..letters.len() {
                if tree.step(stem, letter).0 == x {
                    return Ok(Some(tree.word(x, None, budget).await));
                }
            }
            budget.checkpoint().await;
        }
        Ok(None)
    }
}
