//! Texts and their trees.

use subgroup_notation::syntax::{Kind, Mode, Node, Source, parse};

/// A tree with every node in brackets: ‹…› a list, {…} a sequence, and (…) an operation.
fn shape(source: Source, node: &Node) -> String {
    let children: Vec<_> = node.children().iter().map(|child| shape(source, child)).collect();
    match &node.kind {
        Kind::Name(text) | Kind::Number(text) => text.clone(),
        Kind::Bracketed(bracket, _) => format!("{bracket:?}[{}]", children[0]),
        Kind::List(_) => format!("‹{}›", children.join(", ")),
        Kind::Sequence(_) => format!("{{{}}}", children.join(" ")),
        Kind::Chain(_, links) => {
            let mut text = children[0].clone();
            for (link, operand) in links.iter().zip(&children[1..]) {
                text += &format!(" {:?} {operand}", link.operator);
            }
            format!("({text})")
        }
        Kind::Prefix(operator, _) => format!("({operator:?} {})", children[0]),
        Kind::Prime(_) => format!("({}')", children[0]),
        Kind::Power(..) => format!("({})", children.join("^")),
        Kind::Member(..) => format!("({})", children.join(".")),
        Kind::Call(..) => format!("({})", children.join(" of ")),
        _ => source.slice(&node.span).into(),
    }
}

fn assert_shapes(mode: Mode, cases: &[(&str, &str)]) {
    let mut wrong = Vec::new();
    for &(text, expected) in cases {
        let source = Source::new(text);
        let found = parse(source, source.span(), mode)
            .map_or_else(|refusal| refusal.message, |tree| shape(source, &tree));
        if found != expected {
            wrong.push(format!("{text} gives {found}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn groups_have_their_shapes() {
    assert_shapes(
        Mode::Group,
        &[
            ("Z2xZ3 : Z2", "(Z2 Times (Z3 Colon Z2))"),
            ("Q8wrC2", "(Q8 Wreath C2)"),
            ("Z/2ZxZ/4Z", "((Z Slash {2 Z}) Times (Z Slash {4 Z}))"),
            ("4Z/12Z", "({4 Z} Slash {12 Z})"),
            ("(ℤ₈^*, ·)", "Round[‹(Z_8^*), ·›]"),
            ("{\\displaystyle \\mathrm {S} _{4}}", "S_4"),
            ("<x,y : y x y = x⁻¹>", "Angle[(‹x, y› Colon ({y x y} Equals (x^(Minus 1))))]"),
            ("⟨⟩ in a = 21, b = 1", "(Angle[] In ‹(a Equals 21), (b Equals 1)›)"),
            ("[1/2 -1; 0 α + 1]", "Square[‹(1 Slash 2), (Minus 1), 0, (α Plus 1)›]"),
            ("\\frac{\\sqrt3}2", "Round[(Round[(Root 3)] Slash Round[2])]"),
            ("C8⋊₁C4", "(C8 RightSemidirect {(Underscore 1) C4})"),
            ("(1 2)\n(3 … 5)", "‹Round[{1 2}], Round[{3 … 5}]›"),
            ("O^+_4(2)", "(O+_4 of Round[2])"),
            ("S4 @", "“@” has no meaning here."),
            ("1,,2", "Something is missing before this “,”."),
        ],
    );
}

#[test]
fn questions_have_their_shapes() {
    assert_shapes(
        Mode::Calculator,
        &[
            ("|G'|/|Z(G)|", "(Bars[(G')] Slash Bars[(Z of Round[G])])"),
            ("|H||K|", "{Bars[H] Bars[K]}"),
            ("H | K & G", "(H Bar (K Intersection G))"),
            ("[G : H ∩ <s>]", "Square[(G Colon (H Intersection Angle[s]))]"),
            ("even?(12)(3)", "{(even? of Round[12]) Round[3]}"),
            ("y x y = 9 -5", "({y x y} Equals (9 Minus 5))"),
            ("G/Z2xZ2", "(G Slash (Z2 Times Z2))"),
        ],
    );
}

#[test]
fn code_has_its_shapes() {
    assert_shapes(
        Mode::Code,
        &[
            ("(1,2)\\\n(3,4)^2 # no", "({Round[‹1, 2›] Round[‹3, 4›]}^2)"),
            ("a/F.1**2*~b", "(a Slash ((F.1)^2) Star (Tilde b))"),
            ("G.f(k='a',\n)[2]", "(((G.f) of Round[(k Equals 'a')]) of Square[2])"),
            ("⟨#3⟩ in G / ⟨r²⟩", "(⟨#3⟩ In (G Slash ⟨r²⟩))"),
            ("sub<G | x, [1..4]>", "(sub of Angle[(G Bar ‹x, Square[(1 Range 4)]›)])"),
        ],
    );
}
