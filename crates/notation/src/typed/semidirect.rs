//! Semidirect products. That of Cₘ and Cₙ has bab⁻¹ = aᵏ, and the others are found in the
//! catalogue.

use subgroup_catalogue::{
    Entry, Extension, MAX_ORDER, MAX_SMALL_ORDER, Unresolved, extensions, name,
};
use subgroup_constructions::CyclicExtension;
use subgroup_engine::{Budget, Subgroup};

use crate::export::gap_permutations;
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::{Refusal, Suggestion};
use crate::spelling::metacyclic_words;
use crate::syntax::{Bracket, Kind, Node, Operator};
use crate::text::power;

const MAX_CHOICES: usize = 32;

/// What is written on the operator: the k of `⋊[3]` or `⋊₃`.
struct StatedAction<'n> {
    number: &'n Node,
    /// A subscript may also be a catalogue's number for the product.
    is_subscript: bool,
}

/// Takes the action from the start of the operand. A letter, as in `⋊_φ`, states none.
fn split_action(operand: &Node) -> (Option<StatedAction<'_>>, Node) {
    let whole = || (None, operand.clone());
    let [first, rest @ ..] = operand.terms() else { return whole() };
    let (script, is_subscript) = match &first.kind {
        Kind::Prefix(Operator::Underscore, script) => (&**script, true),
        _ => (first, false),
    };
    let number = script.inside(Bracket::Square).unwrap_or(script).unbracketed();
    let magnitude = match &number.kind {
        Kind::Prefix(Operator::Minus, magnitude) => magnitude,
        _ => number,
    };
    let is_number = magnitude.digits().is_some();
    let is_map = |name: &str| name.chars().count() == 1 || ["phi", "psi", "theta"].contains(&name);
    // The number of `2T` is the group's own.
    let is_own =
        !is_subscript && matches!(rest, [next] if matches!(next.name(), Some("T" | "O" | "I")));
    let is_action = is_number || is_subscript && number.name().is_some_and(is_map);
    if rest.is_empty() || is_own || !is_action {
        return whole();
    }
    let action = is_number.then_some(StatedAction { number, is_subscript });
    (action, Node::joining(rest.to_vec(), Kind::Sequence))
}

fn relation(k: u32) -> String {
    format!("bab⁻¹ = {}", power("a", k.max(1).into()))
}

