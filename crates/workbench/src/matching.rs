//! Which subgroups match the search box.

use std::rc::Rc;

use subgroup_engine::{Budget, ClassId};
use subgroup_notation::Style;

use crate::automorphisms::automorphisms;
use crate::diagnostic::Diagnostic;
use crate::find::{ClassMatch, Finder};
use crate::workbench::Workbench;

/// The list, the lattice and the exports all ask about the same text, and share its answers.
#[derive(Default)]
struct LastFinder(Option<(String, Style, Rc<Finder>)>);

pub(crate) async fn finder(
    workbench: &Workbench,
    text: &str,
    budget: &Budget,
) -> Result<Rc<Finder>, Box<Diagnostic>> {
    let style = workbench.style();
    let cache = workbench.cache::<LastFinder>();
    if let Some((last_text, last_style, finder)) = &cache.borrow().0
        && (last_text.as_str(), *last_style) == (text, style)
    {
        return Ok(finder.clone());
    }
    let conventions = workbench.conventions().into();
    let automorphisms =
        async || automorphisms(workbench, budget).await.map_err(|refusal| refusal.message);
    let finder =
        Finder::new(text, workbench.reading(), style, conventions, automorphisms, budget).await;
    let finder = Rc::new(finder.map_err(|refusal| Diagnostic::from_refusal(refusal, text))?);
    cache.borrow_mut().0 = Some((text.to_owned(), style, finder.clone()));
    Ok(finder)
}

pub(crate) async fn class_match(
    workbench: &Workbench,
    finder: &Finder,
    class: ClassId,
    budget: &Budget,
) -> ClassMatch {
    // An empty box need not wait for the search.
    if finder.description().is_empty() {
        return ClassMatch::All;
    }
    let mut search = workbench.search().await;
    finder.matches(&mut search, class, workbench.is_complete(), budget).await
}
