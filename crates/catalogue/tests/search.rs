//! What people type into the gallery's search box.

use subgroup_catalogue::{Entry, favourites, search};

fn ids(query: &str) -> Vec<(u32, u32)> {
    search(query, false).iter().map(Entry::id).collect()
}

#[test]
fn a_name_in_any_spelling_comes_first() {
    for (id, queries) in [
        ((1, 1), "trivial|C1|1"),
        ((4, 2), "Klein|klein four-group|Klein 4-group|V4|V₄|Z2xZ2|C₂²|c2^2|D2|Z_2 ⊕ Z_2"),
        ((6, 1), "S3|D3|s_3|Sym(3)|SymmetricGroup(3)|$S_{3}$|GL(2,2)|S 3|symmetric 3"),
        ((6, 2), "Z6|C6|Z/6Z|ℤ₆|\\mathbb{Z}_{6}|C2 x C3|cyclic group of order 6"),
        ((8, 3), "D4|dihedral 8|C2 wr C2|DihedralGroup(8)"),
        ((8, 4), "Q8|quaternion|Quaternions|Dic2"),
        ((12, 1), "Dic3|dic 3"),
        ((12, 4), "S3 x C2|C_2 \\times S_3|D6"),
        ((12, 5), "C2 x C6|C6×C2|Z2*Z2*Z3"),
        ((16, 6), "16,6|16, 6|[16, 6]|SmallGroup(16,6)|16#6|M16"),
        ((16, 8), "SD16|semidihedral|quasi-dihedral"),
        ((16, 13), "Pauli|C4 ∘ D4"),
        ((20, 3), "F20|AGL(1,5)"),
        ((21, 1), "C7 : C3|C₇ ⋊ C₃|Z7 \\rtimes Z3"),
        ((24, 3), "SL(2,3)|sl(2, 3)|SL_2(3)|binary tetrahedral"),
        ((60, 5), "A5|Alt(5)|not solvable|insoluble|non-abelian simple|PSL(2,5)|icosahedral"),
    ] {
        for query in queries.split('|') {
            assert_eq!(ids(query).first(), Some(&id), "{query}");
        }
    }
}

#[test]
fn every_entry_is_found_by_its_own_name() {
    for (entry, convention) in search("", false).into_iter().zip([false, true].into_iter().cycle())
    {
        assert_eq!(search(&entry.name(convention), convention).first(), Some(&entry));
    }
}

#[test]
fn orders_and_properties_narrow_the_list() {
    for (query, count) in [
        ("", 1048),
        ("16", 14),
        ("groups of order 16", 14),
        ("8-12", 15),
        ("8 – 12", 15),
        ("order 8 to 12", 15),
        ("nonabelian nilpotent 16", 9),
        ("not solvable", 1),
        ("simple", 26),
        ("abelian not cyclic 1-8", 3),
        ("elementary abelian 2-groups", 6),
        ("p-group 81", 15),
        ("101", 0),
        ("16,15", 0),
        ("99999999999999999999", 0),
        ("no such group ☃", 0),
    ] {
        assert_eq!(ids(query).len(), count, "{query}");
    }
}

#[test]
fn the_dihedral_convention_decides_what_d8_is() {
    assert_eq!([false, true].map(|convention| search("D8", convention)[0].id()), [(16, 7), (8, 3)]);
}

#[test]
fn the_favourites_run_from_cyclic_to_simple() {
    let names: Vec<_> = favourites().iter().map(|entry| entry.name(false)).collect();
    assert_eq!((names.len(), &*names[0], &*names[17]), (18, "C₄", "A₅"));
}
