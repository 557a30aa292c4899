//! A group that a search names, and whether a subgroup is isomorphic to it.

use subgroup_catalogue::{
    Comparison, Entry, MAX_ORDER, MAX_SMALL_ORDER, NotLoaded, Source, StructureName, Unresolved,
    compare, identify_small, name_within, resolve,
};
use subgroup_engine::{Budget, Group, Subgroup};
use subgroup_notation::{Conventions, Refusal};

use super::class_match::ClassMatch;
use super::property::Representative;

pub(super) struct IsomorphismType {
    pub description: String,
    target: Target,
}

enum Target {
    /// Any of these. Several groups can share a name such as `C2^4 : C6`.
    Small(Vec<Entry>),
    Large(Group),
    /// A name past the catalogue that does not say how to build a group, such as `C2^4 : A5`.
    Structure {
        name: StructureName,
        order: u32,
    },
}

impl IsomorphismType {
    /// Reads `text` as the box for groups would. A name that several groups share means them all.
    pub(super) async fn new(
        text: &str,
        conventions: Conventions,
        budget: &Budget,
    ) -> Result<Self, Refusal> {
        let by_order = conventions.dihedral_by_order;
        let reading = match subgroup_notation::read(text, conventions) {
            Ok(reading) => reading,
            Err(refusal) => {
                return Self::of_structure(text, by_order, budget).await?.ok_or(refusal);
            }
        };
        let group = reading.group;
        let entry =
            identify_small(&group, &Subgroup::whole(&group), budget).await.map_err(refuse)?;
        let Some(entry) = entry else {
            let description = format!("isomorphic to {} (order {})", reading.title, group.order());
            return Ok(Self { description, target: Target::Large(group) });
        };
        if !reading.alternatives.is_empty() {
            let namesakes = groups_named(text, by_order, budget).await?;
            if namesakes.contains(&entry) {
                return Ok(Self::of_entries(text, namesakes, by_order));
            }
        }
        Ok(Self::of_entries(text, vec![entry], by_order))
    }

    async fn of_structure(
        text: &str,
        dihedral_by_order: bool,
        budget: &Budget,
    ) -> Result<Option<Self>, Refusal> {
        let Some(name) = StructureName::new(text, dihedral_by_order) else { return Ok(None) };
        // Two bare numbers are a label, such as 32.450, and the reader has said what is wrong.
        if text.contains('.') && text.parse::<f64>().is_ok() {
            return Ok(None);
        }
        if let Some(order) = name.order().filter(|&order| order > MAX_SMALL_ORDER) {
            let description = format!("of structure {text} (order {order})");
            return Ok(Some(Self { description, target: Target::Structure { name, order } }));
        }
        let entries = groups_named(text, dihedral_by_order, budget).await?;
        Ok((!entries.is_empty()).then(|| Self::of_entries(text, entries, dihedral_by_order)))
    }

    fn of_entries(text: &str, entries: Vec<Entry>, dihedral_by_order: bool) -> Self {
        let description = match entries[..] {
            [only] => {
                format!("isomorphic to {} (order {})", only.name(dihedral_by_order), only.id().0)
            }
            _ => format!("isomorphic to one of the {} groups of structure {text}", entries.len()),
        };
        Self { description, target: Target::Small(entries) }
    }

    pub(super) async fn matches(&self, h: &Representative<'_>, budget: &Budget) -> ClassMatch {
        match &self.target {
            Target::Small(entries) if entries.iter().any(|entry| entry.id().0 == h.order) => {
                match identify_small(h.group, h.subgroup(), budget).await {
                    Ok(Some(entry)) => entries.contains(&entry).into(),
                    _ => ClassMatch::Undecided,
                }
            }
            Target::Large(target) if target.order() == h.order => {
                let generators: Vec<_> =
                    h.generators.iter().map(|&x| h.group.permutation(x)).collect();
                let Ok(own_group) = Group::new(&generators) else { return ClassMatch::Undecided };
                match compare(target, &own_group, budget).await {
                    Comparison::Isomorphic(_) => ClassMatch::All,
                    Comparison::Different { .. } => ClassMatch::None,
                    Comparison::Undecided(_) => ClassMatch::Undecided,
                }
            }
            Target::Structure { name, order } if *order == h.order => {
                // A group with another name may have this structure too.
                let own = name_within(h.group, h.subgroup(), false, budget).await;
                match StructureName::new(&own.text, false) {
                    Some(own) if own.has_shape_of(name) => ClassMatch::All,
                    _ => ClassMatch::Undecided,
                }
            }
            _ => ClassMatch::None,
        }
    }
}

/// The groups of the catalogue that `text` names, with one meaning of `Dn` throughout.
async fn groups_named(
    text: &str,
    dihedral_by_order: bool,
    budget: &Budget,
) -> Result<Vec<Entry>, Refusal> {
    let matches = match resolve(text, dihedral_by_order, budget).await {
        Err(Unresolved::NotLoaded(error)) => return Err(refuse(error)),
        matches => matches.unwrap_or_default(),
    };
    let Some(first) = matches.first() else { return Ok(Vec::new()) };
    // The list shows these names, and each belongs to one group.
    if first.source == Source::OwnName && first.entry.id().0 <= MAX_ORDER {
        return Ok(vec![first.entry]);
    }
    let alike = matches.iter().filter(|found| found.dihedral_by_order == first.dihedral_by_order);
    Ok(alike.map(|found| found.entry).collect())
}

fn refuse(error: NotLoaded) -> Refusal {
    Refusal { message: error.to_string(), ..Refusal::default() }
}
