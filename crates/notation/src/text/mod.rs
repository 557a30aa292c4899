//! Text in its many spellings, brought to one, and set again as it would be printed.

mod latex;
mod look_alikes;
mod plain_text;
mod typeset;
mod words;

pub(crate) use look_alikes::is_letter;
pub(crate) use plain_text::{Character, Markup, plain, plain_text};
pub(crate) use typeset::{elide, join, power, prettify, subscript};
pub(crate) use words::{is_among, is_identity_name, is_number, skeleton};
