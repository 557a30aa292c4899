//! Flags that have no effect on the output asked for. None is ignored silently.

use clap::ArgMatches;
use clap::parser::ValueSource;
use subgroup_workbench::Diagnostic;

use crate::options::{Format, Options, PictureKind};

/// These ask for particular subgroups. An answer that left them out would be wrong.
const SEARCH_FLAGS: &[&str] = &["order", "normal", "find", "lattice", "method"];
/// These only change how a lattice looks, so an answer is right without them.
const LATTICE_FLAGS: &[&str] = &["view", "labels", "layers", "indices"];

/// Refuses a flag that would change the answer, and returns a warning for each harmless one.
pub(crate) fn check(
    options: &Options,
    matches: &ArgMatches,
) -> Result<Vec<String>, Box<Diagnostic>> {
    let is_given = |flag: &&&str| matches.value_source(flag) == Some(ValueSource::CommandLine);
    let is_picture = matches!(options.export, Some(Format::Svg | Format::Tikz | Format::Dot));
    if options.marks && !matches!(options.export, None | Some(Format::Latex | Format::Csv)) {
        return Err(Diagnostic::new("The table of marks can be exported only as latex or csv."));
    }
    let (output, is_about_subgroups) = match (options.export, options.picture) {
        (Some(_), _) if options.marks => ("the whole table of marks", false),
        (Some(Format::Latex | Format::Csv), _) => ("the Cayley table", false),
        (Some(Format::Gap | Format::Sage), _) => ("exported code", false),
        (Some(_), PictureKind::Lattice) => ("the lattice", true),
        (Some(_), PictureKind::Cayley) => ("the Cayley graph", false),
        (Some(_), PictureKind::Cycles) => ("the cycle graph", false),
        (Some(_), PictureKind::Shape) => ("the shape", false),
        (None, _) if options.calculate.is_some() => ("a calculation", false),
        (None, _) => ("a listing", true),
    };
    if !is_about_subgroups && let Some(flag) = SEARCH_FLAGS.iter().find(is_given) {
        return Err(Diagnostic::new(format!(
            "--{flag} is about the search for subgroups, and does not apply to {output}."
        )));
    }
    if is_given(&&"picture") && !is_picture {
        return Err(Diagnostic::new("--picture needs --export svg, tikz or dot."));
    }
    if is_given(&&"generators") && options.picture != PictureKind::Cayley {
        return Err(Diagnostic::new("--generators needs --picture cayley."));
    }
    let mut unused = Vec::new();
    if !is_picture || options.picture != PictureKind::Lattice {
        unused.extend(LATTICE_FLAGS);
    }
    let is_table = matches!(options.export, Some(Format::Latex | Format::Csv));
    if options.marks || !(is_picture || is_table) {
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
