//! Saying beforehand that a method would take too long.

use std::fmt;

use subgroup_engine::Group;

use crate::count::Count;
use crate::table::MAX_ORDER;
use crate::{MAX_SUBGROUPS, Method, Restriction};

/// About as many multiplications as a browser does in a minute.
const MINUTE: u64 = 10_000_000_000;
/// Choosing a subset and finding a product outside it takes about as long as this many multiplications.
const COST_OF_A_TEST: u64 = 20;
/// Likewise for starting a span and looking it up, without the multiplications between.
const COST_OF_A_SPAN: u64 = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OutOfReach {
    pub message: String,
    /// A classic method that is within reach. `None` means the fast search.
    pub better: Option<Method>,
}

impl fmt::Display for OutOfReach {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for OutOfReach {}

/// Refuses a search that would take more than about a minute in a browser.
///
/// `subgroups` is the number that the restriction [keeps](Restriction::keeps). Without it, `elements`,
/// `adjoin` and `joins` are judged by the group's order alone, and may give up later.
pub fn forecast(
    method: Method,
    group: &Group,
    subgroups: Option<u64>,
    restriction: Restriction,
) -> Result<(), OutOfReach> {
    let obstacle_to = |method| obstacle(method, group, subgroups, restriction);
    let Some(obstacle) = obstacle_to(method) else { return Ok(()) };
    Err(OutOfReach {
        message: format!("The {} method {obstacle}.", method.name()),
        better: [Method::Joins, Method::Adjoin]
            .into_iter()
            .find(|&other| obstacle_to(other).is_none()),
    })
}

/// The number of attempts, for the methods where it is known beforehand: exact below 10¹², and rounded above.
pub fn attempts_needed(method: Method, group: &Group, restriction: Restriction) -> Option<String> {
    subsets_tried(method, group.order(), restriction).map(|count| count.to_string())
}

fn obstacle(
    method: Method,
    group: &Group,
    subgroups: Option<u64>,
    restriction: Restriction,
) -> Option<String> {
    let n = group.order();
    let ceiling = u64::from(restriction.ceiling(n)?);
    // A span stops at half the group, and copies a set with a bit for each element.
    let span = COST_OF_A_SPAN + ceiling.min(u64::from(n) / 2) + u64::from(n) / 64;
    let known = subgroups.unwrap_or(0);
    let subsets = subsets_tried(method, n, restriction).unwrap_or(0.into());
    let pairs = known.saturating_mul(known.saturating_sub(1)) / 2;
    let (task, attempts, things, cost) = match method {
        Method::Subsets => ("test", subsets, "subsets", COST_OF_A_TEST),
        Method::Spans => ("generate a subgroup from each of", subsets, "subsets", span),
        Method::Joins => ("make up to", pairs.into(), "joins", span),
        _ => ("adjoin an element up to", known.saturating_mul(n.into()).into(), "times", span),
    };
    if attempts.saturated() > MINUTE / cost {
        Some(format!("would have to {task} {attempts} {things}, which would take too long"))
    } else if n > MAX_ORDER {
        let [limit, n] = [MAX_ORDER, n].map(|order| Count::from(u64::from(order)));
        Some(format!(
            "works from the Cayley table, so it stops at order {limit}, and this group has order {n}"
        ))
    } else if known > MAX_SUBGROUPS as u64 {
        let [limit, known] = [MAX_SUBGROUPS as u64, known].map(Count::from);
        Some(format!("would have to keep {known} subgroups, and it stops at {limit}"))
    } else {
        None
    }
}

fn subsets_tried(method: Method, n: u32, restriction: Restriction) -> Option<Count> {
    match (method, restriction.ceiling(n)) {
        (Method::Subsets | Method::Spans, None) => Some(0.into()),
        (Method::Spans, Some(ceiling)) => Some(Count::of_subsets(n, ceiling, &|size| size > 0)),
        (Method::Subsets, Some(ceiling)) => {
            // With the identity given, k − 1 of the other n − 1 elements are chosen.
            let largest = (1..=ceiling.min(n / 2)).rfind(|&k| restriction.allows(k, n));
            let proper =
                |k| Count::of_subsets(n - 1, k - 1, &|others| restriction.allows(others + 1, n));
            let count = largest.map_or(0.into(), proper);
            Some(if ceiling == n { count.plus_one() } else { count })
        }
        _ => None,
    }
}
