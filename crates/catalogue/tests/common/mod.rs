//! Groups for the tests.
#![allow(dead_code, unreachable_pub, reason = "each test file uses its own part")]

use subgroup_catalogue::{Entry, search};
use subgroup_engine::{Element, Group, Permutation, Random, Subgroup};

pub fn entries() -> Vec<Entry> {
    search("", false)
}

pub fn small(order: u32, number: u32) -> Group {
    Group::new(&subgroup_catalogue::entry(order, number).unwrap().generators()).unwrap()
}

pub fn map(degree: u32, image: impl Fn(u32) -> u32) -> Permutation {
    Permutation::from_images((0..degree).map(image).collect()).unwrap()
}

/// From GAP's notation: `(1,2,3)(4,5), (1,2)`, with a space only between generators.
pub fn parse(text: &str) -> Group {
    let permutation = |text: &str| {
        let cycles = text.split(')').map(|cycle| {
            let points: Vec<u32> = cycle.split(['(', ',']).filter_map(|p| p.parse().ok()).collect();
            let next = |p| {
                points
                    .iter()
                    .position(|&q| q == p + 1)
                    .map_or(p, |i| points[(i + 1) % points.len()] - 1)
            };
            map(points.iter().copied().max().unwrap_or(0), next)
        });
        cycles.fold(Permutation::default(), |product, cycle| product.after(&cycle))
    };
    Group::new(&text.split(' ').map(permutation).collect::<Vec<_>>()).unwrap()
}

pub fn symmetric(n: u32) -> Group {
    Group::new(&[map(n, |p| (p + 1) % n), map(2, |p| 1 - p)]).unwrap()
}

/// The maps x ↦ aᵏx + b modulo n.
pub fn affine(n: u32, a: u32) -> Group {
    Group::new(&[map(n, |x| (x + 1) % n), map(n, |x| a * x % n)]).unwrap()
}

pub fn product(factors: &[Group]) -> Group {
    let mut generators = Vec::new();
    let mut start = 0;
    for factor in factors {
        let shifted = |&x| {
            map(start + factor.degree(), |p| {
                if p < start { p } else { start + factor.image(x, p - start) }
            })
        };
        generators.extend(factor.generators().iter().map(shifted));
        start += factor.degree();
    }
    Group::new(&generators).unwrap()
}

/// The group acting on itself, which hides whatever its own points gave away.
pub fn regular(group: &Group) -> Group {
    group.quotient(&Subgroup::whole(group), &Subgroup::trivial(group)).unwrap().group
}

/// The same group on shuffled points, with random generators and a random convention.
pub fn disguised(group: &Group, random: &mut Random) -> Group {
    let mut points: Vec<_> = (0..group.degree() + random.below(3)).collect();
    for i in 1..points.len() {
        points.swap(i, random.below(i as u32 + 1) as usize);
    }
    let shuffle = Permutation::from_images(points).unwrap();
    let mut generators = Vec::new();
    loop {
        let x = Element::from_index(random.below(group.order()) as usize);
        generators.push(shuffle.after(&group.permutation(x)).after(&shuffle.inverse()));
        let other = Group::new(&generators).unwrap();
        if other.order() == group.order() {
            return if random.below(2) == 0 { other } else { other.left_to_right() };
        }
    }
}
