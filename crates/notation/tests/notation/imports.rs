//! The crate's modules import each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::in_project;

fn source_of(path: &Path) -> String {
    if path.is_file() {
        return std::fs::read_to_string(path).unwrap();
    }
    path.read_dir().unwrap().map(|entry| source_of(&entry.unwrap().path())).collect()
}

/// The first name after each `prefix`. An item of the parent module counts as "mod".
fn names_after(source: &str, prefix: &str) -> Vec<String> {
    let name = |rest: &str| match rest.split(|c: char| !c.is_alphanumeric() && c != '_').next() {
        Some(name) if name.starts_with(char::is_lowercase) => name.to_owned(),
        _ => "mod".to_owned(),
    };
    let code = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//") && !line.contains("super::*"));
    let paths = code.flat_map(|line| line.split(prefix).skip(1));
    paths
        .flat_map(|path| match path.strip_prefix('{') {
            Some(list) => list.split(", ").map(name).collect(),
            None => vec![name(path)],
        })
        .collect()
}

/// Checks the modules in `directory`, whose path in the crate is `prefix`, and those below them.
fn assert_acyclic(directory: &Path, prefix: &str) {
    let mut imports = BTreeMap::new();
    for entry in directory.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().replace("lib", "mod");
        let source = source_of(&path);
        let mut used = BTreeSet::from_iter(names_after(&source, prefix));
        if path.is_dir() {
            assert_acyclic(&path, &format!("{prefix}{name}::"));
        } else if name == "mod" {
            used = names_after(&source, "mod ").into_iter().collect();
        } else {
            used.extend(names_after(&source, "super::"));
        }
        used.remove(&name);
        imports.insert(name, used);
    }
    // A module that imports none of those left is in no cycle.
    loop {
        let is_free = |used: &BTreeSet<String>| used.iter().all(|name| !imports.contains_key(name));
        let Some(name) = imports.iter().find(|entry| is_free(entry.1)).map(|entry| entry.0.clone())
        else {
            break;
        };
        imports.remove(&name);
    }
    assert!(imports.is_empty(), "a cycle in {prefix}: {imports:?}");
}

#[test]
fn there_is_no_import_cycle() {
    assert_acyclic(&in_project("crates/notation/src"), "crate::");
}
