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
