//! Questions of yes or no about a subgroup, each answered with a reason.

use subgroup_engine::{Element, Subgroup, factorise, is_prime};

use super::Property;
use crate::calculation::{Calculation, Result};
use crate::natural::number;
use crate::value::Verdict;
use crate::writing::cut;

pub(crate) const PROPERTIES: [(&str, Property); 8] = [
    ("Normal", |c, h| Ok(c.normality(h))),
    ("Cyclic", |c, h| Ok(c.cyclic(h))),
    ("Abelian", |c, h| Ok(c.abelian(h))),
    ("Nilpotent", |c, h| c.reaches_one("lower central", h, &|h| c.group.lower_central_series(h))),
    ("Solvable", |c, h| c.reaches_one("derived", h, &|h| c.group.derived_series(h))),
    ("Simple", |c, h| c.simple(h)),
    ("Maximal", |c, h| c.maximal(h)),
    ("Sylow", |c, h| Ok(c.sylow(h))),
];

impl Calculation<'_> {
    pub(crate) fn normality(&self, h: &Subgroup) -> Verdict {
        self.normality_in(self.whole(), h)
    }

    pub(crate) fn normality_in(&self, k: &Subgroup, h: &Subgroup) -> Verdict {
        let Some((g, x)) = self.group.witness_of_non_normality(h, k) else {
            return Verdict::new(true, "It holds every conjugate of each of its elements.");
        };
        let reason = format!(
            "It holds {}, but not its conjugate {}.",
            self.label(x),
            self.conjugate_text(x, g)
        );
        Verdict::witnessed(reason, &[x, g, self.group.conjugate(x, g)])
    }

    fn cyclic(&self, h: &Subgroup) -> Verdict {
        let holds = self.group.is_cyclic(h);
        Verdict::new(
            holds,
            format!(
                "It has {} element of order {}.",
                if holds { "an" } else { "no" },
                number(h.order())
            ),
        )
    }

    fn abelian(&self, h: &Subgroup) -> Verdict {
        for &x in h.generators() {
            if let Some(&y) =
                h.generators().iter().find(|&&y| self.group.commutator(x, y) != Element::IDENTITY)
            {
                return Verdict::witnessed(
                    format!("{}, but {}.", self.product_text(x, y), self.product_text(y, x)),
                    &[x, y],
                );
            }
        }
        Verdict::new(true, "Its generators commute.")
    }

    fn reaches_one(
        &self,
        name: &str,
        h: &Subgroup,
        series: &dyn Fn(&Subgroup) -> Vec<Subgroup>,
    ) -> Result<Verdict> {
        self.spend(h.order(), if self.group.is_abelian(h) { 0 } else { 2 })?;
        let series = series(h);
        let orders = cut(series.len(), &|i| number(series[i].order())).join(" > ");
        let holds = series.last().is_some_and(|last| last.order() == 1);
        Ok(Verdict::new(holds, format!("Its {name} series has orders {orders}, and stops there.")))
    }

    fn simple(&self, h: &Subgroup) -> Result<Verdict> {
        if h.order() == 1 || is_prime(h.order()) {
            let reason = if h.order() == 1 {
                "The trivial group does not count."
            } else {
                "Its order is prime."
            };
            return Ok(Verdict::new(h.order() > 1, reason));
        }
        Ok(match self.proper_normal_subgroup(h)? {
            Some(n) => Verdict::witnessed(
                format!("{} is normal in it.", self.span_text(n.generators())),
                n.generators(),
            ),
            None => Verdict::new(true, "The conjugates of any element of prime order generate it."),
        })
    }

    /// A normal subgroup other than 1 and H, for H not of prime order.
    fn proper_normal_subgroup(&self, h: &Subgroup) -> Result<Option<Subgroup>> {
        if self.group.is_abelian(h) {
            let (x, order) = (h.generators()[0], self.group.order_of(h.generators()[0]));
            return self
                .generated(&[self.group.power(x, (order / factorise(order)[0].0).into())])
                .map(Some);
        }
        let derived = self.derived(h)?;
        if derived != *h {
            return Ok(Some(derived));
        }
        self.spend(h.order(), 2 * h.generators().len() as u32)?;
        for class in self
            .group
            .conjugacy_classes(h)
            .iter()
            .filter(|class| is_prime(self.group.order_of(class[0])))
        {
            let closure = self.paid(self.group.normal_closure(&class[..1], h))?;
            if closure != *h {
                return Ok(Some(closure));
            }
        }
        Ok(None)
    }

    /// ⟨H, x⟩ depends only on the double coset HxH, so one x from each is enough.
    fn maximal(&self, h: &Subgroup) -> Result<Verdict> {
        let index = self.index(h);
        if index == 1 || is_prime(index) {
            return Ok(Verdict::new(
                index > 1,
                if index == 1 { "It is the whole group." } else { "Its index is prime." },
            ));
        }
        let mut covered = self.bit_set(h.elements())?;
        for x in self.group.elements() {
            if covered.contains(x.index()) {
                continue;
            }
            let mut k = h.clone();
            k.adjoin(self.group, x);
            if self.index(&k) > 1 {
                let reason =
                    format!("{} lies strictly between it and G.", self.span_text(k.generators()));
                return Ok(Verdict::witnessed(reason, &[x]));
            }
            self.spend(k.order() + h.order(), 1)?;
            for y in h.elements().iter().map(|&a| self.group.mul(a, x)) {
                if !covered.contains(y.index()) {
                    self.spend(h.order(), 1)?;
                    h.elements().iter().for_each(|&b| covered.insert(self.group.mul(y, b).index()));
                }
            }
        }
        Ok(Verdict::new(true, "With any element outside it, it generates G."))
    }

    fn sylow(&self, h: &Subgroup) -> Verdict {
        match factorise(h.order())[..] {
            [(p, _)] if self.index(h).is_multiple_of(p) => {
                Verdict::new(false, format!("{p} divides its index."))
            }
            [(p, _)] => Verdict::new(
                true,
                format!("Its order is the largest power of {p} that divides the order of G."),
            ),
            _ => Verdict::new(false, "Its order is not a positive power of a prime."),
        }
    }
}
