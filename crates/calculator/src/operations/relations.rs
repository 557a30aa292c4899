//! Whether elements and sets are equal, conjugate, or one inside the other.

use subgroup_engine::{Element, Subgroup};

use crate::calculation::{Calculation, Result, refuse};
use crate::value::{Decision, Value};

impl Calculation<'_> {
    pub(crate) fn membership(&self, x: Element, set: &Value) -> Decision {
        let (is_member, set) = match set {
            Value::Subgroup(h) => (h.contains(x), self.span_text(h.generators())),
            _ => (set.generators().contains(&x), self.set_text(set.generators())),
        };
        let not = if is_member { "" } else { "not " };
        Decision::new(is_member, format!("{} is {not}in {set}.", self.label(x)))
    }

    /// An element of `a` that is not in `b`.
    async fn outside(&self, a: &Value, b: &Value) -> Result<Option<Element>> {
        if let Value::Subgroup(h) = b {
            self.reserve(a.generators().len() as u32, 1)?;
            for &x in a.generators() {
                if !h.contains(x) {
                    return Ok(Some(x));
                }
                self.budget.checkpoint().await;
            }
            return Ok(None);
        }
        let b = self.element_set(b.generators())?;
        Ok(self.elements(a).await?.iter().copied().find(|&x| !b.contains(x)))
    }

    pub(crate) async fn inclusion(&self, a: &Value, b: &Value) -> Result<Decision> {
        Ok(match self.outside(a, b).await? {
            Some(x) => self.only_on_one_side(x, "left"),
            None => Decision::new(true, "Each element on the left is on the right too."),
        })
    }

    fn only_on_one_side(&self, x: Element, side: &str) -> Decision {
        Decision::counterexample(format!("{} is on the {side} only.", self.label(x)), &[x])
    }

    pub(crate) async fn equality(&self, a: &Value, b: &Value) -> Result<Decision> {
        if let (&Value::Element(x), &Value::Element(y)) = (a, b) {
            let [left, right] = [x, y].map(|x| self.label(x));
            if x == y {
                return Ok(Decision::new(true, format!("Both sides are {left}.")));
            }
            let reason = format!("The left side is {left}, but the right side is {right}.");
            return Ok(Decision::counterexample(reason, &[x, y]));
        }
        if let Some(x) = self.outside(a, b).await? {
            return Ok(self.only_on_one_side(x, "left"));
        }
        Ok(match self.outside(b, a).await? {
            Some(x) => self.only_on_one_side(x, "right"),
            None => Decision::new(true, "They have the same elements."),
        })
    }

    /// Whether `set` is a subgroup of `k`, and if so asked a normal one.
    pub(crate) async fn subgroup_of(
        &self,
        set: &Value,
        k: &Subgroup,
        must_be_normal: bool,
    ) -> Result<Decision> {
        let h = match self.value_as_subgroup(set).await? {
            Ok(h) => h,
            Err(no) => return Ok(no),
        };
        let inclusion = self.inclusion(set, &Value::Subgroup(k.clone())).await?;
        Ok(if inclusion.is_yes && must_be_normal { self.normality(&h, k) } else { inclusion })
    }

    pub(crate) async fn value_as_subgroup(
        &self,
        set: &Value,
    ) -> Result<std::result::Result<Subgroup, Decision>> {
        match set {
            Value::Subgroup(h) => Ok(Ok(h.clone())),
            _ => self.as_subgroup(set.generators()).await,
        }
    }

    /// Whether two elements or two subgroups are conjugate in G.
    pub(crate) async fn are_conjugate(&self, a: &Value, b: &Value) -> Result<Decision> {
        let (generators, target, orders) = match (a, b) {
            (&Value::Element(x), &Value::Element(y)) => {
                (vec![x], b.clone(), [x, y].map(|x| self.group.order_of(x)))
            }
            _ => match (self.value_as_subgroup(a).await?, self.value_as_subgroup(b).await?) {
                (Ok(h), Ok(k)) => {
                    let orders = [h.order(), k.order()];
                    (h.generators().to_vec(), Value::Subgroup(k), orders)
                }
                _ => return refuse("This is asked of two elements, or of two subgroups."),
            },
        };
        if orders[0] != orders[1] {
            let reason = format!("Their orders are {} and {}.", orders[0], orders[1]);
            return Ok(Decision::new(false, reason));
        }
        let is_in_target = |x| match &target {
            Value::Subgroup(k) => k.contains(x),
            element => element.generators() == [x],
        };
        self.reserve(self.group.order(), 3)?;
        for g in self.group.elements() {
            if generators.iter().all(|&x| is_in_target(self.group.conjugate(x, g))) {
                let reason = format!("g = {} has g x g⁻¹ = y, for these x and y.", self.label(g));
                return Ok(Decision::new(true, reason));
            }
            self.budget.checkpoint().await;
        }
        Ok(Decision::new(false, "No element of G conjugates the one to the other."))
    }
}
