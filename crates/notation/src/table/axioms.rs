//! Checks that an operation is a group's, or finds a witness that it is not.

use super::Table;
use crate::algebra::{inverted, permutation};
use crate::text::elide;
use crate::{FlawedTable, Refusal};

/// A binary operation on `0..order`.
pub(super) struct Operation {
    pub order: usize,
    /// Of the elements, and then of any other entries.
    pub labels: Vec<String>,
    /// Row by row.
    pub products: Vec<u32>,
}

impl Operation {
    fn mul(&self, x: usize, y: usize) -> usize {
        self.products[x * self.order + y] as usize
    }

    fn label(&self, x: usize) -> String {
        elide(&self.labels[x], 24)
    }

    /// Letters are written side by side, and anything else with a dot.
    fn dot(&self) -> &'static str {
        let is_letter = |label: &String| {
            label.len() == 1 && label.starts_with(|c: char| c.is_ascii_alphabetic())
        };
        if self.labels[..self.order].iter().all(is_letter) { "" } else { "·" }
    }

    /// "ab = c".
    fn equation(&self, x: usize, y: usize) -> String {
        format!("{}{}{} = {}", self.label(x), self.dot(), self.label(y), self.label(self.mul(x, y)))
    }

    fn flaw(&self, fault: &str, marked: Vec<(usize, usize)>) -> Refusal {
        let labels: Vec<String> =
            self.labels.iter().map(|label| elide(&super::printable(label), 40)).collect();
        let row = |row: &[u32]| row.iter().map(|&x| labels[x as usize].clone()).collect();
        let cells = self.products.chunks(self.order).map(row).collect();
        let table = FlawedTable { labels: labels[..self.order].to_vec(), cells, marked };
        Refusal {
            table: Some(table.into()),
            ..Refusal::new(super::printable(&format!("This is not a group. {fault}.")))
        }
    }

    pub(super) fn into_group(self, title: &str) -> Result<Table, Refusal> {
        self.check_closure()?;
        let identity = self.identity()?;
        self.check_inverses(identity)?;
        let generators = self.associative_generators(identity)?;

        let others = (0..self.order as u32).filter(|&x| x != identity as u32);
        let elements: Vec<u32> = [identity as u32].into_iter().chain(others).collect();
        let places = inverted(&elements);
        let row = |&g: &usize| {
            permutation(self.order as u32, &|p| places[self.mul(g, elements[p as usize] as usize)])
        };
        let labels: Vec<String> =
            elements.iter().map(|&x| self.labels[x as usize].clone()).collect();
        Ok(Table::new(title, &labels, generators.iter().map(row).collect())
            .expect("a group acts regularly on itself"))
    }

    fn check_closure(&self) -> Result<(), Refusal> {
        let Some(cell) = self.products.iter().position(|&x| x as usize >= self.order) else {
            return Ok(());
        };
        let (x, y) = (cell / self.order, cell % self.order);
        Err(self.flaw(
            &format!("It is not closed: {} is not an element", self.equation(x, y)),
            vec![(x, y)],
        ))
    }

    /// The cells that show that `e` is not the identity.
    fn objections(&self, e: usize) -> impl Iterator<Item = (usize, usize)> {
        let cells = (0..self.order).flat_map(move |x| [(e, x, x), (x, e, x)]);
        cells.filter(|&(a, b, x)| self.mul(a, b) != x).map(|(a, b, _)| (a, b))
    }

    fn identity(&self) -> Result<usize, Refusal> {
        let nearest = (0..self.order).min_by_key(|&e| self.objections(e).count()).unwrap_or(0);
        let Some((x, y)) = self.objections(nearest).next() else { return Ok(nearest) };
        let fault = format!(
            "It has no identity: {} comes nearest, but {}",
            self.label(nearest),
            self.equation(x, y)
        );
        Err(self.flaw(&fault, vec![(x, y)]))
    }

    fn check_inverses(&self, e: usize) -> Result<(), Refusal> {
        let has_inverse = |x| (0..self.order).any(|y| self.mul(x, y) == e && self.mul(y, x) == e);
        let Some(x) = (0..self.order).find(|&x| !has_inverse(x)) else { return Ok(()) };
        let (why, marked) = match (0..self.order).find(|&y| self.mul(x, y) == e) {
            Some(y) => (
                format!("{} but {}", self.equation(x, y), self.equation(y, x)),
                vec![(x, y), (y, x)],
            ),
            None => (
                format!("the identity {} is not in its row", self.label(e)),
                (0..self.order).map(|y| (x, y)).collect(),
            ),
        };
        Err(self.flaw(&format!("{} has no inverse: {why}", self.label(x)), marked))
    }

    /// Light's test: the elements g with (xg)y = x(gy) for all x and y are closed under products, so
    /// it is enough to try generators.
    fn associative_generators(&self, identity: usize) -> Result<Vec<usize>, Refusal> {
        let mut generators = Vec::new();
        let mut reached = vec![identity];
        let mut is_reached = vec![false; self.order];
        is_reached[identity] = true;
        while let Some(g) = is_reached.iter().position(|&is_reached| !is_reached) {
            self.check_associates(g)?;
            generators.push(g);
            let mut next = 0;
            while let Some(&x) = reached.get(next) {
                let products = generators.iter().map(|&s| self.mul(s, x));
                reached.extend(products.filter(|&y| !std::mem::replace(&mut is_reached[y], true)));
                next += 1;
            }
        }
        Ok(generators)
    }

    fn check_associates(&self, g: usize) -> Result<(), Refusal> {
        let mut pairs = (0..self.order).flat_map(|x| (0..self.order).map(move |y| (x, y)));
        let Some((x, y)) =
            pairs.find(|&(x, y)| self.mul(self.mul(x, g), y) != self.mul(x, self.mul(g, y)))
        else {
            return Ok(());
        };
        let (xg, gy, dot) = (self.mul(x, g), self.mul(g, y), self.dot());
        let [a, b, c, left, right] =
            [x, g, y, self.mul(xg, y), self.mul(x, gy)].map(|z| self.label(z));
        let fault = format!(
            "It is not associative: ({a}{dot}{b}){dot}{c} = {left} but {a}{dot}({b}{dot}{c}) = {right}"
        );
        Err(self.flaw(&fault, vec![(x, g), (xg, y), (g, y), (x, gy)]))
    }
}
