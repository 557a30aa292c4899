//! Automorphisms, marks and homomorphisms against GAP.

use std::collections::HashMap;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use subgroup_engine::{Automorphisms, Budget, Group, Marks, Search, Subgroup};

use crate::support;

/// What `maps_oracle.g` prints after a group's number.
async fn description(group: &Group, budget: &Budget) -> Value {
    let mut search = Search::complete(group);
    let aut = Automorphisms::new(group, budget).await.unwrap();
    let orbits = aut.class_orbits(&mut search, budget).await.unwrap();
    let marks = Marks::new(group, &mut search, budget).await.unwrap();
    let mut characteristic = Vec::new();
    let mut rows = Vec::new();
    for k in search.class_ids() {
        let class = search.class(k);
        let is_alone = orbits.iter().filter(|&&first| first == orbits[k.index()]).count() == 1;
        let subgroup = Subgroup::generated(group, class.generators.iter().copied());
        assert_eq!(aut.is_characteristic(&subgroup), is_alone && class.length == 1);
        if aut.is_characteristic(&subgroup) {
            characteristic.push(class.order);
        }
        let ids = search.class_ids();
        let weighted: u32 = ids.clone().map(|h| marks.mark(k, h) * search.class(h).order).sum();
        let squared: u32 = ids.map(|h| marks.mark(k, h).pow(2)).sum();
        rows.push((class.order, class.length, weighted, squared, marks.moebius_to_group(k)));
    }
    characteristic.sort_unstable();
    rows.sort_unstable();
    json!([u64::try_from(aut.order()).unwrap(), characteristic, rows])
}

#[test]
#[ignore = "needs GAP"]
fn automorphisms_marks_and_homomorphisms_agree_with_gap() {
    let groups: HashMap<String, Group> = support::cases("small-groups.jsonl")
        .map(|(case, group)| (case["name"].as_str().unwrap().to_owned(), group))
        .collect();
    let small_group = |id: &[Value]| &groups[&format!("SmallGroup({},{})", id[0], id[1])];
    let mut gap = Command::new("gap");
    gap.args(["-q", "tests/engine/maps_oracle.g"]).stdin(Stdio::null());
    let answers = String::from_utf8(gap.output().expect("GAP is installed").stdout).unwrap();
    let lines: Vec<&str> = answers.strip_suffix("end\n").expect("GAP finished").lines().collect();
    assert_eq!(lines.len(), 1048 + 400);
    for line in lines {
        let line: Vec<Value> = serde_json::from_str(line).unwrap();
        let group = small_group(&line[1..3]);
        if line[0] == "group" {
            let ours = Budget::finish(async |budget| description(group, budget).await);
            assert_eq!(ours, json!(line[3..]), "{:?}", &line[..3]);
        } else {
            let target = small_group(&line[3..5]);
            let ours = Budget::finish(async |b| group.homomorphisms(target, usize::MAX, b).await);
            let ours = ours.unwrap();
            assert_eq!(ours.count.to_string(), line[5].to_string(), "{line:?}");
            assert_eq!(ours.count, ours.images.len().into(), "{line:?}");
        }
    }
}
