//! Programs for GAP and Sage. They are written from numbers alone, never from the user's text.

use subgroup_constructions::Word;
use subgroup_engine::Permutation;

use crate::notation::Notation;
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

/// `word` in the generators of the free group called `free`.
pub(crate) fn gap_word(word: &Word, free: &str) -> String {
    let gap = |word| gap_word(word, free);
    match word {
        Word::Letter(index) => format!("{free}.{}", index + 1),
        Word::Product(factors) if factors.is_empty() => format!("One({free})"),
        Word::Product(factors) => join(factors.iter().map(gap), "*"),
        Word::Power(base, exponent) => match **base {
            Word::Letter(_) => format!("{}^{exponent}", gap(base)),
            _ => format!("({})^{exponent}", gap(base)),
        },
        Word::Conjugate(pair) => format!("({})^({})", gap(&pair[0]), gap(&pair[1])),
        Word::Commutator(pair) => format!("Comm({}, {})", gap(&pair[0]), gap(&pair[1])),
    }
}

impl Notation {
    /// A GAP program that defines `G` and prints its number of subgroups.
    pub fn gap_code(&self) -> String {
        self.origin.gap_code.clone()
    }

    /// The same in Sage.
    pub fn sage_code(&self) -> String {
        let generator = |x| format!("[{}]", cycles(x, self.points(), ","));
        let list = join(self.generators().iter().map(generator), ", ");
        format!(
            "G = PermutationGroup([{}])\n\
             print(sum(c.Size().sage() for c in libgap(G).ConjugacyClassesSubgroups()))\n",
            if list.is_empty() { "()" } else { &list }
        )
    }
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
