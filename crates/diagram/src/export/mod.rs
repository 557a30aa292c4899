use crate::*;
use serde::{Deserialize, Serialize};
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub labels: Vec<String>,
    pub column_order: Vec<u32>,
    pub row_order: Vec<u32>,
    pub cells: Vec<u32>,
    pub block: u32,
    pub colours: Option<Vec<Rgb>>,
}
// The writers follow; these fix their signatures.
pub fn svg(figure: &Figure, title: &str) -> String {
    svg_with_fonts(figure, title, "", "")
}
pub fn svg_with_fonts(_: &Figure, _title: &str, _regular: &str, _italic: &str) -> String {
    String::new()
}
pub fn tikz(_: &Figure, _title: &str) -> String {
    String::new()
}
pub fn dot(_: &Figure, _title: &str) -> String {
    String::new()
}
pub fn latex(_: &Table, _title: &str) -> String {
    String::new()
}
pub fn csv(_: &Table) -> String {
    String::new()
}
pub fn csv_row(fields: &[&str]) -> String {
    fields.join(",")
}