impl Reader<'_> {
    pub(super) fn semidirect_product(&mut self, node: &Node) -> Result<Model, Refusal> {
        let (left, link) = self.operands(node)?;
        let (action, right) = split_action(&link.operand);
        let (normal, top) =
            if link.operator == Operator::LeftSemidirect { (right, left) } else { (left, right) };
        if let Some(StatedAction { number, is_subscript: true }) = action
            && let Some(model) = self.own_name(node)
        {
            let [normal, k, top] =
                [&normal, number, &top].map(|part| self.source.slice(&part.span));
            self.alternative(
                &node.span,
                &format!("{normal} ⋊[{k}] {top}"),
                &format!("with bab⁻¹ = a^{k}"),
            );
            return Ok(model);
        }
        let offered = (self.alternatives.len(), self.other_dihedrals.len());
        let factors = self.operand(&normal).and_then(|normal| Ok((normal, self.operand(&top)?)));
        if let Ok((normal, top)) = &factors
            && let (Some(m), Some(n)) = (normal.cyclic, top.cyclic)
        {
            return self.cyclic_product(node, [normal, top], (m, n), action);
        }
        // What the factors might also mean is among the structures that the catalogue finds.
        self.alternatives.truncate(offered.0);
        self.other_dihedrals.truncate(offered.1);
        if let Some(model) = self.own_name(node) {
            return Ok(model);
        }
        match factors {
            Ok(_) if action.as_ref().is_some_and(|action| !action.is_subscript) => {
                Err(self.refuse(node, "An action can be stated only for two cyclic groups."))
            }
            Ok((normal, top)) => self.small_product(node, &normal, &top),
            Err(refusal) => {
                let found = self.structures_at(&node.span);
                self.first_of(&node.span, found, refusal)
            }
        }
    }

    fn cyclic_product(
        &mut self,
        node: &Node,
        [normal, top]: [&Model; 2],
        (m, n): (u64, u64),
        action: Option<StatedAction>,
    ) -> Result<Model, Refusal> {
        let extension = CyclicExtension::new(m, n, self.steps)?;
        let (k, title) = match action {
            Some(action) => {
                let k = self.checked_action(node, &action, extension, (m, n))?;
                (k, format!("{} ⋊[{k}] {}", normal.title, top.title))
            }
            None => {
                let k = self.only_action(node, extension, (m, n))?;
                (k, format!("{} ⋊ {}", normal.title, top.title))
            }
        };
        let free = self.define_in_gap("F", "FreeGroup(2)");
        let gap = gap_permutations(&format!(
            "{free} / [{free}.1^{m}, {free}.2^{n}, {free}.2*{free}.1/{free}.2/{free}.1^{k}]"
        ));
        let description = format!(
            "the semidirect product with {} = {} = e and {}",
            power("a", m),
            power("b", n),
            relation(k)
        );
        let notation = metacyclic_words(["a", "b"], [m, n, k.into(), 0]);
        Ok(Model::new(title, description, gap, notation).compound())
    }

    fn split_extensions(
        &mut self,
        node: &Node,
        normal: &Model,
        top: &Model,
    ) -> Result<Vec<Entry>, Unresolved> {
        let (Ok(normal), Ok(top)) = (&normal.notation, &top.notation) else {
            return Err(Unresolved::NotAName);
        };
        let order = u64::from(normal.group.order()) * u64::from(top.group.order());
        // The larger orders are slow to search, and have been searched already if this is a name.
        if order > MAX_ORDER.into()
            && let Ok(matches) = self.structures_at(&node.span)
        {
            let entries = matches.iter().map(|found| found.entry);
            let entries: Vec<_> =
                entries.filter(|entry| u64::from(entry.id().0) == order).collect();
            if entries.len() > 1 {
                return Ok(entries);
            }
        }

        Budget::finish(async |budget| {
            extensions(&normal.group, &top.group, Extension::Split, budget).await
        })
    }

    /// A product of groups that are not both cyclic is looked for in the catalogue.
    fn small_product(
        &mut self,
        node: &Node,
        normal: &Model,
        top: &Model,
    ) -> Result<Model, Refusal> {
        self.steps.spend(8_000_000)?;
        let products = self.split_extensions(node, normal, top);
        let message = match products.as_deref() {
            Ok(&[only]) => return Ok(self.model_of(only)),
            Ok([]) => format!(
                "{} can act on {} only trivially, so the only product is the direct one.",
                top.title, normal.title
            ),
            Ok(several) => format!(
                "There are several non-isomorphic products: {} with a non-trivial action. \
                 Choose one.",
                several.len()
            ),
            Err(&Unresolved::NotLoaded(error)) => return Err(error.into()),
            Err(_) => format!(
                "{} ⋊ {} is past order {MAX_SMALL_ORDER}, where only a product of two cyclic \
                 groups can be built from its factors. Give it by generators and relations, or \
                 by permutations.",
                normal.operand(),
                top.operand()
            ),
        };
        let choices = products.iter().flatten().map(|&entry| self.entry_choice(&node.span, entry));
        Err(Refusal { suggestions: choices.collect(), ..self.refuse(node, message) })
    }

    fn checked_action(
        &mut self,
        node: &Node,
        action: &StatedAction,
        extension: CyclicExtension,
        (m, n): (u64, u64),
    ) -> Result<u32, Refusal> {
        let k = self.source.integer(action.number)?.rem_euclid(m as i64) as u32;
        let others = extension.actions().into_iter().filter(|&other| other != k).take(MAX_CHOICES);
        let choices = others.map(|other| self.choice(node, (m, n), other));
        if !extension.is_action(k) {
            let message =
                format!("This is not an action: {} is not 1 mod {m}.", power(&k.to_string(), n));
            return Err(Refusal {
                suggestions: choices.collect(),
                ..self.refuse(action.number, message)
            });
        }
        if action.is_subscript && self.depth == 1 {
            let choices: Vec<_> = choices.collect();
            self.alternatives.extend(choices);
            self.remark(
                "the subscript k means bab⁻¹ = aᵏ, where a catalogue may number the products",
            );
        }
        Ok(k)
    }

    fn only_action(
        &self,
        node: &Node,
        extension: CyclicExtension,
        (m, n): (u64, u64),
    ) -> Result<u32, Refusal> {
        let actions = extension.actions();
        let count = actions.len();
        let message = match actions[..] {
            [k] => return Ok(k),
            [] => {
                let message = format!(
                    "C{n} can act on C{m} only trivially, so the only product is the direct one."
                );
                let direct =
                    self.source.offer(&node.span, &format!("C{m} x C{n}"), "the direct product");
                return Err(self.refuse(node, message).suggest(direct));
            }
            _ if extension.are_known_to_differ() => {
                format!(
                    "There are several non-isomorphic products: {count} that are not abelian. \
                     Choose one."
                )
            }
            _ => format!("There are several products, from {count} different actions. Choose one."),
        };
        let choices = actions.iter().take(MAX_CHOICES).map(|&k| self.choice(node, (m, n), k));
        Err(Refusal { suggestions: choices.collect(), ..self.refuse(node, message) })
    }

    fn choice(&self, node: &Node, (m, n): (u64, u64), k: u32) -> Suggestion {
        let mut remark = format!("with {}", relation(k));
        if m.saturating_mul(n) <= MAX_ORDER.into()
            && let Ok(notation) = metacyclic_words(["a", "b"], [m, n, k.into(), 0])
        {
            let group = &notation.group;
            let name = name(group, &Subgroup::whole(group), self.conventions.dihedral_by_order);
            remark += &format!(", which is {}", name.text);
        }
        self.source.offer(&node.span, &format!("C{m} ⋊[{k}] C{n}"), &remark)
    }
}
