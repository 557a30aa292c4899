//! What is known while a program is followed in one dialect.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use subgroup_constructions::Steps;

use super::dialect::Dialect;
use super::permutation::too_much_work;
use super::value::{Group, Value};
use crate::reading::Reading;
use crate::refusal::Refusal;
use crate::syntax::{Source, Span};

/// How many groups may be built on the way to the one that opens.
const MAX_BUILT: usize = 16;

/// Builds groups from the box's notation, each of them once.
pub(super) struct Builder<'a> {
    read: &'a dyn Fn(&str) -> Result<Reading, Refusal>,
    built: FxHashMap<String, Result<Reading, Refusal>>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(read: &'a dyn Fn(&str) -> Result<Reading, Refusal>) -> Self {
        Self { read, built: FxHashMap::default() }
    }

    /// A refusal points nowhere, since `text` is not what the user wrote.
    pub(super) fn build(&mut self, text: &str) -> Result<Reading, Refusal> {
        if !self.built.contains_key(text) {
            if self.built.len() == MAX_BUILT {
                let message = format!("This program is past the limit of {MAX_BUILT} groups.");
                return Err(Refusal::new(message));
            }
            self.built.insert(text.into(), (self.read)(text));
        }
        self.built[text].clone().map_err(|refusal| Refusal { span: None, ..refusal })
    }

    pub(super) fn build_last(mut self, text: &str) -> Result<Reading, Refusal> {
        self.built.remove(text).unwrap_or_else(|| (self.read)(text))
    }
}

pub(super) struct Variable {
    /// A refusal matters only if the variable is used.
    pub value: Result<Value, Refusal>,
    /// The statement that set it.
    pub statement: usize,
}

/// What the statement being followed has done.
#[derive(Default)]
pub(super) struct Effects {
    /// The statements whose variables it read.
    pub uses: BTreeSet<usize>,
    /// The group that it asked about.
    pub asked: Option<Rc<Group>>,
    pub asks_for_subgroups: bool,
    pub multiplies_permutations: bool,
    /// Whether some of it is in the box's own notation.
    pub has_plain_notation: bool,
}

pub(super) struct Interpreter<'a, 'b> {
    pub source: Source<'a>,
    pub dialect: &'static Dialect,
    pub builder: &'a mut Builder<'b>,
    pub steps: Steps,
    pub variables: FxHashMap<String, Variable>,
    /// The index of the statement being followed.
    pub statement: usize,
    /// The names that it gives to generators, as in `F.<a,b> = FreeGroup()`.
    pub generator_names: Vec<String>,
    pub effects: Effects,
}

impl<'a, 'b> Interpreter<'a, 'b> {
    pub(super) fn new(
        source: Source<'a>,
        dialect: &'static Dialect,
        builder: &'a mut Builder<'b>,
    ) -> Self {
        Self {
            source,
            dialect,
            builder,
            steps: Steps::default(),
            variables: FxHashMap::default(),
            statement: 0,
            generator_names: Vec::new(),
            effects: Effects::default(),
        }
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Refusal> {
        self.steps.spend(steps).map_err(|_| too_much_work())
    }

    pub(super) fn set(&mut self, name: &str, value: Result<Value, Refusal>) {
        self.variables.insert(name.into(), Variable { value, statement: self.statement });
    }

    /// Lets a generator go by its name, as people assume, unless that name is taken.
    pub(super) fn set_if_unused(&mut self, name: &str, value: Value) {
        if !self.variables.contains_key(name) {
            self.set(name, Ok(value));
        }
    }

    pub(super) fn get(&mut self, name: &str) -> Option<Result<Value, Refusal>> {
        let variable = self.variables.get(name)?;
        self.effects.uses.insert(variable.statement);
        if self.steps.spend(variable.value.as_ref().map_or(0, Value::weight)).is_err() {
            return Some(Err(too_much_work()));
        }
        Some(variable.value.clone())
    }

    pub(super) fn not_understood(&self, span: &Span) -> Refusal {
        self.source.refuse(span, format!("“{}” is not understood.", self.source.quote(span)))
    }
}
