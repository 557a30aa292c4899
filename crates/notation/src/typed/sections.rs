//! Subgroups and quotients, opened as groups of their own.

use subgroup_engine::{Element, Subgroup};

use super::outline::{is_cycle, is_operation_on_groups};
use super::setting::{names_ring, starts_phrase};
use crate::families::cyclic;
use crate::model::Model;
use crate::notation::{Notation, Style};
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::spelling::quotient;
use crate::syntax::{Bracket, Gap, Kind, Link, Node, Operator, Span};
use crate::text::{elide, join};

/// The group that a subgroup or a quotient is taken of.
pub(super) struct Parent {
    pub model: Model,
    pub notation: Notation,
    /// As it was written, less any brackets that it does not need when it stands alone.
    pub text: String,
}

fn span_title(notation: &Notation, generators: &[Element]) -> String {
    let labels = generators.iter().take(20).map(|&x| notation.label(x, Style::Own));
    format!("⟨{}⟩", elide(&join(labels, ", "), 32))
}

/// The k and the group of `4Z` or `2Z8`.
fn multiple(node: &Node) -> Option<(&Node, &Node)> {
    let [k, group] = node.terms() else { return None };
    let is_integers = group.name().is_some_and(|name| name.starts_with(['Z', 'z']));
    (k.digits().is_some() && is_integers && group.before == Gap::None).then_some((k, group))
}

