//! Pasted code from GAP, Sage, SymPy, Magma and Mathematica.
//!
//! `transcript` sets prompts and output aside, `statements` parses the rest, and `evidence` says
//! which dialects fit. An `Interpreter` then follows the `program` in each of them. The value of a
//! group is its text in the box's own notation, so nothing here builds a group or labels an element.

mod arithmetic;
mod calls;
mod constructors;
mod dialect;
mod elements;
mod evidence;
mod expressions;
mod families;
mod function;
mod generated;
mod interpreter;
mod matrix;
mod permutation;
mod plain;
mod printed;
mod products;
mod program;
mod remarks;
mod statements;
mod subgroups;
mod transcript;
mod value;

use subgroup_text::shortened;

use self::dialect::{DIALECTS, Dialect};
use self::evidence::Evidence;
use self::interpreter::{Builder, Interpreter};
use self::program::{Choice, Failure};
use self::statements::Statement;
use self::transcript::Transcript;
use self::value::Value;
use crate::limits::MAX_TEXT_BYTES;
use crate::reading::Reading;
use crate::refusal::{Refusal, Suggestion};
use crate::syntax::{Mode, Source, Span, parse};

const READ_AS: &str = "read as";

/// Reads the box's own notation.
type ReadPlain<'a> = &'a dyn Fn(&str) -> Result<Reading, Refusal>;

/// Reads `text` as code if it looks like code, and otherwise leaves it to `read_plain`.
pub(crate) fn read(text: &str, read_plain: ReadPlain) -> Result<Reading, Refusal> {
    let opens = |text: &str| read_checking(text, read_plain, &|_| false).is_ok();
    read_checking(text, read_plain, &opens)
}

/// `opens` says which of the suggestions for code to keep.
fn read_checking(
    text: &str,
    read_plain: ReadPlain,
    opens: &dyn Fn(&str) -> bool,
) -> Result<Reading, Refusal> {
    if text.len() > MAX_TEXT_BYTES {
        return read_plain(text);
    }
    let (reading, is_certain) = match printed::as_code(text) {
        Some(code) => {
            let mut reading = read_code(&code?, read_plain).map(|(reading, _)| reading);
            // That code was the app's own translation, and tells nothing of the user's program.
            if let Some(Ok(reading)) = &mut reading {
                reading.conventions.retain(|remark| !remark.starts_with(READ_AS));
            }
            let unplaced = |refusal| Refusal { span: None, suggestions: Vec::new(), ..refusal };
            (reading.map(|reading| reading.map_err(unplaced)), false)
        }
        None => read_code(text, read_plain)
            .map_or((None, false), |(reading, is_certain)| (Some(reading), is_certain)),
    };
    let checked = |mut refusal: Refusal| {
        refusal.suggestions.retain(|suggestion| opens(&suggestion.text));
        refusal
    };
    match reading {
        Some(Ok(reading)) => Ok(Reading { link_text: text.trim().into(), ..reading }),
        Some(Err(refusal)) if is_certain => Err(checked(refusal)),
        Some(Err(refusal)) => read_plain(text).map_err(|_| checked(refusal)),
        None => read_plain(text),
    }
}

/// What a session printed last, if that answers a request for a table.
pub(crate) fn printed_table(text: &str) -> Option<&str> {
    let Transcript { input, outputs, .. } = Transcript::new(text);
    let output = outputs.last()?;
    let request = input[..output.start].trim_end().lines().last()?;
    let is_table = ["MultiplicationTable", "cayley_table", "multiplication_table"]
        .iter()
        .any(|function| request.contains(function));
    let is_last = input[output.end..].trim_matches([';', ' ', '\r', '\n']).is_empty();
    (is_table && is_last).then(|| &text[output.clone()])
}

/// The reading, and whether the text can only be code. `None` if it does not look like code.
fn read_code(text: &str, read_plain: ReadPlain) -> Option<(Result<Reading, Refusal>, bool)> {
    let transcript = Transcript::new(text);
    let input = Source::new(&transcript.input);
    let tokens = statements::tokens(input);
    // Only Magma has both, and its comments leave no tokens.
    let is_magma = transcript.input.contains(":=") && transcript.input.contains("; //");
    let prompted = transcript.dialects.or(is_magma.then_some(&["Magma"]));
    let evidence = Evidence::gather(&tokens, prompted)?;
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
    /// Opens the group of the first dialect that makes sense of the program, and offers the others'.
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
            remarks.push(format!("{READ_AS} {} code", dialect.name));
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
            let label = format!("{}, as in {}", shortened(text, 60), dialect.name);
            suggestions.push(Suggestion { label, text: text.clone() });
        }
    }
    suggestions
}
