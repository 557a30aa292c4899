//! Mangled lines, and questions that are too large.

use subgroup_engine::Random;

use crate::language::groups_of_every_kind;
use crate::{Fixture, evaluate, fact};

fn mutate(text: &str, other: &str, random: &mut Random) -> String {
    let odd: Vec<char> = "()[]{}⟨⟩<>,^⁻²∘*+-−/∪∩∅?GHK0199 \n\u{a0}é₄😀\\".chars().collect();
    let mut text: Vec<char> = text.chars().collect();
    for _ in 0..=random.below(3) {
        let at = random.below(text.len() as u32 + 1) as usize;
        let end = text.len().min(at + random.below(4) as usize);
        let insertion = match random.below(4) {
            0 => Vec::new(),
            1 => other.chars().collect(),
            _ => vec![odd[random.below(odd.len() as u32) as usize]],
        };
        text.splice(at..end, insertion);
    }
    text.into_iter().collect()
}

#[test]
fn a_mangled_line_is_answered_or_refused_with_a_span() {
    let (mut random, mut answered) = (Random::new(5), 0);
    for group in groups_of_every_kind() {
        let fixture = Fixture::new(&group).select("centre(G)");
        let seeds = fixture.examples();
        for _ in 0..2000 {
            let [text, other] =
                [(); 2].map(|()| &seeds[random.below(seeds.len() as u32) as usize].1);
            let text = mutate(text, other, &mut random);
            match evaluate(&text, &fixture.context()) {
                Ok(_) => answered += 1,
                Err(refusal) => assert!(
                    text.get(refusal.span.unwrap()).is_some() && !refusal.message.is_empty(),
                    "{text}"
                ),
            }
        }
    }
    assert!(answered > 1000);
}

#[test]
fn depth_and_length_are_limited() {
    for (group, opener) in
        [("S4", "("), ("S4", "{"), ("S4", "["), ("S4", "<"), ("S4", "core("), ("Z12", "- ")]
    {
        assert!(
            Fixture::new(group).refusal(&opener.repeat(9000)).message.contains("nested"),
            "{opener}"
        );
    }
    assert!(Fixture::new("S4").refusal(&"(1 2)*".repeat(10_000)).message.contains("too long"));
}

#[test]
fn long_lists_are_cut() {
    let s7 = Fixture::new("S7");
    assert!(s7.answer("G").value.ends_with(", … and 5,016 more}"));
    assert_eq!(s7.answer("cosets(⟨(1 2)⟩)").steps[24], "… and 2,496 more");
    s7.check(&[("subsets(G, 2520)", "a number of 1,516 digits")]);
}

#[test]
fn s10_is_answered_or_refused() {
    let s10 = Fixture::new("S10").select("⟨(1 2 3 4 5)⟩");
    s10.check(&[
        ("order(normaliser(H))", "2,400"),
        ("index(permutation(3628799))", "3,628,799"),
        ("maximal?(H)", "no"),
        ("right cosets(H)", "725,760 right cosets"),
    ]);
    assert!(s10.refusal("G G").message.contains("too many multiplications"));
    let facts = s10.subgroup_facts(s10.h.as_ref().unwrap());
    assert!(fact(&facts, "Normaliser").starts_with("⟨") && fact(&facts, "Cyclic") == "yes");
    assert!(fact(&s10.group_facts(), "Conjugacy classes").starts_with("left out"));
}

#[test]
fn nothing_is_left_out_in_s7() {
    let s7 = Fixture::new("S7");
    let search = subgroup_engine::Search::complete(&s7.reading.group);
    for id in search.class_ids() {
        for fact in s7.subgroup_facts(search.class(id).generators) {
            assert!(
                !fact.value.contains("left out") && !fact.value.contains("smallest found"),
                "{fact:?}"
            );
        }
    }
}
