//! Marks the code that the first picture does not need.

/// Runs `work`. In the web build, whatever only such work calls is downloaded when it is first
/// needed: `scripts/shrink.js` finds this function by its name.
#[inline(never)]
pub fn on_demand<T>(work: impl FnOnce() -> T) -> T {
    work()
}
