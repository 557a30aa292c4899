//! Real replies, for the model's tests.

use subgroup_workbench::{Conventions, Lattice, LatticeQuery, Query, Workbench};

pub(super) fn searched(text: &str) -> (Workbench, Lattice) {
    let workbench = Workbench::open(text, Conventions::default()).unwrap();
    workbench.finish_search();
    let lattice = LatticeQuery::default().ask(&workbench).unwrap();
    (workbench, lattice)
}
