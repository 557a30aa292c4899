//! Elements counted by their order, and the generators of a cyclic group.

use subgroup_engine::{Element, Subgroup, factorise, gcd, lcm};
use subgroup_text::{counted, with_commas};

use super::classes::of_order;
use crate::answer::Answer;
use crate::calculation::{Calculation, Result};
use crate::value::Value;
use crate::writing::{MAX_LISTED, MAX_SHOWN, first_few};

impl Calculation<'_> {
    pub(crate) async fn element_orders(&self, h: &Subgroup) -> Result<Value> {
        let counts = self.order_counts(h).await?;
        let items: Vec<_> = counts.iter().map(|&(order, count)| of_order(count, order)).collect();
        let steps = vec![format!(
            "Conjugate elements have the same order, and the counts add up to {}.",
            with_commas(h.order())
        )];
        Ok(Value::list(
            counts.len(),
            Answer { value: items.join(", "), steps, ..Answer::default() },
        ))
    }

    pub(crate) async fn exponent(&self, h: &Subgroup) -> Result<Value> {
        let orders: Vec<_> = self.order_counts(h).await?.iter().map(|&(order, _)| order).collect();
        let exponent = orders.iter().fold(1, |n, &order| lcm(n, order) as u32);
        let list = first_few(orders.len(), orders.iter().map(with_commas)).join(", ");
        let steps =
            vec![format!("It is the least common multiple of the elements' orders: {list}.")];
        Ok(Value::number(exponent, Answer { steps, ..Answer::default() }))
    }

    /// How many there are, and which they are if `h` can be listed.
    pub(crate) async fn elements_of_order(&self, h: &Subgroup, order: u32) -> Result<Value> {
        let counts = self.order_counts(h).await?;
        let count = counts.iter().find(|&&(n, _)| n == order).map_or(0, |&(_, count)| count);
        let mut answer = Answer { value: with_commas(count), ..Answer::default() };
        if !h.order().is_multiple_of(order) {
            let order = with_commas(h.order());
            answer.steps.push(format!("By Lagrange's theorem every order divides {order}."));
        } else if count == 0 || h.order() > MAX_LISTED {
            let all = counts.iter().map(|&(order, count)| of_order(count, order));
            answer.steps.push(format!("There are {}.", first_few(counts.len(), all).join(", ")));
        } else {
            for &x in self.list(h).await? {
                if self.group.order_of(x) == order {
                    answer.elements.push(x);
                }
                self.budget.checkpoint().await;
            }
            answer.steps.push(self.set_text(&answer.elements));
        }
        Ok(Value::list(count, answer))
    }

    /// The elements that generate `h` by themselves.
    pub(crate) async fn all_generators(&self, h: &Subgroup) -> Value {
        let n = h.order();
        if !self.group.is_cyclic(h) {
            let steps = vec![format!("It is not cyclic: no element has order {}.", with_commas(n))];
            return Value::list(0, Answer { value: "{}".into(), steps, ..Answer::default() });
        }
        let x = self.generator_of_cyclic(h);
        let count = factorise(n).iter().fold(n, |count, &(p, _)| count / p * (p - 1));
        let wanted = if n <= MAX_LISTED { count as usize } else { MAX_SHOWN };
        let mut elements = Vec::new();
        for k in (1..=n).filter(|&k| gcd(k, n) == 1).take(wanted) {
            elements.push(self.group.power(x, k.into()));
            self.budget.checkpoint().await;
        }
        let (kind, n) = (if self.is_additive { "multiples" } else { "powers" }, with_commas(n));
        let reason = format!(
            "They are the {kind} of {} by the numbers coprime to its order: φ({n}) = {}.",
            self.label(x),
            counted(count, "generator")
        );
        let value = self.partial_set_text(count, &elements);
        Value::list(count, Answer { value, steps: vec![reason], elements, ..Answer::default() })
    }

    /// If no generator will do alone: the product of one element of each largest prime power order.
    fn generator_of_cyclic(&self, h: &Subgroup) -> Element {
        let with_order_divisible_by = |q: u32| {
            h.generators().iter().copied().find(|&x| self.group.order_of(x).is_multiple_of(q))
        };
        with_order_divisible_by(h.order()).unwrap_or_else(|| {
            factorise(h.order()).iter().fold(Element::IDENTITY, |product, &(p, exponent)| {
                let q = p.pow(exponent);
                let x = with_order_divisible_by(q).expect("the orders' multiple is |H|");
                self.group.mul(product, self.group.power(x, (self.group.order_of(x) / q).into()))
            })
        })
    }
}
