//! Computes the groups that have a shape.

use subgroup_engine::{Budget, Group, Subgroup, factorise, gcd};

use super::shape::{Family, Shape, Sign};
use crate::entry::{Entry, small_groups};
use crate::extensions::{Extension, Unresolved, extensions_of_entries, small_order};
use crate::products::{direct_product, wreath_product};
use crate::property::Property;

/// Every group of the catalogue that has `shape`, by order and number.
pub(super) async fn groups(shape: &Shape, budget: &Budget) -> Result<Vec<Entry>, Unresolved> {
    let order = small_order(shape.least_order())?;
    let part = async |part: &Shape| Box::pin(groups(part, budget)).await;
    match shape {
        Shape::Member(family, _) => {
            let mut found = Vec::new();
            for entry in small_groups(order)? {
                if is_member(entry, family) {
                    found.push(entry);
                }
                budget.checkpoint().await;
            }
            Ok(found)
        }
        Shape::Direct(factors) => {
            let mut products = part(&factors[0]).await?;
            for factor in &factors[1..] {
                let multiply = async |a: &[Entry], b: &[Entry]| {
                    Ok(vec![direct_product(a[0], b[0], budget).await?])
                };
                products = combine(&products, &part(factor).await?, |_, _| false, multiply).await?;
            }
            Ok(products)
        }
        Shape::Wreath(base, top) => {
            let multiply = async |a: &[Entry], b: &[Entry]| {
                Ok(vec![wreath_product(a[0], b[0], budget).await?])
            };
            combine(&part(base).await?, &part(top).await?, |_, _| false, multiply).await
        }
        Shape::Extension(kind, normal, quotient) => {
            extensions(&part(normal).await?, &part(quotient).await?, *kind, budget).await
        }
        Shape::Both(first, second) => {
            let mut found = part(first).await?;
            let others = part(second).await?;
            found.retain(|entry| others.contains(entry));
            Ok(found)
        }
    }
}

async fn extensions(
    normals: &[Entry],
    quotients: &[Entry],
    kind: Extension,
    budget: &Budget,
) -> Result<Vec<Entry>, Unresolved> {
    // A central product among the parts gives groups of several orders.
    let same_order = |a: &Entry, b: &Entry| a.id().0 == b.id().0;
    let extend = async |n: &[Entry], q: &[Entry]| extensions_of_entries(n, q, kind, budget).await;
    combine(normals, quotients, same_order, extend).await
}

/// Cuts each list into batches, and gathers what `build` makes of each pair of batches. Pairs that
/// are too large are left out, unless they all are.
async fn combine(
    left: &[Entry],
    right: &[Entry],
    same_batch: impl Fn(&Entry, &Entry) -> bool,
    build: impl AsyncFn(&[Entry], &[Entry]) -> Result<Vec<Entry>, Unresolved>,
) -> Result<Vec<Entry>, Unresolved> {
    let mut found = Vec::new();
    let mut too_large = None;
    for a in left.chunk_by(&same_batch) {
        for b in right.chunk_by(&same_batch) {
            match build(a, b).await {
                Ok(entries) => found.extend(entries),
                Err(error @ Unresolved::TooLarge { .. }) => too_large = too_large.or(Some(error)),
                Err(error) => return Err(error),
            }
        }
    }
    found.sort_by_key(Entry::id);
    found.dedup();
    match too_large {
        Some(error) if found.is_empty() => Err(error),
        _ => Ok(found),
    }
}

fn is_member(entry: Entry, family: &Family) -> bool {
    match family {
        Family::All => true,
        Family::Named(name) => entry.formulae().any(|formula| formula == name),
        // The other families have no abelian member.
        _ if entry.has(Property::Abelian) => false,
        Family::NonAbelian => true,
        Family::Frobenius => is_frobenius(&entry.group()),
        Family::Modular => is_modular(&entry.group()),
        Family::Extraspecial(sign) => {
            extraspecial_sign(&entry.group()).is_some_and(|own| sign.is_none_or(|sign| sign == own))
        }
    }
}

/// A Frobenius group has a normal Hall subgroup that commutes with no element outside it. The
/// solutions of xᵐ = 1 are a subgroup if there are m of them (Iiyori and Yamaki, 1991).
fn is_frobenius(group: &Group) -> bool {
    let orders: Vec<_> = group.elements().map(|x| group.order_of(x)).collect();
    let is_kernel = |m: u32| {
        let index = group.order() / m;
        gcd(m, index) == 1
            && orders.iter().filter(|&&order| m.is_multiple_of(order)).count() == m as usize
            && orders.iter().all(|&order| m.is_multiple_of(order) || index.is_multiple_of(order))
    };
    (2..group.order()).filter(|&m| group.order().is_multiple_of(m)).any(is_kernel)
}

fn is_modular(p_group: &Group) -> bool {
    let (p, _) = factorise(p_group.order())[0];
    p_group.centre(&Subgroup::whole(p_group)).order() * p * p == p_group.order()
        && p_group.elements().any(|x| p_group.order_of(x) * p == p_group.order())
}

/// `None` unless the group is extraspecial.
fn extraspecial_sign(p_group: &Group) -> Option<Sign> {
    let (p, _) = factorise(p_group.order())[0];
    let whole = Subgroup::whole(p_group);
    if p_group.derived_subgroup(&whole).order() != p || p_group.centre(&whole).order() != p {
        return None;
    }
    let solutions = p_group.elements().filter(|&x| p_group.order_of(x) <= p).count() as u32;
    Some(if 2 * solutions > p_group.order() { Sign::Plus } else { Sign::Minus })
}
