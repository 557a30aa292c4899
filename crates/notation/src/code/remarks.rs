//! What is said of a program besides its group: what was not used, and what else could be meant.

use super::program::Choice;
use super::statements::{Form, Statement};
use crate::refusal::Suggestion;
use crate::syntax::{Source, Span};

/// How many unused statements are quoted, and how many other groups are offered.
const MAX_LISTED: usize = 4;

fn line_of(source: Source, span: &Span) -> usize {
    1 + source.text()[..span.start].matches('\n').count()
}

fn quote(source: Source, span: &Span) -> String {
    let words = source.quote(span);
    let words: Vec<_> = words.split_whitespace().collect();
    format!("“{}” on line {}", words.join(" "), line_of(source, span))
}

pub(super) fn remarks(
    source: Source,
    statements: &[Statement],
    output_count: usize,
    choice: &Choice,
) -> Vec<String> {
    let mut remarks = Vec::new();
    if choice.multiplies_permutations {
        remarks.push("the code's products go left to right".into());
    }
    for &index in choice.read_from_output.iter().take(MAX_LISTED) {
        let statement = quote(source, &statements[index].span);
        remarks.push(format!("{statement} was read from its printed result"));
    }
    let unused = statements.iter().enumerate().filter(|(index, statement)| {
        !choice.used.contains(index) && !matches!(statement.form, Form::Import)
    });
    let count = unused.clone().count();
    let mut listed: Vec<_> =
        unused.take(MAX_LISTED).map(|(_, statement)| quote(source, &statement.span)).collect();
    if count > MAX_LISTED {
        listed.push(format!("{} more", count - MAX_LISTED));
    }
    if output_count > choice.read_from_output.len() {
        listed.push("the printed output".into());
    }
    if !listed.is_empty() {
        remarks.push(format!("not used: {}", listed.join(", ")));
    }
    remarks
}

/// The other groups that the program makes.
pub(super) fn other_groups(
    source: Source,
    statements: &[Statement],
    choice: &Choice,
) -> Vec<Suggestion> {
    let mut suggestions: Vec<Suggestion> = Vec::new();
    for (index, group) in &choice.others {
        let is_free = group.relators.as_ref().is_some_and(Vec::is_empty);
        let is_new = suggestions.iter().all(|suggestion| suggestion.text != group.text);
        if !is_free && is_new && suggestions.len() < MAX_LISTED {
            let label = quote(source, &statements[*index].span);
            suggestions.push(Suggestion { label, text: group.text.clone() });
        }
    }
    suggestions
}

/// The same text without a statement that is not understood.
pub(super) fn without(source: Source, statement: &Statement) -> Suggestion {
    let label = format!("Leave out {}", quote(source, &statement.span));
    Suggestion { label, text: source.replacing(&statement.span, "") }
}
