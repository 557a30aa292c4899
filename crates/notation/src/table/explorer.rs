//! Group Explorer's `.group` files, in XML and in JSON. The table is checked like any other.

use super::axioms::Operation;
use super::grid::Grid;
use super::markup::{plain_text, tags};
use super::{Table, json, layout};
use crate::Refusal;
use crate::limits::{MAX_LABEL_BYTES, MAX_TABLE_ORDER};

struct Contents {
    grid: Grid,
    name: String,
    /// Of the first labelling, in HTML.
    labels: Vec<String>,
}

/// `None` if the text is neither XML nor a JSON object.
pub(super) fn read(text: &str) -> Option<Result<Table, Refusal>> {
    let contents = if ["<!", "<?", "<group>", "<group ", "<html"]
        .iter()
        .any(|start| text.starts_with(start))
    {
        from_xml(text)
    } else if text.strip_prefix('{')?.trim_ascii_start().starts_with('"') && text.contains(':') {
        from_json(text.trim_ascii_end())
    } else {
        return None;
    };
    Some(contents.and_then(table))
}

fn no_table() -> Refusal {
    Refusal::new("This is not a whole Group Explorer file: no complete multtable was found in it.")
}

fn from_xml(text: &str) -> Result<Contents, Refusal> {
    let (mut grid, mut name, mut labels) = (Grid::new(str::to_string), None, Vec::new());
    let (mut section, mut representations) = ("", 0);
    for tag in tags(text) {
        if tag.depth == 1 {
            section = tag.name;
            representations += usize::from(section == "representation");
        }
        match (section, tag.name, tag.depth) {
            ("name", _, 1) if name.is_none() => name = tag.attribute("text"),
            ("multtable", "row", 2) => grid.push(&mut tag.text.split_ascii_whitespace(), None)?,
            ("representation", "element", 2)
                if representations == 1 && labels.len() <= MAX_TABLE_ORDER =>
            {
                labels.push(tag.attribute("text").unwrap_or_default());
            }
            _ => {}
        }
    }
    if !text.contains("</multtable") {
        return Err(no_table());
    }
    Ok(Contents { grid, name: name.unwrap_or_default(), labels })
}

fn from_json(text: &str) -> Result<Contents, Refusal> {
    let grid = json::field(text, "multtable").and_then(json::grid).ok_or_else(no_table)??;
    let name =
        json::field(text, "shortName").or_else(|| json::field(text, "name")).map(json::string);
    let first = json::field(text, "representations")
        .and_then(|all| json::entries(json::entries(all)?.next()?));
    let labels = first.into_iter().flatten().take(MAX_TABLE_ORDER + 1).map(json::string).collect();
    Ok(Contents { grid, name: name.unwrap_or_default(), labels })
}

fn table(Contents { grid, name, labels }: Contents) -> Result<Table, Refusal> {
    if grid.rows.is_empty() {
        return Err(no_table());
    }
    let mut operation: Operation = layout::indexed(&grid, &grid.rows, 0)?;
    let set = |html: &str| {
        if html.len() > 8 * MAX_LABEL_BYTES { String::new() } else { plain_text(html) }
    };
    if labels.len() == operation.order {
        operation.labels.iter_mut().zip(&labels).for_each(|(label, html)| *label = set(html));
    }
    // The name is only quoted, since the file's Q_4 is the Q₈ of everyone else.
    let name = set(&name);
    operation.into_group(&if name.is_empty() { name } else { format!("“{name}”") })
}
