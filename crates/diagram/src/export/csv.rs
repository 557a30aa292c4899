//! Comma-separated values, quoted as in RFC 4180.

use super::table::LabelledTable;

/// The table with a heading on each row and column.
pub fn csv(table: &LabelledTable) -> String {
    let line = |heading: &str, cells: &[u32]| {
        let mut fields = vec![heading];
        fields.extend(cells.iter().map(|&cell| table.labels[cell as usize].as_str()));
        csv_row(&fields) + "\n"
    };
    let mut out = line("*", &table.column_order);
    for (row, &label) in table.row_order.iter().enumerate() {
        out += &line(&table.labels[label as usize], table.row(row));
    }
    out
}

/// One row, without a line ending. A field that a spreadsheet would run as a formula gets a
/// leading apostrophe.
pub fn csv_row(fields: &[&str]) -> String {
    fields.iter().map(|field| escape(field)).collect::<Vec<_>>().join(",")
}

fn escape(field: &str) -> String {
    let text = if is_formula(field) { format!("'{field}") } else { field.to_owned() };
    // Some spreadsheets split at semicolons and tabs too.
    if field.contains([',', ';', '"', '\t', '\r', '\n']) || field.trim_ascii() != field {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

fn is_formula(field: &str) -> bool {
    match field.trim_ascii_start().as_bytes() {
        [b'=' | b'@', ..] => true,
        [b'+' | b'-', rest @ ..] => !rest.iter().all(|&byte| byte.is_ascii_digit() || byte == b'.'),
        _ => false,
    }
}
