//! Arithmetic modulo n.

use subgroup_engine::{factorise, gcd};

pub(crate) fn mul_mod(x: u32, y: u32, modulus: u32) -> u32 {
    (u64::from(x) * u64::from(y) % u64::from(modulus)) as u32
}

pub(crate) fn power_mod(base: u32, mut exponent: u64, modulus: u32) -> u32 {
    let mut power = 1 % modulus;
    let mut square = base;
    while exponent > 0 {
        if exponent % 2 == 1 {
            power = mul_mod(power, square, modulus);
        }
        square = mul_mod(square, square, modulus);
        exponent /= 2;
    }
    power
}

pub(crate) fn inverse_mod(x: u32, modulus: u32) -> Option<u32> {
    let inverse = || power_mod(x, (totient(modulus) - 1).into(), modulus);
    (gcd(x, modulus) == 1).then(inverse)
}

/// The number of units modulo `n`.
pub(crate) fn totient(n: u32) -> u32 {
    factorise(n).iter().fold(n, |count, (p, _)| count / p * (p - 1))
}

/// Generators of the units modulo `n`, each the least that the earlier ones do not give.
pub(crate) fn unit_generators(n: u32) -> Vec<u32> {
    let mut is_reached = vec![false; n as usize];
    let mut reached = vec![1 % n];
    is_reached[reached[0] as usize] = true;
    let mut generators = Vec::new();
    for unit in 2..n {
        if is_reached[unit as usize] || gcd(unit, n) != 1 {
            continue;
        }
        generators.push(unit);
        let mut next = 0;
        while let Some(&x) = reached.get(next) {
            let product = mul_mod(x, unit, n);
            if !is_reached[product as usize] {
                is_reached[product as usize] = true;
                reached.push(product);
            }
            next += 1;
        }
    }
    generators
}
