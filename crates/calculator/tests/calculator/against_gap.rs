//! The facts about subgroups, against GAP's, on every group of order at most 100.

use std::process::{Command, Stdio};

use subgroup_calculator::subgroup_facts;
use subgroup_engine::Subgroup;
use subgroup_notation::Style;

use crate::{Desk, fact};

const PROPERTIES: [&str; 8] =
    ["Normal", "Cyclic", "Abelian", "Nilpotent", "Solvable", "Simple", "Maximal", "Sylow"];
const CONSTRUCTIONS: [&str; 4] = ["Normaliser", "Centraliser", "Core", "Normal closure"];

fn check(desk: &mut Desk, line: &str) {
    let fields: Vec<_> = line.split(';').collect();
    let group = desk.reading.group.clone();
    let subgroup = |text: &str| {
        Subgroup::generated(
            &group,
            text.split(", ").map(|x| desk.reading.notation.element(x, Style::Own).unwrap()),
        )
    };
    let h = subgroup(fields[1]);
    let facts = subgroup_facts(h.generators(), &desk.context());
    assert_eq!(PROPERTIES.map(|name| fact(&facts, name)), fields[3..11], "{line}");
    for (name, expected) in CONSTRUCTIONS.into_iter().zip(&fields[11..]) {
        let generators =
            facts.iter().find(|fact| fact.name == name).unwrap().subgroup.clone().unwrap();
        assert!(Subgroup::generated(&group, generators) == subgroup(expected), "{name} in {line}");
    }
    desk.h = Some(h.generators().to_vec());
    let fewest = desk.answer("generators(H)");
    assert_eq!(fact(&fewest.facts, "Generators needed"), fields[2], "{line}");
    assert_eq!(fact(&facts, "Smallest generating set"), fewest.value, "{line}");
    assert!(Subgroup::generated(&group, fewest.elements) == h, "{line}");
}

#[test]
#[ignore = "needs GAP, and takes minutes"]
fn properties_and_constructions_agree_with_gap() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/calculator/against_gap.g");
    let output = Command::new("gap")
        .args(["-q", script])
        .stdin(Stdio::null())
        .output()
        .expect("GAP is installed");
    let output = String::from_utf8(output.stdout).unwrap();
    let groups: Vec<_> = output.trim().split("\n\n").collect();
    for lines in &groups {
        let mut desk = Desk::new(lines.split(';').next().unwrap());
        lines.lines().for_each(|line| check(&mut desk, line));
    }
    println!(
        "{} classes of subgroups agree",
        output.lines().filter(|line| !line.is_empty()).count()
    );
    assert_eq!(groups.len(), 1048);
}
