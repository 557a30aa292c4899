//! What is acted on: `points`, `faces of the cube`, `cosets(H)` and the like.

use subgroup_engine::Side;
use subgroup_notation::syntax::{Node, Operator};

use crate::calculation::Result;
use crate::evaluation::evaluator::Evaluator;
use crate::operations::{ActionQuestion, Domain, Operation};
use crate::shape::{Shape, ShapePart};

/// Words that change nothing, as in "the faces of a cube".
const FILLERS: [&str; 8] = ["the", "of", "a", "an", "on", "by", "its", "long"];
const PARTS: [(ShapePart, &[&str]); 4] = [
    (ShapePart::Vertices, &["vertex", "vertices", "corner", "corners", "bead", "beads"]),
    (ShapePart::Edges, &["edge", "edges", "side", "sides"]),
    (ShapePart::Faces, &["face", "faces"]),
    (ShapePart::Diagonals, &["diagonal", "diagonals"]),
];

impl<'a> Evaluator<'a> {
    /// The argument that says what is acted on. With none it is the points, or else the vertices.
    pub(super) async fn take_domain(&mut self, nodes: &mut Vec<&Node>) -> Result<Domain<'a>> {
        for position in (0..nodes.len()).rev() {
            if let Some(domain) = self.domain(nodes[position]).await? {
                nodes.remove(position);
                return Ok(domain);
            }
        }
        Ok(match self.shape_for_points() {
            Some(shape) => Domain::Parts(shape, ShapePart::Vertices),
            None => Domain::Points,
        })
    }

    /// The shape whose vertices stand in for points, in a group that has none.
    fn shape_for_points(&self) -> Option<&'a Shape> {
        let c = &self.calculation;
        c.shapes.first().filter(|_| c.notation.points().is_none())
    }

    async fn domain(&mut self, node: &Node) -> Result<Option<Domain<'a>>> {
        if let Some((name, _, content)) = node.call() {
            match (Operation::named(name), content.items()) {
                (Some(Operation::Cosets(side)), [h] | [_, h]) => {
                    self.check_side(node, name, side)?;
                    return Ok(Some(Domain::Cosets(self.subgroup(h).await?)));
                }
                (Some(Operation::Subsets), [size]) => {
                    let size = self.source.number(size)?.try_into().unwrap_or(u32::MAX);
                    return Ok(Some(Domain::Subsets(size)));
                }
                (Some(Operation::Conjugates | Operation::Class), [object])
                | (Some(Operation::Action(ActionQuestion::Orbit)), [object]) => {
                    let (domain, object) = self.object(object).await?;
                    return Ok(Some(Domain::Orbit(object, domain.shape())));
                }
                (Some(Operation::Action(ActionQuestion::Summary)), [inner]) => {
                    return Box::pin(self.domain(inner)).await;
                }
                _ => {}
            }
        }
        if let Some((_, h)) = node.binary(Operator::Slash) {
            return Ok(Some(Domain::Cosets(self.subgroup(h).await?)));
        }
        if let Some((shape, part)) = self.part_of_shape(node)? {
            return Ok(Some(Domain::Parts(shape, part)));
        }
        Ok(match &self.words(node).join(" ")[..] {
            "points" => Some(
                self.shape_for_points()
                    .map_or(Domain::Points, |shape| Domain::Parts(shape, ShapePart::Vertices)),
            ),
            "pairs" => Some(Domain::Subsets(2)),
            "triples" => Some(Domain::Subsets(3)),
            "elements" | "conjugation" => Some(Domain::Elements),
            "subgroups" => Some(Domain::Subgroups),
            _ => None,
        })
    }

    /// Plain `cosets(H)` is whichever side the group acts on.
    fn check_side(&self, node: &Node, name: &str, side: Side) -> Result<()> {
        if side == self.calculation.side_of_action() || name.eq_ignore_ascii_case("cosets") {
            return Ok(());
        }
        let message = "With this order of products the group acts on the cosets of the other side. \
                       Write cosets(H).";
        Err(self.source.refuse(&node.span, message))
    }

    /// The words of a phrase, in lower case.
    fn words(&self, node: &Node) -> Vec<String> {
        let text = self.source.slice(&node.span).to_lowercase();
        let words = text.split([' ', '(', ')']).filter(|w| !w.is_empty() && !FILLERS.contains(w));
        words.map(String::from).collect()
    }

    /// `faces`, `a face of the cube` or `edges(octahedron)`. The other shapes are offered.
    pub(super) fn part_of_shape(&mut self, node: &Node) -> Result<Option<(&'a Shape, ShapePart)>> {
        let mut words = self.words(node);
        let part_named = |word: &str| PARTS.iter().find(|(_, names)| names.contains(&word));
        let Some((position, &(part, _))) =
            words.iter().enumerate().find_map(|(i, word)| Some((i, part_named(word)?)))
        else {
            return Ok(None);
        };
        let noun = words.remove(position);
        let (name, shapes) = (words.join(" "), self.calculation.shapes);
        let others = shapes.iter().map(|shape| {
            self.source.offer(&node.span, &format!("{noun} of the {}", shape.name), "")
        });
        let Some(shape) = shapes.iter().find(|shape| name.is_empty() || shape.name == name) else {
            let message = match shapes {
                [] => "This group has no shape here. It is not a group of symmetries of a regular \
                       solid, or of a polygon or a prism with few sides."
                    .into(),
                _ => format!("This group is not one of symmetries of “{name}”."),
            };
            let mut refusal = self.source.refuse(&node.span, message);
            refusal.suggestions = others.collect();
            refusal.suggestions.push(self.source.offer(&node.span, "points", ""));
            return Err(refusal);
        };
        if name.is_empty() {
            for other in others.skip(1).collect::<Vec<_>>() {
                self.offer(other);
            }
        }
        if shape.parts(part).is_empty() {
            let message = format!("The {} has no opposite vertices.", shape.name);
            return Err(self.source.refuse(&node.span, message));
        }
        Ok(Some((shape, part)))
    }
}
