//! A small lattice for one of the gallery's cards.

use serde::{Deserialize, Serialize};
use subgroup_diagram::Scene;
use subgroup_engine::Budget;
use subgroup_text::counted;

use crate::choices::View;
use crate::queries::lattice::LatticeQuery;
use crate::query::{Dependency, Query, QueryOutcome};
use crate::summary::Conventions;
use crate::workbench::Workbench;

/// A thumbnail with more nodes than this is only a blot.
const MAX_THUMBNAIL_NODES: u32 = 130;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ThumbnailQuery {
    /// The order and the number in the small groups library.
    pub id: (u32, u32),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Thumbnail {
    pub counts: String,
    pub scene: Option<Scene>,
}

impl Query for ThumbnailQuery {
    type Reply = Thumbnail;
    const DEPENDS_ON: Dependency = Dependency::Nothing;

    async fn answer(&self, _: &Workbench, budget: &Budget) -> QueryOutcome<Self::Reply> {
        let (order, number) = self.id;
        let text = format!("SmallGroup({order},{number})");
        let workbench = Workbench::open(&text, Conventions::default())?;
        workbench.run_search(budget).await;
        let mut counts = counted(workbench.counts().subgroups, "subgroup");
        if workbench.class_count() > MAX_THUMBNAIL_NODES {
            return Ok(Thumbnail { counts, scene: None });
        }
        let lattice = LatticeQuery::default().answer(&workbench, budget).await?;
        if lattice.view == View::Classes {
            counts += ", by class";
        }
        Ok(Thumbnail { counts, scene: Some(lattice.scene) })
    }
}
