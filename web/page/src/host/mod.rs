//! What the page needs of the browser: workers, storage, the address bar and files.

pub(crate) mod address_bar;
pub(crate) mod client;
pub(crate) mod files;
pub(crate) mod storage;
mod worker_handle;

use gloo::utils::{document_element, window};

/// The address of one of this version's files. The start-up script says where they are.
pub(crate) fn asset(name: &str) -> String {
    document_element().get_attribute("data-assets").unwrap_or_default() + name
}

pub(crate) fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}
