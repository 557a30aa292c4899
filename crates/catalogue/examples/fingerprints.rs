//! Prints `data/fingerprints.txt` for the groups now in `data/groups.tsv`.

use subgroup_catalogue::packing::fingerprint;
use subgroup_catalogue::{MAX_ORDER, entry};
use subgroup_engine::{Budget, Group, Subgroup};

fn main() {
    for order in 1..=MAX_ORDER {
        for entry in (1..).map_while(|number| entry(order, number)) {
            let group = Group::new(&entry.generators()).expect("a small group");
            let whole = Subgroup::whole(&group);
            let fingerprint =
                Budget::finish(async |budget| fingerprint(&group, &whole, budget).await);
            print!("{fingerprint}");
        }
        println!();
    }
}
