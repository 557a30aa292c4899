//! Questions of yes or no about a subgroup, each answered with a reason.

use subgroup_engine::{Element, Side, Subgroup, factorise, is_prime};
use subgroup_text::with_commas;

use crate::calculation::{Calculation, Result, cost_of_subgroup};
use crate::element_set::ElementSet;
use crate::value::Decision;
use crate::writing::{MAX_SHOWN, first_few};

/// Up to this index a subgroup of a large group is tested for maximality one coset at a time.
const MAX_COSETS_TRIED: u32 = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    Normal,
    Characteristic,
    Cyclic,
    Abelian,
    Nilpotent,
    Solvable,
    Simple,
    Maximal,
    Sylow,
}

impl Calculation<'_> {
    pub(crate) async fn decide(&self, property: Property, h: &Subgroup) -> Result<Decision> {
        self.budget.checkpoint().await;
        match property {
            Property::Normal => Ok(self.normality(h, &self.whole)),
            Property::Characteristic => self.characteristic(h).await,
            Property::Cyclic => Ok(self.cyclic(h)),
            Property::Abelian => Ok(self.abelian(h)),
            Property::Nilpotent => {
                self.reaches_one("lower central", &self.group.lower_central_series(h))
            }
            Property::Solvable => self.reaches_one("derived", &self.group.derived_series(h)),
            Property::Simple => self.simple(h).await,
            Property::Maximal => self.maximal(h).await,
            Property::Sylow => Ok(self.sylow(h)),
        }
    }

    pub(crate) fn normality(&self, h: &Subgroup, within: &Subgroup) -> Decision {
        let Some((g, x)) = self.group.witness_of_non_normality(h, within) else {
            return Decision::new(true, "It contains every conjugate of each of its elements.");
        };
        let conjugate = self.conjugate_text(x, g);
        let reason = format!("It contains {}, but not its conjugate {conjugate}.", self.label(x));
        Decision::counterexample(reason, &[x, g, self.group.conjugate(x, g)])
    }

    fn cyclic(&self, h: &Subgroup) -> Decision {
        let is_cyclic = self.group.is_cyclic(h);
        let article = if is_cyclic { "an" } else { "no" };
        let order = with_commas(h.order());
        Decision::new(is_cyclic, format!("It has {article} element of order {order}."))
    }

    fn abelian(&self, h: &Subgroup) -> Decision {
        for &x in h.generators() {
            for &y in h.generators() {
                if self.group.commutator(x, y) != Element::IDENTITY {
                    let reason =
                        format!("{}, but {}.", self.product_text(x, y), self.product_text(y, x));
                    return Decision::counterexample(reason, &[x, y]);
                }
            }
        }
        Decision::new(true, "Its generators commute.")
    }

    fn reaches_one(&self, name: &str, series: &[Subgroup]) -> Result<Decision> {
        if !self.group.is_abelian(&series[0]) {
            self.reserve(cost_of_subgroup(&series[0]), 2)?;
        }
        let orders = series.iter().map(|term| with_commas(term.order()));
        let orders = first_few(series.len(), orders).join(" > ");
        let reason = format!("Its {name} series has orders {orders}, and stops there.");
        Ok(Decision::new(series.last().is_some_and(|last| last.order() == 1), reason))
    }

    async fn simple(&self, h: &Subgroup) -> Result<Decision> {
        if h.order() == 1 {
            return Ok(Decision::new(false, "The trivial group does not count."));
        }
        if is_prime(h.order()) {
            return Ok(Decision::new(true, "Its order is prime."));
        }
        let Some(n) = self.proper_normal_subgroup(h).await? else {
            let reason = "The conjugates of any element of prime order generate it.";
            return Ok(Decision::new(true, reason));
        };
        let reason = format!("{} is normal in it.", self.span_text(n.generators()));
        Ok(Decision::counterexample(reason, n.generators()))
    }

    /// A normal subgroup other than 1 and H, for H neither trivial nor of prime order.
    async fn proper_normal_subgroup(&self, h: &Subgroup) -> Result<Option<Subgroup>> {
        if self.group.is_abelian(h) {
            let x = h.generators()[0];
            let order = self.group.order_of(x);
            let of_prime_order = self.group.power(x, (order / factorise(order)[0].0).into());
            return self.generated(&[of_prime_order]).await.map(Some);
        }
        let derived = self.derived(h).await?;
        if derived != *h {
            return Ok(Some(derived));
        }
        self.reserve(cost_of_subgroup(h), 10)?;
        for x in self.group.prime_order_elements_async(h, self.budget).await {
            let closure = self.count_subgroup(self.group.normal_closure(&[x], h)).await?;
            if closure != *h {
                return Ok(Some(closure));
            }
        }
        Ok(None)
    }

    /// ⟨H, x⟩ depends only on the double coset HxH, so one x from each is enough.
    async fn maximal(&self, h: &Subgroup) -> Result<Decision> {
        if self.index(h) == 1 {
            return Ok(Decision::new(false, "It is the whole group."));
        }
        if is_prime(self.index(h)) {
            return Ok(Decision::new(true, "Its index is prime."));
        }
        let maximal = Decision::new(true, "With any element outside it, it generates G.");
        if !self.can_sort() {
            let is_exhaustive = self.index(h) <= MAX_COSETS_TRIED;
            let count = if is_exhaustive { self.index(h) as usize } else { MAX_SHOWN };
            for &x in &self.nearest_cosets(&self.whole, h, Side::Left, count).await[1..] {
                if let Some(no) = self.subgroup_between(h, x).await? {
                    return Ok(no);
                }
            }
            if is_exhaustive {
                return Ok(maximal);
            }
        }
        self.reserve(self.group.order(), 1)?;
        let elements = self.list(h).await?;
        let mut tried = self.element_set(elements)?;
        for x in self.group.elements() {
            if tried.contains(x) {
                continue;
            }
            if let Some(no) = self.subgroup_between(h, x).await? {
                return Ok(no);
            }
            self.reserve(h.order(), 1)?;
            for &a in elements {
                let ax = self.group.mul(a, x);
                if !tried.contains(ax) {
                    self.insert_coset(&mut tried, ax, elements).await;
                }
                self.budget.checkpoint().await;
            }
        }
        Ok(maximal)
    }

    /// ⟨H, x⟩ as a witness that H is not maximal, unless it is G.
    async fn subgroup_between(&self, h: &Subgroup, x: Element) -> Result<Option<Decision>> {
        let mut k = h.clone();
        k.adjoin(self.group, x);
        let k = self.count_subgroup(k).await?;
        let reason = format!("{} lies strictly between it and G.", self.span_text(k.generators()));
        Ok((self.index(&k) > 1).then(|| Decision::counterexample(reason, &[x])))
    }

    /// Adds the left coset of `x` to `set`.
    pub(crate) async fn insert_coset(&self, set: &mut ElementSet, x: Element, h: &[Element]) {
        for &y in h {
            set.insert(self.group.mul(x, y));
            self.budget.checkpoint().await;
        }
    }

    fn sylow(&self, h: &Subgroup) -> Decision {
        let [(p, _)] = factorise(h.order())[..] else {
            return Decision::new(false, "Its order is not a positive power of a prime.");
        };
        if self.index(h).is_multiple_of(p) {
            return Decision::new(false, format!("{p} divides its index."));
        }
        let reason = format!("Its order is the largest power of {p} that divides the order of G.");
        Decision::new(true, reason)
    }
}
