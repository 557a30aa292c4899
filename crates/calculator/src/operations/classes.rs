//! Conjugacy classes of elements, and what is read off them.

use subgroup_engine::{Element, Subgroup};

use crate::Answer;
use crate::calculation::{Calculation, Result};
use crate::natural::number;
use crate::value::fact;
use crate::writing::cut;

/// Finding an element's order takes about this many products.
const COST_OF_AN_ORDER: u32 = 100;

/// Totals by key, ascending. The keys divide the group's order, so there are few.
#[derive(Default)]
struct Totals(Vec<(u32, u32)>);

impl Totals {
    fn add(&mut self, key: u32, amount: u32) {
        let place = self.0.partition_point(|total| total.0 < key);
        match self.0.get_mut(place).filter(|total| total.0 == key) {
            Some(total) => total.1 += amount,
            None => self.0.insert(place, (key, amount)),
        }
    }
}

impl Calculation<'_> {
    pub(crate) fn conjugacy_class(&self, x: Element) -> Result<Vec<Element>> {
        let (mut class, mut done) = (vec![x], 0);
        let mut seen = self.bit_set(&class)?;
        while let Some(&y) = class.get(done) {
            self.spend(self.group.generators().len() as u32, 3)?;
            let conjugates = self.group.generators().iter().map(|&g| self.group.conjugate(y, g));
            class.extend(conjugates.filter(|z| !seen.put(z.index())));
            done += 1;
        }
        Ok(class)
    }

    /// The number of classes, with the element orders and the class equation as facts, and the classes as steps.
    pub(crate) fn classes(&self, h: &Subgroup) -> Result<Answer> {
        self.spend(h.order(), 1 + 2 * h.generators().len() as u32)?;
        // The classes come in the order of the subgroup's elements, which is not yet the listing's.
        let classes = self.group.conjugacy_classes(h);
        self.spend(classes.len() as u32, COST_OF_AN_ORDER)?;
        let (mut orders, mut sizes) = (Totals::default(), Totals::default());
        let mut class_of = vec![0; if self.is_listed() { self.group.order() as usize } else { 0 }];
        let mut firsts = Vec::new();
        for (i, class) in classes.iter().enumerate() {
            orders.add(self.group.order_of(class[0]), class.len() as u32);
            sizes.add(class.len() as u32, 1);
            if self.is_listed() {
                let first =
                    class.iter().fold(usize::MAX, |least, &x| least.min(self.notation.place(x)));
                firsts.push(self.notation.elements()[first]);
                class_of[firsts[i].index()] = i;
            }
        }
        let firsts = self.sorted(&firsts);
        let steps = cut(classes.len(), &|i| {
            let class = &classes[firsts.get(i).map_or(i, |x| class_of[x.index()])];
            format!(
                "{} of order {}: {}",
                number(class.len() as u32),
                number(self.group.order_of(class[0])),
                self.set_text(class)
            )
        });
        let facts = vec![
            fact("Element orders", orders_text(&orders)),
            fact("Class equation", class_equation(h.order(), &sizes)),
        ];
        Ok(Answer { value: number(classes.len() as u32), facts, steps, ..Answer::default() })
    }
}

fn orders_text(Totals(orders): &Totals) -> String {
    cut(orders.len(), &|i| format!("{} of order {}", number(orders[i].1), number(orders[i].0)))
        .join(", ")
}

/// "24 = 1 + 3 + 6 + 6 + 8". More than four classes of one size are written as a multiple.
fn class_equation(order: u32, Totals(sizes): &Totals) -> String {
    let mut terms = Vec::new();
    for &(size, times) in sizes {
        match times {
            ..=4 => terms.resize(terms.len() + times as usize, number(size)),
            _ => terms.push(format!("{} × {}", number(times), number(size))),
        }
    }
    format!("{} = {}", number(order), terms.join(" + "))
}
