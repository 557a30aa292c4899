//! Which search to run, and which subgroups are wanted from it.

use serde::{Deserialize, Serialize};

use crate::choices::Method;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Restriction {
    pub order: Option<u32>,
    pub normal_only: bool,
}

impl Restriction {
    pub fn allows(self, order: u32, is_normal: bool) -> bool {
        self.order.is_none_or(|wanted| wanted == order) && (is_normal || !self.normal_only)
    }
}

impl From<Restriction> for subgroup_methods::Restriction {
    fn from(Restriction { order, normal_only }: Restriction) -> Self {
        Self { order, normal_only }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchPlan {
    pub method: Method,
    pub restriction: Restriction,
    /// Whether failed and repeated attempts are steps of the replay too.
    pub failures: bool,
}
