//! Products, powers, conjugates and orders, of elements and of sets.

use subgroup_engine::Element;

use crate::calculation::{Calculation, Result, refuse};
use crate::natural::number;
use crate::value::Value;
use crate::writing::cut;

/// A larger group is not put in order just to look up one element.
const MAX_LOOKED_UP: u32 = 400_000;

impl Calculation<'_> {
    pub(crate) fn product(&self, a: &Value, b: &Value) -> Result<Value> {
        if let (&Value::Element(x), &Value::Element(y)) = (a, b) {
            return Ok(Value::Element(self.group.mul(x, y)));
        }
        let (a, b) = (a.elements(), b.elements());
        self.spend(a.len() as u32, b.len() as u32)?;
        let mut seen = self.bit_set(&[])?;
        let mut products = Vec::new();
        for &x in a {
            products
                .extend(b.iter().map(|&y| self.group.mul(x, y)).filter(|z| !seen.put(z.index())));
        }
        Ok(Value::Set(products))
    }

    /// Each product of a chain. For permutations the convention is stated, since books differ on it.
    pub(crate) fn product_steps(&self, factors: &[(Element, Element)]) -> Vec<String> {
        let mut steps = cut(factors.len(), &|i| self.product_text(factors[i].0, factors[i].1));
        if self.notation.points().is_some() {
            let first = if self.group.is_left_to_right() { "left" } else { "right" };
            steps.push(format!("The permutation on the {first} acts first."));
        }
        steps
    }

    pub(crate) fn power(&self, base: Value, exponent: i64) -> Result<Value> {
        match base {
            Value::Element(x) => Ok(Value::Element(self.group.power(x, exponent))),
            _ if exponent != -1 => {
                refuse("A set has an inverse but no other powers: write out the product.")
            }
            Value::Set(set) => self.map(&set, &|x| self.group.inverse(x)).map(Value::Set),
            subgroup => Ok(subgroup),
        }
    }

    pub(crate) fn conjugate(
        &self,
        value: Value,
        g: Element,
        steps: &mut Vec<String>,
    ) -> Result<Value> {
        let conjugates = self.map(value.generators(), &|x| self.group.conjugate(x, g))?;
        match value {
            Value::Element(x) => {
                steps.push(format!("g x g⁻¹ = {}", self.conjugate_text(x, g)));
                Ok(Value::Element(conjugates[0]))
            }
            Value::Subgroup(_) => self.generated(&conjugates).map(Value::Subgroup),
            _ => Ok(Value::Set(conjugates)),
        }
    }

    /// "g ∘ x ∘ g⁻¹ = y", with the elements put in.
    pub(crate) fn conjugate_text(&self, x: Element, g: Element) -> String {
        let factors = self.factors_text(&[g, x, self.group.inverse(g)]);
        format!("{factors} = {}", self.label(self.group.conjugate(x, g)))
    }

    pub(crate) fn commutator(&self, x: Element, y: Element, steps: &mut Vec<String>) -> Value {
        let factors = self.factors_text(&[self.group.inverse(x), self.group.inverse(y), x, y]);
        steps.push(format!("[x, y] = x⁻¹ y⁻¹ x y = {factors}"));
        Value::Element(self.group.commutator(x, y))
    }

    fn map(&self, elements: &[Element], f: &dyn Fn(Element) -> Element) -> Result<Vec<Element>> {
        self.spend(elements.len() as u32, 3)?;
        Ok(elements.iter().map(|&x| f(x)).collect())
    }

    pub(crate) fn order(&self, value: &Value) -> Value {
        let &Value::Element(x) = value else {
            return Value::plain(number(value.elements().len() as u32));
        };
        let order = self.group.order_of(x);
        let powers =
            cut(order as usize, &|i| self.label(self.group.power(x, i as i64 + 1))).join(", ");
        let word = if self.additive { "multiples" } else { "powers" };
        Value::explained(number(order), vec![format!("Its {word} are {powers}.")])
    }

    /// Of a subgroup in G, of a permutation in lexicographic order, or of another element in the listing.
    pub(crate) fn index_of(&self, value: &Value) -> Result<Value> {
        let index = match value {
            &Value::Element(x) if self.notation.points().is_some() => {
                self.lexicographic_index(x)?
            }
            &Value::Element(x) => {
                self.check_listable().map(|()| number(self.notation.place(x) as u32))?
            }
            Value::Subgroup(h) => number(self.index(h)),
            set => match self.as_subgroup(set.elements())? {
                Ok(h) => number(self.index(&h)),
                Err(verdict) => {
                    return refuse(format!("Only a subgroup has an index. {}", verdict.reason));
                }
            },
        };
        Ok(Value::plain(index))
    }

    pub(crate) fn element_at(&self, place: u32) -> Result<Value> {
        self.check_listable()?;
        match self.notation.elements().get(place as usize) {
            Some(&x) => Ok(Value::Element(x)),
            None => refuse(format!(
                "The elements are numbered from 0 to {}.",
                number(self.group.order() - 1)
            )),
        }
    }

    fn check_listable(&self) -> Result<()> {
        if self.group.order() > MAX_LOOKED_UP {
            refuse("This group is too large to put in order here.")
        } else {
            Ok(())
        }
    }
}
