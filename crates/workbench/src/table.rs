//! The Cayley table: how its rows are arranged and coloured, and any tile of it on demand.

use std::ops::Range;

use fixedbitset::FixedBitSet;
use serde::{Deserialize, Serialize};
use subgroup_diagram::{Rgb, Table, colour};
use subgroup_engine::{Cosets, Element, Side, Subgroup};

use crate::generators::NATURAL_ORDER_LIMIT;
use crate::summary::{grouped, shortened};
use crate::{Address, Colouring, Key, Ordering, Problem, Workbench};

/// The most rows in a table written to a file.
const EXPORT_LIMIT: usize = 720;
const LABEL_WIDTH: usize = 32;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableRequest {
    pub ordering: Ordering,
    pub colouring: Colouring,
    pub grey: bool,
    pub subgroup: Address,
    /// Whether a normal subgroup's blocks are collapsed into the quotient's table.
    pub collapsed: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableInfo {
    /// The colour of each row's element. Rows and columns are in the same order.
    pub colours: Vec<Rgb>,
    /// The rows before which there is a gap.
    pub gaps: Vec<u32>,
    /// The width of the widest labels, in tenths of an em.
    pub label_width: u32,
    pub caption: String,
    pub can_collapse: bool,
    pub collapsed: bool,
}

/// The elements that a table picks out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Marks {
    #[default]
    Nothing,
    Subgroup(Key),
    Elements(Vec<u32>),
}

