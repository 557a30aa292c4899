//! Elements that are listed after the definition of a group, as in `G = D4; H = ⟨r⟩`.

use super::presentation::presentation_parts;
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

        if self.lists_in_progress.contains(&list.span) {
            return Err(
                self.refuse(list, format!("This is used to define {name}, and lies in it."))
            );
        }
        self.steps.spend(self.source.text().len())?;
        let told_before = self.told();
        let alone = self.generated(list);
        if (alone.is_ok() || enclosed.is_none()) && self.is_factor(&name) {
            return alone;
        }
        let told_alone = self.told();
        self.restore(told_before);
        self.lists_in_progress.push(list.span.clone());
        let parent = self.parent(&group);
        self.lists_in_progress.pop();
        match parent {
            Ok(parent) if alone.is_err() || parent.notation.points().is_none() => {
                let generators = self.elements(&parent.notation, list);
                if generators.is_ok() || alone.is_err() && enclosed.is_some() {
                    self.definitions.value_of(&name, &list.span);
                    return self.subgroup_of(&parent, &list.span, &generators?);
                }
            }
            // A family such as S20 or SL(2,Z) is only too large. Of any other group that is refused,
            // it is not known what it would have made of the list.
            Err(refusal) if !matches!(group.kind, Kind::Name(_) | Kind::Call(..)) => {
                return Err(refusal);
            }
            _ => {}
        }
        self.restore(told_alone);
        alone
    }

    /// Whether the group is a factor of a product, as in `G × H`, and so has a use of its own.
    fn is_factor(&self, name: &str) -> bool {
        use Operator::*;
        let is_name = |token: &Token| token.name().is_some_and(|own| own.replace('_', "") == name);
        let is_product = |token: &Token| {
            [Times, Plus, Wreath, RightSemidirect, LeftSemidirect].into_iter().any(|x| token.is(x))
        };
        self.tokens.windows(2).any(|pair| pair.iter().any(is_name) && pair.iter().any(is_product))
    }
}
