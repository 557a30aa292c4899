//! A table of integers as a LaTeX document.

use super::latex::pages;
use super::tex;
use crate::text::{typeset, typeset_prose};

const ROWS_PER_PAGE: usize = 64;
const COLUMNS_PER_PAGE: usize = 40;

pub struct NumberTable {
    pub headings: Vec<String>,
    /// Each row's label, and one number for each heading.
    pub rows: Vec<(String, Vec<i64>)>,
}

/// A whole document for `pdflatex`, with each page cropped to its table. A zero is a dot.
pub fn number_table_latex(table: &NumberTable, title: &str) -> String {
    let mut file = tex::comment(title);
    let out = &mut file;
    *out += "\\documentclass[multi=tabular, border=8pt]{standalone}\n\
             \\usepackage{amsmath,amssymb}\n\
             \\begin{document}\n";
    let title = tex::formula(&typeset_prose(title));
    for rows in pages(table.rows.len(), ROWS_PER_PAGE) {
        for columns in pages(table.headings.len(), COLUMNS_PER_PAGE) {
            put!(out, "\\begin{{tabular}}{{l|{}}}\n", "r".repeat(columns.len()));
            put!(out, "\\multicolumn{{{}}}{{c}}{{{title}}} \\\\[4pt]\n", columns.len() + 1);
            for heading in &table.headings[columns.clone()] {
                put!(out, " & {}", tex::formula(&typeset(heading)));
            }
            *out += " \\\\\n\\hline\n";
            for (label, numbers) in &table.rows[rows.clone()] {
                *out += &tex::formula(&typeset(label));
                for &number in &numbers[columns.clone()] {
                    if number == 0 {
                        *out += " & $\\cdot$";
                    } else {
                        put!(out, " & ${number}$");
                    }
                }
                *out += " \\\\\n";
            }
            *out += "\\end{tabular}\n";
        }
    }
    file + "\\end{document}\n"
}
