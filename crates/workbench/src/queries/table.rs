//! The shape and colours of the Cayley table. Its cells come in tiles.

use serde::{Deserialize, Serialize};
use subgroup_diagram::{Rgb, text_width};
use subgroup_engine::Budget;
use subgroup_text::with_commas;

use crate::query::{Dependency, Query, QueryOutcome};
use crate::table_layout::{TableLayout, TableOptions};
use crate::workbench::Workbench;

/// The most labels that are measured to find the widest.
const MEASURED_LABELS: usize = 199;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableQuery {
    pub table: TableOptions,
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

impl Query for TableQuery {
    type Reply = TableInfo;
    const DEPENDS_ON: Dependency = Dependency::Group;

    async fn answer(&self, workbench: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let layout = TableLayout::get(workbench, &self.table, budget).await?;
        let size = layout.rows.len();
        let measured = (0..size).step_by(size.div_ceil(MEASURED_LABELS));
        let widths = measured.map(|row| text_width(&layout.short_label(workbench, row)));
        let caption = match layout.is_normal {
            None => "",
            Some(true) if layout.is_collapsed => {
                &format!("The quotient G/H, of order {}.", with_commas(size))
            }
            Some(true) => {
                "H is normal: each block is one coset, so the blocks are the table of G/H."
            }
            Some(false) => {
                "H is not normal: some blocks mix cosets, so cosets cannot be multiplied."
            }
        };
        Ok(TableInfo {
            colours: layout.colours.clone(),
            gaps: layout.gaps.clone(),
            label_width: (10.0 * widths.fold(0.0, f32::max)).ceil() as u32,
            caption: caption.to_owned(),
            can_collapse: layout.is_normal == Some(true),
            collapsed: layout.is_collapsed,
        })
    }
}
