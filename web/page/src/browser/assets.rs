//! The files that belong to this version of the app.

use gloo::net::http::Request;
use gloo::utils::{document_element, window};

/// The start-up script says which folder they are in.
pub(super) fn url(name: &str) -> String {
    document_element().get_attribute("data-assets").unwrap_or_default() + name
}

pub(super) async fn fetch_base64(name: &str) -> Option<String> {
    let response = Request::get(&url(name)).send().await.ok().filter(|response| response.ok())?;
    let bytes = response.binary().await.ok()?;
    window().btoa(&bytes.into_iter().map(char::from).collect::<String>()).ok()
}
