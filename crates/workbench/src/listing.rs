//! The subgroups that the list and the reports show, in their order.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, ClassId, Element, Member};
use subgroup_notation::Style;
use subgroup_text::counted;

use crate::choices::Method;
use crate::counts::SearchState;
use crate::diagnostic::Diagnostic;
use crate::find::ClassMatch;
use crate::generators::few_generators;
use crate::matching::{class_match, finder};
use crate::plan::SearchPlan;
use crate::replay::{classes_after, finished_replay};
use crate::sorting::sorted_subgroups;
use crate::workbench::Workbench;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListOptions {
    pub plan: SearchPlan,
    /// Only what the first steps of the replay have found.
    pub steps: Option<u32>,
    /// A flat list, by order and then by elements, rather than one grouped by class.
    pub numbered: bool,
    /// The text of the search box.
    pub find: String,
}

/// A class with at least one listed member.
#[derive(Clone)]
pub(crate) struct ListedClass {
    pub id: ClassId,
    pub order: u32,
    pub count: u32,
    /// The indices of the listed members, unless those are just `0..count`.
    indices: Option<Rc<[u32]>>,
}

impl ListedClass {
    pub(crate) fn member(&self, position: u32) -> Member {
        let index = self.indices.as_ref().map_or(position, |indices| indices[position as usize]);
        Member { class: self.id, index }
    }

    pub(crate) fn position(&self, index: u32) -> Option<u32> {
        match &self.indices {
            Some(indices) => Some(indices.iter().position(|&listed| listed == index)? as u32),
            None => (index < self.count).then_some(index),
        }
    }

    fn keep_only(&mut self, indices: Rc<[u32]>) {
        self.count = indices.len() as u32;
        self.indices = Some(indices);
    }
}

pub(crate) struct Listing {
    /// By ascending order, and then as the search found them.
    pub classes: Vec<ListedClass>,
    /// Every listed subgroup, sorted by elements, if there are few enough.
    pub sorted: Option<Vec<Member>>,
    /// How the search box was read. Empty if it is blank.
    pub description: String,
    /// Classes that are left out because it is not known whether they match.
    pub undecided: usize,
}

/// Everything that a listing depends on.
#[derive(PartialEq)]
struct ListingKey {
    options: ListOptions,
    style: Style,
    state: SearchState,
    classes: u32,
    has_replay: bool,
}

impl Listing {
    /// The last listing is kept, since scrolling asks for the same one many times.
    pub(crate) async fn get(
        workbench: &Workbench,
        options: &ListOptions,
        budget: &Budget,
    ) -> Result<Rc<Self>, Box<Diagnostic>> {
        let key = ListingKey {
            options: options.clone(),
            style: workbench.style(),
            state: workbench.state(),
            classes: workbench.class_count(),
            has_replay: finished_replay(workbench, options.plan).is_some(),
        };
        let cache = workbench.cache::<Option<(ListingKey, Rc<Self>)>>();
        if let Some((_, last)) = cache.borrow().as_ref().filter(|(last_key, _)| *last_key == key) {
            return Ok(last.clone());
        }
        let mut listing = Self::unsorted(workbench, options, budget).await?;
        if let Some(all) = sorted_subgroups(workbench, options.numbered, budget).await {
            listing.sort_as(&all);
        }
        let listing = Rc::new(listing);
        cache.replace(Some((key, listing.clone())));
        Ok(listing)
    }

