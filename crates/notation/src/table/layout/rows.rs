//! Makes an operation of rows whose elements are known.

use subgroup_text::{counted, shortened};

use crate::limits::MAX_TABLE_ORDER;
use crate::refusal::Refusal;
use crate::table::grid::{EMPTY, Grid, Row, Symbol, too_large};
use crate::table::operation::Operation;

pub(super) fn refuse_row(row: &Row, message: String) -> Refusal {
    Refusal { span: row.span.clone(), ..Refusal::new(message) }
}

pub(super) fn check_widths(rows: &[Row], width: usize) -> Result<(), Refusal> {
    if rows.len() > MAX_TABLE_ORDER {
        return Err(too_large());
    }
    for (row, number) in rows.iter().zip(1..) {
        if row.cells.len() != width {
            let cells = counted(row.cells.len(), "cell");
            let mut message =
                format!("Row {number} of the table has {cells} where {width} are needed.");
            if row.cells.len() < width {
                message += " The others are blank or missing.";
            }
            return Err(refuse_row(row, message));
        }
        if let Some(column) = row.cells.iter().position(|&cell| cell == EMPTY) {
            let message = format!("Row {number} of the table is blank in column {}.", column + 1);
            return Err(refuse_row(row, message));
        }
    }
    Ok(())
}

/// A table without headers whose elements are `first`, `first + 1`, and so on.
pub(in crate::table) fn indexed(
    grid: &Grid,
    rows: &[Row],
    first: usize,
) -> Result<Operation, Refusal> {
    let order = rows.len();
    check_widths(rows, order)?;
    let numbers = first..first + order;
    let mut labels: Vec<String> = numbers.clone().map(|number| number.to_string()).collect();
    let mut indices = Vec::new();
    for name in &grid.names {
        match name.parse::<usize>() {
            Ok(number) if numbers.contains(&number) => indices.push((number - first) as u32),
            _ => {
                indices.push(labels.len() as u32);
                labels.push(name.clone());
            }
        }
    }
    let cells = rows.iter().flat_map(|row| &row.cells);
    let products = cells.map(|&symbol| indices[symbol as usize]).collect();
    Ok(Operation { order, labels, products })
}

/// The table in which `columns` head the columns and `side` the rows of `body`, in any order.
pub(super) fn headed(
    grid: &Grid,
    columns: &[Symbol],
    side: &[Symbol],
    body: &[Row],
) -> Result<Operation, Refusal> {
    let order = columns.len();
    check_widths(body, order)?;
    let name = |symbol| shortened(grid.name(symbol), 40);
    let fault = |symbol, fault: &str| match symbol {
        EMPTY => "A header of the table is blank.".to_owned(),
        _ => format!("In the table, {} {fault}.", name(symbol)),
    };

    let mut indices: Vec<Option<u32>> = vec![None; grid.names.len()];
    for (&symbol, index) in columns.iter().zip(0..) {
        if symbol == EMPTY || indices[symbol as usize].is_some() {
            return Err(Refusal::new(fault(symbol, "heads two columns")));
        }
        indices[symbol as usize] = Some(index);
    }

    let mut rows: Vec<Option<&Row>> = vec![None; order];
    for (&symbol, row) in side.iter().zip(body) {
        let Some(index) = indices[symbol as usize] else {
            // Either header may be the mistyped one, so both are named.
            let mut text = "heads a row but no column".to_owned();
            if let Some(&spare) = columns.iter().find(|symbol| !side.contains(symbol)) {
                text += &format!(", and {} a column but no row", name(spare));
            }
            return Err(refuse_row(row, fault(symbol, &text)));
        };
        if rows[index as usize].is_some() {
            return Err(refuse_row(row, fault(symbol, "heads two rows")));
        }
        rows[index as usize] = Some(row);
    }

    let mut labels: Vec<String> = columns.iter().map(|&symbol| grid.name(symbol).into()).collect();
    let mut products = Vec::with_capacity(order * order);
    for (row, &header) in rows.iter().zip(columns) {
        let Some(row) = row else {
            return Err(Refusal::new(fault(header, "heads a column but no row")));
        };
        for &symbol in &row.cells {
            if indices[symbol as usize].is_none() {
                indices[symbol as usize] = Some(labels.len() as u32);
                labels.push(grid.name(symbol).into());
            }
            products.extend(indices[symbol as usize]);
        }
    }
    Ok(Operation { order, labels, products })
}
