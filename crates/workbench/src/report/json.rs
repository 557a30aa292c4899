//! The JSON that outside scripts rely on. Fields may be added, but never changed or removed.
//!
//! It is written by hand because a JSON library would be a tenth of the worker's download.

use std::fmt::Write;

use subgroup_engine::Subgroup;

use crate::{Plan, Workbench};

fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\0'..' ' => _ = write!(quoted, "\\u{:04x}", c as u32),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

impl Workbench {
    /// With `lattice`, each class lists its maximal subgroups among the classes that are printed.
    pub fn json(&mut self, plan: &Plan, lattice: bool) -> String {
        let classes = self.found_classes(plan);
        let subgroups: u64 = classes.iter().map(|&(_, found)| u64::from(found)).sum();
        let mut json = format!("{{\"order\": {}, \"subgroups\": {subgroups}", self.group.order());
        _ = write!(json, ", \"complete\": {}", self.shortfall(plan).is_none());
        if self.group.order() <= subgroup_catalogue::MAX_ORDER
            && let Some((order, number)) = self.name_of(&Subgroup::whole(&self.group)).id
        {
            _ = write!(json, ", \"id\": [{order}, {number}]");
        }
        if matches!(plan.method, crate::Method::Adjoin | crate::Method::Joins) {
            _ = write!(
                json,
                ", \"rounds\": {}",
                array(self.rounds(plan).iter().map(u32::to_string))
            );
        }
        while lattice && !self.find_next_inclusions() {}
        let mut places = vec![None; self.search.class_count()];
        (0u32..).zip(&classes).for_each(|(place, (class, _))| places[class.index()] = Some(place));
        json += ", \"classes\": [";
        for (i, &(class, _)) in classes.iter().enumerate() {
            let (name, generators) = self.describe(class);
            let (order, length) = (self.order(class), self.length(class));
            let generators = array(generators.iter().map(|label| string(label)));
            json += if i == 0 { "\n  " } else { ",\n  " };
            _ = write!(
                json,
                "{{\"order\": {order}, \"length\": {length}, \"name\": {}, \"generators\": {generators}",
                string(&name)
            );
            if let Some(maximal) = self.inclusions.get(class.index()).filter(|_| lattice) {
                let mut pairs: Vec<(u32, u32)> =
                    maximal.iter().filter_map(|&(id, k)| Some((places[id.index()]?, k))).collect();
                pairs.sort_unstable();
                _ = write!(
                    json,
                    ", \"maximal\": {}",
                    array(pairs.iter().map(|(j, k)| format!("[{j}, {k}]")))
                );
            }
            json.push('}');
        }
        json + "]}\n"
    }
}
