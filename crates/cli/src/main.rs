//! The `subgroups` command: reads the input, runs the workbench, prints.

mod options;
mod progress;

use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use subgroup_diagram::{self as diagram, Figure};
use subgroup_workbench::{
    Export, LatticeRequest, ListRequest, Problem, TableRequest, View, Workbench,
};

use crate::options::{Format, Options};

const REFUSED: u8 = 2;
const CUT_OFF: u8 = 3;

/// What to print, and a warning if it is partial.
type Output = (String, Option<String>);

fn main() -> ExitCode {
    let (text, shortfall) = match answer(&Options::parse()) {
        Ok(output) => output,
        Err(problem) => {
            eprint!("{}", explain(&problem));
            return ExitCode::from(REFUSED);
        }
    };
    // A reader such as `head` may leave early, which is no fault.
    if let Err(error) = io::stdout().write_all(text.as_bytes())
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        eprintln!("error: cannot write the answer: {error}");
        return ExitCode::FAILURE;
    }
    shortfall.map_or(ExitCode::SUCCESS, |warning| {
        eprintln!("{warning}");
        ExitCode::from(CUT_OFF)
    })
}

fn answer(options: &Options) -> Result<Output, Box<Problem>> {
    let text = match &options.file {
        Some(path) => read_file(path)?,
        None => options.group.clone().unwrap_or_default(),
    };
    let mut bench = Workbench::open(&text, options.conventions())?;
    bench.set_style(options.elements);
    let (plan, title) = (options.plan(), bench.summary().title);
    let list = ListRequest { plan, steps: None, numbered: true };
    if let Some(expression) = &options.calculate {
        let answer = bench.calculate(expression, &[])?;
        let facts = answer.facts.iter().map(|fact| format!("{}: {}", fact.name, fact.value));
        let lines = std::iter::once(answer.value).chain(answer.steps).chain(facts);
        return Ok((lines.map(|line| line + "\n").collect(), None));
    }
    let draw: Option<fn(&Figure, &str) -> String> = match options.export {
        Some(Format::Latex) => {
            return Ok((diagram::latex(&bench.table(&TableRequest::default())?, &title), None));
        }
        Some(Format::Csv) => {
            return Ok((diagram::csv(&bench.table(&TableRequest::default())?), None));
        }
        Some(Format::Gap) => return Ok((bench.export(Export::Gap, &list), None)),
        Some(Format::Sage) => return Ok((bench.export(Export::Sage, &list), None)),
        Some(Format::Svg) => Some(diagram::svg),
        Some(Format::Tikz) => Some(diagram::tikz),
        Some(Format::Dot) => Some(diagram::dot),
        None => None,
    };
    progress::search(&mut bench, &plan, options.lattice)?;
    let text = match draw {
        Some(draw) => picture(&mut bench, options, draw)?,
        None if options.json => bench.json(&plan, options.lattice),
        None if options.listing => return Ok(bench.listing_text(&list)),
        None => bench.classes_text(&plan, options.lattice),
    };
    Ok((text, bench.shortfall(&plan)))
}

fn picture(
    bench: &mut Workbench,
    options: &Options,
    draw: fn(&Figure, &str) -> String,
) -> Result<String, Box<Problem>> {
    let Options { view, layers: layering, labels, indices, .. } = *options;
    let view = if options.plan().restriction.normal_only { View::Normal } else { view };
    let request = LatticeRequest { view, layering, labels, indices, ..LatticeRequest::default() };
    loop {
        if let Some(lattice) = bench.lattice(&request)? {
            if !lattice.notice.is_empty() {
                eprintln!("{}", lattice.notice);
            }
            return Ok(draw(&lattice.captioned_figure(), &bench.summary().title));
        }
    }
}

fn read_file(path: &Path) -> Result<String, Box<Problem>> {
    let read = || {
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(io::stdin())
        } else {
            Box::new(std::fs::File::open(path)?)
        };
        let mut bytes = Vec::new();
        // One byte past the limit is enough to refuse it.
        source.take(Workbench::MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    Workbench::decode(
        &read().map_err(|error| {
            Problem::saying(format!("Cannot read {}: {error}.", path.display()))
        })?,
    )
}

fn explain(problem: &Problem) -> String {
    let mut lines = vec![format!("error: {}", problem.message)];
    if let Some([before, fault, after]) = &problem.excerpt {
        lines.push(format!("  {before}{fault}{after}"));
        lines.push(format!(
            "  {}{}",
            " ".repeat(before.chars().count()),
            "^".repeat(fault.chars().count().max(1))
        ));
    }
    for row in &problem.table {
        let cell = |(text, marked): &(String, bool)| {
            format!("{:>6}", if *marked { format!("[{text}]") } else { format!("{text} ") })
        };
        lines.push(row.iter().map(cell).collect());
    }
    for suggestion in &problem.suggestions {
        let is_plain = suggestion.label == suggestion.text || suggestion.text.len() > 200;
        lines.push(if is_plain {
            format!("try: {}", suggestion.label)
        } else {
            format!("try: {}    ({})", suggestion.text, suggestion.label)
        });
    }
    if let Some(code) = &problem.gap_code {
        lines.push("The same group in GAP:".to_owned());
        lines.extend(code.lines().map(|line| format!("  {line}")));
    }
    // Text from a file must not drive the terminal.
    lines.iter().map(|line| line.replace(char::is_control, " ") + "\n").collect()
}
