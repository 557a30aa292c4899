//! What one reading knows, and what it has to tell besides the group.

use std::collections::BTreeMap;

use subgroup_catalogue::{Match, Unresolved};
use subgroup_constructions::{Action, Limit, Steps};

use crate::elements::Definitions;
use crate::notation::Notation;
use crate::reading::Conventions;
use crate::refusal::{Refusal, Suggestion};
use crate::spelling::permutation_group;
use crate::syntax::{Node, Source, Span, Token};

pub(crate) struct Reader<'a> {
    pub source: Source<'a>,
    /// The tokens of the whole text.
    pub tokens: &'a [Token],
    pub conventions: Conventions,
    pub steps: &'a mut Steps,
    pub definitions: Definitions,
    /// How many groups are being read, one within another.
    pub depth: usize,
    /// Whether this is within `Group(…)`, where products go left to right as in GAP.
    pub is_within_function: bool,
    /// The conventions that came into play, and anything else that the user should know.
    pub remarks: Vec<String>,
    pub alternatives: Vec<Suggestion>,
    /// The changes that would give each Dₙ its other meaning.
    pub other_dihedrals: Vec<(Span, String)>,
    /// What the catalogue has made of each name in each convention for Dₙ, which is slow to ask.
    pub resolved: BTreeMap<(String, bool), Result<Vec<Match>, Unresolved>>,
    /// The statements that the models' GAP expressions rely on.
    pub gap_definitions: Vec<String>,
}

/// What a reader has to tell so far, kept while it tries a reading that it may not take.
pub(crate) struct Told {
    remarks: Vec<String>,
    alternatives: Vec<Suggestion>,
    other_dihedrals: Vec<(Span, String)>,
    gap_definitions: Vec<String>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(
        source: Source<'a>,
        tokens: &'a [Token],
        conventions: Conventions,
        steps: &'a mut Steps,
    ) -> Self {
        Self {
            source,
            tokens,
            conventions,
            steps,
            definitions: Definitions::default(),
            depth: 0,
            is_within_function: false,
            remarks: Vec::new(),
            alternatives: Vec::new(),
            other_dihedrals: Vec::new(),
            resolved: BTreeMap::new(),
            gap_definitions: Vec::new(),
        }
    }

    pub(crate) fn told(&self) -> Told {
        Told {
            remarks: self.remarks.clone(),
            alternatives: self.alternatives.clone(),
            other_dihedrals: self.other_dihedrals.clone(),
            gap_definitions: self.gap_definitions.clone(),
        }
    }

    pub(crate) fn restore(&mut self, told: Told) {
        self.remarks = told.remarks;
        self.alternatives = told.alternatives;
        self.other_dihedrals = told.other_dihedrals;
        self.gap_definitions = told.gap_definitions;
    }

    pub(crate) fn refuse(&self, node: &Node, message: impl Into<String>) -> Refusal {
        self.source.refuse(&node.span, message)
    }

    pub(crate) fn past_limit(&self, node: &Node, limit: Limit) -> Refusal {
        self.refuse(node, Refusal::from(limit).message)
    }

    /// Refuses `node`, and suggests `new` in its place.
    pub(crate) fn refuse_for(&self, node: &Node, message: impl Into<String>, new: &str) -> Refusal {
        self.refuse(node, message).suggest(self.source.offer(&node.span, new, ""))
    }

    pub(crate) fn remark(&mut self, remark: &str) {
        if !self.remarks.iter().any(|known| known == remark) {
            self.remarks.push(remark.into());
        }
    }

    /// Says which way permutations multiply, and returns whether it is left to right.
    pub(crate) fn left_to_right(&mut self) -> bool {
        self.remark(self.conventions.remark_on_products());
        self.conventions.left_to_right
    }

    /// Says what Dₙ means.
    pub(crate) fn remark_on_dihedral(&mut self) {
        self.remark(self.conventions.remark_on_dihedral());
    }

    /// A group whose elements are written as permutations of 1, 2, ….
    pub(crate) fn acting(&mut self, action: Result<Action, Limit>) -> Result<Notation, Limit> {
        let left_to_right = self.left_to_right();
        permutation_group(&action?, left_to_right)
    }

    /// Offers another reading of a part of the text.
    pub(crate) fn alternative(&mut self, span: &Span, new: &str, remark: &str) {
        if self.has_room() {
            self.alternatives.push(self.source.offer(span, new, remark));
        }
    }

    /// Offers `span` with some changes, if there are any.
    pub(crate) fn edited_alternative(
        &mut self,
        span: &Span,
        edits: &[(Span, String)],
        remark: &str,
    ) {
        if !edits.is_empty() && self.has_room() {
            self.alternatives.push(self.source.offer_edited(span, edits, remark));
        }
    }

    /// Each alternative is a copy of the text, which may be long.
    fn has_room(&self) -> bool {
        const MAX_OFFERS: usize = 6;
        const SHORT_TEXT: usize = 1000;
        self.alternatives.len() < MAX_OFFERS || self.source.text().len() < SHORT_TEXT
    }

    /// Gives `value` a name of its own in the GAP code.
    pub(crate) fn define_in_gap(&mut self, stem: &str, value: &str) -> String {
        let name = match self.gap_definitions.len() {
            0 => stem.into(),
            count => format!("{stem}{count}"),
        };
        self.gap_definitions.push(format!("{name} := {value};;\n"));
        name
    }
}
