//! Subgroups and quotients, opened as groups of their own.

use subgroup_engine::{Element, Subgroup};

use super::Reader;
use crate::model::Model;
use crate::spelling::quotient;
use crate::text::{elide, inside, is_among, join, split, take_name};
use crate::{Notation, Refusal, Style};

fn span(notation: &Notation, generators: &[Element]) -> String {
    format!(
        "⟨{}⟩",
        elide(&join(generators.iter().take(20).map(|&x| notation.label(x, Style::Own)), ", "), 32)
    )
}

impl<'a> Reader<'a> {
    /// Reads `⟨list⟩ in group`, which is all of `text`.
    pub(super) fn subgroup(
        &mut self,
        text: &'a str,
        list: &'a str,
        group: &'a str,
    ) -> Result<Model, Refusal> {
        let parent = self.expression(group)?;
        let notation = parent.notation.clone().map_err(|limit| {
            let refusal = self.source.refuse(group, Refusal::from(limit).message);
            if !list.starts_with('(') {
                return refusal;
            }
            refusal.suggest(self.source.offer(
                text,
                &format!("⟨{}⟩", self.source.original(list)),
                "",
            ))
        })?;
        let generators = self.elements(&notation, list)?;
        let subgroup =
            Notation::new(&notation.permutations(&generators), notation.spelling.clone())?;
        let span = span(&notation, &generators);
        let description = format!("the subgroup {span} of {}", elide(&parent.title, 60));
        let model = Model::built(format!("{span} ≤ {}", parent.operand()), description, subgroup);
        Ok(Model { parent: Some(self.parent_text(text, group)), ..model.compound() })
    }

    /// Reads `group / normal`, which is all of `text`.
    pub(super) fn quotient(
        &mut self,
        text: &'a str,
        group: &'a str,
        normal: &'a str,
    ) -> Result<Model, Refusal> {
        if let Some(model) = self.free_quotient(text, group, normal) {
            return model;
        }
        let parent = self.expression(group)?;
        let notation = parent
            .notation
            .clone()
            .map_err(|limit| self.source.refuse(group, Refusal::from(limit).message))?;
        let generators = self.normal_generators(&notation, group, normal)?;
        let g = &notation.group;
        self.budget.spend(4 * g.order() as usize)?;
        let subgroup = Subgroup::generated(g, generators.iter().copied());
        if let Some((by, x)) = g.witness_of_non_normality(&subgroup, &Subgroup::whole(g)) {
            let [by, x, image] =
                [by, x, g.conjugate(x, by)].map(|x| elide(&notation.label(x, Style::Own), 40));
            let message = format!(
                "This subgroup is not normal: it holds {x} but not {image}, its conjugate by {by}."
            );
            return Err(self.source.refuse(normal, message));
        }
        let span = span(&notation, &generators);
        let description =
            format!("the quotient of {} by its normal subgroup {span}", elide(&parent.title, 60));
        let model = Model::built(
            format!("{} / {span}", parent.operand()),
            description,
            quotient(&notation, &subgroup)?,
        );
        Ok(Model { parent: Some(self.parent_text(text, group)), ..model.compound() })
    }

    fn elements(&mut self, notation: &Notation, list: &'a str) -> Result<Vec<Element>, Refusal> {
        let mut elements = Vec::new();
        for entry in split(list, ",;\n") {
            let (order, degree) =
                (notation.group.order() as usize, notation.group.degree() as usize);
            // The words in an entry are read on a budget of their own, so they are paid for here.
            let words = if notation.points().is_some() {
                entry.matches(['^', '[']).count()
            } else {
                entry.len()
            };
            self.budget.spend((degree + order.min(2000)).saturating_mul(8 + words))?;
            elements.push(notation.read(self.source, self.script.resolve(entry))?);
        }
        Ok(elements)
    }

    /// Reads `⟨x, y⟩`, the centre `Z(G)`, or a group of permutations such as `V4`.
    fn normal_generators(
        &mut self,
        notation: &Notation,
        group: &str,
        normal: &'a str,
    ) -> Result<Vec<Element>, Refusal> {
        let normal = self.script.resolve(normal);
        if let Some(list) = inside(normal, "<{") {
            return self.elements(notation, list);
        }
        let (name, rest) = take_name(normal);
        let is_of_group = rest.is_empty()
            || inside(rest, "(")
                .is_some_and(|of| of == "G" || of == inside(group, "(").unwrap_or(group));
        if is_among(name, "Z Centre Center") && is_of_group {
            return Ok(notation
                .group
                .centre(&Subgroup::whole(&notation.group))
                .generators()
                .to_vec());
        }
        let named = self.expression(normal)?;
        let points = named.notation.as_ref().ok().and_then(|named| Some(named.points()?.to_vec()));
        let generators = named
            .action
            .or_else(|| points.as_ref().and(named.notation.ok()).map(|named| named.generators()));
        let has_same_points = |own: &[u32]| {
            own.starts_with(points.as_deref().unwrap_or(&[1]))
                && (points.is_some() || own.last() == Some(&(own.len() as u32)))
        };
        let generators = generators.filter(|_| notation.points().is_some_and(has_same_points));
        generators
            .and_then(|list| list.iter().map(|x| notation.group.element(x)).collect())
            .ok_or_else(|| {
                self.source.refuse(
                    normal,
                    "This does not pick out a subgroup. Give its generators, as in D4 / ⟨r^2⟩.",
                )
            })
    }

    /// The whole input with `group` in place of `text`, less the brackets that it no longer needs.
    fn parent_text(&self, text: &str, group: &str) -> String {
        let is_cycle =
            |content: &&str| content.bytes().all(|b| b.is_ascii_digit() || b" ,;.\n".contains(&b));
        let group = inside(group, "(").filter(|content| !is_cycle(content)).unwrap_or(group);
        self.source.replacing(text, self.source.original(group))
    }
}
