//! Elements, sets and subgroups as text.

use subgroup_engine::{Element, Group, Subgroup};

use crate::calculation::Calculation;
use crate::natural::number;

/// A longer list is cut, and says so.
pub(crate) const MAX_SHOWN: usize = 24;
/// A larger subgroup is described by its order, since naming it could take long.
const MAX_NAMED: u32 = 50_000;

/// The first few of `total` items, with the cut stated.
pub(crate) fn cut(total: usize, item: &dyn Fn(usize) -> String) -> Vec<String> {
    let mut items: Vec<_> = (0..total.min(MAX_SHOWN)).map(item).collect();
    if total > MAX_SHOWN {
        items.push(format!("… and {} more", number((total - MAX_SHOWN) as u32)));
    }
    items
}

impl Calculation<'_> {
    pub(crate) fn label(&self, x: Element) -> String {
        self.notation.label(x, self.style)
    }

    /// The sign of the product.
    pub(crate) fn times(&self) -> &'static str {
        if self.additive { " + " } else { " ∘ " }
    }

    /// "x ∘ y = z".
    pub(crate) fn product_text(&self, x: Element, y: Element) -> String {
        format!(
            "{}{}{} = {}",
            self.label(x),
            self.times(),
            self.label(y),
            self.label(self.group.mul(x, y))
        )
    }

    /// "x ∘ y ∘ z".
    pub(crate) fn factors_text(&self, factors: &[Element]) -> String {
        cut(factors.len(), &|i| self.label(factors[i])).join(self.times())
    }

    pub(crate) fn list_text(&self, elements: &[Element]) -> String {
        cut(elements.len(), &|i| self.label(elements[i])).join(", ")
    }

    pub(crate) fn set_text(&self, elements: &[Element]) -> String {
        format!("{{{}}}", self.list_text(&self.sorted(elements)))
    }

    pub(crate) fn span_text(&self, generators: &[Element]) -> String {
        match generators {
            [] => self.set_text(&[Element::IDENTITY]),
            _ => format!("⟨{}⟩", self.list_text(generators)),
        }
    }

    /// "⟨(1 2), (3 4)⟩ ≅ C₂²", or "⟨…⟩, of order 128".
    pub(crate) fn subgroup_text(&self, h: &Subgroup) -> String {
        let span = if self.index(h) == 1 { "G".into() } else { self.span_text(h.generators()) };
        match self.structure(self.group, h) {
            _ if h.order() == 1 => span,
            Some(name) => format!("{span} ≅ {name}"),
            None => format!("{span}, of order {}", number(h.order())),
        }
    }

    pub(crate) fn structure(&self, group: &Group, h: &Subgroup) -> Option<String> {
        let name = (h.order() <= MAX_NAMED)
            .then(|| subgroup_catalogue::name(group, h, self.context.dihedral_by_order))?;
        name.is_structure.then_some(name.text)
    }
}
