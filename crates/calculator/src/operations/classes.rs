//! Conjugacy classes of elements, and what is read off them.

use std::collections::BTreeMap;

use subgroup_engine::{Element, Subgroup};
use subgroup_text::with_commas;

use crate::answer::{Answer, Fact};
use crate::calculation::{Calculation, Result};
use crate::writing::first_few;

/// Finding an element's order takes about this many products.
const COST_OF_AN_ORDER: u32 = 100;
/// More classes of one size are written as a multiple in the class equation.
const MAX_REPEATED: usize = 4;

impl Calculation<'_> {
    /// One class, found without a pass over the group.
    pub(crate) async fn conjugacy_class(&self, x: Element) -> Result<Vec<Element>> {
        let mut class = vec![x];
        let mut seen = self.bit_set(&class)?;
        let mut done = 0;
        while let Some(&y) = class.get(done) {
            self.reserve(self.group.generators().len() as u32, 3)?;
            let conjugates = self.group.generators().iter().map(|&g| self.group.conjugate(y, g));
            class.extend(conjugates.filter(|z| !seen.put(z.index())));
            done += 1;
            self.budget.checkpoint().await;
        }
        Ok(class)
    }

    /// The number of classes, with the element orders and the class equation as facts, and the
    /// classes as steps.
    pub(crate) async fn classes(&self, h: &Subgroup) -> Result<(usize, Answer)> {
        self.reserve(h.order(), 1 + 2 * h.generators().len() as u32)?;
        let mut classes = self.group.conjugacy_classes_async(h, self.budget).await;
        self.reserve(classes.len() as u32, COST_OF_AN_ORDER)?;
        if self.can_sort() {
            classes.sort_by_cached_key(|class| class.iter().map(|&x| self.notation.place(x)).min());
        }
        let mut elements_by_order = BTreeMap::new();
        let mut classes_by_size = BTreeMap::new();
        for class in &classes {
            *elements_by_order.entry(self.group.order_of(class[0])).or_default() += class.len();
            *classes_by_size.entry(class.len()).or_default() += 1;
            self.budget.checkpoint().await;
        }
        let orders = elements_by_order.iter().map(|(&order, &count)| of_order(count, order));
        let lines = classes.iter().map(|class| {
            let heading = of_order(class.len(), self.group.order_of(class[0]));
            format!("{heading}: {}", self.set_text(class))
        });
        let answer = Answer {
            value: with_commas(classes.len()),
            facts: vec![
                Fact::new("Element orders", first_few(orders.len(), orders).join(", ")),
                Fact::new("Class equation", class_equation(h.order(), &classes_by_size)),
            ],
            steps: first_few(classes.len(), lines),
            ..Answer::default()
        };
        Ok((classes.len(), answer))
    }
}

fn of_order(count: usize, order: u32) -> String {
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
