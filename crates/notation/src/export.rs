//! Programs for GAP and Sage. They are written from numbers alone, never from the user's text.

use subgroup_engine::Permutation;

use crate::Notation;
use crate::text::join;

/// `definitions` are the statements that the expression `group` relies on.
pub(crate) fn gap_program(definitions: &str, group: &str) -> String {
    format!(
        "{definitions}G := {group};;\nPrint(Sum(ConjugacyClassesSubgroups(G), Size), \"\\n\");\n"
    )
}

/// GAP finds subgroups far sooner among permutations than among words. This is not for matrix
/// groups, whose isomorphism may be one of the whole general linear group.
pub(crate) fn gap_permutations(group: &str) -> String {
    format!("Image(IsomorphismPermGroup({group}))")
}

pub(crate) fn gap_group(generators: &[Permutation], points: Option<&[u32]>) -> String {
    let generators =
        generators.iter().map(|x| cycles(x, points, "")).filter(|cycles| !cycles.is_empty());
    match join(generators, ", ").as_str() {
        "" => "Group(())".into(),
        list => format!("Group([{list}])"),
    }
}

pub(crate) fn gap_group_of(notation: &Notation) -> String {
    gap_group(&notation.generators(), notation.points())
}

pub(crate) fn sage_program(notation: &Notation) -> String {
    let generators = notation.generators();
    let list =
        join(generators.iter().map(|x| format!("[{}]", cycles(x, notation.points(), ","))), ", ");
    format!(
        "G = PermutationGroup([{}])\n\
         print(sum(c.Size().sage() for c in libgap(G).ConjugacyClassesSubgroups()))\n",
        if list.is_empty() { "()" } else { &list }
    )
}

/// Both systems count from 1 and store every point up to the largest, so not all names can be kept.
fn cycles(x: &Permutation, points: Option<&[u32]>, separator: &str) -> String {
    let points =
        points.filter(|points| points.first() > Some(&0) && points.last() <= Some(&1_000_000));
    let name = |&point: &u32| points.map_or(point + 1, |points| points[point as usize]);
    join(
        x.cycles().iter().map(|cycle| format!("({})", join(cycle.iter().map(name), ","))),
        separator,
    )
}
