//! Groups of matrices over finite fields. The counts of subgroups are GAP's.

use subgroup_constructions::*;
use subgroup_engine::Permutation;

use crate::support::{counts, group, on_vectors, order};

/// Every classical group with small parameters and at most 200,000 elements.
pub(crate) fn small_classical_groups() -> Vec<Classical> {
    let forms: [(Form, &[u64]); 5] = [
        (Form::Symplectic, &[2, 4]),
        (Form::Unitary, &[1, 2, 3, 4]),
        (Form::Orthogonal, &[1, 3, 5]),
        (Form::OrthogonalPlus, &[2, 4, 6]),
        (Form::OrthogonalMinus, &[2, 4, 6]),
    ];
    let mut groups = Vec::new();
    for (form, dimensions) in forms {
        let kinds = [Isometries::All, Isometries::Special, Isometries::Omega];
        for &isometries in &kinds[..if form.is_quadratic() { 3 } else { 2 }] {
            for &dimension in dimensions {
                for q in [2, 3, 4, 5, 7, 8, 9] {
                    let linear = Classical { form, isometries, is_projective: false, dimension, q };
                    if linear.order().is_some_and(|order| order <= 200_000) {
                        groups.extend([linear, Classical { is_projective: true, ..linear }]);
                    }
                }
            }
        }
    }
    groups
}

pub(crate) fn permutations(classical: Classical) -> Vec<Permutation> {
    let steps = &mut Steps::default();
    if classical.is_projective {
        classical.projective_action(steps).unwrap().generators
    } else {
        on_vectors(classical.generators(steps).unwrap().0)
    }
}

#[test]
fn the_generators_give_the_order_in_the_formula() {
    let groups = small_classical_groups();
    assert!(groups.len() > 300);
    let is_wrong = |&classical: &Classical| {
        Some(group(&permutations(classical)).order().into()) != classical.order()
    };
    let wrong: Vec<Classical> = groups.into_iter().filter(is_wrong).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn classical_groups_have_their_subgroups() {
    let counts = |form, isometries, is_projective, dimension, q| {
        counts(&permutations(Classical { form, isometries, is_projective, dimension, q }))
    };
    assert_eq!(counts(Form::Symplectic, Isometries::All, false, 4, 2), (720, 1455, 56));
    assert_eq!(counts(Form::Unitary, Isometries::Special, true, 3, 3), (6048, 5150, 36));
    assert_eq!(counts(Form::Unitary, Isometries::All, false, 2, 2), (18, 14, 9));
    assert_eq!(counts(Form::Orthogonal, Isometries::Special, false, 3, 3), (24, 30, 11));
}

#[test]
fn a_huge_classical_group_is_refused_before_it_is_built() {
    for form in [Form::Symplectic, Form::Unitary, Form::OrthogonalPlus, Form::OrthogonalMinus] {
        for (dimension, q) in [(u64::MAX - 1, 2), (2, 4_294_967_291), (40, 3)] {
            let isometries = Isometries::All;
            let classical = Classical { form, isometries, is_projective: true, dimension, q };
            let refusal = classical.projective_action(&mut Steps::default()).unwrap_err();
            assert!(matches!(refusal, Limit::Order(_)), "{classical:?}");
        }
    }
}

#[test]
fn linear_groups_and_their_relatives_have_the_order_in_the_formula() {
    for space in [Space::Vector, Space::Projective, Space::Affine] {
        for (dimension, q) in [(1, 2), (1, 8), (2, 3), (2, 4), (2, 9), (3, 2)] {
            for (is_special, is_semilinear) in
                [(false, false), (true, false), (false, true), (true, true)]
            {
                let scalars = Scalars::field(q).unwrap();
                let linear = Linear { space, is_special, is_semilinear, dimension, scalars };
                let action = linear.action(&mut Steps::default()).unwrap();
                assert_eq!(Some(order(&action).into()), linear.order(), "{linear:?}");
            }
        }
    }
    let heisenberg = unitriangular(3, Scalars::field(3).unwrap()).unwrap();
    assert_eq!(counts(&on_vectors(heisenberg)), (27, 19, 11));
}

#[test]
fn the_generator_of_a_field_is_a_root_of_the_conway_polynomial() {
    // The coefficients of 1, x, x², …, from GAP's `ConwayPolynomial`.
    let polynomials: [(u32, &[u32]); 4] =
        [(7, &[4, 1]), (9, &[2, 2, 1]), (25, &[2, 4, 1]), (64, &[1, 1, 0, 1, 1, 0, 1])];
    for (q, coefficients) in polynomials {
        let field = Ring::field(q).unwrap();
        let z = field.gap_generator(q).unwrap();
        let value = coefficients.iter().rfold(0, |sum, &c| field.add(field.mul(sum, z), c));
        assert_eq!(value, 0, "GF({q})");
    }
}
