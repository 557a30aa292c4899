//! The k-element subsets of a set, and which of them are subgroups.

use subgroup_engine::{Element, Member, Search, Status};

use crate::Answer;
use crate::calculation::{Calculation, Result, refuse};
use crate::natural::{Natural, number};
use crate::value::{Value, fact};
use crate::writing::{MAX_SHOWN, cut};

/// Up to this many subsets are tested one by one. Past it, the subgroups come from the fast search.
const MAX_TESTED: u32 = 1000;
/// The binomial coefficient takes time quadratic in k.
const MAX_CHOSEN: u32 = 3000;
const SEARCH_BUDGET: u64 = 8_000_000;

/// How many subsets are subgroups, and generators for the first few.
#[derive(Default)]
struct Tally {
    count: u32,
    shown: Vec<Vec<Element>>,
}

impl Tally {
    fn add(&mut self, generators: &[Element]) {
        self.count += 1;
        if self.shown.len() < MAX_SHOWN {
            self.shown.push(generators.to_vec());
        }
    }
}

impl Calculation<'_> {
    pub(crate) fn subsets(&self, set: &[Element], k: u32) -> Result<Value> {
        let count = binomial(set.len() as u32, k)?;
        let set = self.sorted(set);
        let is_small = count.saturated() <= MAX_TESTED;
        let (steps, tested) = self.test_subsets(
            &set,
            k as usize,
            if is_small { count.saturated() } else { MAX_SHOWN as u32 },
        )?;
        let mut answer = Answer { value: count.text(), steps, ..Answer::default() };
        if count.saturated() > MAX_SHOWN as u32 {
            answer.steps.push(format!("… and so on: these are the first {MAX_SHOWN}."));
        }
        let divides = self.group.order().is_multiple_of(k);
        if !divides {
            answer.steps.push(
                "By Lagrange's theorem none is a subgroup: the size does not divide the order of G.".into(),
            );
        }
        let tally =
            if is_small || !divides { Some(tested) } else { self.search_within(&set, k).ok() };
        let subgroups = tally
            .as_ref()
            .map_or("not counted: the group is too large".into(), |tally| number(tally.count));
        answer.facts.push(fact("Subgroups among them", subgroups));
        if let Some(Tally { count, shown }) = tally.filter(|tally| tally.count > 0) {
            answer.facts.push(fact(
                "They are",
                cut(count as usize, &|i| self.span_text(&shown[i])).join(", "),
            ));
        }
        Ok(Value::Final(answer.into()))
    }

    /// Tests the first `count` subsets in lexicographic order, and lists the first few.
    fn test_subsets(&self, set: &[Element], k: usize, count: u32) -> Result<(Vec<String>, Tally)> {
        let (mut lines, mut tally) = (Vec::new(), Tally::default());
        let mut places: Vec<usize> = (0..k.min(set.len())).collect();
        for _ in 0..count {
            let subset: Vec<_> = places.iter().map(|&i| set[i]).collect();
            let subgroup = self.as_subgroup(&subset)?.inspect(|h| tally.add(h.generators()));
            if lines.len() < MAX_SHOWN {
                lines.push(
                    self.set_text(&subset) + if subgroup.is_ok() { ", a subgroup" } else { "" },
                );
            }
            let Some(i) = (0..k).rfind(|&i| places[i] + k - i < set.len()) else { break };
            let first = places[i] + 1;
            places[i..].iter_mut().zip(first..).for_each(|(place, next)| *place = next);
        }
        Ok((lines, tally))
    }

    fn search_within(&self, set: &[Element], k: u32) -> Result<Tally> {
        let search = self.is_listed().then(|| Search::new(self.group));
        let Some(mut search) = search.and_then(|mut search| {
            (search.run(SEARCH_BUDGET) == Status::Complete).then_some(search)
        }) else {
            return refuse("");
        };
        let (members, mut tally) = (self.bit_set(set)?, Tally::default());
        for class in search.class_ids() {
            let length =
                if search.class(class).order == k { search.class(class).length } else { 0 };
            for index in 0..length {
                if set.len() == self.group.order() as usize && tally.shown.len() == MAX_SHOWN {
                    tally.count += length - index;
                    break;
                }
                let h = self.generated(&search.generators(Member { class, index }))?;
                if h.elements().iter().all(|x| members.contains(x.index())) {
                    tally.add(h.generators());
                }
            }
        }
        Ok(tally)
    }
}

fn binomial(n: u32, k: u32) -> Result<Natural> {
    if k > n {
        return Ok(Natural::default());
    }
    if k > MAX_CHOSEN {
        return refuse("Subsets of up to 3,000 elements can be counted.");
    }
    let mut count = Natural::new(1);
    for i in 0..k {
        count.multiply_and_add(n - i, 0);
        count.divide(i + 1);
    }
    Ok(count)
}
