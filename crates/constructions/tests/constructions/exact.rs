//! Exact numbers, and groups of matrices with no modulus. The counts of subgroups are GAP's.

use num_rational::BigRational;
use subgroup_constructions::*;

use crate::support::{counts, group, on_exact_vectors};

fn fraction(numerator: i32, denominator: i32) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

fn matrix<const N: usize>(rows: [[i32; N]; N], denominator: i32) -> Matrix<Cyclotomic> {
    let entry = |n| Cyclotomic::from(fraction(n, denominator));
    Matrix { rows: rows.map(|row| row.map(entry).to_vec()).to_vec() }
}

fn sqrt(n: i32) -> Cyclotomic {
    Cyclotomic::from(n).sqrt(&mut Steps::default()).unwrap()
}

fn refusal(matrices: &[Matrix<Cyclotomic>]) -> ExactError {
    ExactGroup::of_matrices(matrices[0].dimension(), matrices, &mut Steps::default()).err().unwrap()
}

#[test]
fn square_roots_are_principal_and_are_written_as_surds() {
    let steps = &mut Steps::default();
    for radicand in [-15, -7, -3, -2, -1, 2, 3, 5, 6, 7, 10, 13, 30] {
        let root = sqrt(4 * radicand);
        assert_eq!(root.times(&root, steps), Ok((4 * radicand).into()));
        if radicand != -3 {
            let surd = Surd { coefficient: fraction(2, 1), radicand };
            assert_eq!(root.closed_form(), ClosedForm::Surds(vec![surd]));
        }
    }
    assert_eq!(Cyclotomic::cos(&fraction(1, 12), steps), Ok(sqrt(3).scaled(&fraction(1, 2))));
    assert_eq!(Cyclotomic::sin(&fraction(1, 8), steps), sqrt(2).inverse(steps));
    let nested = sqrt(20).plus(&10.into(), steps).unwrap().sqrt(steps).unwrap();
    assert_eq!(Cyclotomic::sin(&fraction(1, 5), steps), Ok(nested.scaled(&fraction(1, 4))));
}

#[test]
fn numbers_outside_the_arithmetic_are_refused() {
    let steps = &mut Steps::default();
    assert_eq!(Cyclotomic::from(0).inverse(steps), Err(NumberError::DivisionByZero));
    assert_eq!(sqrt(2).sqrt(steps), Err(NumberError::UnknownRoot));
    assert_eq!(Cyclotomic::from(1_000_003).sqrt(steps), Err(NumberError::Conductor));
    assert_eq!(Cyclotomic::cos(&fraction(1, 10_001), steps), Err(NumberError::Conductor));
}

#[test]
fn matrices_are_read_back_from_their_permutations() {
    let mut rotation = matrix([[1, 0], [0, 1]], 2);
    rotation.rows[1][0] = sqrt(3).scaled(&fraction(1, 2));
    rotation.rows[0][1] = rotation.rows[1][0].negative();
    let matrices = [rotation, matrix([[1, 0], [0, -1]], 1)];
    let exact = ExactGroup::of_matrices(2, &matrices, &mut Steps::default()).unwrap();
    assert_eq!(counts(exact.generators()), (12, 16, 10));
    for (x, matrix) in exact.generators().iter().zip(&matrices) {
        assert_eq!(&exact.matrix(|p| x.image(p)), matrix);
        assert_eq!(exact.permutation(matrix).as_ref(), Some(x));
    }
    assert_eq!(exact.permutation(&matrix([[2, 0], [0, 1]], 1)), None);
}

