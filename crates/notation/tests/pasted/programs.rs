//! The real GAP, Sage and SymPy define and print groups, and each must be read as the same group or
//! be refused. `make test-slow` installs them and runs this.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use subgroup_engine::{Group, Subgroup};
use subgroup_notation::{Conventions, Reading, read};

fn script(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/pasted/programs").join(name)
}

/// Runs `name` with the Python that has Sage and SymPy.
fn python(name: &str) -> Command {
    let runner = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../scripts/python.sh");
    let mut command = Command::new(runner);
    command.arg("-B").arg(script(name));
    command
}

/// The number of conjugacy classes, and then how many elements have each order, as `order:count`.
fn fingerprint(group: &Group) -> String {
    let mut counts = BTreeMap::new();
    for x in group.elements() {
        *counts.entry(group.order_of(x)).or_insert(0) += 1;
    }
    let counts: Vec<_> = counts.iter().map(|(order, count)| format!("{order}:{count}")).collect();
    format!("{} {}", group.conjugacy_classes(&Subgroup::whole(group)).len(), counts.join(" "))
}

/// Each record of the output is `@@`, a group's fingerprint on that line, and then a text for it.
fn agrees_with(mut command: Command, least: usize) {
    let output = command.stdin(Stdio::null()).output().expect("the program is installed");
    let printed = String::from_utf8(output.stdout).unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    let records: Vec<_> = printed.split("@@ ").skip(1).collect();
    let mut wrong = Vec::new();
    let mut refused = 0;
    for record in &records {
        let (expected, text) = record.split_once('\n').unwrap();
        match read(text, Conventions::default()) {
            Ok(reading) if fingerprint(&reading.group) == expected => {}
            Ok(reading) => wrong.push(format!("{text}opened {}, not {expected}", reading.title)),
            Err(refusal) => {
                println!("{text}refused: {refusal}\n");
                refused += 1;
            }
        }
    }
    println!("{} texts: {refused} refused, {} wrong", records.len(), wrong.len());
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
    assert!(records.len() - refused >= least, "too few opened: {errors}");
}

#[test]
#[ignore = "needs GAP"]
fn gap_agrees() {
    let mut gap = Command::new("gap");
    gap.args(["-q", "--quitonbreak"]).arg(script("groups.g"));
    agrees_with(gap, 500);
}

#[test]
#[ignore = "needs Sage"]
fn sage_agrees() {
    agrees_with(python("sage_groups.py"), 300);
}

#[test]
#[ignore = "needs SymPy"]
fn sympy_agrees() {
    agrees_with(python("sympy_groups.py"), 200);
}

#[test]
#[ignore = "needs GAP"]
fn every_structure_description_to_order_100_opens_or_offers_its_group() {
    let output = Command::new("gap")
        .args(["-q", "--quitonbreak"])
        .arg(script("descriptions.g"))
        .stdin(Stdio::null())
        .output()
        .expect("GAP is installed");
    let printed = String::from_utf8(output.stdout).unwrap();
    assert_eq!(printed.lines().count(), 1048);
    let mut missed = Vec::new();
    for line in printed.lines() {
        let (id, description) = line.split_once(' ').unwrap();
        let is_it = |reading: &Reading| {
            let name =
                subgroup_catalogue::name(&reading.group, &Subgroup::whole(&reading.group), false);
            name.id.is_some_and(|(order, number)| format!("{order},{number}") == id)
        };
        let offers = match read(description, Conventions::default()) {
            Ok(reading) if is_it(&reading) => continue,
            Ok(reading) => reading.alternatives,
            Err(refusal) => refusal.suggestions,
        };
        let mut offered = offers.iter().flat_map(|offer| read(&offer.text, Conventions::default()));
        if !offered.any(|reading| is_it(&reading)) {
            missed.push(line);
        }
    }
    assert_eq!(missed, [""; 0]);
}
