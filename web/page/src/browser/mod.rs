//! What the page needs of the browser: workers, storage, the address bar and files.

pub(crate) mod address_bar;
mod assets;
pub(crate) mod canvas;
pub(crate) mod document;
pub(crate) mod files;
pub(crate) mod panic;
pub(crate) mod print;
pub(crate) mod storage;
pub(crate) mod worker;
