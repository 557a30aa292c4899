//! Printing and parsing round-trip, and labels multiply as they should.

use subgroup_engine::{Element, Random, Subgroup};
use subgroup_notation::{Conventions, Reading, Style};

use crate::{documented, open, open_with, small_spellings};

const LEFT_TO_RIGHT: Conventions = Conventions { left_to_right: true, dihedral_by_order: false };

pub(crate) fn labels(reading: &Reading) -> Vec<String> {
    reading.notation.elements().iter().map(|&x| reading.notation.label(x, Style::Own)).collect()
}

pub(crate) fn assert_round_trips(
    Reading { group, notation, link_text, .. }: &Reading,
    random: &mut Random,
) {
    assert_eq!(
        (notation.elements().len(), notation.elements()[0]),
        (group.order() as usize, Element::IDENTITY)
    );
    for _ in 0..8 {
        let x = Element::from_index(random.below(group.order()) as usize);
        assert_eq!(notation.elements()[notation.place(x)], x);
        for style in [Style::Own, Style::OneLine, Style::Index, Style::Letter] {
            let label = notation.label(x, style);
            assert_eq!(notation.element(&label, style), Ok(x), "{label} in {link_text}");
        }
    }
}

/// Opens a random subgroup or quotient, and checks it against its parent.
pub(crate) fn random_section(
    parent: &Reading,
    conventions: Conventions,
    random: &mut Random,
) -> Reading {
    let Reading { group, notation, .. } = parent;
    let generators: Vec<_> = (0..random.below(3))
        .map(|_| Element::from_index(random.below(group.order()) as usize))
        .collect();
    let (section, order) = if random.below(2) == 0 {
        let section = open_with(&notation.subgroup_text(&generators), conventions);
        let subgroup = Subgroup::generated(group, generators);
        let own = notation.elements().iter().filter(|&&x| subgroup.contains(x));
        assert_eq!(
            labels(&section),
            own.map(|&x| notation.label(x, Style::Own)).collect::<Vec<_>>(),
            "{}",
            section.link_text
        );
        (section, subgroup.order())
    } else {
        let normal = group.normal_closure(&generators, &Subgroup::whole(group));
        (
            open_with(&notation.quotient_text(normal.generators()), conventions),
            group.order() / normal.order(),
        )
    };
    assert_eq!(section.group.order(), order, "{}", section.link_text);
    assert_eq!(
        labels(&open_with(section.parent.as_ref().unwrap(), conventions)),
        labels(parent),
        "{}",
        section.link_text
    );
    section
}

#[test]
fn groups_and_their_sections_round_trip() {
    let random = &mut Random::new(1);
    for text in small_spellings().into_iter().chain(documented()) {
        for conventions in [Conventions::default(), LEFT_TO_RIGHT] {
            let mut reading = open_with(&text, conventions);
            for _ in 0..if reading.group.order() < 1000 { 4 } else { 0 } {
                assert_round_trips(&reading, random);
                assert_eq!(labels(&open_with(&reading.link_text, conventions)), labels(&reading));
                reading = random_section(&reading, conventions, random);
            }
        }
    }
}

#[test]
fn elements_come_in_their_natural_order() {
    for (text, expected) in [
        ("S3", "();(2 3);(1 2);(1 2 3);(1 3 2);(1 3)"),
        ("D3", "e;r;r²;s;rs;r²s"),
        ("Q8", "1;−1;i;−i;j;−j;k;−k"),
        ("Z2 x U(3)", "(0, 1);(0, 2);(1, 1);(1, 2)"),
        ("<a,b | a^3, b^2, abab>", "e;a;b;a²;ab;ba"),
        ("Z6 / <3>", "N;1 + N;2 + N"),
        ("Inn(Q8)", "id;(i ↦ i, j ↦ −j);(i ↦ −i, j ↦ j);(i ↦ −i, j ↦ −j)"),
        ("Out(D4)", "N;(r ↦ r, s ↦ rs)N"),
        ("GL(1,4)", "[1];[α];[α+1]"),
        ("(0 70)", "();(0 70)"),
    ] {
        assert_eq!(labels(&open(text)).join(";"), expected);
    }
    let Reading { notation, .. } = open_with("S7", LEFT_TO_RIGHT);
    assert!(
        notation
            .elements()
            .iter()
            .map(|&x| notation.label(x, Style::OneLine))
            .is_sorted_by(|a, b| a < b)
    );
}

#[test]
fn labels_multiply_as_written() {
    let default = Conventions::default();
    for (text, conventions, x, y, product) in [
        ("S5", default, "23451", "p[5,2,3,1,4]", "(2 3 4)"),
        ("S3", LEFT_TO_RIGHT, "(1 2)", "(2 3)", "(1 3 2)"),
        ("S3", LEFT_TO_RIGHT, "(1 2)(2 3)", "e", "(1 3 2)"),
        ("S3 x Q8", LEFT_TO_RIGHT, "((12), i)", "((23), j)", "((1 3 2), k)"),
        ("S3 x Q8", default, "((12), -j)", "((23), i)", "((1 2 3), k)"),
        ("D5", LEFT_TO_RIGHT, "s", "r^2", "r³s"),
        ("Aut(D4)", default, "r -> r^3", "s -> rs", "(r ↦ r³, s ↦ r³s)"),
        ("Aut(D4)", LEFT_TO_RIGHT, "r -> r^3", "s -> rs", "(r ↦ r³, s ↦ rs)"),
        ("Dic3", default, "ab", "b", "a⁴"),
        ("C7 : C3", default, "b", "a", "a²b"),
        ("<a,b | a^7, b^3, ba = a^2b>", default, "a2", "b", "ba"),
        ("GL(2,5)", default, "[[1,2],[3,4]]", "[0 1; 1 0]", "[2 1; 4 3]"),
        ("Z1000000", default, "999999", "-4", "999995"),
        (
            "A B C D E F\nB C A E F D\nC A B F D E\nD F E A C B\nE D F B A C\nF E D C B A",
            LEFT_TO_RIGHT,
            "B",
            "D",
            "E",
        ),
    ] {
        let Reading { group, notation, .. } = open_with(text, conventions);
        let [x, y] = [x, y].map(|label| notation.element(label, Style::Own).unwrap());
        assert_eq!(notation.label(group.mul(x, y), Style::Own), product, "{text}");
    }
    let outside = open("A4").notation.element("(1 2)", Style::Own).unwrap_err();
    assert_eq!(outside.message, "(1 2) is a permutation, but it is not in this group.");
}

#[test]
fn elements_have_other_spellings() {
    for (group, text, label) in [
        ("D4/<r>", "s<r>", "sN"),
        ("D4/<r>", "<r>rs", "sN"),
        ("Z12/<4>", "5+<4>", "1 + N"),
        ("SL(2,3)", "-I", "[2 0; 0 2]"),
        ("(a b c), (a b)", "(ab)(bc)", "(a b c)"),
        ("μ6", "e^(2πi/3)", "ζ₃"),
        ("2T", "(1+i+j+k)/2", "1/2+i/2+j/2+k/2"),
    ] {
        let notation = open(group).notation;
        assert_eq!(notation.label(notation.element(text, Style::Own).unwrap(), Style::Own), label);
    }
    for (group, text) in [("Q8", "I"), ("A4", "(1234)"), ("D4/<r>", "r<s>"), ("S3", "(a b)")] {
        assert!(open(group).notation.element(text, Style::Own).is_err(), "{text} in {group}");
    }
}