#[test]
fn an_infinite_group_is_proved_so() {
    let cases = [
        (vec![matrix([[1, 1], [0, 1]], 1)], Reason::NotScalar),
        (vec![matrix([[2, 0], [0, 1]], 1)], Reason::Trace),
        (vec![matrix([[1]], 2)], Reason::Trace),
        // A rotation through an irrational angle, whose entries stay small.
        (vec![matrix([[3, -4], [4, 3]], 5)], Reason::Trace),
        // Each generator has finite order.
        (vec![matrix([[0, -1], [1, 0]], 1), matrix([[0, -1], [1, 1]], 1)], Reason::NotScalar),
    ];
    for (matrices, reason) in cases {
        let ExactError::Infinite(witness) = refusal(&matrices) else { panic!("{matrices:?}") };
        assert_eq!(witness.reason, reason);
    }
    // In this affine reflection group, each pair of generators gives a finite group.
    let reflections = [
        matrix([[-1, 1, 1], [0, 1, 0], [0, 0, 1]], 1),
        matrix([[1, 0, 0], [1, -1, 1], [0, 0, 1]], 1),
        matrix([[1, 0, 0], [0, 1, 0], [1, 1, -1]], 1),
    ];
    assert!(matches!(refusal(&reflections), ExactError::Infinite(w) if w.word.len() > 2));
    let singular = [matrix([[0, 1], [1, 0]], 1), matrix([[1, 2], [2, 4]], 1)];
    assert_eq!(refusal(&singular), ExactError::Singular(1));
}

#[test]
fn binary_polyhedral_and_pauli_groups_have_their_subgroups() {
    let of_numbers = |numbers: &[Quaternion]| {
        counts(ExactGroup::of_numbers(numbers, &mut Steps::default()).unwrap().generators())
    };
    assert_eq!(of_numbers(&[Cyclotomic::i().into()]), (4, 3, 3));
    assert_eq!(of_numbers(&binary_tetrahedral()), (24, 15, 7));
    assert_eq!(of_numbers(&binary_octahedral()), (48, 35, 13));
    assert_eq!(of_numbers(&binary_icosahedral()), (120, 76, 12));
    assert_eq!(counts(&on_exact_vectors(&pauli(1).unwrap())), (16, 23, 20));
    assert_eq!(group(&on_exact_vectors(&pauli(4).unwrap())).order(), 1024);
}

#[test]
fn reflections_give_the_order_of_the_coxeter_group() {
    let mut built = 0;
    for letter in 'A'..='H' {
        for coxeter in (1..=7).filter_map(|rank| Coxeter::new(letter, rank)) {
            let group = group(&on_exact_vectors(&coxeter.reflections().unwrap()));
            assert_eq!(Some(group.order().into()), coxeter.order(), "{coxeter:?}");
            built += 1;
        }
    }
    assert_eq!(built, 34);
    for letter in 'A'..='D' {
        let huge = Coxeter::new(letter, u64::MAX).unwrap();
        assert_eq!(huge.reflections(), Err(Limit::Order(None)));
    }
}

#[test]
fn point_groups_have_their_subgroups() {
    use PointGroup::*;
    let cases = [
        (C(1), (1, 1, 1)),
        (S(1), (2, 2, 2)),
        (S(2), (2, 2, 2)),
        (S(3), (6, 4, 4)),
        (S(4), (4, 3, 3)),
        (Cv(3), (6, 6, 4)),
        (Ch(4), (8, 8, 8)),
        (D(7), (14, 10, 4)),
        (Dd(2), (8, 10, 8)),
        (Dh(2), (8, 16, 16)),
        (Dh(3), (12, 16, 10)),
        (Cv(100), (200, 226, 24)),
        (T, (12, 10, 5)),
        (Td, (24, 30, 11)),
        (Th, (24, 26, 12)),
        (O, (24, 30, 11)),
        (Oh, (48, 98, 33)),
        (I, (60, 59, 9)),
        (Ih, (120, 164, 22)),
    ];
    for (point_group, expected) in cases {
        let matrices = point_group.generators(&mut Steps::default()).unwrap();
        assert_eq!(counts(&on_exact_vectors(&matrices)), expected, "{point_group:?}");
    }
}
