//! A smallest generating set.

use subgroup_engine::{Element, Random, Subgroup, factorise};

use crate::Answer;
use crate::calculation::{Calculation, Result};
use crate::natural::number;
use crate::value::fact;

/// Random sets that are tried before every set is. They affect speed, and never the size found.
const GUESSES: u32 = 30;

impl Calculation<'_> {
    /// Exact unless the budget runs out, and then the answer says so.
    pub(crate) fn fewest_generators(&self, h: &Subgroup) -> Answer {
        let mut best = h.generators().to_vec();
        let is_proved = self.shorten(h, &mut best).is_ok();
        let caveat =
            if is_proved { "" } else { " (the smallest found: there may be a smaller one)" };
        Answer {
            value: self.set_text(&best) + caveat,
            facts: vec![fact(
                if is_proved { "Generators needed" } else { "Generators needed, at most" },
                number(best.len() as u32),
            )],
            elements: best,
            ..Answer::default()
        }
    }

    fn shorten(&self, h: &Subgroup, best: &mut Vec<Element>) -> Result<()> {
        let floor = if self.group.is_cyclic(h) { 1 } else { 2 };
        if best.len() <= floor {
            return Ok(());
        }
        let floor = floor.max(self.abelian_rank(h)?);
        while best.len() > floor {
            let size = best.len() - 1;
            let found = match self.guess(h, size)? {
                None => self.exhaust(h, size)?,
                guessed => guessed,
            };
            let Some(smaller) = found else { break };
            *best = smaller;
        }
        Ok(())
    }

    /// The number of generators that H/H′ needs: the largest dimension of H/H′Hᵖ over the field of p elements.
    fn abelian_rank(&self, h: &Subgroup) -> Result<usize> {
        let derived = self.derived(h)?;
        let mut rank = 0;
        for (p, _) in factorise(h.order() / derived.order()) {
            let mut generators = derived.generators().to_vec();
            generators.extend(h.generators().iter().map(|&x| self.group.power(x, p.into())));
            rank = rank.max((h.order() / self.generated(&generators)?.order()).ilog(p));
        }
        Ok(rank as usize)
    }

    fn guess(&self, h: &Subgroup, size: usize) -> Result<Option<Vec<Element>>> {
        let mut random = Random::default();
        for _ in 0..GUESSES {
            let guess: Vec<_> =
                (0..size).map(|_| h.elements()[random.below(h.order()) as usize]).collect();
            let span = self.generated(&guess)?;
            if span == *h {
                return Ok(Some(span.generators().to_vec()));
            }
        }
        Ok(None)
    }

    /// A generating set of at most `size` elements, if there is one. Its first is chosen up to conjugacy.
    fn exhaust(&self, h: &Subgroup, size: usize) -> Result<Option<Vec<Element>>> {
        self.spend(h.order(), 2 * h.generators().len() as u32)?;
        for class in &self.group.conjugacy_classes(h)[1..] {
            if let Some(generators) = self.complete(h, &self.generated(&class[..1])?, size - 1)? {
                return Ok(Some(generators));
            }
        }
        Ok(None)
    }

    /// Adds at most `more` generators to `k` so as to reach `h`. One element of each coset xK is enough.
    fn complete(&self, h: &Subgroup, k: &Subgroup, more: usize) -> Result<Option<Vec<Element>>> {
        if k == h || more == 0 {
            return Ok((k == h).then(|| k.generators().to_vec()));
        }
        let mut tried = self.bit_set(k.elements())?;
        for &x in h.elements() {
            if tried.contains(x.index()) {
                continue;
            }
            k.elements().iter().for_each(|&y| tried.insert(self.group.mul(x, y).index()));
            let mut larger = k.clone();
            larger.adjoin(self.group, x);
            if let Some(generators) = self.complete(h, &self.paid(larger)?, more - 1)? {
                return Ok(Some(generators));
            }
        }
        Ok(None)
    }
}
