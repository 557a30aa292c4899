//! Everything worth saying about an element, a subgroup or the group, without being asked.

use subgroup_engine::{Element, Side, Subgroup};

use crate::calculation::{Calculation, Result};
use crate::natural::number;
use crate::operations::PROPERTIES;
use crate::value::fact;
use crate::writing::cut;
use crate::{Context, Fact};

/// The products that one fact may take: enough for a normaliser in S₉.
const BUDGET: u64 = 1_200_000;
/// The conjugacy classes of the group are found only once, so they may take more.
const BUDGET_FOR_CLASSES: u64 = 5_000_000;
const LEFT_OUT: &str = "left out, as the group is large";

/// Order and inverse, and for a permutation its forms, parity, transpositions and lexicographic index.
pub fn element_facts(x: Element, context: &Context) -> Vec<Fact> {
    Calculation::new(context).element_facts(x)
}

/// The subgroup that `generators` generate. A fact that would take long has a value that says it is left out.
pub fn subgroup_facts(generators: &[Element], context: &Context) -> Vec<Fact> {
    let mut sheet = Sheet::new(context);
    let h = &Subgroup::generated(context.group, generators.iter().copied());
    let index = context.group.order() / h.order();
    sheet.add("Order", &|_| Ok(number(h.order())));
    sheet.add("Index", &|_| Ok(number(index)));
    sheet.add("Elements", &|c| Ok(c.set_text(h.elements())));
    sheet.add("Smallest generating set", &|c| Ok(c.fewest_generators(h).value));
    for (name, test) in PROPERTIES {
        sheet.add(name, &|c| Ok(test(c, h)?.word()));
    }
    if context.group.is_normal(h, sheet.calculation.whole()) {
        sheet.add("Quotient", &|c| Ok(c.quotient_text(c.whole(), h)));
        sheet.add_cosets("Cosets", h, Side::Left);
    } else {
        sheet.add_cosets("Left cosets", h, Side::Left);
        sheet.add_cosets("Right cosets", h, Side::Right);
    }
    let normaliser = sheet.add_subgroup("Normaliser", &|c| c.normaliser(h));
    sheet.add("Conjugates", &|c| {
        let conjugates = normaliser.as_ref().map(|normaliser| c.conjugates(h, normaliser));
        Ok(conjugates
            .map_or(LEFT_OUT.into(), |all| format!("{}: {}", all.value, all.steps.join(", "))))
    });
    sheet.add_subgroup("Centraliser", &|c| c.centraliser(h.generators()));
    sheet.add_subgroup("Core", &|c| c.core(h));
    sheet.add_subgroup("Normal closure", &|c| c.normal_closure(h.generators()));
    sheet.facts
}

/// Element orders, conjugacy classes, the class equation, the centre, the derived subgroup and the properties.
pub fn group_facts(context: &Context) -> Vec<Fact> {
    let mut sheet = Sheet::new(context);
    let g = &Subgroup::whole(context.group);
    sheet.add("Order", &|_| Ok(number(g.order())));
    sheet.calculation.set_budget(BUDGET_FOR_CLASSES);
    match sheet.calculation.classes(g) {
        Ok(mut classes) => {
            sheet.facts.append(&mut classes.facts);
            sheet.facts.push(fact("Conjugacy classes", classes.value));
        }
        Err(_) => sheet.facts.push(fact("Conjugacy classes", LEFT_OUT.into())),
    }
    sheet.add("Smallest generating set", &|c| Ok(c.fewest_generators(g).value));
    sheet.add_subgroup("Centre", &|c| c.centre(g));
    sheet.add_subgroup("Derived subgroup", &|c| c.derived(g));
    for &(name, test) in
        PROPERTIES.iter().filter(|property| !["Normal", "Maximal", "Sylow"].contains(&property.0))
    {
        sheet.add(name, &|c| Ok(test(c, g)?.word()));
    }
    sheet.facts
}

impl Calculation<'_> {
    pub(crate) fn element_facts(&self, x: Element) -> Vec<Fact> {
        let facts = [
            ("Order", Ok(number(self.group.order_of(x)))),
            ("Inverse", Ok(self.label(self.group.inverse(x)))),
            ("Cycles", self.cycle_form(x)),
            ("One-line form", self.one_line_form(x)),
            ("Parity", self.parity(x)),
            ("Transpositions", self.transpositions(x)),
            ("Lexicographic index", self.lexicographic_index(x)),
        ];
        facts.into_iter().filter_map(|(name, value)| Some(fact(name, value.ok()?))).collect()
    }
}

/// Facts, each worked out on a budget of its own.
struct Sheet<'a> {
    calculation: Calculation<'a>,
    facts: Vec<Fact>,
}

impl<'a> Sheet<'a> {
    fn new(context: &'a Context<'a>) -> Self {
        Self { calculation: Calculation::new(context), facts: Vec::new() }
    }

    fn add(&mut self, name: &str, value: &dyn Fn(&Calculation) -> Result<String>) {
        self.calculation.set_budget(BUDGET);
        self.facts.push(fact(name, value(&self.calculation).unwrap_or_else(|_| LEFT_OUT.into())));
    }

    fn add_subgroup(
        &mut self,
        name: &str,
        make: &dyn Fn(&Calculation) -> Result<Subgroup>,
    ) -> Option<Subgroup> {
        self.calculation.set_budget(BUDGET);
        let h = make(&self.calculation).ok();
        let value = h.as_ref().map_or(LEFT_OUT.into(), |h| self.calculation.subgroup_text(h));
        self.facts.push(Fact {
            subgroup: h.as_ref().map(|h| h.generators().to_vec()),
            ..fact(name, value)
        });
        h
    }

    fn add_cosets(&mut self, name: &str, h: &Subgroup, side: Side) {
        self.add(name, &|c| {
            let representatives = c.transversal(c.whole(), h, side);
            Ok(cut(c.index(h) as usize, &|i| c.coset_text(representatives[i], side, "H"))
                .join(", "))
        });
    }
}
