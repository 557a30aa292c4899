//! Structure names of GAP, the ATLAS and GroupNames. The expected numbers are GAP's.

mod common;

use common::entries;
use subgroup_catalogue::{StructureName, Unresolved, resolve};
use subgroup_engine::Budget;

fn resolved(text: &str, dihedral_by_order: bool) -> Result<Vec<(u32, u32)>, Unresolved> {
    let matches = Budget::finish(async |budget| resolve(text, dihedral_by_order, budget).await)?;
    Ok(matches.iter().map(|found| found.entry.id()).collect())
}

#[test]
fn a_name_gives_every_group_that_has_it_likeliest_first() {
    for (text, expected) in [
        ("2.A5", &[(120, 5), (120, 35)][..]),
        ("2·A5", &[(120, 5)]),
        ("A5:2", &[(120, 34), (120, 35)]),
        ("7:3", &[(21, 1)]),
        ("2^4:5", &[(80, 49)]),
        ("C4○D4", &[(16, 13)]),
        ("2^(1+4)", &[(32, 49), (32, 50)]),
        ("2^{1+4}_-", &[(32, 50)]),
        ("3^(1+2)", &[(27, 3), (27, 4)]),
        ("M4(2)", &[(16, 6)]),
        ("L2(7)", &[(168, 42)]),
        ("S3 wr C2", &[(72, 40)]),
        ("(C4 x C2) : C2", &[(16, 3), (16, 13), (16, 11)]),
        ("C3 : C5", &[]),
    ] {
        assert_eq!(resolved(text, false).as_deref(), Ok(expected), "{text}");
    }
}

/// GAP found these by testing every normal subgroup, and its complements, of every group.
#[test]
fn the_extensions_are_those_that_gap_finds() {
    for (text, order, numbers) in [
        ("C2^4 : C6", 96, &[70, 167, 197, 221, 228, 229][..]),
        ("C3 : Q16", 48, &[8, 18]),
        ("Q8 : S3", 48, &[17, 29, 41]),
        ("C4 · C2^2", 16, &[5, 6, 7, 8, 9, 12, 13]),
    ] {
        let mut found = resolved(text, false).unwrap();
        found.sort_unstable();
        assert_eq!(found, numbers.iter().map(|&n| (order, n)).collect::<Vec<_>>(), "{text}");
    }
}

#[test]
fn what_is_not_a_small_structure_is_refused() {
    for text in ["", "C4 x", "C4 x C2)", "C4 ? C2", "C0", "C2 : C1", "C4 C2", "2^(1+4", "☃"] {
        assert_eq!(resolved(text, false), Err(Unresolved::NotAName), "{text}");
    }
    assert_eq!(resolved("2^4:A5", false), Err(Unresolved::TooLarge { order: 960 }));
    assert!(matches!(resolved("C2^4000000000", false), Err(Unresolved::TooLarge { .. })));
}

#[test]
fn large_names_keep_their_order_and_shape() {
    let name = |text| StructureName::new(text, false).unwrap();
    assert_eq!([name("2^4:A5").order(), name("C4 o Q8").order()], [Some(960), None]);
    assert!(name("2^4:A5").has_shape_of(&name("C₂⁴ ⋊ A₅")));
    assert!(!name("C2^10 : C5").has_shape_of(&name("C4^5 : C5")));
}

fn check_names(step: usize) {
    for entry in entries().into_iter().step_by(step) {
        let gap_name = entry.gap_name().unwrap();
        assert!(resolved(gap_name, false).unwrap().contains(&entry.id()), "{gap_name}");
        for convention in [false, true] {
            let own = entry.name(convention);
            assert_eq!(resolved(&own, convention).unwrap().first(), Some(&entry.id()), "{own}");
        }
    }
}

#[test]
fn a_sample_of_groups_is_found_by_gaps_name_and_by_its_own() {
    check_names(23);
}

#[test]
#[ignore = "takes some minutes"]
fn every_group_to_order_100_is_found_by_gaps_name_and_by_its_own() {
    check_names(1);
}
