//! The page's queries, asked without a page.

mod budget;
mod graphs;
mod lattice;
mod list;
mod maps;
mod replay;
mod samples;
mod shapes;
mod states;
mod table;

use subgroup_workbench::{Conventions, GeneratorLabels, Workbench};

fn searched(text: &str) -> Workbench {
    let workbench = Workbench::open(text, Conventions::default()).unwrap();
    workbench.finish_search();
    workbench
}

fn labels(generators: &[&str]) -> GeneratorLabels {
    GeneratorLabels(generators.iter().map(|&label| label.to_owned()).collect())
}
