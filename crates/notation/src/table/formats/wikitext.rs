//! Tables in MediaWiki's markup, from `{|` to `|}`.

use super::markup::{attribute, cell_text};
use super::merged::{Cell, MergedRows};
use crate::refusal::Refusal;
use crate::table::grid::Grid;

/// Templates that only style their argument, and the tags that do the same.
const TEMPLATES: [(&str, &str); 8] = [
    ("sup", "sup"),
    ("sub", "sub"),
    ("tmath", "math"),
    ("math", "span"),
    ("mvar", "span"),
    ("var", "span"),
    ("nowrap", "span"),
    ("small", "span"),
];

/// `None` if no line starts a table.
pub(super) fn grids(text: &str) -> Option<Result<Vec<Grid>, Refusal>> {
    let has_line = |start| lines(text).any(|line| line.starts_with(start));
    (has_line("{|") && has_line("|-")).then(|| read_tables(text))
}

/// Colons indent a table.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).map(|line| line.trim_ascii().trim_start_matches([':', ' ']))
}

fn read_tables(text: &str) -> Result<Vec<Grid>, Refusal> {
    let mut grids = Vec::new();
    let mut table = MergedRows::new(clean);
    let mut row: Vec<Cell> = Vec::new();
    for line in lines(text).chain(["|}"]) {
        if ["{|", "|-", "|}"].iter().any(|start| line.starts_with(start)) {
            if !row.is_empty() {
                table.push(&row)?;
                row.clear();
            }
            if !line.starts_with("|-") && !table.grid.rows.is_empty() {
                grids.push(std::mem::replace(&mut table, MergedRows::new(clean)).grid);
            }
        } else if let Some(caption) = line.strip_prefix("|+") {
            table.grid.caption = clean(cell(caption).markup);
        } else if let Some(cells) = line.strip_prefix('!') {
            row.extend(cells.split("!!").flat_map(|cells| cells.split("||")).map(cell));
        } else if let Some(cells) = line.strip_prefix('|') {
            row.extend(cells.split("||").map(cell));
        } else if let Some(last) = row.last_mut().filter(|last| last.markup.trim().is_empty()) {
            // A cell's content may start on the next line.
            last.markup = line;
        }
    }
    Ok(grids)
}

/// Attributes come before a bar that is in no link or template.
fn cell(text: &str) -> Cell<'_> {
    let (attributes, markup) = match text.split_once('|') {
        Some((before, after)) if !["{{", "[[", "<"].iter().any(|open| before.contains(open)) => {
            (before, after)
        }
        _ => ("", text),
    };
    let count = |name| attribute(attributes, name).and_then(|n| n.parse().ok()).unwrap_or(1);
    Cell { markup, columns: count("colspan"), rows: count("rowspan") }
}

/// Rewrites links, templates and emphasis as HTML, and reads that.
fn clean(markup: &str) -> String {
    let mut html = String::new();
    // The tags of the templates that are open.
    let mut open: Vec<&str> = Vec::new();
    let mut rest = markup;
    while let Some(c) = rest.chars().next() {
        if let Some((tag, after)) = template(rest) {
            html += &format!("<{tag}>");
            open.push(tag);
            rest = after;
        } else if let Some(after) = rest.strip_prefix("}}")
            && let Some(tag) = open.pop()
        {
            html += &format!("</{tag}>");
            rest = after;
        } else if let Some(after) = rest.strip_prefix("[[") {
            let (link, after) = after.split_once("]]").unwrap_or((after, ""));
            html += link.rsplit('|').next().unwrap_or(link);
            rest = after;
        } else {
            html.push(c);
            rest = &rest[c.len_utf8()..];
        }
    }
    if !html.contains("<math") {
        html = without_emphasis(&html);
    }
    cell_text(&html)
}

/// The tag for the template that `text` starts with, and the text from its argument on.
fn template(text: &str) -> Option<(&'static str, &str)> {
    let text = text.strip_prefix("{{")?;
    TEMPLATES.iter().find_map(|&(name, tag)| {
        let argument = text.strip_prefix(name)?.strip_prefix('|')?;
        Some((tag, argument.strip_prefix("1=").unwrap_or(argument)))
    })
}

/// Two apostrophes mark italics and three mark bold. One that is left over is a prime.
fn without_emphasis(text: &str) -> String {
    let mut text = text.to_owned();
    for mark in ["'''", "''"] {
        if text.matches(mark).count().is_multiple_of(2) {
            text = text.replace(mark, "");
        }
    }
    text
}