    /// A listing whose members are in the search's own order.
    pub(crate) async fn unsorted(
        workbench: &Workbench,
        options: &ListOptions,
        budget: &Budget,
    ) -> Result<Self, Box<Diagnostic>> {
        let plan = options.plan;
        let steps = options.steps.unwrap_or(u32::MAX);
        let finder = finder(workbench, &options.find, budget).await?;
        let reached = match plan.method {
            Method::Fast => classes_after(workbench, plan.restriction, steps),
            _ => workbench.class_count(),
        };
        let replayed = replayed_members(workbench, plan, steps);
        let description = finder.description().to_owned();
        let mut listing = Self { classes: Vec::new(), sorted: None, description, undecided: 0 };
        for id in workbench.classes(plan.restriction).into_iter().filter(|id| id.0 < reached) {
            let info = workbench.class(id);
            let mut class =
                ListedClass { id, order: info.order, count: info.length, indices: None };
            let matched = class_match(workbench, &finder, id, budget).await;
            match (&matched, &replayed) {
                (ClassMatch::Undecided, _) => {
                    listing.undecided += 1;
                    continue;
                }
                (ClassMatch::None, _) => continue,
                (_, Some(replayed)) => {
                    let found = replayed.get(&id).into_iter().flatten().copied();
                    class.keep_only(found.filter(|&index| matched.includes(index)).collect());
                }
                (ClassMatch::Members(indices), None) => class.keep_only(indices.clone()),
                (ClassMatch::All, None) => {}
            }
            if class.count > 0 {
                listing.classes.push(class);
            }
        }
        Ok(listing)
    }

    /// Puts the classes, and the members of each, in the order that they have in `all`.
    fn sort_as(&mut self, all: &[Member]) {
        let rank: FxHashMap<Member, usize> = all.iter().copied().zip(0..).collect();
        let mut sorted = Vec::new();
        for class in &mut self.classes {
            let mut members: Vec<Member> = (0..class.count).map(|i| class.member(i)).collect();
            members.sort_unstable_by_key(|member| rank[member]);
            class.keep_only(members.iter().map(|member| member.index).collect());
            sorted.extend(members);
        }
        self.classes.sort_by_key(|class| rank[&class.member(0)]);
        sorted.sort_unstable_by_key(|member| rank[member]);
        self.sorted = Some(sorted);
    }

    pub(crate) fn subgroup_count(&self) -> u64 {
        self.classes.iter().map(|class| u64::from(class.count)).sum()
    }

    /// Up to `count` subgroups of the flat list, from the position `first`.
    pub(crate) fn range(&self, first: u64, count: usize) -> Vec<Member> {
        if let Some(sorted) = &self.sorted {
            let first = usize::try_from(first).unwrap_or(usize::MAX);
            return sorted.iter().skip(first).take(count).copied().collect();
        }
        let mut members = Vec::new();
        let mut to_skip = first;
        for class in &self.classes {
            let skipped = to_skip.min(class.count.into());
            to_skip -= skipped;
            let positions = (skipped as u32..class.count).take(count - members.len());
            members.extend(positions.map(|position| class.member(position)));
        }
        members
    }

    /// Where `member` is in the flat list.
    pub(crate) fn position(&self, member: Member) -> Option<u64> {
        if let Some(sorted) = &self.sorted {
            return Some(sorted.iter().position(|&listed| listed == member)? as u64);
        }
        let i = self.classes.iter().position(|class| class.id == member.class)?;
        let before: u64 = self.classes[..i].iter().map(|class| u64::from(class.count)).sum();
        Some(before + u64::from(self.classes[i].position(member.index)?))
    }

    /// A clause about the undecided classes, if there are any.
    pub(crate) fn undecided_text(&self) -> Option<String> {
        (self.undecided > 0).then(|| {
            format!("the match is undecided for {}", counted(self.undecided, "other class"))
        })
    }
}

/// For each class, the members that a classic method found in its first `steps`.
fn replayed_members(
    workbench: &Workbench,
    plan: SearchPlan,
    steps: u32,
) -> Option<FxHashMap<ClassId, Vec<u32>>> {
    let replay = finished_replay(workbench, plan)?;
    let mut found: Vec<Member> =
        replay.discoveries(plan).filter(|&(_, step)| step <= steps).map(|(m, _)| m).collect();
    found.sort_unstable();
    let classes = found.chunk_by(|a, b| a.class == b.class);
    Some(classes.map(|class| (class[0].class, class.iter().map(|m| m.index).collect())).collect())
}

/// The generators that first gave the subgroup if a classic method found it, and otherwise few.
pub(crate) async fn listed_generators(
    workbench: &Workbench,
    plan: SearchPlan,
    member: Member,
    budget: &Budget,
) -> Vec<Element> {
    match finished_replay(workbench, plan).and_then(|replay| replay.first_generators(member)) {
        Some(generators) => generators,
        None => few_generators(workbench, member, budget).await,
    }
}
