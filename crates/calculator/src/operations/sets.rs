//! Unions and intersections, the test for a subgroup, and a subgroup growing from its generators.

use subgroup_engine::{Element, Subgroup};

use crate::calculation::{Calculation, Result};
use crate::natural::number;
use crate::value::{Value, Verdict};
use crate::writing::MAX_SHOWN;

/// Growth is followed step by step until this many elements are reached.
const MAX_GROWN: usize = 5040;

impl Calculation<'_> {
    pub(crate) fn union(&self, a: &[Element], b: &[Element]) -> Result<Value> {
        self.distinct([a, b].concat()).map(Value::Set)
    }

    pub(crate) fn intersection(&self, a: &[Element], b: &[Element]) -> Result<Value> {
        let b = self.bit_set(b)?;
        Ok(Value::Set(a.iter().copied().filter(|x| b.contains(x.index())).collect()))
    }

    /// The subgroup that `set` is, or why it is none.
    ///
    /// Few products are needed: a set that is closed under some generators is closed under all they generate.
    pub(crate) fn as_subgroup(
        &self,
        set: &[Element],
    ) -> Result<std::result::Result<Subgroup, Verdict>> {
        if set.is_empty() {
            return Ok(Err(Verdict::new(false, "It is empty, and a subgroup holds the identity.")));
        }
        let (set, members) = (self.sorted(set), self.bit_set(set)?);
        let mut h = self.generated(&[])?;
        for &x in &set {
            if h.contains(x) {
                continue;
            }
            self.spend(set.len() as u32, 1)?;
            if let Some(&y) = set.iter().find(|&&y| !members.contains(self.group.mul(x, y).index()))
            {
                let reason =
                    format!("It is not closed: {}, which is outside it.", self.product_text(x, y));
                return Ok(Err(Verdict::witnessed(reason, &[x, y, self.group.mul(x, y)])));
            }
            h.adjoin(self.group, x);
        }
        self.paid(h).map(Ok)
    }

    pub(crate) fn subgroup_test(&self, set: &[Element]) -> Result<Verdict> {
        let closed =
            || Verdict::new(true, "It is finite, not empty, and closed under the operation.");
        Ok(self.as_subgroup(set)?.err().unwrap_or_else(closed))
    }

    /// Step k finds the elements that are products of k generators and no fewer.
    pub(crate) fn growth(&self, h: &Subgroup) -> Vec<String> {
        let mut reached = vec![Element::IDENTITY];
        let mut seen = fixedbitset::FixedBitSet::with_capacity(self.group.order() as usize);
        seen.insert(0);
        let mut steps = vec![format!("Start from {}.", self.set_text(&reached))];
        let action = format!(
            "{} {}",
            if self.additive { "Add" } else { "Multiply by" },
            self.list_text(h.generators())
        );
        let mut done = 0;
        while reached.len() < h.order() as usize
            && reached.len() < MAX_GROWN
            && steps.len() <= MAX_SHOWN
        {
            let known = reached.len();
            for i in done..known {
                let x = reached[i];
                reached.extend(
                    h.generators()
                        .iter()
                        .map(|&s| self.group.mul(x, s))
                        .filter(|y| !seen.put(y.index())),
                );
            }
            done = known;
            let new = self.list_text(&self.sorted(&reached[known..]));
            steps
                .push(format!("{action}: new {new}. That makes {}.", number(reached.len() as u32)));
        }
        let last = if reached.len() < h.order() as usize {
            "… and so on, until nothing is new"
        } else {
            "Nothing more is new"
        };
        steps.push(format!("{last}: the subgroup has order {}.", number(h.order())));
        steps
    }
}
