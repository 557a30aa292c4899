//! Homomorphisms and automorphisms.

use subgroup_calculator::{MapText, read_homomorphism};
use subgroup_engine::{Budget, Homomorphism};
use subgroup_notation::Refusal;

use crate::language::groups_of_every_kind;
use crate::{Fixture, fact};

fn read(source: &Fixture, target: &str, text: &str) -> Result<Homomorphism, Refusal> {
    let target = Fixture::new(target).reading.notation;
    Budget::finish(async |budget| read_homomorphism(text, &source.context(), &target, budget).await)
}

#[test]
fn a_map_is_written_in_several_ways() {
    let d4 = Fixture::new("D4");
    for text in [
        "hom(S3, r -> (1 2), s -> e)",
        "Hom(G, S3, r → (12), s → ())",
        "r ↦ (1,2), s ↦ e in S3",
        "map(S3, rs -> (1 2), s -> e)",
        "f where f = hom(S3, r -> (1 2), s -> e)",
    ] {
        let answer = d4.answer(text);
        assert_eq!(fact(&answer.facts, "Kernel"), "⟨r², s⟩ ≅ C₂²", "{text}");
        assert_eq!(fact(&answer.facts, "Image"), "⟨(1 2)⟩ ≅ C₂", "{text}");
    }
    for text in ["r -> (1 2); s -> e", "r -> (1 2)\ns -> e", "r -> (1 2) and s -> e,"] {
        assert!(!read(&d4, "S3", text).unwrap().is_injective(), "{text}");
    }
}

#[test]
fn a_map_has_a_kernel_images_and_preimages() {
    let z24 = Fixture::new("Z24");
    for (question, value) in [
        ("ker(f)", "{0, 6, 12, 18}"),
        ("ker f", "{0, 6, 12, 18}"),
        ("|im(f)|", "6"),
        ("f(5)", "15"),
        ("|f(<2>)|", "3"),
        ("f^-1(9)", "{3, 9, 15, 21}"),
        ("preimage(f, 1)", "{}"),
        ("|preimage(f, <9>)|", "8"),
        ("G/ker(f) ≅ im(f)", "yes"),
        ("injective?(f)", "no"),
        ("onto?(f)", "no"),
    ] {
        z24.check(&[(&format!("{question} where f = hom(Z18, 1 -> 3)"), value)]);
    }
    z24.check(&[("automorphism?(1 -> 5)", "yes"), ("automorphism?(1 -> 2)", "no")]);
}

#[test]
fn what_is_no_homomorphism_has_a_witness() {
    let witness =
        "In G, 24·1 = 0. But the left side would go to 24·1 = 6, and the right side to 0.";
    let z24 = Fixture::new("Z24");
    assert_eq!(z24.answer("homomorphism?(Z18, 1 -> 1)").steps, [witness]);
    assert!(z24.refusal("ker(Z18, 1 -> 1)").message.ends_with(witness));
    assert!(read(&z24, "Z18", "1 -> 1").unwrap_err().message.ends_with(witness));

    let d4 = Fixture::new("D4");
    for (text, message) in [
        ("r -> r", "where s goes"),
        ("r -> r, s -> s, r -> e", "not a homomorphism"),
        ("r -> r, s", "an arrow"),
        ("r -> r -> r", "an arrow"),
        ("r -> , s -> s", "an arrow"),
    ] {
        assert!(read(&d4, "D4", text).unwrap_err().message.contains(message), "{text}");
    }
    assert!(d4.refusal("hom(S3, S3, r -> e)").message.contains("starts from G"));
}

#[test]
fn every_map_in_an_answer_can_be_read_back() {
    for group in groups_of_every_kind() {
        let fixture = Fixture::new(&group);
        for text in ["Aut(G)", "Hom(G, D4)"] {
            let answer = fixture.answer(text);
            let maps: Vec<_> = answer.facts.iter().filter_map(|fact| fact.map.as_ref()).collect();
            assert!(!maps.is_empty(), "{text} in {group}");
            for MapText { target, images } in maps.into_iter().take(3) {
                let map = read(&fixture, target, images)
                    .unwrap_or_else(|refusal| panic!("{images} in {group}: {refusal}"));
                assert!(text != "Aut(G)" || map.is_injective());
            }
        }
    }
}

#[test]
fn groups_of_automorphisms_are_groups_like_any_other() {
    Fixture::new("Q8").check(&[
        ("Aut(G)", "S₄"),
        ("Inn(G)", "C₂²"),
        ("Out(G)", "S₃"),
        ("Aut(G) ≅ S4", "yes"),
        ("abelian?(Inn(G))", "yes"),
        ("|Aut(Aut(G))|", "24"),
        ("|Aut(<i>)|", "2"),
        ("|Aut(G/Z(G))|", "6"),
        ("|Aut(C2^6)|", "20158709760"),
    ]);
}

#[test]
fn a_subgroup_that_is_not_characteristic_has_a_witness() {
    let d4 = Fixture::new("D4").select("<r^2, s>");
    let answer = d4.answer("characteristic?(H)");
    let MapText { target, images } = answer.facts[0].map.as_ref().unwrap();
    let [x, y] = answer.elements[..] else { panic!("{answer:?}") };
    assert_eq!(read(&d4, target, images).unwrap().apply(x), y);
    let h = d4.answer("H").elements;
    assert!(h.contains(&x) && !h.contains(&y));
    assert_eq!(fact(&d4.subgroup_facts(d4.h.as_ref().unwrap()), "Characteristic"), "no");
}
