//! Cosets, conjugates and quotients: the lists that a transversal gives.

use subgroup_engine::{Element, Side, Subgroup};

use crate::Answer;
use crate::calculation::{Calculation, Result, refuse};
use crate::natural::number;
use crate::value::{Value, fact};
use crate::writing::{MAX_SHOWN, cut};

/// A larger quotient is not built just to be named, since it permutes as many points as it has elements.
const MAX_NAMED_QUOTIENT: u32 = 1000;

impl Calculation<'_> {
    fn translate(&self, x: Element, g: Element, side: Side) -> Element {
        if side == Side::Left { self.group.mul(g, x) } else { self.group.mul(x, g) }
    }

    fn coset(&self, h: &Subgroup, g: Element, side: Side) -> Vec<Element> {
        h.elements().iter().map(|&x| self.translate(x, g, side)).collect()
    }

    /// One element from each coset of `h` in `k`, as far as a list is shown. In a group that is listed
    /// they are the first cosets, each by its first element. In another they are near the generators.
    pub(crate) fn transversal(&self, k: &Subgroup, h: &Subgroup, side: Side) -> Vec<Element> {
        if self.is_listed() {
            let cosets = self.group.cosets(h, side, &self.sorted(k.elements()));
            return cosets.representatives().iter().take(MAX_SHOWN).copied().collect();
        }
        let mut representatives = vec![Element::IDENTITY];
        let mut done = 0;
        while done < representatives.len() && representatives.len() < MAX_SHOWN {
            for &s in k.generators() {
                let g = self.translate(representatives[done], s, side);
                if !representatives
                    .iter()
                    .any(|&t| h.contains(self.translate(g, self.group.inverse(t), side)))
                {
                    representatives.push(g);
                }
            }
            done += 1;
        }
        representatives
    }

    /// "gH", or "g + H".
    pub(crate) fn coset_text(&self, g: Element, side: Side, name: &str) -> String {
        let label = self.label(g);
        // A letter beside a word or a number would read as part of it.
        let sign = if self.additive
            || label.starts_with(char::is_alphanumeric) && label.len() > 1
            || self.named(&label).is_some()
        {
            self.times()
        } else {
            ""
        };
        match side {
            _ if g == Element::IDENTITY => name.into(),
            Side::Left => format!("{label}{sign}{name}"),
            Side::Right => format!("{name}{sign}{label}"),
        }
    }

    pub(crate) fn cosets(
        &self,
        k: &Subgroup,
        h: &Subgroup,
        side: Side,
        name: &str,
    ) -> Result<Answer> {
        let (index, representatives) = (k.order() / h.order(), self.transversal(k, h, side));
        self.spend(h.order(), index.min(MAX_SHOWN as u32))?;
        let steps = cut(index as usize, &|i| {
            let g = representatives[i];
            format!(
                "{} = {}",
                self.coset_text(g, side, name),
                self.set_text(&self.coset(h, g, side))
            )
        });
        let side = if side == Side::Left { "left" } else { "right" };
        let value = format!("{} {side} coset{}", number(index), if index == 1 { "" } else { "s" });
        Ok(Answer { value, steps, elements: representatives, ..Answer::default() })
    }

    /// There is one conjugate for each coset of the normaliser.
    pub(crate) fn conjugates(&self, h: &Subgroup, normaliser: &Subgroup) -> Answer {
        let (count, conjugators) =
            (self.index(normaliser), self.transversal(self.whole(), normaliser, Side::Left));
        let steps = cut(count as usize, &|i| {
            let conjugates: Vec<_> =
                h.generators().iter().map(|&x| self.group.conjugate(x, conjugators[i])).collect();
            self.span_text(&conjugates)
        });
        Answer { value: number(count), steps, ..Answer::default() }
    }

    pub(crate) fn quotient(&self, k: &Subgroup, n: &Subgroup, name: &str) -> Result<Value> {
        if let Some(&x) = n.generators().iter().find(|&&x| !k.contains(x)) {
            return refuse(format!(
                "There is no quotient: {} is in the second subgroup but not the first.",
                self.label(x)
            ));
        }
        let normality = self.normality_in(k, n);
        if !normality.holds {
            return refuse(format!(
                "There is no quotient, since the subgroup is not normal. {}",
                normality.reason
            ));
        }
        let (cosets, facts) = (
            self.cosets(k, n, Side::Left, name)?,
            vec![fact("Order", number(k.order() / n.order()))],
        );
        Ok(Value::Final(Answer { value: self.quotient_text(k, n), facts, ..cosets }.into()))
    }

    /// The structure of K/N, or else its order.
    pub(crate) fn quotient_text(&self, k: &Subgroup, n: &Subgroup) -> String {
        let index = k.order() / n.order();
        let name = if n.order() == 1 {
            self.structure(self.group, k)
        } else if index <= MAX_NAMED_QUOTIENT && self.spend(k.order(), 1).is_ok() {
            self.group
                .quotient(k, n)
                .ok()
                .and_then(|q| self.structure(&q.group, &Subgroup::whole(&q.group)))
        } else {
            None
        };
        name.unwrap_or_else(|| format!("a group of order {}", number(index)))
    }
}
