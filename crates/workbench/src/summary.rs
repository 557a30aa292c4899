//! How a group's text was read.

use serde::{Deserialize, Serialize};
use subgroup_notation::Reading;
use subgroup_text::with_commas;

use crate::diagnostic::Suggestion;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conventions {
    pub left_to_right: bool,
    /// Whether Dₙ has order n, not 2n.
    pub dihedral_by_order: bool,
}

impl Conventions {
    /// Whether a remark of [`Summary::conventions`] states one of these settings.
    pub fn is_stated_by(self, remark: &str) -> bool {
        let conventions = subgroup_notation::Conventions::from(self);
        remark == conventions.remark_on_products() || remark == conventions.remark_on_dihedral()
    }
}

impl From<Conventions> for subgroup_notation::Conventions {
    fn from(Conventions { left_to_right, dihedral_by_order }: Conventions) -> Self {
        Self { left_to_right, dihedral_by_order }
    }
}

/// How a text was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub title: String,
    pub description: String,
    pub order: u32,
    /// Whether the title or the description already gives the order.
    pub states_order: bool,
    pub conventions: Vec<String>,
    pub alternatives: Vec<Suggestion>,
    pub link_text: String,
    /// The text of the group that this subgroup or quotient was opened from.
    pub parent: Option<String>,
}

impl From<&Reading> for Summary {
    fn from(reading: &Reading) -> Self {
        let order = reading.group.order();
        let order_text = format!("order {}", with_commas(order));
        Self {
            title: reading.title.clone(),
            description: reading.description.clone(),
            order,
            states_order: reading.title.ends_with(&order_text)
                || reading.description.ends_with(&order_text),
            conventions: reading.conventions.clone(),
            alternatives: reading.alternatives.iter().map(Suggestion::from).collect(),
            link_text: reading.link_text.clone(),
            parent: reading.parent.clone(),
        }
    }
}
