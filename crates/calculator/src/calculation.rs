//! The state of one calculation: its context, and how much work it may still do.

use std::cell::Cell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use subgroup_engine::{Budget, Element, Group, Subgroup};
use subgroup_notation::{Notation, Refusal, Style};

/// The products that one question may take: enough for a normaliser in S₁₀.
const MAX_PRODUCTS: u64 = 16_000_000;
/// Sorting needs a list of the whole group, so the elements of a larger group stay unsorted.
const MAX_SORTED_ORDER: u32 = 50_000;

pub(crate) type Result<T> = std::result::Result<T, Refusal>;

pub(crate) fn refuse<T>(message: impl Into<String>) -> Result<T> {
    Err(Refusal { message: message.into(), ..Refusal::default() })
}

/// What the letters G, H and K mean, and how elements are written.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub group: &'a Group,
    pub notation: &'a Notation,
    pub style: Style,
    /// Permutations are multiplied left to right, even inside tuples and cosets.
    pub left_to_right: bool,
    pub dihedral_by_order: bool,
    /// Generators of the first selected subgroup.
    pub h: Option<&'a [Element]>,
    /// Generators of the second.
    pub k: Option<&'a [Element]>,
}

pub(crate) struct Calculation<'a> {
    pub(crate) context: Context<'a>,
    pub(crate) group: &'a Group,
    pub(crate) notation: &'a Notation,
    pub(crate) whole: Subgroup,
    /// The style of the answer, which follows that of the question.
    pub(crate) style: Style,
    /// Whether the product is written `+`.
    pub(crate) is_additive: bool,
    /// Says when to pause. It never refuses anything.
    pub(crate) budget: &'a Budget,
    /// Says when to refuse. It is shared with the work on other groups that a question names.
    products_left: Rc<Cell<u64>>,
}

impl<'a> Calculation<'a> {
    pub(crate) fn new(context: &Context<'a>, budget: &'a Budget) -> Self {
        let Context { group, notation, style, .. } = *context;
        Self {
            context: *context,
            group,
            notation,
            whole: Subgroup::whole(group),
            style,
            is_additive: style == Style::Own && notation.is_additive(),
            budget,
            products_left: Rc::new(Cell::new(MAX_PRODUCTS)),
        }
    }

    /// The part of this calculation that is about another group.
    pub(crate) fn in_group<'b>(&'b self, notation: &'b Notation) -> Calculation<'b> {
        let group = notation.group();
        let context =
            Context { group, notation, style: Style::Own, h: None, k: None, ..self.context };
        Calculation {
            products_left: self.products_left.clone(),
            ..Calculation::new(&context, self.budget)
        }
    }

    /// Sets aside `each` products for `count` things, or refuses if too few are left. Calling this
    /// before the work is what makes a refusal quick.
    pub(crate) fn reserve(&self, count: u32, each: u32) -> Result<()> {
        let products = u64::from(count) * u64::from(each);
        let Some(left) = self.products_left.get().checked_sub(products) else {
            return refuse("This would take too many multiplications to work out here.");
        };
        self.products_left.set(left);
        Ok(())
    }

    /// Starts counting afresh, towards another limit.
    pub(crate) fn with_limit(&self, products: u64) -> &Self {
        self.products_left.set(products);
        self
    }

    pub(crate) fn index(&self, h: &Subgroup) -> u32 {
        self.group.order() / h.order()
    }

    /// Counts a subgroup against the limit after it is made, since its order was not known before.
    pub(crate) async fn count_subgroup(&self, h: Subgroup) -> Result<Subgroup> {
        self.reserve(h.order() + self.cost_of_bit_set(), 1)?;
        self.budget.checkpoint().await;
        Ok(h)
    }

    pub(crate) async fn generated(&self, generators: &[Element]) -> Result<Subgroup> {
        let mut h = Subgroup::trivial(self.group);
        for &x in generators {
            h.adjoin(self.group, x);
            self.budget.checkpoint().await;
        }
        self.count_subgroup(h).await
    }

    fn cost_of_bit_set(&self) -> u32 {
        1 + self.group.order() / 256
    }

    pub(crate) fn bit_set(&self, elements: &[Element]) -> Result<FixedBitSet> {
        self.reserve(elements.len() as u32 / 8 + self.cost_of_bit_set(), 1)?;
        let mut set = FixedBitSet::with_capacity(self.group.order() as usize);
        set.extend(elements.iter().map(|x| x.index()));
        Ok(set)
    }

    pub(crate) fn distinct(&self, mut elements: Vec<Element>) -> Result<Vec<Element>> {
        self.reserve(elements.len() as u32 / 8, 1)?;
        let mut seen = self.bit_set(&[])?;
        elements.retain(|x| !seen.put(x.index()));
        Ok(elements)
    }

    pub(crate) fn can_sort(&self) -> bool {
        self.group.order() <= MAX_SORTED_ORDER
    }

    /// In the order of the table, if the group is [small enough](Self::can_sort).
    pub(crate) fn sorted(&self, elements: &[Element]) -> Vec<Element> {
        let mut sorted = elements.to_vec();
        if self.can_sort() {
            sorted.sort_unstable_by_key(|&x| self.notation.place(x));
        }
        sorted
    }

    /// Generators of the subgroup that the letter G, H or K stands for.
    pub(crate) fn named(&self, letter: &str) -> Option<&'a [Element]> {
        match letter {
            "G" => Some(self.group.generators()),
            "H" => self.context.h,
            "K" => self.context.k,
            _ => None,
        }
    }
}
