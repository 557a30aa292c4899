//! Tells what was typed at a prompt from what the program printed.

use super::dialect::System;
use crate::syntax::Span;

/// A prompt, in which `#` stands for a number.
struct Prompt {
    text: &'static str,
    /// Whether it is also shown within a statement.
    continues: bool,
    /// The programs that show it. None are listed if it cannot start a session.
    dialects: &'static [System],
}

const PROMPTS: &[Prompt] = &[
    Prompt { text: "gap>", continues: false, dialects: &[System::Gap] },
    Prompt { text: "sage:", continues: false, dialects: &[System::Sage] },
    Prompt { text: ">>>", continues: false, dialects: &[System::Sage, System::SymPy] },
    Prompt { text: "In [#]:", continues: false, dialects: &[System::Sage, System::SymPy] },
    Prompt { text: "In[#]:=", continues: false, dialects: &[System::Mathematica] },
    Prompt { text: "....:", continues: true, dialects: &[System::Sage] },
    Prompt { text: "...:", continues: true, dialects: &[] },
    Prompt { text: "...", continues: true, dialects: &[] },
    Prompt { text: ">", continues: true, dialects: &[System::Magma] },
];

const OUTPUT_LABELS: [&str; 2] = ["Out[#]=", "Out[#]:"];

pub(super) struct Transcript {
    /// The text with all but the statements blanked out. Every byte keeps its position.
    pub input: String,
    /// Each run of lines that the program printed.
    pub outputs: Vec<Span>,
    /// The programs that show these prompts, if there are any.
    pub dialects: Option<&'static [System]>,
}

/// The length of `label` at the start of `line`, with the spaces before it.
fn label_length(line: &str, label: &str) -> Option<usize> {
    let (before, after) = label.split_once('#').unwrap_or((label, ""));
    let mut rest =
        line.trim_start_matches([' ', '\t', '\u{a0}', '\u{feff}']).strip_prefix(before)?;
    if !after.is_empty() {
        rest = rest.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(after)?;
    }
    Some(line.len() - rest.len())
}

fn prompt_of(line: &str) -> Option<(&'static Prompt, usize)> {
    PROMPTS.iter().find_map(|prompt| Some((prompt, label_length(line, prompt.text)?)))
}

/// A lone `>` may also close a bracket, so it is a prompt only on the first line.
fn dialects_of(text: &str) -> Option<&'static [System]> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty() && !is_fence(line));
    let first = lines.clone().next().and_then(prompt_of);
    let starting = lines.find_map(|line| prompt_of(line).filter(|found| !found.0.continues));
    let (prompt, _) = starting.or(first)?;
    Some(prompt.dialects).filter(|dialects| !dialects.is_empty())
}

fn is_fence(line: &str) -> bool {
    line.trim().strip_prefix("```").is_some_and(|name| name.chars().all(char::is_alphanumeric))
}

/// The programs that a Markdown fence at the start of `text` names.
pub(super) fn fenced_dialects(text: &str) -> Option<&'static [System]> {
    let language = text.trim_start().lines().next()?.strip_prefix("```")?;
    Some(match language.trim().to_ascii_lowercase().as_str() {
        "gap" => &[System::Gap],
        "sage" => &[System::Sage],
        "python" | "py" => &[System::Sage, System::SymPy],
        "magma" => &[System::Magma],
        _ => return None,
    })
}

/// Programs print no assignments, so a line with one was typed even if its prompt was not copied.
fn is_assignment(line: &str) -> bool {
    let Some((target, _)) = line.split_once('=') else { return false };
    let target = target.trim_end_matches(':').trim();
    let is_name = !target.is_empty() && target.chars().all(|c| c.is_alphanumeric() || c == '_');
    // Magma prints “Order = 24” below a group.
    is_name && target != "Order"
}

fn open_brackets(mut depth: usize, line: &str) -> usize {
    for c in line.chars().take_while(|&c| c != '#') {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    depth
}

fn last_line(text: &str) -> &str {
    text.rsplit_once('\n').map_or(text, |(_, last)| last)
}

fn starts_statement(before: &str) -> bool {
    last_line(before).trim().is_empty() && !before.trim_end().ends_with(['(', '[', ',', '='])
}

/// Whether a line has a comment that GAP would not take.
pub(super) fn has_magma_comment(text: &str) -> bool {
    text.lines().any(|line| {
        let code = line.split(['#', '"']).next().unwrap_or(line);
        let is_between_statements = |(before, _): (&str, &str)| {
            before.trim_matches([' ', '\t', '>']).is_empty() || before.trim_end().ends_with(';')
        };
        code.contains("/*") || code.split_once("//").is_some_and(is_between_statements)
    })
}

impl Transcript {
    pub(super) fn new(text: &str) -> Self {
        let mut transcript =
            Self { input: String::new(), outputs: Vec::new(), dialects: dialects_of(text) };
        let mut depth = 0;
        for line in text.split_inclusive('\n') {
            if is_fence(line) {
                transcript.blank(line);
            } else if transcript.dialects.is_none() || line.trim().is_empty() {
                transcript.input += line;
            } else if let Some((prompt, length)) = prompt_of(line) {
                transcript.input.push(if prompt.continues || depth > 0 { ' ' } else { ';' });
                transcript.input += &" ".repeat(length - 1);
                transcript.input += &line[length..];
                depth = open_brackets(depth, &line[length..]);
            } else if depth > 0 || is_assignment(line) {
                transcript.input += line;
                depth = open_brackets(depth, line);
            } else {
                transcript.add_output(text, line);
            }
        }
        // Mathematica's comments, and Python's docstrings. Python's `f(*x)` has no `*)` after it.
        transcript.blank_between("(*", "*)", |_| true);
        transcript.blank_between("\"\"\"", "\"\"\"", starts_statement);
        transcript
    }

    fn blank(&mut self, line: &str) {
        self.input.extend(line.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
    }

    fn add_output(&mut self, text: &str, line: &str) {
        let start = self.input.len();
        let label = OUTPUT_LABELS.iter().find_map(|label| label_length(line, label));
        let span = start + label.unwrap_or(0)..start + line.trim_end().len();
        match self.outputs.last_mut() {
            Some(last) if text[last.end..start].trim().is_empty() => last.end = span.end,
            _ => self.outputs.push(span),
        }
        self.blank(line);
    }

    /// Blanks out the comments between two marks. `is_comment` judges by the text since the last.
    fn blank_between(&mut self, open: &str, close: &str, is_comment: fn(&str) -> bool) {
        let input = std::mem::take(&mut self.input);
        let mut rest = input.as_str();
        while let Some((before, after)) = rest.split_once(open)
            && let Some((_, later)) = after.split_once(close)
        {
            let marked = &rest[before.len()..rest.len() - later.len()];
            self.input += before;
            if is_comment(before) {
                self.blank(marked);
            } else {
                self.input += marked;
            }
            rest = later;
        }
        self.input += rest;
    }
}
