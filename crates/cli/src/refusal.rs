//! A refusal as the command prints it.

use subgroup_notation::on_one_line;
use subgroup_workbench::{Diagnostic, Suggestion};

pub(crate) fn explain(diagnostic: &Diagnostic) -> String {
    let mut lines = vec![format!("error: {}", diagnostic.message)];
    if let Some([before, fault, after]) = &diagnostic.excerpt {
        lines.push(format!("  {before}{fault}{after}"));
        lines.push(format!(
            "  {}{}",
            " ".repeat(before.chars().count()),
            "^".repeat(fault.chars().count().max(1))
        ));
    }
    for row in &diagnostic.table {
        let cell = |(text, marked): &(String, bool)| {
            format!("{:>6}", if *marked { format!("[{text}]") } else { format!("{text} ") })
        };
        lines.push(row.iter().map(cell).collect());
    }
    lines.extend(diagnostic.suggestions.iter().map(suggestion_line));
    if let Some(code) = &diagnostic.gap_code {
        lines.push("The same group in GAP:".to_owned());
        lines.extend(code.lines().map(|line| format!("  {line}")));
    }
    // Text from a file must not drive the terminal.
    lines.iter().map(|line| line.replace(char::is_control, " ") + "\n").collect()
}

/// What follows `try:` can be given to the command as it stands.
fn suggestion_line(Suggestion { label, text }: &Suggestion) -> String {
    const LONGEST: usize = 2000;
    match Some(text).filter(|text| text.len() <= LONGEST).and_then(|text| on_one_line(text)) {
        Some(line) if line == *label => format!("try: {line}"),
        Some(line) => format!("try: {line}    ({label})"),
        None => format!("hint: {label}"),
    }
}
