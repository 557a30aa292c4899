//! A refusal as the command prints it.

use subgroup_workbench::Diagnostic;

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
    for suggestion in &diagnostic.suggestions {
        let is_plain = suggestion.label == suggestion.text || suggestion.text.len() > 200;
        lines.push(if is_plain {
            format!("try: {}", suggestion.label)
        } else {
            format!("try: {}    ({})", suggestion.text, suggestion.label)
        });
    }
    if let Some(code) = &diagnostic.gap_code {
        lines.push("The same group in GAP:".to_owned());
        lines.extend(code.lines().map(|line| format!("  {line}")));
    }
    // Text from a file must not drive the terminal.
    lines.iter().map(|line| line.replace(char::is_control, " ") + "\n").collect()
}
