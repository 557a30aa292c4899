//! A ready expression for each operation, in the group's own elements.

use subgroup_engine::{Element, Subgroup};

use crate::Context;
use crate::calculation::Calculation;

/// A name and an expression on each line. In an expression `%x` and `%y` are elements, `%1` is the
/// identity, `%X` is x in brackets, `%H` is a subgroup and `%N` a normal one, `%*` is the product and `%p` is a point.
const FOR_ELEMENTS: &str = "\
product: %x%*%y
inverse: inverse(%x)
power: %X^2
conjugate: conjugate(%x, %y)
commutator: commutator(%x, %y)
order: order(%x)
conjugacy class: class(%x)
";

const FOR_PERMUTATIONS: &str = "\
cycles: cycles(%x)
one-line form: one line(%x)
image of a point: image(%x, %p)
parity: parity(%x)
transpositions: transpositions(%x)
lexicographic index: index(%x)
from an index: permutation(%i)
";

const FOR_SETS: &str = "\
union: {%1, %x} ∪ {%y}
intersection: ⟨%x⟩ ∩ ⟨%y⟩
product of sets: {%1, %x}%*{%1, %y}
left coset: %y%*%H
right coset: %H%*%y
subsets: subsets(G, 2)
generate: ⟨%x, %y⟩
subgroup?: subgroup?({%1, %x, %y})
index: index(%H)
left cosets: cosets(%H)
right cosets: right cosets(%H)
quotient: G/%N
conjugacy classes: classes(G)
centre: centre(G)
derived subgroup: derived(G)
";

/// Operations that are called by their own name on a subgroup.
const FOR_SUBGROUPS: &str = "normal?,elements,generators,conjugates,normaliser,centraliser,core,normal closure,\
cyclic?,abelian?,nilpotent?,solvable?,simple?,maximal?,Sylow?";

/// Pairs of a short name and an expression. The subgroup in them is H, if one is selected.
pub fn examples(context: &Context) -> Vec<(String, String)> {
    let c = Calculation::new(context);
    let generators = c.group.generators();
    let x = generators.first().copied().unwrap_or(Element::IDENTITY);
    let y = generators.get(1).copied().unwrap_or(c.group.mul(x, x));
    let index = c.lexicographic_index(x).map(|index| index.replace(',', ""));
    let point = c.notation.points().and_then(|points| points.first());
    // A letter that is also an element's name has to be marked as the subgroup's.
    let selected = if c.notation.element("H", c.style).is_ok() { "elements(H)" } else { "H" };
    let h = if context.h.is_some() { selected.into() } else { c.span_text(&[y]) };
    let fill = |key| match key {
        'x' => c.label(x),
        // In brackets, one-line form would be a cycle.
        'X' if c.label(x).bytes().all(|byte| byte.is_ascii_digit()) => c.label(x),
        'X' => format!("({})", c.label(x)),
        'y' => c.label(y),
        '1' => c.label(Element::IDENTITY),
        '*' => c.times().into(),
        'p' => point.unwrap_or(&0).to_string(),
        'i' => index.clone().unwrap_or_default(),
        'N' if context.h.is_some_and(|h| is_normal(&c, h)) => selected.into(),
        'N' => "derived(G)".into(),
        _ => h.clone(),
    };
    let for_permutations = if point.is_some() { FOR_PERMUTATIONS } else { "" };
    let mut examples = Vec::new();
    for line in [FOR_ELEMENTS, for_permutations, FOR_SETS].concat().split('\n') {
        let Some((name, pattern)) = line.split_once(':') else { continue };
        if index.is_ok() || !name.ends_with(" index") {
            examples.push((name.into(), expand(&pattern[1..], &fill)));
        }
    }
    examples.extend(FOR_SUBGROUPS.split(',').map(|name| (name.into(), format!("{name}({h})"))));
    examples
}

fn is_normal(c: &Calculation, generators: &[Element]) -> bool {
    c.group.is_normal(&Subgroup::generated(c.group, generators.iter().copied()), c.whole())
}

fn expand(pattern: &str, fill: &dyn Fn(char) -> String) -> String {
    let mut text = String::new();
    let mut characters = pattern.chars();
    while let Some(c) = characters.next() {
        match c {
            '%' => text.extend(characters.next().map(fill)),
            _ => text.push(c),
        }
    }
    text
}
