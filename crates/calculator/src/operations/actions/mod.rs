//! Actions. `domain` says what is acted on, `action` makes the engine's action of it, and the other
//! files answer questions about that.

mod action;
mod colourings;
mod domain;
mod orbits;

pub(crate) use self::domain::Domain;

/// What can be asked about an action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ActionQuestion {
    Summary,
    Orbits,
    Orbit,
    Stabiliser,
    Fixed,
    Kernel,
    IsTransitive,
    IsFaithful,
    Colourings,
    CycleIndex,
}

impl ActionQuestion {
    /// The others are about G on its points, unless they say otherwise.
    pub(crate) fn needs_an_argument(self) -> bool {
        matches!(self, Self::Orbit | Self::Stabiliser | Self::Colourings)
    }
}
