//! What the name of a family and its numbers stand for, as in `Dic3`, `M4(2)` and `SL(2,3)`.

use subgroup_engine::{factorise, gcd, is_prime};

use super::shape::{Family, Shape, Sign};

/// Each spelling, in lower case, with the usual one.
#[rustfmt::skip]
pub(super) const FAMILIES: [(&str, &str); 27] = [
    ("c", "C"), ("z", "C"), ("d", "D"), ("dih", "Dih"), ("dic", "Dic"), ("q", "Q"), ("sd", "SD"),
    ("qd", "SD"), ("s", "S"), ("sym", "S"), ("a", "A"), ("alt", "A"), ("v", "V"), ("k", "V"),
    ("e", "E"), ("f", "F"), ("he", "He"), ("m", "M"), ("od", "M"), ("gl", "GL"), ("sl", "SL"),
    ("pgl", "PGL"), ("psl", "PSL"), ("l", "PSL"), ("agl", "AGL"), ("csu", "CSU"), ("ea", "E"),
];

/// The shape of a member of one of [`FAMILIES`]. `Dn` has order 2n.
pub(super) fn member(family: &str, numbers: &[u32]) -> Option<Shape> {
    match *numbers {
        [n] => with_one_number(family, n),
        [n, q] => with_two_numbers(family, n, q),
        _ => None,
    }
}

fn with_one_number(family: &str, n: u32) -> Option<Shape> {
    let wide = u64::from(n);
    let named = |order| Some(Shape::named(format!("{family}{n}"), order));
    let factorial = |from| (from..=wide.min(30)).fold(1, u64::saturating_mul);
    match (family, &factorise(n)[..]) {
        ("C", _) => Some(Shape::cyclic(wide)),
        ("D" | "Dih", _) => Some(Shape::named(format!("D{n}"), 2 * wide)),
        ("Dic", [(2, _)]) => Some(Shape::named(format!("Q{}", 4 * wide), 4 * wide)),
        ("Dic", [_, ..]) => named(4 * wide),
        ("Q", _) if n >= 8 && n.is_multiple_of(4) => with_one_number("Dic", n / 4),
        ("SD", [(2, 4..)]) => named(wide),
        ("S", _) => named(factorial(2)),
        ("A", _) => named(factorial(3)),
        ("V", [(2, 2)]) => Some(Shape::cyclic(2).power(2)),
        ("E", &[(p, exponent @ 2..)]) => Some(Shape::cyclic(p.into()).power(exponent)),
        // Fq is a field or a free group. The Frobenius groups have no prime-power order.
        ("F", [_, _, ..]) => Some(Shape::Member(Family::Frobenius, wide)),
        ("He", [(_, 1)]) => {
            Some(Shape::Member(Family::Extraspecial(Some(Sign::Plus)), wide.saturating_pow(3)))
        }
        ("M", &[(p, exponent)]) => with_two_numbers("M", exponent, p),
        _ => None,
    }
}

fn with_two_numbers(family: &str, n: u32, q: u32) -> Option<Shape> {
    if factorise(q).len() != 1 {
        return None;
    }
    let wide = u64::from(q);
    match (family, n, q) {
        ("M", 3, 2) => None,
        ("M", 3.., _) if is_prime(q) => {
            Some(Shape::Member(Family::Modular, wide.saturating_pow(n)))
        }
        ("AGL", 1, 3..) => Some(Shape::Member(Family::Frobenius, wide * (wide - 1))),
        ("CSU", 2, 3) => Some(Shape::named("2O".into(), 48)),
        // Past order 100 an entry has only one formula.
        ("GL", 2, 4) => Some(Shape::direct(vec![member("A", &[5])?, Shape::cyclic(3)])),
        ("PGL", 2, 5) => member("S", &[5]),
        ("GL" | "SL" | "PGL" | "PSL", 3, 2) => member("PSL", &[2, 7]),
        ("GL" | "SL" | "PGL" | "PSL", 2.., _) => {
            Some(Shape::named(format!("{family}({n},{q})"), linear_order(family, n, q)))
        }
        _ => None,
    }
}

/// If the order of GL(n,q) overflows, this is only a lower bound.
fn linear_order(family: &str, n: u32, q: u32) -> u64 {
    let wide = u64::from(q);
    let n = n.min(10);
    let mut general = 1u64;
    for i in 0..n {
        let vectors = (wide.saturating_pow(n - i) - 1).saturating_mul(wide.saturating_pow(i));
        general = general.saturating_mul(vectors);
    }
    match family {
        "GL" => general,
        "PSL" => general / (wide - 1) / u64::from(gcd(n, q - 1)),
        _ => general / (wide - 1),
    }
}
