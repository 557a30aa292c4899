//! Products, powers, conjugates and orders, of elements and of sets.

use num_bigint::BigUint;
use subgroup_engine::Element;
use subgroup_text::with_commas;

use crate::answer::Answer;
use crate::calculation::{Calculation, Result, refuse};
use crate::value::{Value, Working};
use crate::writing::first_few;

/// A larger group is not put in order just to look up one element.
const MAX_LOOKED_UP: u32 = 400_000;

impl Calculation<'_> {
    pub(crate) async fn product(&self, a: &Value, b: &Value) -> Result<Value> {
        if let (&Value::Element(x), &Value::Element(y)) = (a, b) {
            return Ok(Value::Element(self.group.mul(x, y)));
        }
        self.reserve(a.size(), b.size())?;
        let mut seen = self.bit_set(&[])?;
        let mut products = Vec::new();
        for &x in a.elements(self.budget).await {
            for &y in b.elements(self.budget).await {
                let product = self.group.mul(x, y);
                if !seen.put(product.index()) {
                    products.push(product);
                }
                self.budget.checkpoint().await;
            }
        }
        Ok(Value::Set(products))
    }

    pub(crate) async fn power(&self, base: &Value, exponent: i64) -> Result<Value> {
        match base {
            &Value::Element(x) => Ok(Value::Element(self.group.power(x, exponent))),
            _ if exponent != -1 => {
                refuse("A set has an inverse but no other powers: write out the product.")
            }
            Value::Set(set) => Ok(Value::Set(self.map(set, |x| self.group.inverse(x)).await?)),
            subgroup => Ok(subgroup.clone()),
        }
    }

    pub(crate) async fn conjugate(
        &self,
        value: &Value,
        g: Element,
        working: &mut Working,
    ) -> Result<Value> {
        let conjugates = self.map(value.generators(), |x| self.group.conjugate(x, g)).await?;
        match *value {
            Value::Element(x) => {
                *working = Working::Conjugate(x, g);
                Ok(Value::Element(conjugates[0]))
            }
            Value::Subgroup(_) => Ok(Value::Subgroup(self.generated(&conjugates).await?)),
            _ => Ok(Value::Set(conjugates)),
        }
    }

    pub(crate) fn commutator(&self, x: Element, y: Element, working: &mut Working) -> Value {
        *working = Working::Commutator(x, y);
        Value::Element(self.group.commutator(x, y))
    }

    /// The image of each element under `f`, which takes about three products.
    pub(crate) async fn map(
        &self,
        elements: &[Element],
        f: impl Fn(Element) -> Element,
    ) -> Result<Vec<Element>> {
        self.reserve(elements.len() as u32, 3)?;
        let mut images = Vec::with_capacity(elements.len());
        for &x in elements {
            images.push(f(x));
            self.budget.checkpoint().await;
        }
        Ok(images)
    }

    pub(crate) fn order(&self, value: &Value) -> Value {
        let &Value::Element(x) = value else { return Value::Number(value.size().into()) };
        let order = self.group.order_of(x);
        let powers = (1..).map(|exponent| self.label(self.group.power(x, exponent)));
        let powers = first_few(order as usize, powers).join(", ");
        let word = if self.is_additive { "multiples" } else { "powers" };
        let steps = vec![format!("Its {word} are {powers}.")];
        Value::Final(Answer { value: with_commas(order), steps, ..Answer::default() })
    }

    /// Of a subgroup in G, of a permutation in lexicographic order, or of another element in the
    /// table.
    pub(crate) async fn index_of(&self, value: &Value) -> Result<BigUint> {
        match value {
            &Value::Element(x) if self.notation.points().is_some() => self.lexicographic_index(x),
            &Value::Element(x) => {
                self.check_listable()?;
                Ok(self.notation.place(x).into())
            }
            Value::Subgroup(h) => Ok(self.index(h).into()),
            set => match self.as_subgroup(set.generators()).await? {
                Ok(h) => Ok(self.index(&h).into()),
                Err(no) => refuse(format!("Only a subgroup has an index. {}", no.reason)),
            },
        }
    }

    pub(crate) fn element_at(&self, index: u32) -> Result<Element> {
        self.check_listable()?;
        if index >= self.group.order() {
            let last = with_commas(self.group.order() - 1);
            return refuse(format!("The elements are numbered from 0 to {last}."));
        }
        Ok(self.notation.elements()[index as usize])
    }

    fn check_listable(&self) -> Result<()> {
        if self.group.order() > MAX_LOOKED_UP {
            return refuse("This group is too large to put in order here.");
        }
        Ok(())
    }
}
