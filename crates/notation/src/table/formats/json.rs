//! Tables in JSON objects: a list of rows beside a list of elements, or rows keyed by element.

use serde_json::{Map, Value};

use super::explorer;
use crate::refusal::Refusal;
use crate::table::grid::Grid;
use crate::table::group::Table;
use crate::table::layout::{indexed, judge};
use crate::table::verdict::Verdict;
use crate::table::{axioms, cell};

type Object = Map<String, Value>;

const ELEMENT_KEYS: [&str; 6] = ["elements", "labels", "names", "elementnames", "columns", "set"];
const TITLE_KEYS: [&str; 3] = ["shortname", "name", "title"];

/// `None` if the text is neither an object nor a list of objects.
pub(super) fn read(text: &str) -> Option<Result<Table, Refusal>> {
    let first = text.strip_prefix('[').unwrap_or(text).trim_ascii_start();
    if !first.strip_prefix('{')?.trim_ascii_start().starts_with('"') || !text.contains(':') {
        return None;
    }
    Some(match serde_json::from_str(text) {
        Ok(Value::Object(object)) => from_object(&object),
        Ok(Value::Array(records)) => from_records(&records),
        Ok(_) => Err(no_table()),
        Err(error) => Err(Refusal::new(format!("This JSON is damaged or cut short: {error}."))),
    })
}

fn no_table() -> Refusal {
    Refusal::new(
        "No table was found in this JSON. Give its rows under \"table\", and the elements under \
         \"elements\".",
    )
}

fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Null => String::new(),
        other => other.to_string(),
    }
}

fn texts(list: &Value) -> Vec<String> {
    list.as_array().into_iter().flatten().map(text).collect()
}

/// The value of the first of `keys` that is there, whatever its case and underscores.
fn field<'a>(object: &'a Object, keys: &[&str]) -> Option<&'a Value> {
    keys.iter().find_map(|key| {
        let is_key = |name: &str| name.replace('_', "").eq_ignore_ascii_case(key);
        object.iter().find(|(name, _)| is_key(name)).map(|(_, value)| value)
    })
}

fn from_object(object: &Object) -> Result<Table, Refusal> {
    let title = field(object, &TITLE_KEYS).and_then(Value::as_str).unwrap_or_default();
    if let Some(rows) = object.get("multtable").and_then(Value::as_array) {
        let labels = object.get("representations").map(|all| texts(&all[0])).unwrap_or_default();
        return explorer::table(&grid(rows.iter().map(texts))?, title, &labels);
    }
    if object.values().all(Value::is_object) && object.len() > 1 {
        return from_keyed_rows(object, "");
    }
    let is_rows = |value: &&Value| match value {
        Value::Array(rows) => !rows.is_empty() && rows.iter().all(Value::is_array),
        Value::Object(rows) => !rows.is_empty() && rows.values().all(Value::is_object),
        _ => false,
    };
    let keys = ["table", "cayleytable", "multiplicationtable", "data", "rows"];
    let mut candidates: Vec<&Value> = field(object, &keys).into_iter().filter(is_rows).collect();
    if candidates.is_empty() && !object.contains_key("generators") {
        candidates = object.values().filter(is_rows).collect();
    }
    match candidates[..] {
        [Value::Object(rows)] => from_keyed_rows(rows, title),
        [Value::Array(rows)] => from_rows(object, rows, title),
        _ => Err(no_table()),
    }
}

fn from_rows(object: &Object, rows: &[Value], title: &str) -> Result<Table, Refusal> {
    let mut body = grid(rows.iter().map(texts))?;
    let Some(elements) = field(object, &ELEMENT_KEYS).filter(|list| list.is_array()) else {
        body.is_indexed = body.could_be_indexed();
        return table(body, title);
    };
    let labels: Vec<String> = texts(elements).iter().map(|label| cell::tidy(label)).collect();
    if labels.len() != rows.len() {
        let message = format!("The JSON lists {} elements but {} rows.", labels.len(), rows.len());
        return Err(Refusal::new(message));
    }

    // Numbers in the rows are either the elements themselves or their positions in the list.
    let side = field(object, &["index"]).map_or_else(|| labels.clone(), texts);
    let as_elements = headed(&labels, side.into_iter().zip(rows.iter().map(texts)))
        .and_then(|grid| table(grid, title));
    let has_same_type = elements[0].is_number() == rows[0][0].is_number();
    if !body.has_only_numbers() || has_same_type && as_elements.is_ok() {
        return as_elements;
    }
    let first = if body.names.iter().any(|name| name == "0") { 0 } else { 1 };
    let as_positions = indexed(&body, &body.rows, first).and_then(|mut operation| {
        for (label, name) in operation.labels.iter_mut().zip(&labels) {
            label.clone_from(name);
        }
        axioms::check(&operation, title)
    });
    let uses_labels = body.names[1..].iter().all(|name| labels.contains(name));
    if as_positions.is_err() && uses_labels { as_elements } else { as_positions }
}

/// `{"e": {"e": "e", "a": "a"}, "a": {…}}`.
fn from_keyed_rows(rows: &Object, title: &str) -> Result<Table, Refusal> {
    let mut columns: Vec<String> = rows.keys().cloned().collect();
    // The order of keys is lost, and 10 should not come before 2.
    columns.sort_by_key(|label| label.len());
    for row in rows.values().filter_map(Value::as_object) {
        if let Some(spare) = row.keys().find(|key| !rows.contains_key(*key)) {
            let spare = subgroup_text::shortened(&cell::printable(spare), 40);
            return Err(Refusal::new(format!("In the table, {spare} heads a column but no row.")));
        }
    }
    let row = |x: &String| (x.clone(), columns.iter().map(|y| text(&rows[x][y])).collect());
    table(headed(&columns, columns.iter().map(row))?, title)
}

/// `[{"*": "e", "e": "e", "a": "a"}, …]`, as a spreadsheet's rows are exported.
fn from_records(records: &[Value]) -> Result<Table, Refusal> {
    let first = records.first().and_then(Value::as_object).ok_or_else(no_table)?;
    // Every key but the corner's is an element, and so is in the first row.
    let values: Vec<String> = first.values().map(text).collect();
    let corner = first.keys().take(values.len().min(2000)).find(|key| !values.contains(key));
    let corner = corner.ok_or_else(no_table)?;
    let mut rows = Object::new();
    for record in records {
        let mut row = record.as_object().ok_or_else(no_table)?.clone();
        let header = row.remove(corner).ok_or_else(no_table)?;
        if rows.insert(text(&header), Value::Object(row)).is_some() {
            return Err(Refusal::new("Two rows of the table have the same header."));
        }
    }
    from_keyed_rows(&rows, "")
}

fn grid(rows: impl Iterator<Item = Vec<String>>) -> Result<Grid, Refusal> {
    let mut grid = Grid::new(str::to_owned);
    for row in rows {
        grid.push(row, None)?;
    }
    Ok(grid)
}

fn headed(
    columns: &[String],
    rows: impl Iterator<Item = (String, Vec<String>)>,
) -> Result<Grid, Refusal> {
    let top = (String::new(), columns.to_vec());
    grid([top].into_iter().chain(rows).map(|(header, cells)| [vec![header], cells].concat()))
}

fn table(mut grid: Grid, title: &str) -> Result<Table, Refusal> {
    grid.caption = title.into();
    match judge(&grid) {
        Verdict::Group(table) => Ok(table),
        Verdict::Flawed(refusal) | Verdict::Doubtful(refusal) => Err(refusal),
        Verdict::NotATable => Err(no_table()),
    }
}
