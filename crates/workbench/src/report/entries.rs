//! The subgroups that a report lists one by one.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use subgroup_engine::{Budget, Member};
use subgroup_text::with_commas;

use super::classes::{partial_warning, typed_name};
use crate::choices::Method;
use crate::diagnostic::Diagnostic;
use crate::elements::{LABEL_COST, labels, sorted_elements};
use crate::inclusions::maximal_subgroups;
use crate::listing::{ListOptions, Listing, listed_generators};
use crate::names::class_name;
use crate::plan::SearchPlan;
use crate::sorting::MAX_NUMBERED;
use crate::workbench::Workbench;

/// The most subgroups in a report. S₈ fits.
const MAX_ENTRIES: usize = 200_000;
/// Elements are listed for subgroups up to this order.
const MAX_ELEMENTS: u32 = 120;
pub(super) const TOO_MANY_ELEMENTS: &str = "(too many to list)";

pub(super) struct SubgroupEntry {
    pub order: u32,
    pub name: String,
    pub is_normal: bool,
    pub generators: Vec<String>,
    /// `None` if there are too many.
    pub elements: Option<Vec<String>>,
}

pub(super) struct ListedSubgroups {
    pub listing: Rc<Listing>,
    /// The first of its subgroups.
    pub members: Vec<Member>,
    /// Set if these are not all that were asked for.
    pub warning: Option<String>,
    plan: SearchPlan,
    uses_search_generators: bool,
}

impl ListedSubgroups {
    pub(super) async fn new(
        workbench: &Workbench,
        options: &ListOptions,
        budget: &Budget,
    ) -> Result<Self, Box<Diagnostic>> {
        let listing = Listing::get(workbench, options, budget).await?;
        let total = listing.subgroup_count();
        let warning = if total > MAX_ENTRIES as u64 {
            let (listed, total) = (with_commas(MAX_ENTRIES), with_commas(total));
            Some(format!("Partial result: only the first {listed} of {total} subgroups."))
        } else {
            partial_warning(workbench, options.plan, &listing)
        };
        Ok(Self {
            members: listing.range(0, MAX_ENTRIES),
            listing,
            warning,
            plan: options.plan,
            uses_search_generators: options.plan.method == Method::Fast && total > MAX_NUMBERED,
        })
    }

    pub(super) async fn entry(
        &self,
        workbench: &Workbench,
        member: Member,
        budget: &Budget,
    ) -> SubgroupEntry {
        let order = workbench.order(member.class);
        let generators = if self.uses_search_generators {
            workbench.search_generators(member, budget).await
        } else {
            listed_generators(workbench, self.plan, member, budget).await
        };
        let mut elements = None;
        if order <= MAX_ELEMENTS {
            let h = workbench.generated(&generators);
            elements = Some(labels(workbench, &sorted_elements(workbench, &h, budget).await));
            budget.spend(LABEL_COST * u64::from(order)).await;
        }
        SubgroupEntry {
            order,
            name: typed_name(&class_name(workbench, member.class, budget).await.text),
            is_normal: workbench.length(member.class) == 1,
            generators: labels(workbench, &generators),
            elements,
        }
    }

    /// For each subgroup, the numbers of its maximal subgroups among those listed.
    pub(super) async fn maximal(&self, workbench: &Workbench, budget: &Budget) -> Vec<Vec<usize>> {
        let number_of: FxHashMap<Member, usize> = self.members.iter().copied().zip(0..).collect();
        let mut all = Vec::new();
        for &member in &self.members {
            let maximal = maximal_subgroups(workbench, member, usize::MAX, budget).await;
            let mut numbers: Vec<usize> =
                maximal.iter().filter_map(|lower| number_of.get(lower).copied()).collect();
            numbers.sort_unstable();
            all.push(numbers);
        }
        all
    }
}
