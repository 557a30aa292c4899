//! What can be said of an element that is a permutation.

use subgroup_engine::{Element, Permutation};
use subgroup_notation::Style;

use crate::calculation::{Calculation, Result, refuse};
use crate::natural::{Natural, number};
use crate::value::Value;
use crate::writing::cut;

/// Up to here every lexicographic index is short enough to be written out.
const MAX_INDEXED_POINTS: usize = 47;

impl Calculation<'_> {
    /// The names of the points.
    fn points(&self) -> Result<&[u32]> {
        self.notation
            .points()
            .map_or_else(|| refuse("The elements of this group are not permutations."), Ok)
    }

    pub(crate) fn cycle_form(&self, x: Element) -> Result<String> {
        self.points().map(|_| self.notation.label(x, Style::Own))
    }

    pub(crate) fn one_line_form(&self, x: Element) -> Result<String> {
        self.points().map(|_| self.notation.label(x, Style::OneLine))
    }

    pub(crate) fn image(&self, x: Element, point: u32) -> Result<Value> {
        let points = self.points()?;
        match points.iter().position(|&name| name == point) {
            Some(p) => Ok(Value::plain(points[self.group.image(x, p as u32) as usize].to_string())),
            None => refuse("That is not one of the points that the group permutes."),
        }
    }

    /// As few as there can be, in the order in which they are multiplied.
    fn transposed_points(&self, x: Element) -> Result<Vec<(u32, u32)>> {
        let points = self.points()?;
        let mut pairs = Vec::new();
        for cycle in self.group.permutation(x).cycles() {
            let start = pairs.len();
            pairs.extend(
                cycle[1..].iter().map(|&p| (points[cycle[0] as usize], points[p as usize])),
            );
            if !self.group.is_left_to_right() {
                pairs[start..].reverse();
            }
        }
        Ok(pairs)
    }

    pub(crate) fn transpositions(&self, x: Element) -> Result<String> {
        let pairs = self.transposed_points(x)?;
        let text = cut(pairs.len(), &|i| format!("({} {})", pairs[i].0, pairs[i].1)).concat();
        Ok(if pairs.is_empty() { "none".into() } else { text })
    }

    pub(crate) fn parity(&self, x: Element) -> Result<String> {
        Ok(["even", "odd"][self.transposed_points(x)?.len() % 2].into())
    }

    fn indexed_degree(&self) -> Result<u32> {
        match self.points()?.len() {
            degree @ ..=MAX_INDEXED_POINTS => Ok(degree as u32),
            _ => refuse("Lexicographic indices are given for up to 47 points."),
        }
    }

    /// Its place among all permutations of the points. The digits, in the factorial base, count inversions.
    pub(crate) fn lexicographic_index(&self, x: Element) -> Result<String> {
        let (n, permutation) = (self.indexed_degree()?, self.group.permutation(x));
        let mut index = Natural::default();
        for p in 0..n {
            let inversions =
                (p..n).filter(|&q| permutation.image(q) < permutation.image(p)).count();
            index.multiply_and_add(n - p, inversions as u32);
        }
        Ok(index.text())
    }

    pub(crate) fn permutation_at(&self, mut index: Natural) -> Result<Value> {
        let n = self.indexed_degree()?;
        let mut images: Vec<u32> = Vec::new();
        for radix in 1..=n {
            let first = index.divide(radix);
            images.iter_mut().for_each(|image| *image += u32::from(*image >= first));
            images.insert(0, first);
        }
        if index.saturated() > 0 {
            return refuse(format!(
                "The permutations of {0} points are numbered from 0 to {0}! − 1.",
                number(n)
            ));
        }
        let points = self.points()?;
        let names = cut(images.len(), &|p| points[images[p] as usize].to_string()).join(", ");
        match Permutation::from_images(images)
            .and_then(|permutation| self.group.element(&permutation))
        {
            Some(x) => Ok(Value::Element(x)),
            None => refuse(format!("That is [{names}], which is not in this group.")),
        }
    }
}
