//! Elements of a quotient, written as cosets.

use std::sync::Arc;

use subgroup_engine::{Cosets, Element, Permutation, Side, Subgroup};

use super::{Images, Read, Spelling};
use crate::algebra::permutation;
use crate::limits::Limit;
use crate::text::{Source, inside};
use crate::{Notation, Style};

/// The normal subgroup's name in a quotient, in a quotient of that, and so on.
const NAMES: [&str; 4] = ["N", "M", "L", "K"];

/// The quotient acts on the cosets, each represented by its first element.
struct CosetLabels {
    parent: Notation,
    normal: Subgroup,
    cosets: Cosets,
}

pub(crate) fn quotient(parent: &Notation, normal: &Subgroup) -> Result<Notation, Limit> {
    Limit::check(Some(1), (parent.group.order() / normal.order()).into())?;
    let cosets = parent.group.cosets(normal, Side::Left, parent.elements());
    let labels = CosetLabels { parent: parent.clone(), normal: normal.clone(), cosets };
    let generators: Vec<_> = parent.group.generators().iter().map(|&g| labels.project(g)).collect();
    Notation::new(&generators, Arc::new(labels))
}

impl CosetLabels {
    fn project(&self, g: Element) -> Permutation {
        let representatives = self.cosets.representatives();
        let image = |p: u32| {
            self.cosets.number(self.parent.group.mul(g, representatives[p as usize])) as u32
        };
        permutation(representatives.len() as u32, &image)
    }

    fn name(&self) -> &'static str {
        NAMES[self.parent.spelling.quotients() % NAMES.len()]
    }

    /// What stands before and after a representative, up to the subgroup's name.
    fn surroundings(&self) -> [&'static str; 2] {
        match (self.parent.spelling.quotients() > 0, self.is_additive()) {
            (false, false) => ["", ""],
            (false, true) => ["", " + "],
            (true, false) => ["(", ")"],
            (true, true) => ["(", ") + "],
        }
    }
}

impl Spelling for CosetLabels {
    fn write(&self, x: Images) -> String {
        if x(0) == 0 {
            return self.name().into();
        }
        let [before, after] = self.surroundings();
        let representative =
            self.parent.label(self.cosets.representatives()[x(0) as usize], Style::Own);
        [before, &representative, after, self.name()].concat()
    }

    /// Any element of a coset may stand for it, with or without the subgroup's name.
    fn read(&self, source: &Source, text: &str) -> Read {
        let mut representative = text;
        if let Some(rest) = text.strip_suffix(self.name()) {
            representative = rest.trim_end_matches([' ', '*']);
            if self.is_additive() {
                representative = representative.trim_end_matches([' ', '+']);
            }
            if self.parent.spelling.quotients() > 0 {
                representative = inside(representative, "(").unwrap_or(representative);
            }
            if representative.is_empty() {
                return Ok(Some(Permutation::default()));
            }
        }
        Ok(Some(self.project(self.parent.read(source, representative)?)))
    }

    fn look_up(&self, label: &str) -> Option<Permutation> {
        let [before, after] = self.surroundings();
        let representative =
            label.strip_suffix(self.name())?.strip_suffix(after)?.strip_prefix(before)?;
        let x = self.parent.spelling.look_up(representative)?;
        Some(self.project(self.parent.group.element(&x)?))
    }

    fn is_additive(&self) -> bool {
        self.parent.spelling.is_additive()
    }

    fn has_free_labels(&self) -> bool {
        self.parent.has_free_labels()
    }

    fn quotient_of(&self) -> Option<(&Notation, &Subgroup)> {
        Some((&self.parent, &self.normal))
    }

    fn quotients(&self) -> usize {
        self.parent.spelling.quotients() + 1
    }
}
