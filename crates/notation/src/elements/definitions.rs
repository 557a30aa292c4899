//! The names that a text gives to elements and groups, as in `a = (1 2 3)`.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use crate::syntax::{Node, Span};

/// No longer name is looked up, so that a long word is not copied again for each of its letters.
const LONGEST_NAME: usize = 64;
/// So that a text with very many definitions is still read in linear time.
const MAX_NAMES_SEARCHED: usize = 64;

struct Definition {
    value: Rc<Node>,
    is_element: bool,
    is_used: Cell<bool>,
}

/// The values of each name, in the order of the text.
#[derive(Default)]
pub(crate) struct Definitions(BTreeMap<String, Vec<Definition>>);

/// Underscores do not count: x_1 is x1.
pub(crate) fn definition_key(name: &str) -> String {
    name.replace('_', "")
}

impl Definitions {
    pub(crate) fn define(&mut self, name: &str, value: &Node, is_element: bool, is_used: bool) {
        let values = self.0.entry(definition_key(name)).or_default();
        let index = values.partition_point(|known| known.value.span.start < value.span.start);
        match values.get(index) {
            Some(known) if known.value.span == value.span => known.is_used.set(is_used),
            _ => {
                let value = Rc::new(value.clone());
                values.insert(index, Definition { value, is_element, is_used: is_used.into() });
            }
        }
    }

    /// The latest definition before `at`, or else the first after it.
    fn find(&self, name: &str, at: &Span) -> Option<&Definition> {
        if self.0.is_empty() || name.len() > LONGEST_NAME {
            return None;
        }
        let values = self.0.get(&definition_key(name))?;
        let earlier = values.partition_point(|known| known.value.span.end <= at.start);
        match earlier.checked_sub(1) {
            Some(latest) => values.get(latest),
            None => values.iter().take(2).find(|known| known.value.span.start >= at.end),
        }
    }

    /// What `name` stands for where it is written. The definition then counts as used.
    pub(crate) fn value_of(&self, name: &str, at: &Span) -> Option<Rc<Node>> {
        let definition = self.find(name, at)?;
        definition.is_used.set(true);
        Some(definition.value.clone())
    }

    /// The name and value of G if it is a group that is defined before `at`, and else of the first
    /// such group. This does not count as a use.
    pub(crate) fn group_before(&self, at: &Span) -> Option<(String, Rc<Node>)> {
        let groups = self.0.keys().take(MAX_NAMES_SEARCHED).filter_map(|name| {
            let known = self.find(name, at)?;
            (!known.is_element && known.value.span.end <= at.start).then_some((name, &known.value))
        });
        let (name, value) = groups.min_by_key(|&(name, value)| (name != "G", value.span.start))?;
        Some((name.clone(), value.clone()))
    }

    /// What `node` stands for, if it is a name that is defined.
    pub(crate) fn resolve(&self, node: &Node) -> Option<Rc<Node>> {
        self.value_of(node.name()?, &node.span)
    }

    /// Whether `name` is defined, or each of its letters is, as in στ.
    pub(crate) fn spells(&self, name: &str, at: &Span) -> bool {
        self.find(name, at).is_some()
            || name.chars().all(|letter| self.find(&letter.to_string(), at).is_some())
    }

    /// Whether `name` is an element and not a group, or else a word that starts with one.
    pub(crate) fn is_element(&self, name: &str, at: &Span) -> bool {
        let initial = || self.find(&name.chars().next()?.to_string(), at);
        self.find(name, at).or_else(initial).is_some_and(|definition| definition.is_element)
    }

    pub(crate) fn names(&self) -> Vec<String> {
        self.0.keys().cloned().collect()
    }

    /// The name of each definition that nothing has referred to.
    pub(crate) fn unused(&self) -> Vec<String> {
        let mut unused = Vec::new();
        for (name, values) in &self.0 {
            let definitions = values.iter().filter(|known| !known.is_used.get());
            unused.extend(definitions.map(|_| name.clone()));
        }
        unused
    }
}
