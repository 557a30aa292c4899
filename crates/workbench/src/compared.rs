//! The second group of a comparison or a homomorphism.

use crate::query::QueryOutcome;
use crate::workbench::Workbench;

/// The last group compared, with its text.
#[derive(Default)]
struct LastCompared(Option<(String, Workbench)>);

/// The group that `text` names, with the conventions and style of `workbench`.
pub(crate) fn compared(workbench: &Workbench, text: &str) -> QueryOutcome<Workbench> {
    let cache = workbench.cache::<LastCompared>();
    let last = &mut cache.borrow_mut().0;
    let compared = match last.take() {
        Some((last_text, compared)) if last_text == text => compared,
        _ => Workbench::open(text, workbench.conventions())?,
    };
    *last = Some((text.to_owned(), compared.clone()));
    Ok(compared.with_style_of(workbench))
}
