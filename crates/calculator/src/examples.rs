//! A ready expression for each operation, in the group's own elements.

use subgroup_engine::{Budget, Element, Subgroup};

use crate::calculation::{Calculation, Context};
use crate::operations::Operation;

/// Operations that are called by their own name on a subgroup.
const OF_A_SUBGROUP: [&str; 15] = [
    "normal?",
    "elements",
    "generators",
    "conjugates",
    "normaliser",
    "centraliser",
    "core",
    "normal closure",
    "cyclic?",
    "abelian?",
    "nilpotent?",
    "solvable?",
    "simple?",
    "maximal?",
    "Sylow?",
];

/// Pairs of a short name and an expression. The subgroup in them is H, if one is selected.
pub async fn examples(context: &Context<'_>, budget: &Budget) -> Vec<(String, String)> {
    examples_in(&Calculation::new(context, budget)).await
}

/// The example whose name is a name of `operation`.
pub(crate) async fn example_of(operation: Operation, c: &Calculation<'_>) -> Option<String> {
    let mut examples = examples_in(c).await.into_iter();
    examples.find(|(name, _)| Operation::named(name) == Some(operation)).map(|(_, text)| text)
}

async fn examples_in(c: &Calculation<'_>) -> Vec<(String, String)> {
    let generators = c.group.generators();
    let first = generators.first().copied().unwrap_or(Element::IDENTITY);
    let second = generators.get(1).copied().unwrap_or(c.group.mul(first, first));
    let [e, x, y] = [Element::IDENTITY, first, second].map(|x| c.label(x));
    let times = c.times();

    let mut h = c.span_text(&[second]);
    let mut normal = "derived(G)".to_owned();
    if let Some(generators) = c.context.h {
        // A letter that is also an element's label has to be marked as the subgroup's.
        h = if c.notation.element("H", c.style).is_ok() { "elements(H)" } else { "H" }.into();
        if c.group.is_normal(&Subgroup::generated(c.group, generators.iter().copied()), &c.whole) {
            normal = h.clone();
        }
        c.budget.checkpoint().await;
    }
    // In brackets, one-line form would be a cycle.
    let is_digits = x.bytes().all(|byte| byte.is_ascii_digit());
    let square = if is_digits { format!("{x}^2") } else { format!("({x})^2") };

    let mut examples = vec![
        ("product", format!("{x}{times}{y}")),
        ("inverse", format!("inverse({x})")),
        ("power", square),
        ("conjugate", format!("conjugate({x}, {y})")),
        ("commutator", format!("commutator({x}, {y})")),
        ("order", format!("order({x})")),
        ("conjugacy class", format!("class({x})")),
    ];
    if let Some([point, ..]) = c.notation.points() {
        examples.extend([
            ("cycles", format!("cycles({x})")),
            ("one-line form", format!("one line({x})")),
            ("image of a point", format!("image({x}, {point})")),
            ("parity", format!("parity({x})")),
            ("transpositions", format!("transpositions({x})")),
        ]);
    }
    if let Ok(index) = c.lexicographic_index(first) {
        examples.push(("lexicographic index", format!("index({x})")));
        examples.push(("from an index", format!("permutation({index})")));
    }
    examples.extend([
        ("union", format!("{{{e}, {x}}} ∪ {{{y}}}")),
        ("intersection", format!("⟨{x}⟩ ∩ ⟨{y}⟩")),
        ("product of sets", format!("{{{e}, {x}}}{times}{{{e}, {y}}}")),
        ("left coset", format!("{y}{times}{h}")),
        ("right coset", format!("{h}{times}{y}")),
        ("subsets", "subsets(G, 2)".into()),
        ("generate", format!("⟨{x}, {y}⟩")),
        ("subgroup?", format!("subgroup?({{{e}, {x}, {y}}})")),
        ("index", format!("index({h})")),
        ("left cosets", format!("cosets({h})")),
        ("right cosets", format!("right cosets({h})")),
        ("quotient", format!("G/{normal}")),
        ("conjugacy classes", "classes(G)".into()),
        ("centre", "centre(G)".into()),
        ("derived subgroup", "derived(G)".into()),
    ]);
    examples.extend(OF_A_SUBGROUP.map(|name| (name, format!("{name}({h})"))));
    examples.into_iter().map(|(name, text)| (name.to_owned(), text)).collect()
}
