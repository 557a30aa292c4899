//! Questions that need every subgroup: the table of marks and the Möbius function.

use subgroup_engine::{Element, Group, Marks, Search, Status, Subgroup};
use subgroup_text::with_commas;

use super::other_groups::COST_OF_A_SEARCH;
use crate::answer::Answer;
use crate::calculation::{Calculation, Result, past_limit, refuse};
use crate::value::Value;

/// Enough to find every subgroup of S₈.
const MAX_SEARCH_PRODUCTS: u64 = 20_000_000;
const MAX_SEARCHED_ORDER: u32 = 500_000;

impl Calculation<'_> {
    pub(crate) async fn complete_search(&self, group: &Group) -> Result<Search> {
        if group.order() > MAX_SEARCHED_ORDER {
            let limit = with_commas(MAX_SEARCHED_ORDER);
            return refuse(format!(
                "This needs every subgroup, which is done up to order {limit}."
            ));
        }
        self.reserve(COST_OF_A_SEARCH, 1)?;
        let mut search = Search::new(group);
        match search.run_async(MAX_SEARCH_PRODUCTS, self.budget).await {
            Status::Complete => Ok(search),
            _ => refuse("This needs every subgroup, and there are too many to find here."),
        }
    }

    /// The table is too large for a line of text. It is shown from the search that is on screen.
    pub(crate) fn table_of_marks(&self, group: &Value) -> Result<Value> {
        if !self.as_group(group)?.is_g {
            return refuse("The table of marks is shown for G. Open this group first.");
        }
        let steps = vec![
            "The entry in row K and column H is the number of cosets of K that H fixes. The last \
             two columns have the Möbius function of the lattice."
                .into(),
        ];
        let value = "the table of marks".into();
        Ok(Value::Final(Answer { value, steps, shows_marks: true, ..Answer::default() }))
    }

    /// μ(H, K), in the lattice of all subgroups.
    pub(crate) async fn moebius(&self, h: &Subgroup, k: &Subgroup) -> Result<Value> {
        self.check_inside(h, k, "μ(H, K) needs H ≤ K")?;
        let permutations: Vec<_> =
            k.generators().iter().map(|&x| self.group.permutation(x)).collect();
        let top = Group::new(&permutations).expect("a subgroup is within the limits");
        let in_top = |&x: &Element| top.element(&self.group.permutation(x));
        let generators: Vec<_> = h.generators().iter().filter_map(in_top).collect();

        let mut search = self.complete_search(&top).await?;
        let marks = Marks::new(&top, &mut search, self.budget).await.map_err(past_limit)?;
        let class = search.class_of_async(&generators, self.budget).await;
        let number = marks.moebius_to_group(class.expect("the search is complete"));
        let steps = vec![
            "μ(K, K) = 1, and for H < K the values μ(L, K) add up to 0 over H ≤ L ≤ K.".into(),
        ];
        Ok(Value::number(number, Answer { steps, ..Answer::default() }))
    }
}
