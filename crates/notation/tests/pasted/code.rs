//! Code from GAP, Sage, SymPy, Magma and Mathematica.

use subgroup_notation::{Conventions, Style, read};

use crate::{labels, open, refusal};

fn programs() -> impl Iterator<Item = (&'static str, String)> {
    let lines = include_str!("code.txt").lines().filter_map(|line| line.split_once(" :: "));
    lines.map(|(expected, text)| (expected, text.replace('¶', "\n")))
}

#[test]
fn programs_give_their_order_or_refusal_under_any_conventions() {
    let mut wrong = Vec::new();
    for (expected, text) in programs() {
        for other in [false, true] {
            let conventions = Conventions { left_to_right: other, dihedral_by_order: other };
            match read(&text, conventions) {
                Ok(reading) if reading.group.order().to_string() == expected => {}
                Err(refusal)
                    if expected.parse::<u32>().is_err() && refusal.message.contains(expected) => {}
                found => {
                    let found = found.map(|reading| reading.group.order()).map_err(|r| r.message);
                    wrong.push(format!("{text:?}: {found:?}, not {expected}"));
                    break;
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_program_reopens_from_its_link_and_so_do_its_subgroups() {
    for (_, text) in programs().filter(|(order, _)| order.parse().is_ok_and(|n: u32| n < 100)) {
        let reading = open(&text);
        assert_eq!(labels(&open(&reading.link_text)), labels(&reading), "{text}");
        let generators = reading.group.generators();
        let whole = open(&reading.notation.subgroup_text(generators));
        assert_eq!(whole.group.order(), reading.group.order(), "{text}");
        assert_eq!(open(&reading.notation.quotient_text(generators)).group.order(), 1, "{text}");
    }
}

#[test]
fn documented_examples_open() {
    let page = include_str!("../../../../docs/pasting.md");
    let cells = page.lines().filter_map(|line| line.strip_prefix("| ")?.split(" | ").next());
    let examples: Vec<_> = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    assert!(examples.len() > 10);
    examples.iter().for_each(|text| assert!(open(&text.replace("\\|", "|")).group.order() > 1));
}

#[test]
fn code_has_the_labels_of_the_same_group_typed() {
    for (code, typed) in [
        ("DihedralGroup(8)", "D4"),
        ("sage: QuaternionGroup()", "Q8"),
        ("Group([ (1,2), (2,4) ])", "(1 2), (2 4)"),
        ("PermutationGroup(Permutation(0,1,2))", "(0 1 2)"),
        ("AbelianGroup([2,4])", "C2 x C4"),
        ("F := FreeGroup(2);; F / [F.1^2, F.2^3, (F.1*F.2)^2];", "<f1,f2 | f1^2, f2^3, (f1 f2)^2>"),
        ("Group([[1,1],[0,1]]*Z(3)^0)", "[[1,1],[0,1]] mod 3"),
    ] {
        assert_eq!(labels(&open(code)), labels(&open(typed)), "{code}");
    }
    let reading = open("Group(PermList([2,1,3,4]))");
    assert_eq!(reading.notation.label(reading.group.generators()[0], Style::OneLine), "2134");
}

#[test]
fn the_other_dialects_and_the_other_groups_are_offered() {
    for (text, opened, offered) in [
        ("DihedralGroup(8)", 8, vec![16]),
        ("G := DihedralGroup(8);", 8, vec![16]),
        ("G := DihedralGroup(8);;", 8, vec![]),
        ("DicyclicGroup(4)", 4, vec![16]),
        ("G := SymmetricGroup(4);; H := Group((1,2,3));; Size(G);", 24, vec![3]),
    ] {
        let reading = open(text);
        let others = reading.alternatives.iter().map(|other| open(&other.text).group.order());
        assert_eq!((reading.group.order(), others.collect()), (opened, offered), "{text}");
    }
}

#[test]
fn what_was_not_used_is_said() {
    let text = "gap> a := (1,2);;\ngap> H := Group((1,2,3));\nGroup([ (1,2,3) ])\ngap> Group(a);";
    let remarks = open(text).conventions;
    let unused = "not used: “H := Group((1,2,3))” on line 2, the printed output";
    assert_eq!(remarks[remarks.len() - 2..], ["read as GAP code", unused]);
}

#[test]
fn a_statement_that_is_not_understood_is_pointed_at_and_can_be_left_out() {
    let text = "gap> G := SymmetricGroup(4);; # σ\ngap> H := Frobnicate(G);;";
    let refusal = refusal(text);
    assert_eq!(&text[refusal.span.unwrap()], "Frobnicate");
    assert_eq!(open(&refusal.suggestions[0].text).group.order(), 24);
}

#[test]
fn a_group_past_the_limit_is_refused_with_its_code() {
    assert!(refusal("sage: SymmetricGroup(30)").gap_code.unwrap().contains("SymmetricGroup(30)"));
}

#[test]
fn programs_that_grow_without_bound_are_refused_on_a_small_stack() {
    let texts = [
        format!("l := [1];; {} Group(l);", "l := [l, l];; ".repeat(100)),
        format!("l := [1];; {} Group(l);", "l := [l];; ".repeat(1500)),
        format!("F := FreeGroup(1);; w := F.1;; {} F/[w];", "w := w*w;; ".repeat(100)),
        format!("G := CyclicGroup(2);; {}", "G := DirectProduct(G, G);; ".repeat(100)),
        format!("x := E(3);; {} Group([[x]]);", "x := x*x+1;; ".repeat(100)),
        "SymmetricGroup([1..1000000000000])".into(),
        "x := 1;; ".repeat(100_000),
        format!("gap> {}(1,2){};", "Group(".repeat(39), ")".repeat(39)),
    ];
    let check = move || texts.iter().for_each(|text| assert!(!refusal(text).message.is_empty()));
    std::thread::Builder::new().stack_size(512 << 10).spawn(check).unwrap().join().unwrap();
}

/// Whatever is cut out of a program, it is read or refused, and a refusal points into it.
#[test]
fn damaged_programs_are_read_or_refused() {
    let mut random = subgroup_engine::Random::new(11);
    for (_, text) in programs().filter(|(order, _)| order.len() != 4) {
        let characters: Vec<char> = text.chars().collect();
        for _ in 0..12 {
            let start = random.below(characters.len() as u32) as usize;
            let end = characters.len().min(start + 1 + random.below(6) as usize);
            let damaged: String = characters[..start].iter().chain(&characters[end..]).collect();
            if let Err(refusal) = read(&damaged, Conventions::default()) {
                assert!(refusal.span.is_none_or(|span| damaged.get(span).is_some()), "{damaged}");
            }
        }
    }
}
