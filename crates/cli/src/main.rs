//! The `subgroups` command: reads the input, asks the workbench, prints.

mod manual;
mod options;
mod picture;
mod progress;
mod refusal;
mod unused_flags;

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches};
use subgroup_workbench::{
    AutomorphismsQuery, CalculationQuery, ClassTableQuery, Diagnostic, ExportFormat, ExportQuery,
    ListOptions, MarksFileQuery, Query, QueryOutcome, Report, ReportExtras, RowsQuery,
    TableFileQuery, TableOptions, TimelineQuery, View, Workbench, check_plan,
};

use crate::options::{Format, Options, PictureKind};

const REFUSED: u8 = 2;
const CUT_OFF: u8 = 3;

fn main() -> ExitCode {
    let report = match run() {
        Ok(report) => report,
        Err(diagnostic) => {
            eprint!("{}", refusal::explain(&diagnostic));
            return ExitCode::from(REFUSED);
        }
    };
    // A reader such as `head` may leave early, which is no fault.
    if let Err(error) = io::stdout().write_all(report.text.as_bytes())
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        eprintln!("error: cannot write the answer: {error}");
        return ExitCode::FAILURE;
    }
    match report.warning {
        Some(warning) => {
            eprintln!("{warning}");
            ExitCode::from(CUT_OFF)
        }
        None => ExitCode::SUCCESS,
    }
}

fn run() -> QueryOutcome<Report> {
    let matches = Options::command().get_matches();
    let options = Options::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    if let Some(text) = manual::requested(&options) {
        return Ok(Report::complete(text));
    }
    for warning in unused_flags::check(&options, &matches)? {
        eprintln!("{warning}");
    }
    let text = match &options.file {
        Some(path) => Workbench::decode(&read_file(path).map_err(|error| {
            Diagnostic::new(format!("Cannot read {}: {error}.", path.display()))
        })?)?,
        None => options.group.clone().unwrap_or_default(),
    };
    let workbench = Workbench::open(&text, options.conventions())?.with_style(options.elements);
    answer(&workbench, &options)
}

fn answer(workbench: &Workbench, options: &Options) -> QueryOutcome<Report> {
    if let Some(expression) = &options.calculate {
        return calculate(workbench, expression);
    }
    if options.marks && options.export.is_some() {
        return marks_file(workbench, options.export == Some(Format::Latex));
    }
    if options.automorphisms || options.view == View::Orbits {
        // A group past the limit is refused before a long search, and not after it.
        progress::ask(workbench, &AutomorphismsQuery)?;
    }
    let plan = options.plan();
    let list = ListOptions { plan, steps: None, numbered: true, find: options.find.clone() };
    let with_maximal = options.lattice;
    let export = |format| {
        progress::ask(workbench, &ExportQuery { format, list: list.clone(), with_maximal })
    };
    let table = |latex| {
        let query =
            TableFileQuery { table: TableOptions::default(), latex, handout: options.handout };
        progress::ask(workbench, &query).map(Report::complete)
    };
    match options.export {
        Some(Format::Latex) => return table(true),
        Some(Format::Csv) => return table(false),
        Some(Format::Gap) => return export(ExportFormat::Gap),
        Some(Format::Sage) => return export(ExportFormat::Sage),
        Some(_) if options.picture != PictureKind::Lattice => {
            return picture::of_elements(workbench, options);
        }
        Some(Format::Svg | Format::Tikz | Format::Dot) | None => {}
    }
    check_plan(workbench, plan)?;
    // A mistake in --find is reported before a long search, and not after it.
    RowsQuery { list: list.clone(), ..RowsQuery::default() }.ask(workbench)?;
    progress::search(workbench);
    // This runs the plan's classic method, if it has one.
    progress::ask(workbench, &TimelineQuery { plan })?;
    if options.export.is_some() {
        picture::lattice(workbench, options)
    } else if options.listing {
        export(ExportFormat::Text)
    } else {
        let extras = ReportExtras { marks: options.marks, orbits: options.automorphisms };
        progress::ask(
            workbench,
            &ClassTableQuery { list, with_maximal, extras, json: options.json },
        )
    }
}

fn marks_file(workbench: &Workbench, latex: bool) -> QueryOutcome<Report> {
    progress::search(workbench);
    let text = progress::ask(workbench, &MarksFileQuery { latex })?;
    let refusal = "There is no table of marks: the search stopped at its limit on classes.";
    text.map(Report::complete).ok_or_else(|| Diagnostic::new(refusal))
}

fn calculate(workbench: &Workbench, expression: &str) -> QueryOutcome<Report> {
    let query = CalculationQuery { text: expression.to_owned(), selection: Vec::new() };
    let calculation = progress::ask(workbench, &query)?;
    if calculation.shows_marks {
        return marks_file(workbench, false);
    }
    let mut lines = vec![calculation.value];
    lines.extend(calculation.steps);
    lines.extend(calculation.facts.iter().map(|fact| format!("{}: {}", fact.name, fact.value)));
    let readings = calculation.readings.iter();
    lines.extend(readings.map(|reading| format!("or: {}    ({})", reading.text, reading.label)));
    Ok(Report::complete(lines.join("\n") + "\n"))
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse it.
    source.take(Workbench::MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
