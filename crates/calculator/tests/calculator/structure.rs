//! Words, series, Sylow subgroups and other counts, against plain searches where there are any.

use subgroup_engine::{Group, Search, Subgroup, factorise};

use crate::Fixture;

const GROUPS: [&str; 12] = [
    "C1",
    "Z12",
    "D4",
    "C2^4",
    "C3^2 x C2",
    "C4 x C4",
    "S4",
    "SL(2,3)",
    "S5",
    "SL(2,5)",
    "A5 x C2",
    "A5 x S3",
];

fn count_series(group: &Group, all: &[Subgroup], k: &Subgroup) -> u64 {
    let normal: Vec<_> =
        all.iter().filter(|&n| n != k && n.is_subgroup_of(k) && group.is_normal(n, k)).collect();
    let is_maximal = |m: &&&Subgroup| !normal.iter().any(|&n| n != **m && m.is_subgroup_of(n));
    let counts = normal.iter().filter(is_maximal).map(|m| count_series(group, all, m));
    counts.sum::<u64>().max(1)
}

#[test]
fn series_and_sylow_subgroups_agree_with_the_list_of_all_subgroups() {
    for text in GROUPS {
        let fixture = Fixture::new(text);
        let group = &fixture.reading.group;
        let all: Vec<_> = Search::complete(group).subgroups().collect();
        let series = count_series(group, &all, &Subgroup::whole(group));
        assert_eq!(fixture.answer("|composition series(G)|").value, series.to_string(), "{text}");
        for (p, exponent) in factorise(group.order()) {
            let count = all.iter().filter(|h| h.order() == p.pow(exponent)).count().to_string();
            fixture.check(&[
                (&format!("|Syl_{p}(G)|"), &count),
                (&format!("Sylow {p}-subgroups"), &count),
                (&format!("|sylow({p})|"), &p.pow(exponent).to_string()),
            ]);
        }
    }
    Fixture::new("A5 x A5 x C2").check(&[("|composition series(G)|", "6")]);
    Fixture::new("A5 wr C2").check(&[("|composition series(G)|", "2")]);
}

#[test]
fn a_prime_is_needed_for_a_sylow_subgroup() {
    let s4 = Fixture::new("S4");
    s4.check(&[("sylow(5)", "{()}"), ("sylow(<(1 2 3)>)", "yes"), ("|Syl2(A5)|", "5")]);
    assert!(s4.refusal("Syl_4").message.contains("prime"));
}

#[test]
fn a_shortest_word_may_use_inverses_and_says_so() {
    let z12 = Fixture::new("Z12");
    let answer = z12.answer("length(10, 1)");
    assert_eq!(answer.value, "2");
    assert_eq!(answer.steps[1], "Without inverses the shortest is 10·1, with 10 letters.");
    assert!(z12.refusal("word(1, 2)").message.contains("1 is not in ⟨2⟩"));
    Fixture::new("D5").check(&[("word(r^2 s)", "r² ∘ s"), ("length(e)", "0")]);
}

#[test]
fn elements_are_counted() {
    Fixture::new("S4").check(&[
        ("element orders", "1 of order 1, 9 of order 2, 8 of order 3, 6 of order 4"),
        ("elements of order 2", "9"),
        ("elements of order(A4, 2)", "3"),
        ("elements of order(0)", "0"),
        ("exponent(G)", "12"),
        ("all generators(G)", "{}"),
        ("|all generators(Z2 x Z15)|", "8"),
        ("|double cosets(<(1 2), (1 2 3)>)|", "2"),
        ("μ(1, G)", "-12"),
        ("mobius(1, A4)", "4"),
    ]);
    Fixture::new("Z2 x Z3").check(&[("all generators", "{(1, 1), (1, 2)}")]);
}
