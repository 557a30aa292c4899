//! Finds the table in a grid: past titles, notes and margins, with or without headers.

use super::Verdict;
use super::axioms::Operation;
use super::grid::{EMPTY, Grid, Row, too_large};
use crate::algebra::{distinct, sorted_by};
use crate::limits::MAX_TABLE_ORDER;
use crate::spelling::is_identity_name;
use crate::text::{counted, elide, is_number, join};
use crate::{Refusal, Suggestion};

/// The rows of a grid that belong to the table.
struct Block<'a> {
    grid: &'a Grid,
    rows: Vec<Row>,
    /// How many rows each symbol is in.
    spread: Vec<usize>,
    title: String,
}

pub(super) fn judge(grid: &Grid) -> Verdict {
    let block = Block::new(grid);
    if block.rows.is_empty() {
        return Verdict::NotATable;
    }
    let refusal = match block.operation().and_then(|operation| operation.into_group(&block.title)) {
        Ok(table) => return Verdict::Group(table),
        Err(refusal) => block.with_other_readings(refusal),
    };
    let symbols: Vec<&str> = block.symbols().iter().map(|&symbol| grid.name(symbol)).collect();
    let cells: usize = block.rows.iter().map(|row| row.cells.len()).sum();
    let is_typed = |name: &&str| {
        name.ends_with('=')
            || name.contains("Group")
            || name.starts_with(['⟨', '<']) && !name.contains(['⟩', '>'])
    };
    let is_bare = !symbols.iter().any(|name| {
        name.starts_with(['(', '[', '{', '<']) || name.starts_with("p[") || name.contains('=')
    });
    // A flawed table of permutations must not pass as a list of generators.
    let is_of_cycles = refusal.table.is_some()
        && block.rows.len() > 2
        && symbols.iter().any(|name| name.starts_with('(') && name.ends_with(')'));
    let is_nearly_square = block.rows.len().abs_diff(block.width()) <= 1
        && (block.rows.len() > 2 || refusal.table.is_some());
    match 2 * symbols.len() <= cells + 2 && !symbols.iter().any(is_typed) {
        _ if grid.is_indexed => Verdict::Flawed(refusal),
        true if is_nearly_square && (is_bare || is_of_cycles) => Verdict::Flawed(refusal),
        true => Verdict::Doubtful(refusal),
        false if refusal.table.is_some() && block.rows.len() > 2 => Verdict::Doubtful(refusal),
        false => Verdict::NotATable,
    }
}

/// A table without headers whose elements are `first`, `first + 1`, and so on.
pub(super) fn indexed(grid: &Grid, rows: &[Row], first: usize) -> Result<Operation, Refusal> {
    let order = rows.len();
    check_widths(rows, order)?;
    let mut labels: Vec<String> = (first..first + order).map(|number| number.to_string()).collect();
    let mut place = |name: &String| {
        let number = name.parse::<u64>().ok().and_then(|number| number.checked_sub(first as u64));
        number.filter(|&place| place < order as u64).unwrap_or_else(|| {
            labels.push(name.clone());
            labels.len() as u64 - 1
        }) as u32
    };
    let places: Vec<u32> = grid.symbols.names.iter().map(&mut place).collect();
    let products =
        rows.iter().flat_map(|row| &row.cells).map(|&symbol| places[symbol as usize]).collect();
    Ok(Operation { order, labels, products })
}

fn check_widths(rows: &[Row], width: usize) -> Result<(), Refusal> {
    if rows.len() > MAX_TABLE_ORDER {
        return Err(too_large());
    }
    for (row, number) in rows.iter().zip(1..) {
        let message = match row.cells.iter().position(|&cell| cell == EMPTY) {
            _ if row.cells.len() != width => format!(
                "Row {number} of the table has {} where {width} are needed.",
                counted(row.cells.len(), "cell")
            ),
            Some(column) => {
                format!("Row {number} of the table has nothing in column {}.", column + 1)
            }
            None => continue,
        };
        return Err(Refusal { span: row.span.clone(), ..Refusal::new(message) });
    }
    Ok(())
}

fn are_distinct(symbols: &[u32]) -> bool {
    distinct(symbols).len() == symbols.len()
}

impl<'a> Block<'a> {
    fn new(grid: &'a Grid) -> Self {
        let mut spread = vec![0; grid.symbols.names.len()];
        grid.rows
            .iter()
            .flat_map(|row| distinct(&row.cells))
            .for_each(|symbol| spread[symbol as usize] += 1);
        let mut block = Self { grid, rows: grid.rows.clone(), spread, title: String::new() };
        if !grid.is_indexed {
            block.drop_prose();
            block.drop_empty_columns();
        }
        block
    }

