//! The k-element subsets of a set, and which of them are subgroups.

use num_bigint::BigUint;
use subgroup_engine::{Element, Member};
use subgroup_text::with_commas;

use crate::answer::{Answer, Fact};
use crate::calculation::{Calculation, Result, refuse};
use crate::value::Value;
use crate::writing::{MAX_SHOWN, first_few, number_text};

/// Up to this many subsets are tested one by one. Past it, the subgroups come from the search.
const MAX_TESTED: usize = 1000;
/// The binomial coefficient takes time quadratic in k.
const MAX_CHOSEN: u32 = 3000;

/// How many subgroups were found, and generators for the first few.
#[derive(Default)]
struct Found {
    count: usize,
    shown: Vec<Vec<Element>>,
}

impl Found {
    fn add(&mut self, generators: &[Element]) {
        self.count += 1;
        if self.shown.len() < MAX_SHOWN {
            self.shown.push(generators.to_vec());
        }
    }
}

impl Calculation<'_> {
    pub(crate) async fn subsets(&self, set: &Value, k: u32) -> Result<Value> {
        let total = binomial(set.size(), k)?;
        let count = usize::try_from(&total).unwrap_or(usize::MAX);
        let set = self.sorted(self.elements(set).await?);
        let to_test = if count <= MAX_TESTED { count } else { MAX_SHOWN };
        let (mut steps, tested) = self.test_subsets(&set, k as usize, to_test).await?;
        if count > MAX_SHOWN {
            steps.push(format!("… and so on: these are the first {MAX_SHOWN}."));
        }
        let mut found = Some(tested);
        if !self.group.order().is_multiple_of(k) {
            steps.push(
                "By Lagrange's theorem none is a subgroup: the size does not divide the order of G."
                    .into(),
            );
        } else if count > MAX_TESTED {
            found = self.search_within(&set, k).await;
        }
        let facts = self.found_facts(found);
        let answer = Answer { value: number_text(&total), facts, steps, ..Answer::default() };
        Ok(Value::list(total, answer))
    }

    fn found_facts(&self, found: Option<Found>) -> Vec<Fact> {
        let name = "Subgroups among them";
        let Some(Found { count, shown }) = found else {
            return vec![Fact::new(name, "not counted: the group is too large")];
        };
        let mut facts = vec![Fact::new(name, with_commas(count))];
        if count > 0 {
            let spans = shown.iter().map(|generators| self.span_text(generators));
            facts.push(Fact::new("They are", first_few(count, spans).join(", ")));
        }
        facts
    }

    /// Tests the first `count` subsets in lexicographic order, and lists the first few.
    async fn test_subsets(
        &self,
        set: &[Element],
        k: usize,
        count: usize,
    ) -> Result<(Vec<String>, Found)> {
        let mut lines = Vec::new();
        let mut found = Found::default();
        let mut indices: Vec<usize> = (0..k.min(set.len())).collect();
        for _ in 0..count {
            let subset: Vec<_> = indices.iter().map(|&i| set[i]).collect();
            let mut remark = "";
            if let Ok(h) = self.as_subgroup(&subset).await? {
                found.add(h.generators());
                remark = ", a subgroup";
            }
            if lines.len() < MAX_SHOWN {
                lines.push(self.set_text(&subset) + remark);
            }
            if !next_subset(&mut indices, set.len()) {
                break;
            }
        }
        Ok((lines, found))
    }

    /// The subgroups of order `k` inside `set`, unless finding them would take too long.
    async fn search_within(&self, set: &[Element], k: u32) -> Option<Found> {
        if !self.can_sort() {
            return None;
        }
        let mut search = self.complete_search(self.group).await.ok()?;
        let members = self.element_set(set).ok()?;
        let mut found = Found::default();
        for class in search.class_ids() {
            if search.class(class).order != k {
                continue;
            }
            let length = search.class(class).length;
            for index in 0..length {
                if set.len() == self.group.order() as usize && found.shown.len() == MAX_SHOWN {
                    found.count += (length - index) as usize;
                    break;
                }
                let generators =
                    search.generators_async(Member { class, index }, self.budget).await;
                let h = self.generated(&generators).await.ok()?;
                if h.elements_async(self.budget).await.iter().all(|&x| members.contains(x)) {
                    found.add(h.generators());
                }
            }
        }
        Some(found)
    }
}

/// Moves ascending `indices` below `n` on to the next such list, and returns whether there is one.
pub(super) fn next_subset(indices: &mut [usize], n: usize) -> bool {
    let k = indices.len();
    // The last index with room to grow does so, and those after it follow on.
    let Some(last) = (0..k).rfind(|&i| indices[i] + k - i < n) else { return false };
    indices[last] += 1;
    for i in last + 1..k {
        indices[i] = indices[i - 1] + 1;
    }
    true
}

pub(super) fn binomial(n: u32, k: u32) -> Result<BigUint> {
    if k > n {
        return Ok(BigUint::ZERO);
    }
    if k > MAX_CHOSEN {
        let limit = with_commas(MAX_CHOSEN);
        return refuse(format!("Subsets of up to {limit} elements can be counted."));
    }
    let mut count = BigUint::from(1_u32);
    for i in 0..k {
        count = count * (n - i) / (i + 1);
    }
    Ok(count)
}
