//! Groups made from other groups, and from presentations.

use subgroup_constructions::*;
use subgroup_engine::{Element, Group, Permutation};

use crate::support::{counts, group};

type Construction = fn(&Group, &[Element], &mut Steps) -> Result<Action, Limit>;

fn built(construction: Construction, generators: &[Permutation]) -> Vec<Permutation> {
    let group = group(generators);
    construction(&group, &lexicographic_order(&group), &mut Steps::default()).unwrap().generators
}

#[test]
fn holomorphs_and_automorphism_groups_have_their_subgroups() {
    assert_eq!(counts(&built(holomorph, &[rotation(8)])), (32, 58, 34));
    assert_eq!(counts(&built(holomorph, &klein_four())), (24, 30, 11));
    assert_eq!(counts(&built(holomorph, &[])), (1, 1, 1));
    assert_eq!(counts(&built(automorphism_group, &quaternion_units())), (24, 30, 11));
    assert_eq!(counts(&built(inner_automorphism_group, &quaternion_units())), (4, 5, 5));
    assert_eq!(counts(&built(outer_automorphism_group, &quaternion_units())), (6, 6, 4));
    let a6 = alternating(6).unwrap().generators;
    assert_eq!(counts(&built(outer_automorphism_group, &a6)), (4, 5, 5));
}

#[test]
fn a_central_product_is_made_only_where_there_is_one_choice() {
    let identify = |left: &[Permutation], right: &[Permutation]| {
        let [left, right] = [group(left), group(right)];
        let lists = [lexicographic_order(&left), lexicographic_order(&right)];
        let [a, b] = central_identification((&left, &lists[0]), (&right, &lists[1]))?;
        Ok((left.order_of(a), right.order_of(b)))
    };
    let d4 = polygon_symmetries(4);
    assert_eq!(identify(&[rotation(4)], &d4), Ok((2, 2)));
    assert_eq!(identify(&[rotation(3)], &d4), Err(CentralError::NothingInCommon));
    assert_eq!(identify(&klein_four(), &d4), Err(CentralError::SeveralChoices));
}

#[test]
fn a_presentation_gives_its_group_or_meets_a_limit() {
    let triangle = |n| {
        let ab = Word::Product(vec![Word::Letter(0), Word::Letter(1)]);
        let relators = [(Word::Letter(0), 2), (Word::Letter(1), 3), (ab, n)];
        let relators = relators.map(|(word, exponent)| Word::Power(word.into(), exponent));
        Presented::new(2, &relators, &mut Steps::default())
    };
    assert_eq!(counts(triangle(5).unwrap().generators()), (60, 59, 9));
    assert_eq!(triangle(7).err(), Some(Limit::Cosets));
}
