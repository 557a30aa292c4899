//! The search box, applied to the workbench's subgroups.

use std::rc::Rc;

use subgroup_engine::{Budget, ClassId};
use subgroup_notation::Style;

use crate::diagnostic::Diagnostic;
use crate::find::{ClassMatch, Finder};
use crate::query::QueryOutcome;
use crate::workbench::Workbench;

/// Kept, since the list and the lattice both ask, and it remembers what it has decided.
#[derive(Default)]
struct LastFinder(Option<(String, Style, Rc<Finder>)>);

pub(crate) async fn finder(
    workbench: &Workbench,
    text: &str,
    budget: &Budget,
) -> QueryOutcome<Rc<Finder>> {
    let cache = workbench.cache::<LastFinder>();
    if let Some((known, style, finder)) = &cache.borrow().0
        && (known.as_str(), *style) == (text, workbench.style())
    {
        return Ok(finder.clone());
    }
    let conventions = workbench.conventions().into();
    let finder =
        Finder::new(text, workbench.reading(), workbench.style(), conventions, budget).await;
    let finder = Rc::new(finder.map_err(|refusal| Diagnostic::from_refusal(refusal, text))?);
    cache.borrow_mut().0 = Some((text.to_owned(), workbench.style(), finder.clone()));
    Ok(finder)
}

pub(crate) async fn class_match(
    workbench: &Workbench,
    finder: &Finder,
    class: ClassId,
    budget: &Budget,
) -> ClassMatch {
    let mut search = workbench.search().await;
    finder.matches(&mut search, class, workbench.is_complete(), budget).await
}
