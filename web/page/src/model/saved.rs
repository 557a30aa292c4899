//! What stays on the device: settings, and recent and named groups.
//!
//! The stored text is also the exported file. After its heading, each line is a kind, a space, and
//! fields as in a link.

use std::collections::HashSet;
use std::hash::{Hash, Hasher};

use subgroup_workbench::{Choice, choice};

use super::fields::{decode, encode};
use super::link::{Damage, Link};

const HEADING: &str = "subgroup-lab saved work ";
const VERSION: u32 = 1;
const MAX_RECENT: usize = 12;
/// A longer text is not added to the recent groups, so that it cannot fill the storage.
const MAX_RECENT_LENGTH: usize = 20_000;

choice!(pub(crate) Theme {
    System "system" "Same as the device",
    Light "light" "Light",
    Dark "dark" "Dark",
});

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub name: String,
    pub link: Link,
}

impl Eq for Entry {}

impl Hash for Entry {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (&self.name, self.link.fragment()).hash(hasher);
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Saved {
    pub theme: Theme,
    /// What opens when there is no link. It carries the user's conventions.
    pub start: Link,
    pub named: Vec<Entry>,
    pub recent: Vec<Entry>,
}

impl Default for Saved {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            start: Link::first(),
            named: Vec::new(),
            recent: Vec::new(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unreadable {
    NotSavedWork,
    LaterVersion,
}

impl Saved {
    pub(crate) fn text(&self) -> String {
        let mut text = format!(
            "{HEADING}{VERSION}\ntheme {}\nstart {}\n",
            self.theme.key(),
            self.start.fragment()
        );
        for (kind, entries) in [("named", &self.named), ("recent", &self.recent)] {
            for Entry { name, link } in entries {
                text += &format!("{kind} {} {}\n", encode(name), link.fragment());
            }
        }
        text
    }

    /// Also returns how many damaged lines were left out.
    pub(crate) fn parse(text: &str) -> Result<(Self, usize), Unreadable> {
        let mut lines = text
            .trim_start_matches('\u{feff}')
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty());
        match lines.next().and_then(|line| line.strip_prefix(HEADING)?.parse::<u32>().ok()) {
            Some(VERSION) => {}
            Some(VERSION..) => return Err(Unreadable::LaterVersion),
            _ => return Err(Unreadable::NotSavedWork),
        }
        let mut saved = Self::default();
        let damaged = lines.filter(|line| saved.read_line(line).is_none()).count();
        Ok((saved, damaged))
    }

    fn read_line(&mut self, line: &str) -> Option<()> {
        let link = |fragment: &str| match Link::parse(fragment) {
            (_, Some(Damage::Unreadable(_))) => None,
            (link, _) => Some(link),
        };
        let entry = |rest: &str| {
            let (name, fragment) = rest.split_once(' ')?;
            Some(Entry { name: decode(name).ok()?, link: link(fragment)? })
        };
        match line.split_once(' ')? {
            ("theme", key) => self.theme = Theme::from_key(key)?,
            ("start", fragment) => self.start = link(fragment)?,
            ("named", rest) => self.named.push(entry(rest)?),
            ("recent", rest) => self.recent.push(entry(rest)?),
            _ => return None,
        }
        Some(())
    }

    pub(crate) fn add_named(&mut self, entries: Vec<Entry>) {
        append_new(&mut self.named, entries);
    }

    pub(crate) fn add_recent(&mut self, entry: Entry) {
        if entry.link.group.len() <= MAX_RECENT_LENGTH {
            self.recent.retain(|known| known.link != entry.link);
            self.recent.insert(0, entry);
            self.recent.truncate(MAX_RECENT);
        }
    }

    /// Takes the other's settings and adds its groups. Named groups are kept even if names clash.
    pub(crate) fn merge(&mut self, other: Self) {
        self.theme = other.theme;
        self.start = other.start;
        self.add_named(other.named);
        for entry in other.recent.into_iter().rev() {
            self.add_recent(entry);
        }
    }
}

/// Appends the items that `list` lacks, in linear time: an imported file may have very many.
fn append_new<T: Clone + Eq + Hash>(list: &mut Vec<T>, items: Vec<T>) {
    let mut known: HashSet<T> = list.iter().cloned().collect();
    for item in items {
        if known.insert(item.clone()) {
            list.push(item);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// Written by version 0.1. Every later version must read it whole; never edit it.
    const FROZEN: &str = include_str!("../../../../tests/frozen/saved-work-1.txt");

    #[test]
    fn frozen_saved_work_opens_whole() {
        let (saved, damaged) = Saved::parse(FROZEN).unwrap();
        assert_eq!(
            (damaged, saved.theme, saved.start.conventions.left_to_right),
            (0, Theme::Dark, true)
        );
        assert_eq!(
            (&saved.named[0].name[..], &saved.named[0].link.group[..]),
            ("Week 3: <cosets> & more", "D4")
        );
        assert_eq!(saved.named[0].link.selection[0].0, ["r²", "s"]);
        assert_eq!(
            saved.recent.iter().map(|entry| &entry.name[..]).collect::<Vec<_>>(),
            ["Q₈", "S₄"]
        );
        assert_eq!(Saved::parse(&saved.text()), Ok((saved, 0)));
    }

    #[test]
    fn damage_costs_only_the_damaged_lines() {
        let (saved, damaged) = Saved::parse(&format!(
            "\u{feff}{}named %E2 g=S3\r\n\0\0",
            FROZEN.replace('\n', "\r\n")
        ))
        .unwrap();
        assert_eq!((saved, damaged), (Saved::parse(FROZEN).unwrap().0, 2));
        assert_eq!(Saved::parse("{}"), Err(Unreadable::NotSavedWork));
        assert_eq!(Saved::parse("subgroup-lab saved work 2"), Err(Unreadable::LaterVersion));
    }

    #[test]
    fn importing_twice_adds_nothing() {
        let (frozen, mut saved) = (Saved::parse(FROZEN).unwrap().0, Saved::default());
        saved.merge(frozen.clone());
        saved.merge(frozen.clone());
        assert_eq!(saved, frozen);
    }

    #[test]
    fn merging_makes_a_linear_number_of_comparisons() {
        thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

        #[derive(Clone, Eq)]
        struct Counted(Entry);

        impl PartialEq for Counted {
            fn eq(&self, other: &Self) -> bool {
                COMPARISONS.set(COMPARISONS.get() + 1);
                self.0 == other.0
            }
        }

        impl Hash for Counted {
            fn hash<H: Hasher>(&self, hasher: &mut H) {
                self.0.hash(hasher);
            }
        }

        // They differ only in the step, so a hash of the name or the group alone would not do.
        let entry = |step| Link { step: Some(step), ..Link::first() };
        let entry = |step| Counted(Entry { name: "S4".into(), link: entry(step) });
        let mut list: Vec<_> = (0..2000).map(entry).collect();
        append_new(&mut list, (1000..3000).map(entry).collect());
        assert_eq!(list.len(), 3000);
        assert!(COMPARISONS.get() < 4000, "{}", COMPARISONS.get());
    }
}
