//! Conjugacy classes of elements, and what is read off them.

use std::collections::BTreeMap;

use subgroup_engine::{Element, Side, Subgroup};
use subgroup_text::with_commas;

use super::other_groups::COST_OF_A_SEARCH;
use crate::answer::{Answer, Fact};
use crate::calculation::{Calculation, Result, past_limit};
use crate::value::Value;
use crate::writing::{MAX_LISTED, MAX_SHOWN, first_few};

/// Finding an element's order takes about this many products.
const COST_OF_AN_ORDER: u32 = 100;
/// More classes of one size are written as a multiple in the class equation.
const MAX_REPEATED: usize = 4;

impl Calculation<'_> {
    /// One class, found without a pass over the group.
    pub(crate) async fn conjugacy_class(&self, x: Element) -> Result<Value> {
        if !self.can_sort() {
            let centraliser = self.centraliser(&[x], &self.whole).await?;
            let size = self.index(&centraliser);
            if size > MAX_LISTED {
                let cosets = self.nearest_cosets(&self.whole, &centraliser, Side::Left, MAX_SHOWN);
                let some = self.map(&cosets.await, |g| self.group.conjugate(x, g)).await?;
                let value = self.partial_set_text(size, &some);
                let facts = vec![Fact::new("Size", with_commas(size))];
                return Ok(Value::list(size, Answer { value, facts, ..Answer::default() }));
            }
        }
        let mut class = vec![x];
        let mut seen = self.element_set(&class)?;
        let mut done = 0;
        while let Some(&y) = class.get(done) {
            self.reserve(self.group.generators().len() as u32, 3)?;
            let conjugates = self.group.generators().iter().map(|&g| self.group.conjugate(y, g));
            class.extend(conjugates.filter(|&z| seen.insert(z)));
            done += 1;
            self.budget.checkpoint().await;
        }
        Ok(Value::Set(class))
    }

    /// Each order of an element of `h`, with the number of elements that have it.
    pub(crate) async fn order_counts(&self, h: &Subgroup) -> Result<Vec<(u32, u32)>> {
        self.reserve(COST_OF_A_SEARCH, 1)?;
        self.group.order_counts(h, self.budget).await.map_err(past_limit)
    }

    /// The number of classes, with the element orders and the class equation as facts, and the
    /// classes as steps.
    pub(crate) async fn classes(&self, h: &Subgroup) -> Result<(usize, Answer)> {
        if self.group.is_abelian(h) && !self.can_sort() {
            return self.classes_of_abelian(h).await;
        }
        self.reserve(h.order(), 1 + 2 * h.generators().len() as u32)?;
        let mut classes = self.group.conjugacy_classes_async(h, self.budget).await;
        self.reserve(classes.len() as u32, COST_OF_AN_ORDER)?;
        if self.can_sort() {
            classes.sort_by_cached_key(|class| class.iter().map(|&x| self.notation.place(x)).min());
        }
        let mut elements_by_order = BTreeMap::new();
        let mut classes_by_size = BTreeMap::new();
        for class in &classes {
            *elements_by_order.entry(self.group.order_of(class[0])).or_default() +=
                class.len() as u32;
            *classes_by_size.entry(class.len()).or_default() += 1;
            self.budget.checkpoint().await;
        }
        let orders: Vec<_> = elements_by_order.into_iter().collect();
        let lines = classes.iter().map(|class| {
            let heading = of_order(class.len() as u32, self.group.order_of(class[0]));
            format!("{heading}: {}", self.set_text(class))
        });
        let answer = Answer {
            value: with_commas(classes.len()),
            facts: vec![
                orders_fact(&orders),
                Fact::new("Class equation", class_equation(h.order(), &classes_by_size)),
            ],
            steps: first_few(classes.len(), lines),
            ..Answer::default()
        };
        Ok((classes.len(), answer))
    }

    async fn classes_of_abelian(&self, h: &Subgroup) -> Result<(usize, Answer)> {
        let count = h.order() as usize;
        let equation = class_equation(h.order(), &BTreeMap::from([(1, count)]));
        let orders = orders_fact(&self.order_counts(h).await?);
        let answer = Answer {
            value: with_commas(count),
            facts: vec![orders, Fact::new("Class equation", equation)],
            steps: vec!["It is abelian, so each element is a class of its own.".into()],
            ..Answer::default()
        };
        Ok((count, answer))
    }
}

/// From each order and the number of elements that have it.
pub(crate) fn orders_fact(counts: &[(u32, u32)]) -> Fact {
    let items = counts.iter().map(|&(order, count)| of_order(count, order));
    Fact::new("Element orders", first_few(counts.len(), items).join(", "))
}

pub(super) fn of_order(count: u32, order: u32) -> String {
    format!("{} of order {}", with_commas(count), with_commas(order))
}

/// "24 = 1 + 3 + 6 + 6 + 8".
fn class_equation(order: u32, classes_by_size: &BTreeMap<usize, usize>) -> String {
    let mut terms = Vec::new();
    for (size, &count) in classes_by_size {
        if count <= MAX_REPEATED {
            terms.extend(vec![with_commas(size); count]);
        } else {
            terms.push(format!("{} × {}", with_commas(count), with_commas(size)));
        }
    }
    format!("{} = {}", with_commas(order), terms.join(" + "))
}