    /// A title or a note shares little with the other rows.
    fn drop_prose(&mut self) {
        let width = self.width();
        let is_table = |row: &Row| {
            let filled = || row.cells.iter().filter(|&&cell| cell != EMPTY);
            let shared = filled().filter(|&&cell| self.spread[cell as usize] > 1).count();
            let is_short = 2 * filled().count() < width.min(self.rows.len())
                || filled().count() == 1 && self.rows.len() > 3;
            !is_short && (2 * shared > filled().count() || shared > 0 && self.rows.len() == 2)
        };
        let start = self.rows.iter().position(is_table).unwrap_or(0);
        // A last row of the right length is kept whatever it holds, unless the table is whole without it.
        let last = self.rows.iter().rposition(is_table).map_or(self.rows.len(), |last| last + 1);
        let is_wanted = |row: &Row| {
            row.cells.len() == width && last - start < width && !row.cells.contains(&EMPTY)
        };
        let end = last + usize::from(self.rows.get(last).is_some_and(is_wanted));
        if let Some(row) = self.rows[..start].first() {
            self.title = join(row.cells.iter().map(|&cell| self.grid.name(cell)), " ")
                .trim_matches([' ', '#'])
                .into();
        }
        self.rows.truncate(end);
        self.rows.drain(..start);
    }

    fn drop_empty_columns(&mut self) {
        let longest = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let is_used = |&column: &usize| {
            self.rows.iter().any(|row| row.cells.get(column).is_some_and(|&cell| cell != EMPTY))
        };
        let used: Vec<usize> = (0..longest).filter(is_used).collect();
        for row in &mut self.rows {
            row.cells = used.iter().filter_map(|&column| row.cells.get(column).copied()).collect();
        }
    }

    /// The median length of the rows.
    fn width(&self) -> usize {
        let by_length = sorted_by(self.rows.len(), &|i| self.rows[i].cells.len() as u32);
        by_length.get(by_length.len() / 2).map_or(0, |&i| self.rows[i as usize].cells.len())
    }

    /// The symbols in the order of their first appearance.
    fn symbols(&self) -> Vec<u32> {
        let mut is_met = vec![false; self.spread.len()];
        is_met[EMPTY as usize] = true;
        self.rows
            .iter()
            .flat_map(|row| row.cells.iter().copied())
            .filter(|&cell| !std::mem::replace(&mut is_met[cell as usize], true))
            .collect()
    }

    fn operation(&self) -> Result<Operation, Refusal> {
        let (height, width) = (self.rows.len(), self.width());
        let top = &self.rows[0].cells;
        let side: Vec<u32> = self.rows.iter().map(|row| row.cells[0]).collect();
        let beside = |rows: &[Row]| -> Vec<Row> {
            rows.iter()
                .map(|row| Row { cells: row.cells[1..].to_vec(), span: row.span.clone() })
                .collect()
        };
        if self.grid.is_indexed {
            return self.without_headers();
        }
        if let Some(columns) = self.header(width - 1, &side[1..]) {
            return self.arrange(columns, &side[1..], &beside(&self.rows[1..]));
        }
        if height == width + 1 && width > 1 && top.len() == width && are_distinct(top) {
            return self.arrange(top, top, &self.rows[1..]);
        }
        // Row headers alone are told from a table that lacks a row by repeating in their rows.
        if width == height + 1
            && height > 1
            && are_distinct(&side)
            && self.rows.iter().all(|row| row.cells[1..].contains(&row.cells[0]))
        {
            return self.arrange(&side, &side, &beside(&self.rows));
        }
        self.without_headers()
    }

    /// The last `count` cells of the top row, if what comes before them is a corner: nothing, or the
    /// operation's name.
    fn header(&self, count: usize, side: &[u32]) -> Option<&[u32]> {
        let top = &self.rows[0].cells;
        let (corner, header) =
            top.split_at(top.len().checked_sub(count).filter(|_| count > 0 && !side.is_empty())?);
        let matches_side = are_distinct(header) && distinct(header) == distinct(side);
        let is_corner = match *corner {
            [] => {
                matches_side
                    || side.len() == count
                        && !header.contains(&EMPTY)
                        && side.len() > 2
                        && side[0] == header[0]
            }
            [EMPTY] => true,
            [only] => {
                let name = self.grid.name(only);
                let could_be_element = is_number(name)
                    || is_identity_name(name)
                    || name.starts_with('(')
                    || name == "A"
                    || name == "a";
                // The sign x may also be an element's name.
                let is_in_header = header.contains(&only)
                    && matches_side
                    && self.symbols().len() == count
                    && !could_be_element;
                is_in_header
                    || self.spread[only as usize] == 1
                        && !header.contains(&only)
                        && !could_be_element
            }
            _ => matches_side,
        };
        is_corner.then_some(header)
    }

