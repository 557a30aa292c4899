//! The named families. The counts of subgroups are GAP's.

use subgroup_constructions::*;
use subgroup_engine::{MAX_DEGREE, Subgroup};

use crate::support::{counts, group, order, written};

#[test]
fn the_generators_that_links_rely_on_do_not_change() {
    let metacyclic = |m, n, k, t| written(Metacyclic::new(m, n, k, t).unwrap().generators());
    assert_eq!(written(&symmetric(4).unwrap().generators), "(1,2,3,4), (1,2)");
    assert_eq!(written(&alternating(4).unwrap().generators), "(1,2,3), (2,3,4)");
    assert_eq!(written(&alternating(5).unwrap().generators), "(1,2,3), (1,2,3,4,5)");
    assert_eq!(metacyclic(4, 2, 3, 0), "(3,4,5,6), (1,2)(4,6)");
    assert_eq!(metacyclic(4, 2, 3, 2), "(1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6)");
    assert_eq!(written(&Units::new(8).unwrap().generators()), "(1,2)(3,4), (1,3)(2,4)");
    assert_eq!(written(&Solid::Cube.rotations().generators), "(1,2,3,4)(5,6,7,8), (2,4,5)(3,8,6)");
    let wreath = wreath_product(&symmetric(2).unwrap(), &alternating(3).unwrap()).unwrap();
    assert!(written(&wreath.generators).starts_with("(1,3,5)(2,4,6)"));
}

#[test]
fn sporadic_and_suzuki_groups_have_their_subgroups() {
    assert_eq!(counts(&janko(1).unwrap().generators), (175_560, 158_485, 40));
    assert_eq!(counts(&suzuki(8).unwrap().unwrap().generators), (29_120, 17_295, 22));
    assert_eq!(order(&suzuki(2).unwrap().unwrap()), 20);
    assert_eq!(order(&janko(2).unwrap()), 604_800);
    assert_eq!(order(&higman_sims()), 44_352_000);
    assert!(janko(3).is_none() && suzuki(4).is_none() && suzuki(0).is_none());
    assert_eq!(suzuki(1 << 63).unwrap().unwrap_err(), Limit::Order(None));
}

#[test]
fn mathieu_groups_have_their_orders() {
    let degrees = [9, 10, 11, 12, 21, 22, 23, 24];
    let orders = [72, 720, 7920, 95_040, 20_160, 443_520, 10_200_960, 244_823_040];
    for (degree, expected) in degrees.into_iter().zip(orders) {
        assert_eq!(order(&mathieu(degree).unwrap()), expected);
    }
}

#[test]
fn extraspecial_groups_differ_in_their_elements_of_order_p() {
    let cases = [
        (2, 1, true, 6),
        (2, 1, false, 2),
        (2, 2, true, 20),
        (2, 2, false, 12),
        (2, 3, false, 56),
        (3, 1, true, 27),
        (3, 1, false, 9),
        (3, 2, false, 81),
        (5, 1, true, 125),
    ];
    for (p, n, is_plus, roots_of_identity) in cases {
        let group = group(&extraspecial(p, n, is_plus).unwrap().generators);
        assert_eq!(group.order(), p.pow(1 + 2 * n as u32));
        assert_eq!(group.centre(&Subgroup::whole(&group)).order(), p);
        assert_eq!(group.elements().filter(|&x| group.order_of(x) <= p).count(), roots_of_identity);
    }
}

#[test]
fn a_dihedral_group_opens_up_to_the_limit_on_points() {
    for n in [99_999, u64::from(MAX_DEGREE)] {
        let dihedral = Metacyclic::new(n, 2, n - 1, 0).unwrap();
        assert_eq!(u64::from(group(dihedral.generators()).order()), 2 * n);
        let [r, s] = dihedral.generators();
        assert_eq!(dihedral.exponents(|p| r.image(r.image(s.image(p)))), (2, 1));
        assert_eq!(dihedral.exponents(|p| s.image(r.image(p))), (n as u32 - 1, 1));
        assert_eq!(dihedral.exponents(|p| r.image(p)), (1, 0));
    }
    let past = u64::from(MAX_DEGREE) + 1;
    assert_eq!(Metacyclic::new(past, 2, past - 1, 0).err(), Some(Limit::Points));
}

#[test]
fn residues_are_read_back_from_their_permutations() {
    for n in [1, 12, 720_720] {
        let cyclic = Cyclic::new(n).unwrap();
        let k = (n * 5 / 7) as u32;
        let x = cyclic.element(k);
        assert_eq!(cyclic.residue(|p| x.image(p)), k);
    }
}

#[test]
fn listed_residues_need_not_be_units() {
    let generated = |residues: &[u32], n| Units::generated(residues, n, &mut Steps::default());
    let evens = generated(&[2, 4, 6, 8], 10).unwrap().unwrap();
    assert_eq!(counts(&evens.generators()), (4, 3, 3));
    assert_eq!(evens.residue(|p| p), 6);
    assert_eq!(counts(&generated(&[1, 5, 7, 11], 12).unwrap().unwrap().generators()), (4, 5, 5));
    assert!(generated(&[1, 2], 10).unwrap().is_none());
    assert!(generated(&[2], 4).unwrap().is_none());
}