impl Reader<'_> {
    pub(super) fn parent(&mut self, node: &Node) -> Result<Parent, Refusal> {
        // Alone, 21 is a permutation.
        let model = match node.digits() {
            Some(_) => self.group(node).or_else(|_| self.operand(node))?,
            None => self.group(node)?,
        };
        let notation = model.notation.clone().map_err(|limit| self.past_limit(node, limit))?;
        let stands_alone =
            |content: &&Node| !self.starts_with_element(node) || is_operation_on_groups(content);
        let bare = node
            .inside(Bracket::Round)
            .filter(stands_alone)
            .filter(|content| !is_cycle(self.source, content, &self.definitions));
        let text = match model.cyclic {
            Some(n) if n > 1 && node.digits().is_some() => format!("C{n}"),
            _ => self.source.slice(&bare.unwrap_or(node).span).into(),
        };
        Ok(Parent { model, notation, text })
    }

    /// The subgroup that is written at `span`.
    pub(super) fn subgroup_of(
        &self,
        parent: &Parent,
        span: &Span,
        generators: &[Element],
    ) -> Result<Model, Refusal> {
        let title = span_title(&parent.notation, generators);
        let description = format!("the subgroup {title} of {}", elide(&parent.model.title, 60));
        let title = format!("{title} ≤ {}", parent.model.operand());
        let model = Model::built(title, description, parent.notation.subgroup(generators)?);
        Ok(Model { parent: Some(self.source.replacing(span, &parent.text)), ..model.compound() })
    }

    /// Reads `⟨x⟩ in G`, in which G may be another such.
    pub(super) fn subgroup_chain(
        &mut self,
        node: &Node,
        first: &Node,
        links: &[Link],
    ) -> Result<Model, Refusal> {
        self.check_length(node, links)?;
        if first.kind == Kind::Empty {
            return Err(self.source.unexpected(first, "a subgroup"));
        }
        let group = Node::chain(links[0].operand.clone(), links[1..].to_vec());
        let is_set = first.inside(Bracket::Angle).or(first.inside(Bracket::Curly)).is_some();
        if names_ring(&group) && self.has_matrices(first) && !is_set && !starts_phrase(first) {
            return self.generated(node);
        }
        let parent = self.parent(&group);
        if parent.is_err()
            && let Some(model) = self.matrices_within(first, &group)
        {
            return model;
        }
        let parent = parent.map_err(|refusal| {
            let alone = self.source.offer(&node.span, self.source.slice(&first.span), "");
            if self.source.slice(&first.span).contains('(') {
                refusal.suggest(alone)
            } else {
                refusal
            }
        })?;
        let generators = match self.elements(&parent.notation, first) {
            Ok(generators) => generators,
            Err(refusal) if self.starts_with_element(first) && !is_set => return Err(refusal),
            Err(_) => self.subgroup_in(&parent, first, false)?,
        };
        let is_trivial = generators.iter().all(|&x| x == Element::IDENTITY);
        if let Some(list) = first.inside(Bracket::Angle)
            && is_trivial
            && parent.notation.points().is_some()
        {
            self.offer_cycles(first, list.items());
        }
        self.subgroup_of(&parent, &node.span, &generators)
    }

    /// `2Z8` is the subgroup of the multiples of 2.
    pub(super) fn multiples(&mut self, node: &Node) -> Option<Result<Model, Refusal>> {
        let (k, group) = multiple(node)?;
        Some(self.parent(group).and_then(|parent| {
            let generator = parent.notation.read(self.source, k)?;
            self.subgroup_of(&parent, &node.span, &[generator])
        }))
    }

    /// `4Z/12Z` is the subgroup of the multiples of 4 in ℤ₁₂.
    fn quotient_of_integers(&mut self, node: &Node, k: &Node, n: &Node) -> Result<Model, Refusal> {
        let (step, modulus) = (self.source.number(k)?, self.source.number(n)?);
        let model = cyclic("ℤ", modulus).map_err(|message| self.refuse(node, message))?;
        if step == 0 || !modulus.is_multiple_of(step) {
            return Err(self.refuse(node, format!("{modulus}ℤ is not a subgroup of {step}ℤ.")));
        }
        let parent =
            Parent { notation: model.notation.clone()?, model, text: format!("Z{modulus}") };
        let model =
            self.subgroup_of(&parent, &node.span, &[parent.notation.read(self.source, k)?])?;
        Ok(Model { title: format!("{step}ℤ/{modulus}ℤ"), ..model })
    }

    /// `A × B/N × C` is the quotient of one product by another, but may mean `A × (B/N) × C`.
    pub(super) fn with_quotient_as_factor(
        &mut self,
        node: &Node,
        result: Result<Model, Refusal>,
    ) -> Result<Model, Refusal> {
        fn factors(side: &Node) -> Vec<&Node> {
            if side.operator() == Some(Operator::Times) { side.children() } else { vec![side] }
        }
        let Some((left, right)) = node.binary(Operator::Slash) else { return result };
        let (left, right) = (factors(left), factors(right));
        let quotient = left[left.len() - 1].span.start..right[0].span.end;
        if quotient == node.span {
            return result;
        }
        let edits = [(quotient.clone(), format!("({})", self.source.slice(&quotient)))];
        let remark = "with the quotient as a factor";
        match result {
            Ok(model) => {
                self.edited_alternative(&node.span, &edits, remark);
                Ok(model)
            }
            Err(mut refusal) => {
                refusal.suggestions.insert(0, self.source.offer_edited(&node.span, &edits, remark));
                Err(refusal)
            }
        }
    }

    pub(super) fn quotient_chain(
        &mut self,
        node: &Node,
        first: &Node,
        links: &[Link],
    ) -> Result<Model, Refusal> {
        if let [link] = links
            && let (Some((k, a)), Some((n, b))) = (multiple(first), multiple(&link.operand))
            && [a, b].iter().all(|integers| integers.name().is_some_and(|name| name.len() == 1))
        {
            return self.quotient_of_integers(node, k, n);
        }
        if links.len() == 1 && !is_operation_on_groups(node) {
            return self.term(node);
        }
        let (group, Link { operand: normal, .. }) = self.operands(node)?;
        let parent = self.parent(&group)?;
        let generators = self.subgroup_in(&parent, normal, true)?;
        let notation = &parent.notation;
        let g = &notation.group;
        let subgroup = Subgroup::generated(g, generators.iter().copied());
        if let Some((by, x)) = g.witness_of_non_normality(&subgroup, &Subgroup::whole(g)) {
            let [by, x, image] =
                [by, x, g.conjugate(x, by)].map(|x| elide(&notation.label(x, Style::Own), 40));
            let message = format!(
                "This subgroup is not normal: it contains {x} but not {image}, its conjugate by \
                 {by}."
            );
            return Err(self.refuse(normal, message));
        }
        let span = span_title(notation, &generators);
        let description = format!(
            "the quotient of {} by its normal subgroup {span}",
            elide(&parent.model.title, 60)
        );
        let title = format!("{} / {span}", parent.model.operand());
        let model = Model::built(title, description, quotient(notation, &subgroup, self.steps)?);
        Ok(Model {
            parent: Some(self.source.replacing(&node.span, &parent.text)),
            ..model.compound()
        })
    }
}