impl Marks {
    pub(crate) fn of(elements: &[Element]) -> Self {
        Self::Elements(elements.iter().map(|x| x.index() as u32).collect())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TileRequest {
    pub rows: Range<u32>,
    pub columns: Range<u32>,
    /// Only every `stride`th row and column, when cells are smaller than pixels.
    pub stride: u32,
    pub header_labels: bool,
    pub cell_labels: bool,
    pub marks: Marks,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Header {
    pub element: u32,
    pub label: String,
    pub marked: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tile {
    pub request: TileRequest,
    pub rows: Vec<Header>,
    pub columns: Vec<Header>,
    /// Row by row, the row that each product heads.
    pub cells: Vec<u16>,
    /// One for each cell, if they were asked for.
    pub labels: Vec<String>,
}

/// One product spelled out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    pub equation: String,
    pub element: u32,
    pub label: String,
}

pub(crate) struct Arrangement {
    request: TableRequest,
    rows: Vec<Element>,
    /// For each element, the row of it or of its coset.
    row_of: Vec<u16>,
    info: TableInfo,
}

/// The elements sorted stably into parts, and where each part but the first starts.
fn partition(elements: &[Element], part: impl Fn(Element) -> usize) -> (Vec<Element>, Vec<u32>) {
    let mut parts: Vec<Vec<Element>> = vec![Vec::new(); elements.len() + 1];
    elements.iter().for_each(|&x| parts[part(x)].push(x));
    let (mut rows, mut gaps) = (Vec::new(), Vec::new());
    for part in parts.iter().filter(|part| !part.is_empty()) {
        gaps.extend((!rows.is_empty()).then_some(rows.len() as u32));
        rows.extend(part);
    }
    (rows, gaps)
}

impl Workbench {
    fn arrange(&mut self, request: &TableRequest) -> Result<(), Box<Problem>> {
        if self.group.order() > NATURAL_ORDER_LIMIT {
            let limit = grouped(NATURAL_ORDER_LIMIT.into());
            return Err(Problem::saying(format!(
                "Cayley tables stop at order {limit}. Open a subgroup as a group to see its table."
            )));
        }
        if self.arrangement.as_ref().is_none_or(|known| known.request != *request) {
            self.arrangement =
                Some(self.arrangement(request, &self.generated(&self.resolve(&request.subgroup)?)));
        }
        Ok(())
    }

    fn arrangement(&self, request: &TableRequest, h: &Subgroup) -> Arrangement {
        let (group, natural) = (&self.group, self.reading.notation.elements());
        let cosets = group.cosets(
            h,
            if request.ordering == Ordering::RightCosets { Side::Right } else { Side::Left },
            natural,
        );
        let witness = group.witness_of_non_normality(h, &Subgroup::whole(group));
        let by_cosets = h.order() > 1
            && matches!(request.ordering, Ordering::LeftCosets | Ordering::RightCosets);
        let can_collapse = by_cosets && witness.is_none();
        let collapsed = can_collapse && request.collapsed;
        let (rows, gaps) = match request.ordering {
            _ if collapsed => (cosets.representatives().to_vec(), Vec::new()),
            _ if by_cosets => partition(natural, |x| cosets.number(x)),
            Ordering::ElementOrder => partition(natural, |x| group.order_of(x) as usize),
            _ => (natural.to_vec(), Vec::new()),
        };
        let mut row_of = vec![0; natural.len()];
        match collapsed {
            true => natural.iter().for_each(|&x| row_of[x.index()] = cosets.number(x) as u16),
            false => (0..).zip(&rows).for_each(|(row, x)| row_of[x.index()] = row),
        }
        let caption = match witness {
            _ if !by_cosets => String::new(),
            None if collapsed => {
                format!("The quotient G/H, of order {}.", grouped(rows.len() as u64))
            }
            None => "H is normal: each block is one coset, so the blocks are the table of G/H."
                .to_owned(),
            Some(_) => "H is not normal: some blocks mix cosets, so cosets cannot be multiplied."
                .to_owned(),
        };
        let colouring = if collapsed { Colouring::Coset } else { request.colouring };
        let colours = self.colours(&rows, colouring, &cosets, request.grey);
        let info = TableInfo { colours, gaps, label_width: 0, caption, can_collapse, collapsed };
        Arrangement { request: request.clone(), rows, row_of, info }
    }

    /// Colours follow the natural order, so an element keeps its own however the rows are sorted.
    fn colours(
        &self,
        rows: &[Element],
        colouring: Colouring,
        cosets: &Cosets,
        grey: bool,
    ) -> Vec<Rgb> {
        let natural = self.reading.notation.elements();
        let mut part = vec![0; natural.len()];
        match colouring {
            Colouring::Element => (0..).zip(natural).for_each(|(i, x)| part[x.index()] = i),
            Colouring::Coset => {
                natural.iter().for_each(|&x| part[x.index()] = cosets.number(x) as u32)
            }
            Colouring::Class => {
                for (i, class) in
                    (0..).zip(self.group.conjugacy_classes(&Subgroup::whole(&self.group)))
                {
                    class.iter().for_each(|x| part[x.index()] = i);
                }
            }
        }
        let parts = part.iter().max().map_or(1, |last| last + 1);
        let palette: Vec<Rgb> = (0..parts).map(|i| colour(i, parts, grey)).collect();
        rows.iter().map(|x| palette[part[x.index()] as usize]).collect()
    }

    fn arranged(&self) -> &Arrangement {
        self.arrangement.as_ref().expect("`arrange` comes first")
    }

    fn row_label(&self, row: usize) -> String {
        let Arrangement { rows, info, .. } = self.arranged();
        match (info.collapsed, row) {
            (false, _) => self.label(rows[row]),
            (true, 0) => "H".to_owned(),
            (true, _) if self.operation() == "+" => format!("{} + H", self.label(rows[row])),
            (true, _) => format!("{}H", self.label(rows[row])),
        }
    }

    fn short_row_label(&self, row: usize) -> String {
        shortened(&self.row_label(row), LABEL_WIDTH)
    }

    fn product_row(&self, row: usize, column: usize) -> u16 {
        let Arrangement { rows, row_of, .. } = self.arranged();
        row_of[self.group.mul(rows[row], rows[column]).index()]
    }

    pub(crate) fn table_info(&mut self, request: &TableRequest) -> Result<TableInfo, Box<Problem>> {
        const MEASURED: usize = 199;
        self.arrange(request)?;
        let rows = self.arranged().rows.len();
        let widths = (0..rows)
            .step_by(rows.div_ceil(MEASURED))
            .map(|row| subgroup_diagram::text_width(&self.short_row_label(row)));
        Ok(TableInfo {
            label_width: (10.0 * widths.fold(0.0, f32::max)).ceil() as u32,
            ..self.arranged().info.clone()
        })
    }

    pub(crate) fn tile(
        &mut self,
        table: &TableRequest,
        request: &TileRequest,
    ) -> Result<Tile, Box<Problem>> {
        self.arrange(table)?;
        let marked = self.marked_rows(&request.marks);
        let rows = &self.arranged().rows;
        let lines = |range: &Range<u32>| {
            (range.start as usize..rows.len().min(range.end as usize))
                .step_by(request.stride.max(1) as usize)
        };
        let header = |row: usize| Header {
            element: rows[row].index() as u32,
            label: if request.header_labels { self.short_row_label(row) } else { String::new() },
            marked: marked.as_ref().is_none_or(|marked| marked.contains(row)),
        };
        let cells: Vec<u16> = lines(&request.rows)
            .flat_map(|r| lines(&request.columns).map(move |c| (r, c)))
            .map(|(r, c)| self.product_row(r, c))
            .collect();
        Ok(Tile {
            request: request.clone(),
            rows: lines(&request.rows).map(header).collect(),
            columns: lines(&request.columns).map(header).collect(),
            labels: cells
                .iter()
                .filter(|_| request.cell_labels)
                .map(|&row| self.short_row_label(row.into()))
                .collect(),
            cells,
        })
    }

    /// `None` if nothing is picked out.
    fn marked_rows(&mut self, marks: &Marks) -> Option<FixedBitSet> {
        let elements: Vec<usize> = match marks {
            Marks::Nothing => return None,
            Marks::Elements(elements) => elements.iter().map(|&x| x as usize).collect(),
            &Marks::Subgroup(key) => {
                self.subgroup(self.member(key)?).elements().iter().map(|x| x.index()).collect()
            }
        };
        Some(
            elements
                .into_iter()
                .filter_map(|x| self.arranged().row_of.get(x))
                .map(|&row| usize::from(row))
                .collect(),
        )
    }

    pub(crate) fn cell(
        &mut self,
        table: &TableRequest,
        row: u32,
        column: u32,
    ) -> Result<Cell, Box<Problem>> {
        self.arrange(table)?;
        let rows = &self.arranged().rows;
        let [row, column] = [row, column].map(|line| (line as usize).min(rows.len() - 1));
        let product = usize::from(self.product_row(row, column));
        let [x, y, z] =
            [row, column, product].map(|row| shortened(&self.row_label(row), 3 * LABEL_WIDTH));
        let equation = format!("{x} {} {y} = {z}", self.operation());
        Ok(Cell {
            equation,
            element: rows[product].index() as u32,
            label: self.label(rows[product]),
        })
    }

    fn operation(&self) -> &'static str {
        match &self.reading.notation {
            notation if notation.is_additive() => "+",
            notation if notation.points().is_some() && !self.group.is_left_to_right() => "∘",
            _ => "·",
        }
    }

    /// The whole table, for a file.
    pub fn table(&mut self, request: &TableRequest) -> Result<Table, Box<Problem>> {
        self.arrange(request)?;
        let Arrangement { rows, info, .. } = self.arranged();
        let size = rows.len();
        if size > EXPORT_LIMIT {
            return Err(Problem::saying(format!(
                "A table of order {size} is past the limit of {EXPORT_LIMIT} for a file."
            )));
        }
        let by_cosets = request.ordering != Ordering::ElementOrder;
        Ok(Table {
            labels: (0..size).map(|row| self.row_label(row)).collect(),
            column_order: (0..size as u32).collect(),
            row_order: (0..size as u32).collect(),
            cells: (0..size * size).map(|i| self.product_row(i / size, i % size).into()).collect(),
            block: info.gaps.first().copied().filter(|_| by_cosets).unwrap_or(0),
            colours: Some(info.colours.clone()),
        })
    }
}
