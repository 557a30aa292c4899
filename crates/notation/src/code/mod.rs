//! Pasted code from GAP, Sage, SymPy, Magma and Mathematica.
//!
//! `transcript` sets prompts and output aside, `statements` parses the rest, and `evidence` says
//! which dialects fit. `pasted` has an `Interpreter` follow the `program` in each of them. The
//! value of a group is its text in the box's own notation, so nothing here builds a group or labels
//! an element.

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
mod pasted;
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

use self::pasted::{READ_AS, ReadPlain, read_code};
use self::transcript::Transcript;
use crate::limits::MAX_TEXT_BYTES;
use crate::reading::Reading;
use crate::refusal::Refusal;
use crate::section_text::is_section;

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
    let attempt = match printed::as_code(text) {
        Some(code) => read_printed(&code?, read_plain).map(|reading| (reading, false)),
        None => read_code(text, read_plain),
    };
    let Some((reading, is_certain)) = attempt else { return read_plain(text) };
    let checked = |mut refusal: Refusal| {
        refusal.suggestions.retain(|suggestion| opens(&suggestion.text));
        refusal
    };
    match reading {
        // The app writes its own notation, of which a few lines may pass for a program.
        Ok(reading) if !is_certain && is_section(text) && text.contains([';', '\n']) => {
            Ok(read_plain(text).unwrap_or(Reading { link_text: text.trim().into(), ..reading }))
        }
        Ok(reading) => Ok(Reading { link_text: text.trim().into(), ..reading }),
        Err(refusal) if is_certain => Err(checked(refusal)),
        Err(refusal) => read_plain(text).map_err(|_| checked(refusal)),
    }
}

/// Reads the app's own translation of a printed group. Its dialect, and the place of a fault in it,
/// would tell the user nothing.
fn read_printed(code: &str, read_plain: ReadPlain) -> Option<Result<Reading, Refusal>> {
    let (reading, _) = read_code(code, read_plain)?;
    Some(match reading {
        Ok(mut reading) => {
            reading.conventions.retain(|remark| !remark.starts_with(READ_AS));
            Ok(reading)
        }
        Err(refusal) => Err(Refusal { span: None, suggestions: Vec::new(), ..refusal }),
    })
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
