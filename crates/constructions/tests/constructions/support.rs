//! Short ways from a construction to the numbers that describe it.

use subgroup_constructions::{
    Action, Cyclotomic, ExactGroup, Matrix, MatrixGenerators, Orbit, Steps,
};
use subgroup_engine::{Group, Permutation, Search};

pub(crate) fn group(generators: &[Permutation]) -> Group {
    Group::new(generators).unwrap()
}

pub(crate) fn order(action: &Action) -> u32 {
    group(&action.generators).order()
}

/// The order, the number of subgroups and the number of their classes.
pub(crate) fn counts(generators: &[Permutation]) -> (u32, u64, usize) {
    let group = group(generators);
    let search = Search::complete(&group);
    (group.order(), search.subgroup_count(), search.class_count())
}

pub(crate) fn on_vectors(generators: MatrixGenerators) -> Vec<Permutation> {
    let MatrixGenerators { ring, dimension, matrices } = generators;
    let orbit = Orbit::new(ring, dimension, &matrices, &mut Steps::default()).unwrap();
    matrices.iter().map(|matrix| orbit.permutation(matrix).unwrap()).collect()
}

pub(crate) fn on_exact_vectors(matrices: &[Matrix<Cyclotomic>]) -> Vec<Permutation> {
    let group = ExactGroup::of_matrices(matrices[0].dimension(), matrices, &mut Steps::default());
    group.unwrap().generators().to_vec()
}

/// Cycles on points that are counted from 1, as GAP reads them.
pub(crate) fn written(generators: &[Permutation]) -> String {
    let write = |x: &Permutation| {
        let mut text = String::new();
        for cycle in x.cycles() {
            let points: Vec<String> = cycle.iter().map(|p| (p + 1).to_string()).collect();
            text += &format!("({})", points.join(","));
        }
        if text.is_empty() { "()".into() } else { text }
    };
    generators.iter().map(write).collect::<Vec<_>>().join(", ")
}
