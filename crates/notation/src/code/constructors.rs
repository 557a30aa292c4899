//! Magma's constructors in angle brackets, such as `sub<G | x, y>`.

use std::rc::Rc;

use super::calls::wrong_arguments;
use super::elements::matrix_over;
use super::generated::presented;
use super::interpreter::Interpreter;
use super::value::{Group, Value};
use crate::refusal::Refusal;
use crate::syntax::{Kind, Node, Operator};

impl Interpreter<'_, '_> {
    pub(super) fn constructor(
        &mut self,
        node: &Node,
        name: &str,
        content: &Node,
    ) -> Result<Value, Refusal> {
        let is_presentation = name.eq_ignore_ascii_case("Group") || name == "FPGroup";
        let parts = content.binary(Operator::Bar);
        if is_presentation {
            let group = parts.map(|(names, relations)| self.presentation(names, relations));
            return match group {
                Some(Ok(group)) => Ok(group.into()),
                // People also write the box's relations here, as in Group<a | a4>.
                _ => self.verbatim_group(format!("<{}>", self.source.slice(&content.span))),
            };
        }
        let Some((head, body)) = parts else { return Err(self.not_understood(&node.span)) };
        let (head, body) = (self.items(head)?, self.items(body)?);
        let head = self.evaluate_all(head)?;
        let group = match (name, &head[..]) {
            ("quo", [Value::Group(parent)]) if parent.relators.is_some() => {
                let relations = self.relations(body)?;
                self.with_relations(parent, &relations)?
            }
            ("quo" | "ncl" | "sub", [Value::Group(parent)]) => {
                let subgroup = self.constructed_subgroup(parent, body)?;
                if name == "sub" {
                    return Ok(subgroup);
                }
                let closure = self.normal_closure(parent, subgroup.group()?)?;
                if name == "quo" {
                    return self.quotient_by_subgroup(parent, &closure);
                }
                closure
            }
            ("PermutationGroup", [Value::Integer(_) | Value::List(_)]) => {
                let mut permutations = Vec::new();
                for value in self.flattened(body)? {
                    permutations.push(Value::Permutation(self.permutation(&value)?));
                }
                self.generated(permutations)?
            }
            ("MatrixGroup", [size, Value::Ring(ring)]) => {
                let size = size.small_natural()? as usize;
                let values = self.flattened(body)?;
                let matrices = values.iter().map(|value| matrix_over(*ring, Some(size), value));
                self.generated(matrices.collect::<Result<_, _>>()?)?
            }
            _ => return Err(self.not_understood(&node.span)),
        };
        Ok(group.into())
    }

    fn constructed_subgroup(
        &mut self,
        parent: &Rc<Group>,
        body: &[Node],
    ) -> Result<Value, Refusal> {
        let values = self.flattened(body)?;
        match &values[..] {
            [Value::Group(_)] => Ok(values[0].clone()),
            _ => self.subgroup(parent, &values).map(Value::from),
        }
    }

    /// The values after the bar, where a list of elements stands for its items.
    fn flattened(&mut self, nodes: &[Node]) -> Result<Vec<Value>, Refusal> {
        let mut values = Vec::new();
        for value in self.evaluate_all(nodes)? {
            let is_matrix = value.rows().is_some();
            match value {
                Value::List(items) if !is_matrix && items.iter().all(|x| x.scalar().is_none()) => {
                    values.extend(items);
                }
                _ => values.push(value),
            }
        }
        Ok(values)
    }

    /// The generators' names hide any variables while the relations are read.
    fn presentation(&mut self, names: &Node, relations: &Node) -> Result<Group, Refusal> {
        let names = self.items(names)?.iter().map(|name| name.name().ok_or_else(wrong_arguments));
        let names = names.collect::<Result<Vec<_>, _>>()?;
        let relations = self.items(relations)?;
        let hidden: Vec<_> =
            names.iter().filter_map(|&name| self.variables.remove_entry(name)).collect();
        for name in &names {
            self.set(name, Ok(Value::Word((*name).into())));
        }
        let relations = self.relations(relations);
        self.variables.extend(hidden);
        let generators = names.iter().map(|&name| Value::Word(name.into())).collect();
        self.with_relations(&presented(generators, Vec::new())?, &relations?)
    }

    /// Words, and pairs of words that are equal. In `x = y = z`, each is equal to the last.
    fn relations(&mut self, nodes: &[Node]) -> Result<Vec<Value>, Refusal> {
        let mut relations = Vec::new();
        for node in nodes {
            let is_equation = matches!(&node.kind, Kind::Chain(_, links) if links[0].operator == Operator::Equals);
            if !is_equation {
                relations.extend(self.flattened(std::slice::from_ref(node))?);
                continue;
            }
            let mut sides = Vec::new();
            for side in node.children() {
                sides.push(match self.evaluate(side)? {
                    Value::Integer(1) => Value::Word("1".into()),
                    word => word,
                });
            }
            let last = sides.pop().unwrap_or(Value::Answer);
            self.spend(sides.len().saturating_mul(last.weight()))?;
            relations.extend(sides.into_iter().map(|side| Value::List(vec![side, last.clone()])));
        }
        Ok(relations)
    }
}
