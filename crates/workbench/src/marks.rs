//! The table of marks, worked out once.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subgroup_engine::{Budget, ClassId, Marks};

use crate::diagnostic::Diagnostic;
use crate::ids::SubgroupId;
use crate::names::class_name;
use crate::query::QueryOutcome;
use crate::workbench::Workbench;

#[derive(Default)]
struct KnownMarks(Option<Rc<Marks>>);

/// The row of a class with representative K.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarksRow {
    pub id: SubgroupId,
    pub name: String,
    pub order: u32,
    pub length: u32,
    /// For the class of each row in turn, the number of cosets of K that its representative fixes.
    pub marks: Vec<u32>,
    /// μ(K, G).
    pub moebius_to_group: i64,
    /// μ(1, K).
    pub moebius_from_trivial: i64,
}

pub(crate) async fn marks(workbench: &Workbench, budget: &Budget) -> QueryOutcome<Rc<Marks>> {
    let cache = workbench.cache::<KnownMarks>();
    if let Some(known) = &cache.borrow().0 {
        return Ok(known.clone());
    }
    let marks = Marks::new(workbench.group(), &mut *workbench.search().await, budget).await;
    let marks = Rc::new(
        marks.map_err(|limit| Diagnostic::new(format!("There is no table of marks: {limit}.")))?,
    );
    cache.borrow_mut().0 = Some(marks.clone());
    Ok(marks)
}

/// The rows and columns of `classes`. Refused unless the search is complete.
pub(crate) async fn marks_matrix(
    workbench: &Workbench,
    classes: &[ClassId],
    budget: &Budget,
) -> QueryOutcome<Vec<Vec<u32>>> {
    let marks = marks(workbench, budget).await?;
    let mut matrix = Vec::new();
    for &k in classes {
        matrix.push(classes.iter().map(|&h| marks.mark(k, h)).collect());
        budget.spend(classes.len() as u64).await;
    }
    Ok(matrix)
}

/// [`marks_matrix`], with what is known of each row.
pub(crate) async fn marks_rows(
    workbench: &Workbench,
    classes: &[ClassId],
    budget: &Budget,
) -> QueryOutcome<Vec<MarksRow>> {
    let marks = marks(workbench, budget).await?;
    let mut rows = Vec::new();
    for (&k, row) in classes.iter().zip(marks_matrix(workbench, classes, budget).await?) {
        rows.push(MarksRow {
            id: k.into(),
            name: class_name(workbench, k, budget).await.text,
            order: workbench.order(k),
            length: workbench.length(k),
            marks: row,
            moebius_to_group: marks.moebius_to_group(k),
            moebius_from_trivial: marks.moebius_from_trivial(k),
        });
    }
    Ok(rows)
}
