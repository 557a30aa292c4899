//! The methods against the published values, against GAP's counts, and against each other.

mod agreement;
mod limits;
mod worked_examples;

use std::cell::Cell;

use subgroup_engine::{Budget, Element, Group, Permutation};
use subgroup_methods::{Method, OutOfReach, Restriction, Trace, search};

const ALL: Restriction = Restriction { order: None, normal_only: false };

fn of_order(order: u32) -> Restriction {
    Restriction { order: Some(order), normal_only: false }
}

/// Reads GAP's `(1,2,3)(4,5), (1,2)`.
fn group(generators: &str) -> Group {
    let permutation = |text: &str| {
        let mut images: Vec<u32> = (0..500).collect();
        for cycle in text.split(['(', ')']).filter(|cycle| cycle.contains(',')) {
            let points: Vec<u32> =
                cycle.split(',').map(|p| p.trim().parse::<u32>().unwrap() - 1).collect();
            for (&p, &q) in points.iter().zip(points.iter().cycle().skip(1)) {
                images[p as usize] = q;
            }
        }
        Permutation::from_images(images).unwrap()
    };
    Group::new(&generators.replace("), ", ");").split(';').map(permutation).collect::<Vec<_>>())
        .unwrap()
}

fn symmetric(n: u32) -> Group {
    let points: Vec<_> = (1..=n).map(|p| p.to_string()).collect();
    group(&format!("({}), (1,2)", points.join(",")))
}

fn one_line(group: &Group, x: Element) -> String {
    (0..group.degree()).map(|p| (group.image(x, p) + 1).to_string()).collect()
}

fn listing(group: &Group) -> Vec<Element> {
    let mut elements: Vec<_> = group.elements().collect();
    elements.sort_by_cached_key(|&x| {
        (0..group.degree()).map(|p| group.image(x, p)).collect::<Vec<_>>()
    });
    elements
}

fn run(
    method: Method,
    group: &Group,
    listing: &[Element],
    restriction: Restriction,
) -> Result<Trace, OutOfReach> {
    Budget::finish(async |budget| {
        search(method, group, listing, restriction, budget, &Cell::default()).await
    })
}

fn finish(method: Method, group: &Group, restriction: Restriction) -> Trace {
    let trace = run(method, group, &listing(group), restriction).unwrap();
    assert!(trace.is_complete());
    trace
}

/// The orders of the wanted subgroups, ascending.
fn orders(trace: &Trace) -> Vec<u32> {
    let mut orders: Vec<_> = trace.found().iter().filter(|h| h.wanted).map(|h| h.order).collect();
    orders.sort_unstable();
    orders
}
