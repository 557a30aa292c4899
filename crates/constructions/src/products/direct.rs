//! Direct products, in which each factor has points of its own.

use subgroup_engine::{Element, Group, Permutation};

use crate::limits::Limit;
use crate::permutations::{permutation, shifted};

/// The product multiplies right to left. A factor that multiplies left to right is stored by its
/// inverses, since inverting reverses products.
pub struct DirectProduct {
    /// Each factor, with the first of its points.
    factors: Vec<(Group, u32)>,
}

impl DirectProduct {
    pub fn new(groups: &[Group]) -> Result<Self, Limit> {
        Limit::check_degree(groups.iter().map(|group| u64::from(group.degree())).sum())?;
        let mut factors = Vec::new();
        let mut offset = 0;
        for group in groups {
            factors.push((group.clone(), offset));
            offset += group.degree();
        }
        Ok(Self { factors })
    }

    pub fn generators(&self) -> Vec<Permutation> {
        let mut generators = Vec::new();
        for (group, offset) in &self.factors {
            for &x in group.generators() {
                generators.push(shifted(&group.permutation(x), *offset));
            }
        }
        generators
    }

    /// The component in factor `index` of the element with images `x`.
    pub fn component(&self, index: usize, x: impl Fn(u32) -> u32) -> Permutation {
        let (group, offset) = &self.factors[index];
        let component = permutation(group.degree(), |p| x(offset + p) - offset);
        if group.is_left_to_right() { component.inverse() } else { component }
    }

    /// Where [`Self::component`] takes `point`. This spares building all of a long permutation.
    pub fn component_image(&self, index: usize, x: impl Fn(u32) -> u32, point: u32) -> u32 {
        let (group, offset) = &self.factors[index];
        if point >= group.degree() {
            return point;
        }
        if group.is_left_to_right() {
            return self.component(index, x).image(point);
        }
        x(offset + point) - offset
    }

    /// The element with these components.
    pub fn element(&self, components: &[Element]) -> Permutation {
        let mut product = Permutation::default();
        for (&x, (group, offset)) in components.iter().zip(&self.factors) {
            let stored = if group.is_left_to_right() { group.inverse(x) } else { x };
            product = product.after(&shifted(&group.permutation(stored), *offset));
        }
        product
    }
}
