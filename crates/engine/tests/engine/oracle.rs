//! The search against GAP on several thousand groups. `make oracle` runs it.

use std::path::Path;
use std::process::{Command, Stdio};

use subgroup_engine::Search;

use crate::support;

/// GAP takes over half an hour, so its answers are kept in `target`.
fn gap_answers() -> String {
    let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join("oracle.txt");
    std::fs::read_to_string(&kept).ok().filter(|answers| answers.ends_with("end\n")).unwrap_or_else(
        || {
            let output = Command::new("gap")
                .args(["-q", "tests/engine/oracle.g"])
                .stdin(Stdio::null())
                .output()
                .expect("GAP is installed");
            std::fs::write(&kept, &output.stdout).unwrap();
            String::from_utf8(output.stdout).unwrap()
        },
    )
}

#[test]
#[ignore = "needs GAP"]
fn classes_and_edges_agree_with_gap() {
    let answers = gap_answers();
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
        (groups, with_edges) = (groups + 1, with_edges + u32::from(edges.is_some()));
    }
    println!("{groups} groups, {with_edges} of them with edges: {} differences", differences.len());
    assert_eq!(differences, [""; 0]);
    assert!(groups > 3800);
}
