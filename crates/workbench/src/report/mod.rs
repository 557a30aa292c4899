//! The subgroups written out, for people and for programs.

mod classes;
mod csv;
mod entries;
mod extras;
mod json;
mod text;

pub(crate) use csv::listing_csv;
pub use extras::ReportExtras;
pub(crate) use json::classes_json;
use serde::{Deserialize, Serialize};
pub(crate) use text::{classes_text, listing_text};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub text: String,
    /// Why the report is partial, if it is.
    pub warning: Option<String>,
}

impl Report {
    pub fn complete(text: String) -> Self {
        Self { text, warning: None }
    }
}
