//! The state of one calculation: the context, and how much work is left.

use std::cell::{Cell, OnceCell};
use std::ops::Range;

use fixedbitset::FixedBitSet;
use subgroup_engine::{Element, Group, Subgroup};
use subgroup_notation::{Notation, Refusal, Style};

use crate::Context;

/// The products that one question may take: enough for a normaliser in S₁₀.
const BUDGET: u64 = 16_000_000;
/// Putting elements in the listing's order costs a pass over the group, so a larger group goes without.
const MAX_LISTED: u32 = 50_000;

pub(crate) type Result<T> = std::result::Result<T, Box<Refusal>>;

pub(crate) fn refuse<T>(message: impl Into<String>) -> Result<T> {
    Err(refusal(message.into(), None))
}

pub(crate) fn refusal(message: String, span: Option<Range<usize>>) -> Box<Refusal> {
    Box::new(Refusal { message, span, ..Refusal::default() })
}

pub(crate) struct Calculation<'a> {
    pub(crate) context: &'a Context<'a>,
    pub(crate) group: &'a Group,
    pub(crate) notation: &'a Notation,
    /// The style of the answer.
    pub(crate) style: Style,
    /// Whether the product is written `+`.
    pub(crate) additive: bool,
    budget: Cell<u64>,
    whole: OnceCell<Subgroup>,
}

impl<'a> Calculation<'a> {
    pub(crate) fn new(context: &'a Context<'a>) -> Self {
        let Context { group, notation, style, .. } = *context;
        let additive = style == Style::Own && notation.is_additive();
        Self {
            context,
            group,
            notation,
            style,
            additive,
            budget: Cell::new(BUDGET),
            whole: OnceCell::new(),
        }
    }

    /// Counts `times` products for each of `count` things, and refuses if that is past the budget.
    pub(crate) fn spend(&self, count: u32, times: u32) -> Result<()> {
        let Some(left) = self.budget.get().checked_sub(u64::from(count) * u64::from(times)) else {
            return refuse("This would take too many multiplications to work out here.");
        };
        self.budget.set(left);
        Ok(())
    }

    pub(crate) fn set_budget(&self, products: u64) {
        self.budget.set(products);
    }

    pub(crate) fn whole(&self) -> &Subgroup {
        self.whole.get_or_init(|| Subgroup::whole(self.group))
    }

    pub(crate) fn index(&self, h: &Subgroup) -> u32 {
        self.group.order() / h.order()
    }

    /// Pays for a subgroup that has just been made, since its size was not known before.
    pub(crate) fn paid(&self, h: Subgroup) -> Result<Subgroup> {
        self.spend(h.order() + self.cost_of_a_bit_set(), 1)?;
        Ok(h)
    }

    pub(crate) fn generated(&self, generators: &[Element]) -> Result<Subgroup> {
        self.paid(Subgroup::generated(self.group, generators.iter().copied()))
    }

    fn cost_of_a_bit_set(&self) -> u32 {
        1 + self.group.order() / 256
    }

    pub(crate) fn bit_set(&self, elements: &[Element]) -> Result<FixedBitSet> {
        self.spend(elements.len() as u32 / 8 + self.cost_of_a_bit_set(), 1)?;
        let mut set = FixedBitSet::with_capacity(self.group.order() as usize);
        elements.iter().for_each(|x| set.insert(x.index()));
        Ok(set)
    }

    pub(crate) fn distinct(&self, mut elements: Vec<Element>) -> Result<Vec<Element>> {
        self.spend(elements.len() as u32 / 8, 1)?;
        let mut seen = self.bit_set(&[])?;
        elements.retain(|x| !seen.put(x.index()));
        Ok(elements)
    }

    /// Whether the group is small enough for its elements to be put in the listing's order.
    pub(crate) fn is_listed(&self) -> bool {
        self.group.order() <= MAX_LISTED
    }

    /// In the order in which people list them, if the group [is listed](Self::is_listed).
    pub(crate) fn sorted(&self, elements: &[Element]) -> Vec<Element> {
        if !self.is_listed() {
            return elements.to_vec();
        }
        let mut places = FixedBitSet::with_capacity(self.group.order() as usize);
        elements.iter().for_each(|&x| places.insert(self.notation.place(x)));
        places.ones().map(|place| self.notation.elements()[place]).collect()
    }

    /// The subgroup that the letter G, H or K stands for.
    pub(crate) fn named(&self, letter: &str) -> Option<&'a [Element]> {
        match letter {
            "G" => Some(self.group.generators()),
            "H" => self.context.h,
            "K" => self.context.k,
            _ => None,
        }
    }
}
