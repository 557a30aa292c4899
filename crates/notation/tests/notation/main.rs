//! The tests of the notation crate, as one program so that they link once.

mod cases;
mod elements;
mod files;
mod fuzz;
mod gap;
mod imports;
mod readings;
mod syntax;
mod tokens;

use std::path::PathBuf;

use serde_json::Value;
use subgroup_engine::{Group, Search};
use subgroup_notation::{Conventions, Reading, read};

fn in_project(path: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "../..", path].iter().collect()
}

fn cases(name: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(in_project("tests/cases").join(name)).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Each text of `spellings.txt`, after its order or words of its refusal.
fn spellings() -> Vec<(&'static str, String)> {
    let lines = include_str!("../spellings.txt").lines().filter_map(|line| line.split_once(" :: "));
    lines.map(|(expected, text)| (expected, text.replace('¶', "\n").replace('→', "\t"))).collect()
}

/// The spellings of groups that are small enough to go through element by element.
fn small_spellings() -> Vec<String> {
    let small = spellings()
        .into_iter()
        .filter(|(order, _)| order.parse().is_ok_and(|order: u32| order <= 200));
    small.map(|(_, text)| text).collect()
}

/// The inputs in the first columns of the reference page's tables.
fn documented() -> Vec<String> {
    let page = std::fs::read_to_string(in_project("docs/notation.md")).unwrap();
    let cells = page.lines().filter_map(|line| line.strip_prefix("| ")?.split(" | ").next());
    cells
        .flat_map(|cell| cell.split('`').skip(1).step_by(2))
        .map(|code| code.replace("\\|", "|"))
        .collect()
}

fn open_with(text: &str, conventions: Conventions) -> Reading {
    read(text, conventions).unwrap_or_else(|refusal| panic!("{text:?} was refused: {refusal}"))
}

fn open(text: &str) -> Reading {
    open_with(text, Conventions::default())
}

/// The order, and the numbers of subgroups and of their classes.
fn counts(group: &Group) -> [u64; 3] {
    let search = Search::complete(group);
    [group.order().into(), search.subgroup_count(), search.class_count() as u64]
}

fn expected_counts(case: &Value) -> [u64; 3] {
    ["order", "subgroups", "classes"].map(|key| case[key].as_u64().unwrap())
}

/// A number from the environment.
fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}
