//! The automorphisms of the group and their orbits on the classes, worked out once.

use std::rc::Rc;

use subgroup_engine::{Automorphisms, Budget, ClassId, LimitError};

use crate::diagnostic::Diagnostic;
use crate::query::QueryOutcome;
use crate::workbench::Workbench;

#[derive(Default)]
struct KnownAutomorphisms {
    automorphisms: Option<QueryOutcome<Rc<Automorphisms>>>,
    orbits: Option<Rc<ClassOrbits>>,
}

/// The classes of subgroups, up to automorphism.
pub(crate) struct ClassOrbits {
    /// For each class, the number of its orbit. They are numbered from 0, by ascending order.
    numbers: Vec<u32>,
    /// The number of subgroups in each orbit.
    sizes: Vec<u64>,
}

impl ClassOrbits {
    pub(crate) fn count(&self) -> u32 {
        self.sizes.len() as u32
    }

    pub(crate) fn number(&self, class: ClassId) -> u32 {
        self.numbers[class.index()]
    }

    pub(crate) fn is_characteristic(&self, class: ClassId) -> bool {
        self.sizes[self.number(class) as usize] == 1
    }
}

fn refusal(limit: LimitError) -> Box<Diagnostic> {
    Diagnostic::new(format!("The automorphisms cannot be used: {limit}."))
}

pub(crate) async fn automorphisms(
    workbench: &Workbench,
    budget: &Budget,
) -> QueryOutcome<Rc<Automorphisms>> {
    let cache = workbench.cache::<KnownAutomorphisms>();
    if let Some(known) = &cache.borrow().automorphisms {
        return known.clone();
    }
    let found = Automorphisms::new(workbench.group(), budget).await;
    let found = found.map(Rc::new).map_err(refusal);
    cache.borrow_mut().automorphisms = Some(found.clone());
    found
}

/// Refused unless the search is complete.
pub(crate) async fn class_orbits(
    workbench: &Workbench,
    budget: &Budget,
) -> QueryOutcome<Rc<ClassOrbits>> {
    let cache = workbench.cache::<KnownAutomorphisms>();
    if let Some(known) = &cache.borrow().orbits {
        return Ok(known.clone());
    }
    let automorphisms = automorphisms(workbench, budget).await?;
    let firsts = automorphisms.class_orbits(&mut *workbench.search().await, budget).await;
    let firsts = firsts.map_err(refusal)?;
    let mut classes: Vec<ClassId> = (0..firsts.len() as u32).map(ClassId).collect();
    classes.sort_by_key(|&class| workbench.order(class));
    let mut orbits = ClassOrbits { numbers: vec![0; firsts.len()], sizes: Vec::new() };
    for class in classes {
        let first = firsts[class.index()];
        if first == class {
            orbits.numbers[first.index()] = orbits.count();
            orbits.sizes.push(0);
        }
        let number = orbits.number(first);
        orbits.numbers[class.index()] = number;
        orbits.sizes[number as usize] += u64::from(workbench.length(class));
        budget.spend(1).await;
    }
    let orbits = Rc::new(orbits);
    cache.borrow_mut().orbits = Some(orbits.clone());
    Ok(orbits)
}
