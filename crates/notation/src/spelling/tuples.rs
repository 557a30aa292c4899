//! Elements of a direct product, written as tuples.

use std::sync::Arc;

use subgroup_engine::Permutation;

use super::{Images, Read, Spelling};
use crate::Notation;
use crate::algebra::{permutation, shifted};
use crate::limits::Limit;
use crate::text::{Source, inside, join, split};

/// Each factor, with the first of the points that it has to itself.
///
/// A factor that multiplies left to right is held by its inverses, which multiply right to left as
/// the other factors do.
struct Tuples(Vec<(Notation, u32)>);

pub(crate) fn direct_product(factors: Vec<Notation>) -> Result<Notation, Limit> {
    Limit::check(Some(1), factors.iter().map(|factor| u64::from(factor.group.degree())).sum())?;
    let (mut placed, mut generators, mut offset) = (Vec::new(), Vec::new(), 0);
    for factor in factors {
        generators.extend(factor.generators().iter().map(|x| shifted(x, offset)));
        let degree = factor.group.degree();
        placed.push((factor, offset));
        offset += degree;
    }
    Notation::new(&generators, Arc::new(Tuples(placed)))
}

impl Spelling for Tuples {
    fn write(&self, x: Images) -> String {
        let component = |(factor, offset): &(Notation, u32)| {
            let degree = factor.group.degree();
            let image = |p| if p < degree { x(offset + p) - offset } else { p };
            if !factor.group.is_left_to_right() {
                return factor.spelling.write(&image);
            }
            let inverse = permutation(degree, &image).inverse();
            factor.spelling.write(&|p| inverse.image(p))
        };
        format!("({})", join(self.0.iter().map(component), ", "))
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        let components = split(inside(text, "([").unwrap_or(text), ",");
        if components.len() != self.0.len() {
            let message = format!(
                "An element here has {} components, with commas between them.",
                self.0.len()
            );
            return Err(source.refuse(text, message));
        }
        let mut product = Permutation::default();
        for (component, (factor, offset)) in components.into_iter().zip(&self.0) {
            let (x, group) = (factor.read(source, component)?, &factor.group);
            let x = if group.is_left_to_right() { group.inverse(x) } else { x };
            product = product.after(&shifted(&group.permutation(x), *offset));
        }
        Ok(Some(product))
    }

    fn is_additive(&self) -> bool {
        self.0.iter().all(|(factor, _)| factor.spelling.is_additive())
    }
}
