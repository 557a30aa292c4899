//! The search against GAP on several thousand groups. `make oracle` runs it.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::process::{Command, Stdio};

use subgroup_engine::Search;

use crate::support;

fn run_gap(arguments: &[&str]) -> String {
    let output = Command::new("gap")
        .args(arguments)
        .stdin(Stdio::null())
        .output()
        .expect("GAP is installed");
    String::from_utf8(output.stdout).unwrap()
}

/// GAP can take over half an hour, so its answers are kept in `target`, under a hash of the script
/// and of GAP's version.
fn gap_answers(script: &str) -> String {
    let mut hasher = DefaultHasher::new();
    std::fs::read(script).unwrap().hash(&mut hasher);
    run_gap(&["-q", "-c", "Print(GAPInfo.Version); QUIT;"]).hash(&mut hasher);
    let name = format!("oracle-{:016x}.txt", hasher.finish());
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if let Ok(answers) = std::fs::read_to_string(&path)
        && answers.ends_with("end\n")
    {
        return answers;
    }
    let answers = run_gap(&["-q", script]);
    std::fs::write(&path, &answers).unwrap();
    answers
}

#[test]
#[ignore = "needs GAP"]
fn classes_and_edges_agree_with_gap() {
    assert!(compare_with("tests/engine/oracle.g") > 3800);
}

#[test]
#[ignore = "needs GAP"]
fn classes_agree_with_the_library_of_tables_of_marks() {
    assert!(compare_with("tests/engine/tomlib.g") > 300);
}

/// Returns the number of groups.
fn compare_with(script: &str) -> u32 {
    let answers = gap_answers(script);
    let (mut groups, mut with_edges, mut differences) = (0, 0, Vec::new());
    for line in answers.strip_suffix("end\n").expect("GAP finished").lines() {
        let [name, generators, classes, edges] = line.split('|').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let mut search = Search::complete(&support::group(generators));
        let mut ours: Vec<[u32; 2]> = search
            .class_ids()
            .map(|id| [search.class(id).order, search.class(id).length])
            .collect();
        ours.sort_unstable();
        let edges: Option<u64> = edges.parse().ok();
        if ours != serde_json::from_str::<Vec<[u32; 2]>>(classes).unwrap()
            || edges.is_some_and(|edges| edges != support::edges(&mut search))
        {
            differences.push(name);
        }
        groups += 1;
        with_edges += u32::from(edges.is_some());
    }
    println!("{groups} groups, {with_edges} of them with edges: {} differences", differences.len());
    assert_eq!(differences, [""; 0]);
    groups
}
