//! Reads the groups in `tests/cases`.

use subgroup_engine::{Group, Permutation, Search};

/// The lines of a case file, each with its group.
pub(crate) fn cases(file: &str) -> impl Iterator<Item = (serde_json::Value, Group)> {
    let text =
        std::fs::read_to_string(format!("{}/../../tests/cases/{file}", env!("CARGO_MANIFEST_DIR")))
            .unwrap();
    let lines: Vec<serde_json::Value> =
        text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    lines.into_iter().map(|case| {
        let group = group(case["generators"].as_str().unwrap());
        (case, group)
    })
}

/// The number of pairs H < K with H maximal in K.
pub(crate) fn edges(search: &mut Search) -> u64 {
    let ids = search.class_ids();
    let below = |id| {
        search.maximal_classes(id).unwrap().iter().map(|&(_, count)| u64::from(count)).sum::<u64>()
    };
    let below: Vec<u64> = ids.clone().map(below).collect();
    ids.zip(below).map(|(id, below)| below * u64::from(search.class(id).length)).sum()
}

/// From generators as GAP prints them.
pub(crate) fn group(generators: &str) -> Group {
    let generators: Vec<Permutation> = generators.split(", ").map(|p| p.parse().unwrap()).collect();
    Group::new(&generators).unwrap()
}

/// The cycle through `points`, as text.
pub(crate) fn cycle(points: std::ops::RangeInclusive<u32>) -> String {
    format!("({})", points.map(|p| p.to_string()).collect::<Vec<_>>().join(","))
}
