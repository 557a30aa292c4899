//! Comma-separated values, quoted as in RFC 4180.

use super::table::{CellStyle, LabelledTable};

/// The table with a heading on each row and column.
pub fn csv(table: &LabelledTable) -> String {
    let label = |index: u32| table.labels[index as usize].as_str();
    let mut fields = vec!["*"];
    fields.extend(table.column_order.iter().map(|&heading| label(heading)));
    let mut out = csv_row(&fields) + "\n";
    for (row, &heading) in table.row_order.iter().enumerate() {
        let mut fields = vec![label(heading)];
        for column in 0..table.column_order.len() {
            let (product, style) = table.cell(row, column);
            fields.push(if style == CellStyle::Blank { "" } else { &table.labels[product] });
        }
        out += &(csv_row(&fields) + "\n");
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
