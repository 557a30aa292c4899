//! The arguments of a question about an action: who acts, on what, and on which object.
//!
//! Here digits are points and not elements, and words such as `faces` have a meaning, so these
//! arguments are read from the tree before anything is made of them.

mod domains;
mod objects;

use subgroup_engine::Object;
use subgroup_notation::syntax::Node;

use super::evaluator::Evaluator;
use crate::calculation::{Result, refuse};
use crate::operations::{ActionQuestion, Domain};
use crate::value::Value;

impl Evaluator<'_> {
    pub(super) async fn ask_about_action(
        &mut self,
        question: ActionQuestion,
        nodes: &[Node],
    ) -> Result<Value> {
        use ActionQuestion::*;
        if matches!(question, Orbit | Stabiliser) {
            return self.ask_about_object(question, nodes).await;
        }
        let mut rest: Vec<&Node> = nodes.iter().collect();
        let mut colours = 0;
        if question == Colourings {
            colours = self.take_colours(&mut rest).await?;
        }
        let domain = self.take_domain(&mut rest).await?;
        let acting = match rest[..] {
            [] => self.calculation.whole.clone(),
            // An element fixes what the subgroup that it generates fixes.
            [node] => {
                let set = self.set(node).await?;
                self.calculation.generated(set.generators()).await?
            }
            [_, node, ..] => {
                let expected = "something to act on, such as points, faces, elements or cosets(H)";
                return Err(self.source.unexpected(node, expected));
            }
        };
        let action = self.calculation.action(&acting, domain).await?;
        Ok(match question {
            Summary => action.summary().await,
            Fixed => action.fixed().await,
            Kernel => action.kernel(&mut self.working).await,
            IsTransitive => action.is_transitive().into(),
            IsFaithful => action.is_faithful().await.into(),
            Colourings => action.colourings(colours).await?,
            CycleIndex => action.cycle_index().await?,
            Orbits | Orbit | Stabiliser => action.orbits().await,
        })
    }

    /// `stabiliser(x)`, `stabiliser(H, x)`, `stabiliser(1, H)`, or `stabiliser(1, 2)` for each of
    /// several points.
    async fn ask_about_object(
        &mut self,
        question: ActionQuestion,
        nodes: &[Node],
    ) -> Result<Value> {
        let whole = self.calculation.whole.clone();
        let (acting, (domain, object)) = match nodes {
            [node] => (whole, self.object(node).await?),
            [_, _, ..] if nodes.iter().all(|node| self.is_point(node)) => {
                let (points, shape) = self.points(nodes)?;
                (
                    whole,
                    (Domain::Orbit(Object::Tuple(points.clone()), shape), Object::Tuple(points)),
                )
            }
            [object, group] if self.is_point(object) => {
                (self.subgroup(group).await?, self.object(object).await?)
            }
            [group, object] => (self.subgroup(group).await?, self.object(object).await?),
            _ => {
                return refuse(
                    "This takes one object, such as a point, {1, 2}, a face or an element. A \
                     subgroup may come before it.",
                );
            }
        };
        let c = &self.calculation;
        match question {
            ActionQuestion::Orbit => c.action(&acting, domain).await?.orbit(&object).await,
            _ => c.stabiliser(&acting, domain, &object, &mut self.working).await,
        }
    }

    /// The last argument that is a number, perhaps with the word "colours".
    async fn take_colours(&mut self, nodes: &mut Vec<&Node>) -> Result<u32> {
        let number = |node: &Node| match node.terms() {
            [number, word] if word.name().is_some_and(|word| word.starts_with("colo")) => {
                Some(number.clone())
            }
            _ => (node.digits().is_some() || self.is_count(node)).then(|| node.clone()),
        };
        let Some((position, node)) =
            nodes.iter().enumerate().rev().find_map(|(i, node)| Some((i, number(node)?)))
        else {
            return refuse("Give the number of colours, as in colourings(vertices, 2).");
        };
        nodes.remove(position);
        let colours = u32::try_from(self.number(&node).await?);
        colours
            .map_err(|_| self.source.refuse(&node.span, "There can be 0 to 4,294,967,295 colours."))
    }
}
