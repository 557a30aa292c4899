//! The generators of a Cayley graph: the group's own, or those that the user typed.

use subgroup_engine::{Budget, Element};

use crate::diagnostic::Diagnostic;
use crate::generators::few_generators_of;
use crate::workbench::Workbench;

/// There are no more line styles than this.
const MAX_GENERATORS: usize = 18;

/// Blank text gives the group's own. The identity and repeats are left out.
pub(crate) async fn chosen_generators(
    workbench: &Workbench,
    text: &str,
    budget: &Budget,
) -> Result<Vec<Element>, Box<Diagnostic>> {
    let mut given = Vec::new();
    for item in list_items(text) {
        let element = workbench.notation().element(item, workbench.style());
        given.push(element.map_err(|refusal| Diagnostic::from_refusal(refusal, item))?);
        if given.len() > MAX_GENERATORS {
            let message = format!("A Cayley graph can have at most {MAX_GENERATORS} generators.");
            return Err(Diagnostic::new(message));
        }
    }
    if given.is_empty() {
        given = workbench.group().generators().to_vec();
    }
    if given.len() > MAX_GENERATORS {
        given = few_generators_of(workbench, &workbench.whole(), budget).await;
    }
    let mut generators = Vec::new();
    for g in given {
        if g != Element::IDENTITY && !generators.contains(&g) {
            generators.push(g);
        }
    }
    Ok(generators)
}

/// Splits at the commas and semicolons that are outside all brackets.
fn list_items(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let is_separator = move |c: char| {
        match c {
            '(' | '[' | '{' | '⟨' => depth += 1,
            ')' | ']' | '}' | '⟩' => depth -= 1,
            _ => {}
        }
        depth == 0 && matches!(c, ',' | ';')
    };
    text.split(is_separator).map(str::trim).filter(|item| !item.is_empty())
}
