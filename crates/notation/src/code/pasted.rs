//! Follows a pasted text in each dialect that fits it, and opens the first one's group.

use subgroup_text::shortened;

use super::dialect::{DIALECTS, Dialect, System};
use super::evidence::Evidence;
use super::interpreter::{Builder, Interpreter};
use super::program::{Choice, Failure};
use super::statements::{self, Statement};
use super::transcript::{Transcript, fenced_dialects, has_magma_comment};
use super::value::Value;
use super::{printed, remarks};
use crate::reading::Reading;
use crate::refusal::{Refusal, Suggestion};
use crate::syntax::{Mode, Source, Span, parse};

/// How the remark starts that names the dialect.
pub(super) const READ_AS: &str = "read as";

/// Reads the box's own notation.
pub(super) type ReadPlain<'a> = &'a dyn Fn(&str) -> Result<Reading, Refusal>;

/// The reading, and whether the text can only be code. `None` if it does not look like code.
pub(super) fn read_code(
    text: &str,
    read_plain: ReadPlain,
) -> Option<(Result<Reading, Refusal>, bool)> {
    let transcript = Transcript::new(text);
    let input = Source::new(&transcript.input);
    let tokens = statements::tokens(input);
    // Comments leave no tokens, so they are looked for here. `;;` is surer evidence, for GAP.
    let is_magma = text.contains(":=") && has_magma_comment(text) && !text.contains(";;");
    let prompted = transcript.dialects.or(is_magma.then_some(&[System::Magma]));
    let mut evidence = Evidence::gather(&tokens, prompted)?;
    if let Some(systems) = fenced_dialects(text) {
        evidence.narrow(|dialect| systems.contains(&dialect.system));
    }
    let reading = statements::statements(input, &tokens).and_then(|statements| {
        let outputs = &transcript.outputs;
        let program = Program { original: Source::new(text), input, statements, outputs };
        program.read(&evidence.dialects, Builder::new(read_plain))
    });
    Some((reading, evidence.is_certain))
}

struct Program<'a> {
    original: Source<'a>,
    /// The same without prompts and output.
    input: Source<'a>,
    statements: Vec<Statement>,
    outputs: &'a [Span],
}

impl Program<'_> {
    /// Opens the group of the first dialect that makes sense of the program, and offers the
    /// others'.
    fn read(
        &self,
        dialects: &[&'static Dialect],
        mut builder: Builder,
    ) -> Result<Reading, Refusal> {
        let mut choices = Vec::new();
        let mut failures = Vec::new();
        for &dialect in dialects {
            let mut interpreter = Interpreter::new(self.input, dialect, &mut builder);
            let printed = |interpreter: &mut Interpreter, index| self.printed(interpreter, index);
            match interpreter.follow(&self.statements, printed) {
                Ok(choice) => choices.push((dialect, choice)),
                Err(failure) => failures.push(failure),
            }
        }
        let Some((dialect, choice)) = choices.first() else {
            return Err(self.refusal(failures.swap_remove(0)));
        };
        let mut alternatives = other_dialects(&choices);
        let mut remarks = Vec::new();
        if dialects.len() == 1 || !failures.is_empty() || !alternatives.is_empty() {
            remarks.push(format!("{READ_AS} {} code", dialect.system));
        }
        remarks.extend(remarks::remarks(
            self.original,
            &self.statements,
            self.outputs.len(),
            choice,
        ));
        alternatives.extend(remarks::other_groups(self.original, &self.statements, choice));
        match builder.build_last(&choice.group.text) {
            Ok(mut reading) => {
                if choice.has_plain_notation {
                    alternatives.append(&mut reading.alternatives);
                }
                reading.conventions.extend(remarks);
                Ok(Reading { alternatives, ..reading })
            }
            Err(mut refusal) => {
                alternatives.append(&mut refusal.suggestions);
                let span = Some(self.statements[choice.statement].span.clone());
                Err(Refusal { span, suggestions: alternatives, ..refusal })
            }
        }
    }

    /// The group or the generators that the program printed after a statement.
    fn printed(&self, interpreter: &mut Interpreter, index: usize) -> Option<Value> {
        let end = self.statements[index].span.end;
        let next = self.statements.get(index + 1).map_or(usize::MAX, |next| next.span.start);
        let output = self.outputs.get(self.outputs.partition_point(|output| output.start < end))?;
        if output.start > next {
            return None;
        }
        let text = self.original.slice(output);
        let code = printed::as_code(text).transpose().ok()?;
        let source = Source::new(code.as_deref().unwrap_or(text));
        let node = parse(source, source.span(), Mode::Code).ok()?;
        let dialect = if code.is_some() { DIALECTS[0] } else { interpreter.dialect };
        let mut reader = Interpreter::new(source, dialect, interpreter.builder);
        std::mem::swap(&mut reader.steps, &mut interpreter.steps);
        let value = reader.evaluate(&node);
        interpreter.steps = reader.steps;
        // A name such as D8 is a label that the program's user chose, and may mean anything.
        let is_named = code.is_none() && reader.effects.has_plain_notation;
        value.ok().filter(|value| matches!(value, Value::Group(_) | Value::List(_)) && !is_named)
    }

    fn refusal(&self, (mut refusal, statement): Failure) -> Refusal {
        if let Some(index) = statement.filter(|_| self.statements.len() > 1) {
            refusal.suggestions.push(remarks::without(self.original, &self.statements[index]));
        }
        refusal
    }
}

/// The groups that the same text makes in the later dialects, where they differ.
fn other_dialects(choices: &[(&Dialect, Choice)]) -> Vec<Suggestion> {
    let mut suggestions = Vec::new();
    for (index, (dialect, choice)) in choices.iter().enumerate() {
        let text = &choice.group.text;
        if index > 0 && choices[..index].iter().all(|(_, earlier)| earlier.group.text != *text) {
            let label = format!("{}, as in {}", shortened(text, 60), dialect.system);
            suggestions.push(Suggestion { label, text: text.clone() });
        }
    }
    suggestions
}
