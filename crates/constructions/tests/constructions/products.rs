//! Groups made from other groups, and from presentations.

use subgroup_constructions::*;
use subgroup_engine::{Permutation, Side, Subgroup};

use crate::support::{counts, group};

#[test]
fn holomorphs_have_their_subgroups() {
    let built = |generators: &[Permutation]| {
        let group = group(generators);
        holomorph(&group, &lexicographic_order(&group), &mut Steps::default()).unwrap().generators
    };
    assert_eq!(counts(&built(&[rotation(8)])), (32, 58, 34));
    assert_eq!(counts(&built(&klein_four())), (24, 30, 11));
    assert_eq!(counts(&built(&[])), (1, 1, 1));
}

/// Links hold these representatives.
#[test]
fn cosets_come_in_the_order_of_their_first_elements() {
    let action = wreath_product(&symmetric(3).unwrap(), &symmetric(3).unwrap()).unwrap();
    for group in [group(&action.generators), group(&action.generators).left_to_right()] {
        for normal in group.derived_series(&Subgroup::whole(&group)) {
            let cosets = group.cosets(&normal, Side::Left, &lexicographic_order(&group));
            let quotient = CosetAction::new(&group, &normal, &mut Steps::default()).unwrap();
            for (number, &x) in cosets.representatives().iter().enumerate() {
                assert_eq!(quotient.project(x).image(0), number as u32);
                assert_eq!(quotient.representative(|_| number as u32), x);
            }
        }
    }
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