    /// Puts the rows in the order of the columns.
    fn arrange(&self, columns: &[u32], side: &[u32], body: &[Row]) -> Result<Operation, Refusal> {
        let order = columns.len();
        check_widths(body, order)?;
        let refuse = |symbol: u32, fault: &str| {
            let message = if symbol == EMPTY {
                "A header of the table is empty.".into()
            } else {
                format!("In the table, {} {fault}.", elide(self.grid.name(symbol), 40))
            };
            Refusal::new(message)
        };
        let mut places = vec![u32::MAX; self.spread.len()];
        for (&symbol, place) in columns.iter().zip(0..) {
            if symbol == EMPTY || std::mem::replace(&mut places[symbol as usize], place) != u32::MAX
            {
                return Err(Refusal {
                    span: self.rows[0].span.clone(),
                    ..refuse(symbol, "heads two columns")
                });
            }
        }
        // Either header may be the mistyped one, so both are named.
        let without_column = || {
            let spare = columns.iter().find(|symbol| !side.contains(symbol));
            let spare = spare.map(|&symbol| {
                format!(", and {} a column but no row", elide(self.grid.name(symbol), 40))
            });
            format!("heads a row but no column{}", spare.unwrap_or_default())
        };
        let mut rows: Vec<Option<&Row>> = vec![None; order];
        for (&symbol, row) in side.iter().zip(body) {
            let at = |refusal| Refusal { span: row.span.clone(), ..refusal };
            let slot = rows
                .get_mut(places[symbol as usize] as usize)
                .ok_or_else(|| at(refuse(symbol, &without_column())))?;
            if slot.replace(row).is_some() {
                return Err(at(refuse(symbol, "heads two rows")));
            }
        }
        let mut labels: Vec<String> =
            columns.iter().map(|&symbol| self.grid.name(symbol).into()).collect();
        let mut products = Vec::with_capacity(order * order);
        for (row, &header) in rows.iter().zip(columns) {
            for &symbol in &row.ok_or_else(|| refuse(header, "heads a column but no row"))?.cells {
                if places[symbol as usize] == u32::MAX {
                    places[symbol as usize] = labels.len() as u32;
                    labels.push(self.grid.name(symbol).into());
                }
                products.push(places[symbol as usize]);
            }
        }
        Ok(Operation { order, labels, products })
    }

    fn without_headers(&self) -> Result<Operation, Refusal> {
        let (order, width) = (self.rows.len(), self.width());
        check_widths(&self.rows, width)?;
        if order != width {
            return Err(Refusal::new(format!(
                "The table is not square: it has {} and {}.",
                counted(order, "row"),
                counted(width, "column")
            )));
        }
        let symbols = self.symbols();
        let name = |i: usize| self.grid.name(symbols[i]);
        let is_numeric = (0..symbols.len()).all(|i| is_number(name(i)));
        let key = |i| {
            if is_numeric {
                name(i).parse().unwrap_or(u32::MAX)
            } else {
                name(i).chars().next().map_or(0, u32::from)
            }
        };
        let sorted: Vec<u32> =
            sorted_by(symbols.len(), &key).iter().map(|&i| symbols[i as usize]).collect();
        // The identity's row and column both list the elements in order.
        let is_mirrored = |&i: &usize| {
            self.rows.iter().map(|row| row.cells[i]).eq(self.rows[i].cells.iter().copied())
                && are_distinct(&self.rows[i].cells)
        };
        let mirrored: Vec<&[u32]> =
            (0..order).filter(is_mirrored).map(|i| &self.rows[i].cells[..]).collect();
        let is_named_identity = |row: &&&[u32]| {
            (0..order).any(|i| {
                std::ptr::eq(**row, &self.rows[i].cells[..])
                    && !is_numeric
                    && is_identity_name(self.grid.name(row[i]))
            })
        };
        let is_numbering = is_numeric && (0..symbols.len()).all(|i| key(i) as usize <= order);
        let header =
            mirrored.iter().find(is_named_identity).or(mirrored.iter().find(|row| **row == sorted));
        match header.or(mirrored.first().filter(|_| !(is_numbering && self.grid.is_indexed))) {
            Some(header) => self.arrange(header, header, &self.rows),
            None if is_numeric && (is_numbering || symbols.len() != order) => {
                let has = |number: &str| (0..symbols.len()).any(|i| name(i) == number);
                indexed(self.grid, &self.rows, usize::from(!has("0")))
            }
            None if symbols.len() == order => self.arrange(&sorted, &sorted, &self.rows),
            None => Err(Refusal::new(format!(
                "The table has {} but {}, so it is not a group's. With headers, the fault could be shown.",
                counted(order, "row"),
                counted(symbols.len(), "different element"),
            ))),
        }
    }

    /// Rows of numbers may have been meant as permutations, or as a matrix.
    fn with_other_readings(&self, mut refusal: Refusal) -> Refusal {
        if self.rows.len() > 32
            || !self
                .symbols()
                .iter()
                .all(|&symbol| is_number(self.grid.name(symbol).trim_start_matches('-')))
        {
            return refusal;
        }
        let row = |row: &Row| {
            format!("[{}]", join(row.cells.iter().map(|&cell| self.grid.name(cell)), ","))
        };
        let list = join(self.rows.iter().map(row), ", ");
        if self
            .rows
            .iter()
            .all(|row| are_distinct(&row.cells) && row.cells.len() == self.symbols().len())
        {
            refusal = refusal.suggest(Suggestion {
                label: "Read the rows as permutations".into(),
                text: format!("⟨{list}⟩"),
            });
        }
        if self.grid.is_indexed && self.rows.len() <= 4 {
            refusal = refusal.suggest(Suggestion {
                label: "Read it as a matrix mod 5".into(),
                text: format!("[{list}] mod 5"),
            });
        }
        refusal
    }
}
