//! Finds entries by name, order, number and property.

use subgroup_engine::{Budget, Group, Permutation, Subgroup};

use crate::entry::{Entry, MAX_ORDER, entries, entry};
use crate::formula::{in_convention, leading_number};
use crate::identify::identify;
use crate::property::Property;
use crate::spelling::{plain, words};

/// From the cyclic groups to the first group that is not solvable.
const FAVOURITES: [(u32, u32); 18] = [
    (4, 1),
    (4, 2),
    (6, 2),
    (6, 1),
    (12, 2),
    (8, 2),
    (8, 5),
    (8, 3),
    (8, 4),
    (10, 1),
    (12, 4),
    (12, 3),
    (12, 1),
    (20, 3),
    (21, 1),
    (24, 12),
    (24, 3),
    (60, 5),
];

/// The groups that a first course meets, in the order in which it meets them.
pub fn favourites() -> Vec<Entry> {
    FAVOURITES.iter().filter_map(|&(order, number)| entry(order, number)).collect()
}

/// The entries that fit every part of `query`, best first.
///
/// A part is a name ("Z6", "Klein", "S3 x C2"), an order ("16", "8-12"), a number ("16,6") or a
/// property ("nilpotent", "not solvable").
pub fn search(query: &str, dihedral_by_order: bool) -> Vec<Entry> {
    let mut found: Vec<_> = entries().collect();
    let mut name = String::new();
    let mut wanted = true;
    for word in words(query) {
        if matches!(&*word, "not" | "non") {
            wanted = !wanted;
            continue;
        }
        match condition(&word) {
            Some(is_met) => found.retain(|entry| is_met(entry) == wanted),
            None => name += &word,
        }
        wanted = true;
    }
    if name.is_empty() { found } else { by_name(&found, query, &name, dihedral_by_order) }
}

type Condition = Box<dyn Fn(&Entry) -> bool>;

fn condition(word: &str) -> Option<Condition> {
    if let Some((first, rest)) = leading_number(word) {
        let second = rest.get(1..).and_then(leading_number).filter(|(_, rest)| rest.is_empty());
        let orders = match (rest, second) {
            ("" | ",", _) => first..=first,
            ("-", _) => first..=MAX_ORDER,
            (_, Some((last, _))) if rest.starts_with('-') => first..=last,
            (_, Some((number, _))) if rest.starts_with([',', '#']) => {
                return Some(Box::new(move |entry| entry.id() == (first, number)));
            }
            ("pgroup", _) => {
                return Some(Box::new(move |entry| {
                    entry.has(Property::PGroup) && entry.id().0.is_multiple_of(first)
                }));
            }
            _ => return None,
        };
        return Some(Box::new(move |entry| orders.contains(&entry.id().0)));
    }
    // Three letters could still be a name: Dic3, Sym(4).
    if word.len() <= 3 {
        return None;
    }
    let property = Property::all().find(|property| plain(property.name()).starts_with(word))?;
    Some(Box::new(move |entry| entry.has(property)))
}

/// The group with exactly this name, then names that start with it, then names that contain it.
fn by_name(among: &[Entry], query: &str, name: &str, dihedral_by_order: bool) -> Vec<Entry> {
    // A few names differ only in their brackets, which `name` has lost.
    let pasted = among.iter().copied().find(|entry| entry.name(dihedral_by_order) == query.trim());
    let exact = pasted
        .or_else(|| named(name, dihedral_by_order))
        .or_else(|| product(name, dihedral_by_order));
    let mut ranks: [Vec<Entry>; 3] = Default::default();
    for &entry in among {
        let own = plain(&in_convention(entry.formula(), dihedral_by_order));
        let rank = match own.find(name) {
            _ if Some(entry) == exact => 0,
            Some(0) => 1,
            Some(_) => 2,
            None if spellings(entry, dihedral_by_order).any(|alias| alias.starts_with(name)) => 2,
            None => continue,
        };
        ranks[rank].push(entry);
    }
    ranks.concat()
}

fn spellings(entry: Entry, dihedral_by_order: bool) -> impl Iterator<Item = String> {
    let formulae = [entry.formula()].into_iter().chain(entry.aliases());
    formulae.map(move |formula| plain(&in_convention(formula, dihedral_by_order)))
}

fn named(name: &str, dihedral_by_order: bool) -> Option<Entry> {
    entries().find(|&entry| spellings(entry, dihedral_by_order).any(|spelling| spelling == name))
}

/// Builds a direct product and identifies it, so that "C2 x C3" finds C₆ and "S3 x C2" finds D₆.
fn product(name: &str, dihedral_by_order: bool) -> Option<Entry> {
    let mut generators = Vec::new();
    let mut degree = 0;
    let mut order = 1;
    for factor in name.split('x') {
        let (base, exponent) = match factor.rsplit_once('^') {
            Some((base, exponent)) if !exponent.contains(':') => {
                (base, exponent.parse::<u8>().ok()?)
            }
            _ => (factor, 1),
        };
        let entry = named(base, dihedral_by_order)?;
        for _ in 0..exponent {
            order *= entry.id().0;
            if order > MAX_ORDER {
                return None;
            }
            let start = degree;
            for s in entry.generators() {
                degree = degree.max(start + s.degree());
                let images = (0..start).chain((0..s.degree()).map(|p| start + s.image(p)));
                generators.push(Permutation::from_images(images.collect())?);
            }
        }
    }
    let group = Group::new(&generators).ok()?;
    Budget::finish(async |budget| identify(&group, &Subgroup::whole(&group), budget).await)
}
