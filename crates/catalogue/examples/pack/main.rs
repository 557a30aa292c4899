//! Turns the lists that `scripts/catalogue.libraries.g` writes into the data files.
//!
//! Its arguments are the folder with the lists, and the folder to write to.

mod action;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use subgroup_catalogue::packing::{action_fingerprint, checksum, fingerprint, formula};
use subgroup_catalogue::{Comparison, Library, compare, small_group};
use subgroup_engine::{Budget, Group, Permutation, Subgroup};

/// The fields of each group, by its order or degree and its number.
type Rows = BTreeMap<(u32, u32), Vec<String>>;

fn main() {
    let folders: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [lists, data] = &folders[..] else { panic!("usage: pack LISTS DATA") };
    let write = |name: &str, text: &str| {
        std::fs::write(data.join(name), text).expect("the data folder is writable");
    };
    write("descriptions.txt", &paragraphs(&read(&lists.join("descriptions.tsv"))));

    let small = small_groups(&read(&lists.join("small.tsv")));
    let transitive = transitive_groups(&read(&lists.join("transitive.tsv")), &small);
    let mut checksums = String::new();
    for (library, rows) in [(Library::SmallGroups, small), (Library::Transitive, transitive)] {
        let text = paragraphs(&rows);
        write(library.file_name(), &text);
        checksums += &(checksum(text.as_bytes()) + "\n");
    }
    write("checksums.txt", &checksums);
}

fn small_groups(listed: &Rows) -> Rows {
    let mut rows = Rows::new();
    for (&id, fields) in listed {
        let [letters, images] = &fields[..] else { panic!("bad fields for {id:?}") };
        let regular = Group::new(&permutations(images)).expect("a small group");
        let generators =
            stored_generators(id, &regular).unwrap_or_else(|| action::compact(&regular));
        let group = Group::new(&generators).expect("a small group");
        assert_eq!(group.order(), id.0, "the action of {id:?} is not faithful");
        let whole = Subgroup::whole(&group);
        let row = vec![
            formula_of(&group),
            letters_of(letters),
            action::words(&generators),
            Budget::finish(async |budget| fingerprint(&group, &whole, budget).await),
        ];
        rows.insert(id, row);
    }
    rows
}

/// Links name subgroups by their permutations, so a group keeps those that it already has.
fn stored_generators((order, number): (u32, u32), listed: &Group) -> Option<Vec<Permutation>> {
    let generators = small_group(order, number).ok()??.generators();
    let stored = Group::new(&generators).expect("a small group");
    let comparison = Budget::finish(async |budget| compare(&stored, listed, budget).await);
    assert!(matches!(comparison, Comparison::Isomorphic(_)), "{order}.{number} has changed");
    Some(generators)
}

fn transitive_groups(listed: &Rows, small: &Rows) -> Rows {
    // GAP's library starts at degree 2.
    let trivial = ["1", "canusf", "", "1", "1", "", "1"].map(String::from);
    let mut rows = Rows::from([((1, 1), trivial.to_vec())]);
    let mut seen = BTreeSet::new();
    for (&(degree, number), fields) in listed {
        let [letters, images, order, small_number, name] = &fields[..] else {
            panic!("bad fields for {degree}T{number}")
        };
        let generators = permutations(images);
        let mut formula = String::new();
        let mut hash = String::new();
        if let Ok(group) = Group::new(&generators) {
            let small_id = (group.order(), small_number.parse().expect("a number"));
            formula = small.get(&small_id).map_or_else(|| formula_of(&group), |row| row[0].clone());
            hash = Budget::finish(async |budget| action_fingerprint(&group, budget).await);
            let is_new = seen.insert((degree, order, hash.clone()));
            assert!(is_new, "{degree}T{number} shares its fingerprint with an earlier group");
        } else if let Some(family) = letters.matches(['S', 'A']).next() {
            formula = format!("{family}{degree}");
        }
        let row = vec![
            formula,
            letters_of(letters),
            action::words(&generators),
            order.clone(),
            name.clone(),
            hash,
            if small_number == "0" { String::new() } else { small_number.clone() },
        ];
        rows.insert((degree, number), row);
    }
    rows
}

fn formula_of(group: &Group) -> String {
    Budget::finish(async |budget| formula(group, budget).await).unwrap_or_default()
}

/// GAP prints an empty string of letters as `[ ]`.
fn letters_of(field: &str) -> String {
    field.matches(char::is_alphabetic).collect()
}

fn permutations(field: &str) -> Vec<Permutation> {
    let permutation = |list: &str| {
        let images = list.split(',').map(|image| image.parse().expect("a point")).collect();
        Permutation::from_images(images).expect("a permutation")
    };
    field.split_whitespace().map(permutation).collect()
}

fn read(path: &Path) -> Rows {
    let text = std::fs::read_to_string(path).expect("GAP has written the list");
    let mut rows = Rows::new();
    for line in text.lines() {
        let fields: Vec<_> = line.split('\t').map(String::from).collect();
        let [size, number] = [0, 1].map(|i| fields[i].parse().expect("a number"));
        rows.insert((size, number), fields[2..].to_vec());
    }
    rows
}

/// A line for each row, with a blank line before each new order or degree.
fn paragraphs(rows: &Rows) -> String {
    let mut text = String::new();
    for (&(_, number), fields) in rows {
        if number == 1 && !text.is_empty() {
            text.push('\n');
        }
        text += &(fields.join("\t") + "\n");
    }
    text
}
