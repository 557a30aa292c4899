//! The facts about subgroups, against GAP's, on every group of order at most 100.

use std::process::{Command, Stdio};

use subgroup_engine::Subgroup;
use subgroup_notation::Style;

use crate::{Fixture, fact};

const PROPERTIES: [&str; 7] =
    ["Cyclic", "Abelian", "Nilpotent", "Solvable", "Simple", "Maximal", "Sylow"];
const CONSTRUCTIONS: [&str; 4] = ["Normaliser", "Centraliser", "Core", "Normal closure"];

fn check(fixture: &mut Fixture, line: &str) {
    let fields: Vec<_> = line.split(';').collect();
    let group = fixture.reading.group.clone();
    let subgroup = |text: &str| {
        Subgroup::generated(
            &group,
            text.split(", ").map(|x| fixture.reading.notation.element(x, Style::Own).unwrap()),
        )
    };
    let h = subgroup(fields[1]);
    let facts = fixture.subgroup_facts(h.generators());
    assert_eq!(PROPERTIES.map(|name| fact(&facts, name)), fields[4..11], "{line}");
    for (name, expected) in CONSTRUCTIONS.into_iter().zip(&fields[11..]) {
        let generators =
            facts.iter().find(|fact| fact.name == name).unwrap().subgroup.clone().unwrap();
        assert!(Subgroup::generated(&group, generators) == subgroup(expected), "{name} in {line}");
    }
    fixture.h = Some(h.generators().to_vec());
    assert_eq!(fixture.answer("normal?(H)").value, fields[3], "{line}");
    let fewest = fixture.answer("generators(H)");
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
        let mut fixture = Fixture::new(lines.split(';').next().unwrap());
        for line in lines.lines() {
            check(&mut fixture, line);
        }
    }
    println!(
        "{} classes of subgroups agree",
        output.lines().filter(|line| !line.is_empty()).count()
    );
    assert_eq!(groups.len(), 1048);
}
