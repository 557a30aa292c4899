//! Reads everything that is not a table.
//!
//! `script` finds the expression for the group. `expression` cuts it at its loosest sign, again and
//! again, and hands the pieces to the readers of names, permutations, presentations and matrices.

mod catalogue;
mod cycles;
mod expression;
mod functions;
mod matrices;
mod matrix;
mod names;
mod permutations;
mod presentation;
mod products;
mod script;
mod sections;
mod semidirect;
mod words;

pub(crate) use matrix::read_matrix;
pub(crate) use permutations::read_permutation;
pub(crate) use words::read_word;

use self::script::Script;
use crate::export::gap_program;
use crate::limits::Budget;
use crate::model::Model;
use crate::notation::Origin;
use crate::text::{Source, top_level};
use crate::{Conventions, Reading, Refusal, Suggestion};

/// What one reading knows, and what it has to tell besides the group.
pub(crate) struct Reader<'a> {
    pub source: &'a Source<'a>,
    pub conventions: Conventions,
    pub budget: Budget,
    script: &'a Script<'a>,
    depth: usize,
    /// The conventions that came into play.
    remarks: Vec<String>,
    alternatives: Vec<Suggestion>,
    /// The statements that the models' GAP expressions rely on.
    gap_definitions: Vec<String>,
}

pub(crate) fn read(text: &str, conventions: Conventions) -> Result<Reading, Refusal> {
    let source = Source::checked(text)?;
    let script = Script::new(source.text());
    if script.group.is_empty() {
        let examples = ["S4", "D6", "Z2 x Z6", "(1 2 3), (1 2)"];
        let empty = Refusal::new(
            "The input is empty. Type a group's name or its generators, or paste its table.",
        );
        return Err(examples.iter().fold(empty, |refusal, &text| {
            refusal.suggest(Suggestion { label: text.into(), text: text.into() })
        }));
    }
    let mut reader = Reader {
        source: &source,
        conventions,
        budget: Budget::default(),
        script: &script,
        depth: 0,
        remarks: Vec::new(),
        alternatives: Vec::new(),
        gap_definitions: Vec::new(),
    };
    let model = reader.expression(script.group)?;
    reader.finish(model)
}

impl Reader<'_> {
    fn finish(self, model: Model) -> Result<Reading, Refusal> {
        let group = self.script.group;
        let gap_code = gap_program(&self.gap_definitions.concat(), &model.gap);
        let link_text = self.source.around(group).concat();
        let [mut before, expression, mut after] = self.source.around(group).map(String::from);
        if self.script.is_bare || after.starts_with('.') {
            // Later statements were passed over, and Sage's `.subgroups()` could not follow a quotient.
            after.clear();
        }
        if self.script.is_bare {
            // A statement has to start with a name, whatever is later put before the expression.
            before += "G := ";
        }
        let is_one_piece = !group.starts_with(['(', '['])
            && !top_level(group).any(|(_, c)| " \n,;|/:×⋊≀x".contains(c));
        let brackets = match group.starts_with(|c: char| c.is_ascii_digit() || c == ';' || c == ',')
        {
            // In round brackets, 231 would be a cycle.
            true if group.len() > 1 && !model.is_compound => ["⟨", "⟩"],
            _ if is_one_piece => ["", ""],
            _ => ["(", ")"],
        };
        match model.into_reading(Origin {
            before,
            after,
            expression,
            brackets,
            gap_code: gap_code.clone(),
        }) {
            Ok(reading) => Ok(Reading {
                link_text,
                conventions: self.remarks,
                alternatives: self.alternatives,
                ..reading
            }),
            Err(limit) => {
                let refusal = self.source.refuse(group, Refusal::from(limit).message);
                Err(Refusal { gap_code: Some(gap_code), suggestions: self.alternatives, ..refusal })
            }
        }
    }

    pub(crate) fn remark(&mut self, remark: &str) {
        if !self.remarks.iter().any(|known| known == remark) {
            self.remarks.push(remark.into());
        }
    }

    /// Says which way permutations multiply, and returns whether it is left to right.
    pub(crate) fn left_to_right(&mut self) -> bool {
        let left_to_right = self.conventions.left_to_right;
        self.remark(if left_to_right {
            "products left to right"
        } else {
            "products right to left"
        });
        left_to_right
    }

    /// Offers another reading of `part`.
    pub(crate) fn alternative(&mut self, part: &str, new: &str, remark: &str) {
        const MOST: usize = 6;
        if self.alternatives.len() < MOST {
            self.alternatives.push(self.source.offer(part, new, remark));
        }
    }

    /// Gives `value` a name of its own in the GAP code.
    fn define_in_gap(&mut self, stem: &str, value: &str) -> String {
        let name = match self.gap_definitions.len() {
            0 => stem.into(),
            count => format!("{stem}{count}"),
        };
        self.gap_definitions.push(format!("{name} := {value};;\n"));
        name
    }
}
