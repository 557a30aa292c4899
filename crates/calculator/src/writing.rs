//! Numbers, elements, sets and subgroups as text.

use std::fmt::Display;

use subgroup_catalogue::name_within;
use subgroup_engine::{Element, Group, Side, Subgroup};
use subgroup_text::with_commas;

use crate::answer::Fact;
use crate::calculation::Calculation;

/// A longer list is cut, and says so.
pub(crate) const MAX_SHOWN: usize = 24;
/// A longer number is described rather than written out.
const MAX_DIGITS: usize = 60;
/// A larger subgroup is described by its order, since naming it could take long.
pub(crate) const MAX_NAMED: u32 = 50_000;
/// A larger subgroup is not listed just to show a few of its elements.
pub(crate) const MAX_LISTED: u32 = 100_000;

/// The first few of `total` items, and then how many more there are.
pub(crate) fn first_few(total: usize, items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut shown: Vec<_> = items.into_iter().take(total.min(MAX_SHOWN)).collect();
    if total > MAX_SHOWN {
        shown.push(format!("… and {} more", with_commas(total - MAX_SHOWN)));
    }
    shown
}

pub(crate) fn number_text(number: &impl Display) -> String {
    let digits = number.to_string();
    if digits.len() > MAX_DIGITS {
        return format!("a number of {} digits", with_commas(digits.len()));
    }
    with_commas(digits)
}

/// The result of arithmetic has no commas, so that it can be typed into the next line.
pub(crate) fn plain_number_text(number: &impl Display) -> String {
    let digits = number.to_string();
    if digits.len() > MAX_DIGITS { number_text(number) } else { digits }
}

impl Calculation<'_> {
    pub(crate) fn label(&self, x: Element) -> String {
        self.notation.label(x, self.style)
    }

    /// The operator of the product. ∘ would claim that the right factor acts first.
    pub(crate) fn times(&self) -> &'static str {
        if self.is_additive {
            " + "
        } else if self.context.left_to_right || self.group.is_left_to_right() {
            " · "
        } else {
            " ∘ "
        }
    }

    /// "x ∘ y = z".
    pub(crate) fn product_text(&self, x: Element, y: Element) -> String {
        format!("{} = {}", self.factors_text(&[x, y]), self.label(self.group.mul(x, y)))
    }

    /// "g ∘ x ∘ g⁻¹ = y", with the elements put in.
    pub(crate) fn conjugate_text(&self, x: Element, g: Element) -> String {
        let factors = self.factors_text(&[g, x, self.group.inverse(g)]);
        format!("{factors} = {}", self.label(self.group.conjugate(x, g)))
    }

    /// "x ∘ y ∘ z".
    pub(crate) fn factors_text(&self, factors: &[Element]) -> String {
        self.labels(factors).join(self.times())
    }

    pub(crate) fn list_text(&self, elements: &[Element]) -> String {
        self.labels(elements).join(", ")
    }

    fn labels(&self, elements: &[Element]) -> Vec<String> {
        first_few(elements.len(), elements.iter().map(|&x| self.label(x)))
    }

    pub(crate) fn set_text(&self, elements: &[Element]) -> String {
        if self.can_sort() {
            return format!("{{{}}}", self.list_text(&self.sorted(elements)));
        }
        format!("{{{}}}", self.list_text(elements))
    }

    /// The elements of `h`, or of a large `h` as many as a list shows.
    pub(crate) async fn some_elements(&self, h: &Subgroup) -> Vec<Element> {
        if h.order() <= MAX_LISTED {
            return h.elements_async(self.budget).await.to_vec();
        }
        self.transversal(h, &Subgroup::trivial(self.group), Side::Left).await
    }

    /// A set of `size` elements, given all of them or the first few.
    pub(crate) fn partial_set_text(&self, size: u32, some: &[Element]) -> String {
        let some = self.sorted(some);
        let labels = first_few(size as usize, some.iter().map(|&x| self.label(x)));
        format!("{{{}}}", labels.join(", "))
    }

    pub(crate) async fn elements_text(&self, h: &Subgroup) -> String {
        self.partial_set_text(h.order(), &self.some_elements(h).await)
    }

    pub(crate) fn span_text(&self, generators: &[Element]) -> String {
        match generators {
            [] => self.set_text(&[Element::IDENTITY]),
            _ => format!("⟨{}⟩", self.list_text(generators)),
        }
    }

    /// "⟨(1 2), (3 4)⟩ ≅ C₂²", or "⟨…⟩, of order 128".
    pub(crate) async fn subgroup_text(&self, h: &Subgroup) -> String {
        self.described(h, "G").await
    }

    /// [`Self::subgroup_text`], where the whole group is called `whole`.
    pub(crate) async fn described(&self, h: &Subgroup, whole: &str) -> String {
        let span = if self.index(h) == 1 { whole.into() } else { self.span_text(h.generators()) };
        if h.order() == 1 {
            return span;
        }
        match self.structure(self.group, h).await {
            Some(name) if name == span => span,
            Some(name) => format!("{span} ≅ {name}"),
            None => format!("{span}, of order {}", with_commas(h.order())),
        }
    }

    /// A row with a subgroup that can be selected.
    pub(crate) async fn subgroup_fact(&self, name: &str, h: &Subgroup) -> Fact {
        let subgroup = Some(h.generators().to_vec());
        Fact { subgroup, ..Fact::new(name, self.subgroup_text(h).await) }
    }

    pub(crate) async fn structure(&self, group: &Group, h: &Subgroup) -> Option<String> {
        if h.order() > MAX_NAMED {
            return None;
        }
        let name = name_within(group, h, self.context.dihedral_by_order, self.budget).await;
        name.is_structure.then_some(name.text)
    }
}
