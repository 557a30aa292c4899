//! Elements that are listed after the definition of a group, as in `G = D4; H = ⟨r⟩`.

use rustc_hash::FxHashSet;

use super::presentation::presentation_parts;
use super::script::starts_assignment;
use crate::elements::definition_key;
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Kind, Node, Operator, Token};

impl Reader<'_> {
    /// The entries of `list` are elements of the defined group if they can be, so that (1, 2) is a
    /// pair in ℤ₄ × ℤ₄. Permutations mean the same without their group.
    pub(super) fn listed(&mut self, list: &Node) -> Result<Model, Refusal> {
        let enclosed = list.inside(Bracket::Angle).or(list.inside(Bracket::Curly));
        let is_presentation = enclosed.is_some_and(|content| {
            content.operator() == Some(Operator::Bar) || presentation_parts(content).is_some()
        });
        let defined = self.definitions.group_before(&list.span).filter(|_| !is_presentation);
        let Some((name, group)) = defined else { return self.generated(list) };

        self.steps.spend(self.source.text().len())?;
        if self.uses_later_name(&group) {
            return self.generated(list);
        }
        let told_before = self.told();
        let alone = self.generated(list);
        if (alone.is_ok() || enclosed.is_none()) && self.is_factor(&name) {
            return alone;
        }
        let told_alone = self.told();
        self.restore(told_before);
        match self.parent(&group) {
            Ok(parent) if alone.is_err() || parent.notation.points().is_none() => {
                let generators = self.elements(&parent.notation, list);
                if generators.is_ok() || alone.is_err() && enclosed.is_some() {
                    self.definitions.value_of(&name, &list.span);
                    return self.subgroup_of(&parent, &list.span, &generators?);
                }
            }
            // It is not known what a group that is refused would have made of the list.
            Err(refusal) if !self.is_only_too_large(&group) => return Err(refusal),
            _ => {}
        }
        self.restore(told_alone);
        alone
    }

    /// Whether a refused group is a family, such as S20 or SL(2,Z), or is given by permutations.
    fn is_only_too_large(&mut self, group: &Node) -> bool {
        matches!(group.kind, Kind::Name(_) | Kind::Call(..))
            || self.group(group).is_ok_and(|model| model.is_permutation_list)
    }

    /// Whether `group` may be made of what is defined after it, and so cannot give that a meaning.
    fn uses_later_name(&self, group: &Node) -> bool {
        let end = self.tokens.partition_point(|token| token.span.end <= group.span.end);
        let (earlier, later) = self.tokens.split_at(end);
        let assignments = later.windows(2).filter(|pair| starts_assignment(pair));
        let names = assignments.filter_map(|pair| pair[0].name());
        let defined: FxHashSet<String> = names.map(definition_key).collect();
        let is_defined = |name: &str| name != "G" && defined.contains(&definition_key(name));
        // A word such as ab is made of its letters.
        let is_later =
            |name: &str| is_defined(name) || name.chars().all(|c| is_defined(&c.to_string()));
        (0..earlier.len()).any(|index| {
            !starts_assignment(&earlier[index..]) && earlier[index].name().is_some_and(is_later)
        })
    }

    /// Whether the group is a factor of a product, as in `G × H`, and so has a use of its own.
    fn is_factor(&self, name: &str) -> bool {
        use Operator::*;
        let is_name = |token: &Token| token.name().is_some_and(|own| definition_key(own) == name);
        let is_product = |token: &Token| {
            [Times, Plus, Wreath, RightSemidirect, LeftSemidirect].into_iter().any(|x| token.is(x))
        };
        self.tokens.windows(2).any(|pair| pair.iter().any(is_name) && pair.iter().any(is_product))
    }
}
