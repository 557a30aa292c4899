//! Elements of a direct product, written as tuples.

use std::sync::Arc;

use subgroup_constructions::{DirectProduct, Limit};
use subgroup_engine::Permutation;

use crate::notation::{Images, Notation, Read, Spelling, Style};
use crate::syntax::{Bracket, Gap, Node, Source};
use crate::text::join;

struct Tuples {
    factors: Vec<Notation>,
    product: DirectProduct,
}

pub(crate) fn tuples(factors: Vec<Notation>) -> Result<Notation, Limit> {
    let groups: Vec<_> = factors.iter().map(|factor| factor.group.clone()).collect();
    let product = DirectProduct::new(&groups)?;
    Notation::new(&product.generators(), Arc::new(Tuples { factors, product }))
}

/// The pieces between the commas that are in no brackets.
fn components(text: &str) -> Vec<&str> {
    let mut depth = 0_usize;
    let is_separator = |c| {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c == ',' && depth == 0
    };
    text.split(is_separator).collect()
}

impl Spelling for Tuples {
    fn write(&self, x: Images) -> String {
        let component = |(index, factor): (usize, &Notation)| {
            if factor.group.is_left_to_right() {
                let component = self.product.component(index, x);
                return factor.spelling.write(&|point| component.image(point));
            }
            factor.spelling.write(&|point| self.product.component_image(index, x, point))
        };
        format!("({})", join(self.factors.iter().enumerate().map(component), ", "))
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        let content = node.inside(Bracket::Round).or(node.inside(Bracket::Square)).unwrap_or(node);
        let items = content.items();
        let has_commas = items.iter().skip(1).all(|item| item.before == Gap::Comma);
        if items.len() != self.factors.len() || !has_commas {
            let count = self.factors.len();
            let message =
                format!("An element here has {count} components, with commas between them.");
            return Err(source.refuse(&node.span, message));
        }
        let components = self.factors.iter().zip(items).map(|(factor, x)| factor.read(source, x));
        Ok(Some(self.product.element(&components.collect::<Result<Vec<_>, _>>()?)))
    }

    /// A table's labels may have characters that the parser refuses.
    fn look_up(&self, label: &str) -> Option<Permutation> {
        if !self.has_free_labels() {
            return None;
        }
        let pieces = components(label.strip_prefix('(')?.strip_suffix(')')?);
        if pieces.len() != self.factors.len() {
            return None;
        }
        let pairs = self.factors.iter().zip(pieces);
        let components = pairs.map(|(factor, piece)| factor.element(piece, Style::Own).ok());
        Some(self.product.element(&components.collect::<Option<Vec<_>>>()?))
    }

    fn has_free_labels(&self) -> bool {
        self.factors.iter().any(Notation::has_free_labels)
    }

    fn is_additive(&self) -> bool {
        self.factors.iter().all(Notation::is_additive)
    }
}
