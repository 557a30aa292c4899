//! Comma-separated values, quoted as in RFC 4180.

use super::Table;

/// The table with a heading on each row and column.
pub fn csv(table: &Table) -> String {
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
    let mut out = String::new();
    for (at, field) in fields.iter().enumerate() {
        if at > 0 {
            out.push(',');
        }
        // Some spreadsheets split at semicolons and tabs too.
        let quoted =
            field.bytes().any(|byte| b",;\"\t\r\n".contains(&byte)) || field.trim_ascii() != *field;
        out.extend(quoted.then_some('"'));
        out.extend(is_formula(field).then_some('\''));
        for c in field.chars() {
            out.extend((c == '"').then_some('"'));
            out.push(c);
        }
        out.extend(quoted.then_some('"'));
    }
    out
}

fn is_formula(field: &str) -> bool {
    match field.trim_ascii_start().as_bytes() {
        [b'=' | b'@', ..] => true,
        [b'+' | b'-', rest @ ..] => !rest.iter().all(|&byte| byte.is_ascii_digit() || byte == b'.'),
        _ => false,
    }
}
