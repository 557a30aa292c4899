//! A Cayley table with some cells left blank, and its answer key.

use super::table::{CellStyle, LabelledTable};
use crate::random::Xorshift;

impl LabelledTable {
    /// The table with up to half of its cells blank, the same ones every time.
    ///
    /// They can be filled in one by one, knowing only that each row and column has each element
    /// once. So the quiz has one answer.
    pub fn as_quiz(&self) -> LabelledTable {
        self.with_questions_as(CellStyle::Blank)
    }

    /// The whole table, with the cells that [the quiz](Self::as_quiz) leaves blank picked out.
    pub fn as_answer_key(&self) -> LabelledTable {
        self.with_questions_as(CellStyle::Answer)
    }

    /// Blanks a cell only if its entry is then the one element missing from both its row and its
    /// column. Filling the cells in the reverse order solves the quiz.
    fn with_questions_as(&self, style: CellStyle) -> LabelledTable {
        let columns = self.column_order.len();
        let mut missing_in_row = vec![Vec::new(); self.row_order.len()];
        let mut missing_in_column = vec![Vec::new(); columns];
        let mut cell_styles = vec![CellStyle::Plain; self.cells.len()];
        let mut shuffled: Vec<usize> = (0..self.cells.len()).collect();
        Xorshift::new().shuffle(&mut shuffled);
        for index in shuffled {
            let in_row = &mut missing_in_row[index / columns];
            let in_column = &mut missing_in_column[index % columns];
            let is_half_blank = in_row.len().max(in_column.len()) >= columns.div_ceil(2);
            if !is_half_blank && !in_row.iter().any(|entry| in_column.contains(entry)) {
                in_row.push(self.cells[index]);
                in_column.push(self.cells[index]);
                cell_styles[index] = style;
            }
        }
        LabelledTable { cell_styles, ..self.clone() }
    }
}
