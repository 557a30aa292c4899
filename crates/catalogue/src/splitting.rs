//! Which groups of the catalogue are semidirect products of two given ones.

use subgroup_engine::{Budget, Group, Search, Subgroup};

use crate::entry::{Entry, MAX_ORDER, entry};
use crate::identify::identify;

/// Every N ⋊ H in which H acts non-trivially, up to isomorphism. `None` past the catalogue.
pub fn semidirect_products(normal: &Group, top: &Group) -> Option<Vec<Entry>> {
    let order = normal.order().checked_mul(top.order()).filter(|&order| order <= MAX_ORDER)?;
    let [normal, top] = [normal, top].map(|group| entry_of(group, &Subgroup::whole(group)));
    let (normal, top) = normal.zip(top)?;
    let entries = (1..).map_while(|number| entry(order, number));
    Some(
        entries
            .filter(|entry| {
                Group::new(&entry.generators()).is_ok_and(|group| splits(&group, normal, top))
            })
            .collect(),
    )
}

/// Conjugating H keeps it a complement of N, so one H from each class will do.
fn splits(group: &Group, normal: Entry, top: Entry) -> bool {
    let search = Search::complete(group);
    let copies = |wanted: Entry, is_normal: bool| -> Vec<Subgroup> {
        let classes = search.class_ids().map(|class| search.class(class));
        classes
            .filter(|class| class.order == wanted.id().0 && (class.length == 1) == is_normal)
            .map(|class| Subgroup::generated(group, class.generators.iter().copied()))
            .filter(|h| entry_of(group, h) == Some(wanted))
            .collect()
    };
    // A complement that is normal too gives the direct product.
    let tops = copies(top, false);
    !tops.is_empty()
        && copies(normal, true)
            .iter()
            .any(|n| tops.iter().any(|h| h.elements()[1..].iter().all(|&x| !n.contains(x))))
}

fn entry_of(group: &Group, h: &Subgroup) -> Option<Entry> {
    Budget::finish(async |budget| identify(group, h, budget).await)
}
