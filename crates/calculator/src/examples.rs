//! A ready expression for each operation, in the group's own elements.

use subgroup_engine::{Budget, Element, Subgroup, factorise};
use subgroup_notation::Style;

use crate::calculation::{Calculation, Context};
use crate::operations::{Operation, homomorphism_text};
use crate::shape::Shape;

/// Operations that are called by their own name on a subgroup.
const OF_A_SUBGROUP: [&str; 17] = [
    "normal?",
    "characteristic?",
    "double cosets",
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

/// Lines to try, under a heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Topic {
    pub heading: &'static str,
    /// Pairs of a short name and an expression.
    pub examples: Vec<(String, String)>,
}

/// The subgroup in the examples is H, if one is selected.
pub async fn examples(context: &Context<'_>, shapes: &[Shape], budget: &Budget) -> Vec<Topic> {
    examples_in(&Calculation::new(context, budget).with_shapes(shapes)).await
}

/// The example whose name is a name of `operation`.
pub(crate) async fn example_of(operation: Operation, c: &Calculation<'_>) -> Option<String> {
    let mut examples = examples_in(c).await.into_iter().flat_map(|topic| topic.examples);
    examples.find(|(name, _)| Operation::named(name) == Some(operation)).map(|(_, text)| text)
}

async fn examples_in(c: &Calculation<'_>) -> Vec<Topic> {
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

    let mut elements = vec![
        ("product", format!("{x}{times}{y}")),
        ("inverse", format!("inverse({x})")),
        ("power", square),
        ("conjugate", format!("conjugate({x}, {y})")),
        ("commutator", format!("commutator({x}, {y})")),
        ("order", format!("order({x})")),
        ("conjugacy class", format!("class({x})")),
        ("shortest word", format!("word({x}{times}{y}{times}{x})")),
        ("element orders", "element orders(G)".into()),
        ("all generators", format!("all generators(⟨{x}⟩)")),
    ];
    if let Some([point, ..]) = c.notation.points() {
        elements.extend([
            ("cycles", format!("cycles({x})")),
            ("one-line form", format!("one line({x})")),
            ("image of a point", format!("image({x}, {point})")),
            ("parity", format!("parity({x})")),
            ("transpositions", format!("transpositions({x})")),
        ]);
    }
    if let Ok(index) = c.lexicographic_index(first) {
        elements.push(("lexicographic index", format!("index({x})")));
        elements.push(("from an index", format!("permutation({index})")));
    }
    let sets = vec![
        ("union", format!("{{{e}, {x}}} ∪ {{{y}}}")),
        ("intersection", format!("⟨{x}⟩ ∩ ⟨{y}⟩")),
        ("product of sets", format!("{{{e}, {x}}}{times}{{{e}, {y}}}")),
        ("left coset", format!("{y}{times}{h}")),
        ("right coset", format!("{h}{times}{y}")),
        ("subsets", "subsets(G, 2)".into()),
        ("generate", format!("⟨{x}, {y}⟩")),
        ("subgroup?", format!("subgroup?({{{e}, {x}, {y}}})")),
    ];
    let mut subgroups = vec![
        ("index", format!("index({h})")),
        ("left cosets", format!("cosets({h})")),
        ("right cosets", format!("right cosets({h})")),
        ("quotient", format!("G/{normal}")),
    ];
    subgroups.extend(OF_A_SUBGROUP.map(|name| (name, format!("{name}({h})"))));
    let p = factorise(c.group.order()).first().map_or(2, |&(p, _)| p);
    let group = vec![
        ("conjugacy classes", "classes(G)".into()),
        ("centre", "centre(G)".into()),
        ("derived subgroup", "derived(G)".into()),
        ("Sylow subgroups", format!("Syl_{p}(G)")),
        ("composition series", "composition series(G)".into()),
        ("table of marks", "marks(G)".into()),
    ];
    let conjugation = conjugation_text(c, second);
    let maps = vec![
        ("Aut", "Aut(G)".into()),
        ("Inn", "Inn(G)".into()),
        ("Out", "Out(G)".into()),
        ("Hom", "Hom(G, S3)".into()),
        ("map", format!("hom(G, {conjugation})")),
    ];
    let topics = [
        ("Elements", elements),
        ("Sets", sets),
        ("Subgroups", subgroups),
        ("Structure", group),
        ("Maps", maps),
        ("Actions", actions(c, &x, &h)),
    ];
    let owned = |(name, text): (&str, String)| (name.to_owned(), text);
    let topic = |(heading, examples): (_, Vec<_>)| Topic {
        heading,
        examples: examples.into_iter().map(owned).collect(),
    };
    topics.map(topic).into()
}

/// Conjugation by `g` is a homomorphism of any group.
fn conjugation_text(c: &Calculation, g: Element) -> String {
    let pairs: Vec<_> =
        c.group.generators().iter().map(|&x| (x, c.group.conjugate(x, g))).collect();
    if pairs.is_empty() || c.style != Style::Own {
        return c.arrows_text(c, &pairs);
    }
    homomorphism_text(c.notation, c.notation, &pairs)
}

/// On the most concrete things that the group moves. `x` and `h` are an element and a subgroup.
fn actions(c: &Calculation, x: &str, h: &str) -> Vec<(&'static str, String)> {
    let (objects, object) = match (c.notation.points(), c.shapes.first()) {
        (Some([_, ..]), _) => ("points", c.notation.point_name(0)),
        (_, Some(_)) => ("vertices", "vertex".into()),
        _ => ("elements", x.into()),
    };
    let is_solid = c.shapes.first().is_some_and(|shape| shape.faces.len() > 1);
    let coloured = if is_solid { "faces" } else { objects };
    vec![
        ("orbits", format!("orbits({h}, {objects})")),
        ("orbit", format!("orbit({object})")),
        ("stabiliser", format!("stabiliser({object})")),
        ("fixed points", format!("fixed({x}, {objects})")),
        ("kernel", format!("kernel(cosets({h}))")),
        ("action", "action(conjugation)".into()),
        ("colourings", format!("colourings({coloured}, 2)")),
        ("cycle index", format!("cycle index({coloured})")),
    ]
}
