//! Flags that have no effect on the output asked for. None is ignored silently.

use clap::ArgMatches;
use clap::parser::ValueSource;
use subgroup_workbench::Diagnostic;

use crate::options::{Format, Options};

/// These ask for particular subgroups. An answer that left them out would be wrong.
const SEARCH_FLAGS: &[&str] = &["order", "normal", "find", "lattice", "method"];
/// These only change how a lattice looks, so an answer is right without them.
const PICTURE_FLAGS: &[&str] = &["view", "labels", "layers", "indices"];

/// Refuses a flag that would change the answer, and returns a warning for each harmless one.
pub(crate) fn check(
    options: &Options,
    matches: &ArgMatches,
) -> Result<Vec<String>, Box<Diagnostic>> {
    let is_given = |flag: &&&str| matches.value_source(flag) == Some(ValueSource::CommandLine);
    let has_table = matches!(options.export, None | Some(Format::Latex | Format::Csv));
    if options.marks && !has_table {
        return Err(Diagnostic::new("The table of marks can be exported only as latex or csv."));
    }
    let (output, is_about_subgroups) = match options.export {
        Some(Format::Svg | Format::Tikz | Format::Dot) => return Ok(Vec::new()),
        Some(Format::Latex | Format::Csv) if options.marks => ("the whole table of marks", false),
        Some(Format::Latex | Format::Csv) => ("the Cayley table", false),
        Some(Format::Gap | Format::Sage) => ("exported code", false),
        None if options.calculate.is_some() => ("a calculation", false),
        None => ("a listing", true),
    };
    if !is_about_subgroups && let Some(flag) = SEARCH_FLAGS.iter().find(is_given) {
        return Err(Diagnostic::new(format!(
            "--{flag} is about the search for subgroups, and does not apply to {output}."
        )));
    }
    let mut unused = PICTURE_FLAGS.to_vec();
    if options.marks || !matches!(options.export, Some(Format::Latex | Format::Csv)) {
        unused.push("handout");
    }
    if matches!(options.export, Some(Format::Gap | Format::Sage))
        || (options.marks && options.export.is_some())
    {
        unused.push("elements");
    }
    let warning = |flag| format!("warning: --{flag} has no effect on {output}.");
    Ok(unused.iter().filter(is_given).map(warning).collect())
}
