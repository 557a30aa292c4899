//! Picks out a subgroup of a known group: `⟨r²⟩`, `{±1}`, `Z(G)`, `G'`, `A4`, or `C4` by its type.

use subgroup_engine::{Budget, Element, Subgroup};

use super::functions::{Function, application, function_called, is_relative};
use super::sections::Parent;
use crate::limits::{MAX_LISTED, MAX_NESTING, too_deep};
use crate::notation::{Notation, Style};
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Gap, Kind, Node, Operator};
use crate::text::skeleton;

impl Reader<'_> {
    /// Reads `⟨x, y⟩`, `{x, y}`, or just `x, y`.
    pub(super) fn elements(
        &mut self,
        notation: &Notation,
        node: &Node,
    ) -> Result<Vec<Element>, Refusal> {
        let set = node.inside(Bracket::Curly);
        let list = node.inside(Bracket::Angle).or(set).unwrap_or(node);
        let order = notation.group.order() as usize;
        let degree = notation.group.degree() as usize;
        let mut elements = Vec::new();
        for entry in list.items().chunk_by(|_, next| next.before <= Gap::Space) {
            let entry = Node::joining(entry.to_vec(), Kind::Sequence);
            let entry = self.without_name(&entry);
            let defined = self.definitions.resolve(&entry);
            let entry = defined.as_deref().unwrap_or(&entry);
            // The words in an entry are read on steps of their own, so they are paid for here.
            let text = self.source.slice(&entry.span);
            let words = if notation.points().is_some() {
                text.matches(['^', '[']).count()
            } else {
                text.len()
            };
            self.steps.spend((degree + order.min(2000)).saturating_mul(8 + words))?;
            if let Kind::Prefix(Operator::PlusMinus, x) = &entry.kind {
                let negative =
                    notation.element(&format!("-{}", self.source.slice(&x.span)), Style::Own);
                elements.push(notation.read(self.source, x)?);
                elements.push(negative.map_err(|refusal| self.refuse(entry, refusal.message))?);
            } else {
                elements.push(notation.read(self.source, entry)?);
            }
        }
        if set.is_some() {
            let generated = Subgroup::generated(&notation.group, elements.iter().copied());
            self.remark_unless_closed(elements.clone(), generated.order());
        }
        Ok(elements)
    }

    /// Generators of a subgroup that is listed, made by an operation, or named.
    pub(super) fn subgroup_in(
        &mut self,
        parent: &Parent,
        node: &Node,
        only_normal: bool,
    ) -> Result<Vec<Element>, Refusal> {
        if self.depth > 3 * MAX_NESTING {
            return Err(self.refuse(node, too_deep()));
        }
        self.depth += 1;
        let generators = self.generators_in(parent, node, only_normal);
        self.depth -= 1;
        generators
    }

    /// The parent is called G, or by what was written for it.
    fn is_parent(&self, parent: &Parent, node: &Node) -> bool {
        node.name() == Some("G") && !self.definitions.spells("G", &node.span)
            || skeleton(self.source.slice(&node.unbracketed().span)) == skeleton(&parent.text)
    }

    fn generators_in(
        &mut self,
        parent: &Parent,
        node: &Node,
        only_normal: bool,
    ) -> Result<Vec<Element>, Refusal> {
        let g = &parent.notation.group;
        // Spaces count in a list: ⟨1 0⟩ is not ⟨10⟩.
        let is_list = node.inside(Bracket::Angle).or(node.inside(Bracket::Curly)).is_some();
        if is_list {
            let elements = self.elements(&parent.notation, node);
            if elements.is_ok() || !self.is_parent(parent, node) {
                return elements;
            }
        }
        if self.is_parent(parent, node) {
            return Ok(g.generators().to_vec());
        }
        if let Some(value) = self.definitions.resolve(node) {
            return self.subgroup_in(parent, &value, only_normal);
        }
        if let (Kind::Call(letter, argument), true) = (&node.kind, is_relative(node)) {
            let h = Subgroup::generated(g, self.element_or_subgroup(parent, argument)?);
            let whole = Subgroup::whole(g);
            let subgroup = self.steps.run(async |budget| match letter.name() {
                Some("N") => g.normaliser_async(&h, &whole, budget).await,
                _ => g.centraliser_async(h.generators(), &whole, budget).await,
            })?;
            return Ok(subgroup.generators().to_vec());
        }
        let commutator = node.inside(Bracket::Square).map(Node::items);
        let (function, argument) = match (&node.kind, commutator, application(node)) {
            (Kind::Name(name), ..) if function_called(name) == Some(Function::Centre) => {
                (Function::Centre, None)
            }
            (Kind::Prime(argument), ..) => (Function::Derived, Some(&**argument)),
            (_, Some([x, y]), _) if self.is_parent(parent, x) && self.is_parent(parent, y) => {
                (Function::Derived, None)
            }
            (.., Some((function @ (Function::Centre | Function::Derived), argument))) => {
                (function, Some(argument))
            }
            _ => return self.named_subgroup(parent, node, only_normal),
        };
        let within = match argument {
            Some(argument) => Subgroup::generated(g, self.subgroup_in(parent, argument, false)?),
            None => Subgroup::whole(g),
        };
        self.steps.spend(within.order().min(MAX_LISTED) as usize)?;
        let subgroup = if function == Function::Centre {
            g.centre(&within)
        } else {
            g.derived_subgroup(&within)
        };
        Ok(subgroup.generators().to_vec())
    }

    /// The brackets of `C(1 2)` are the cycle's too.
    fn element_or_subgroup(
        &mut self,
        parent: &Parent,
        brackets: &Node,
    ) -> Result<Vec<Element>, Refusal> {
        let content = brackets.unbracketed();
        let defined = self.definitions.resolve(content);
        let element = defined.as_deref().unwrap_or(brackets);
        // The brackets of `C((1 2), (3 4))` would make a commutator or a tuple of the list.
        let is_list = content.items().len() > 1 && content.leftmost().digits().is_none();
        match parent.notation.read(self.source, element) {
            Ok(_) if is_list => self.elements(&parent.notation, content),
            Ok(x) => Ok(vec![x]),
            Err(refusal) if content.leftmost().digits().is_some() => Err(refusal),
            Err(_) => self
                .elements(&parent.notation, content)
                .or_else(|_| self.subgroup_in(parent, content, false)),
        }
    }

    /// The very permutations or matrices of a group such as V4, or else the subgroup of its type.
    fn named_subgroup(
        &mut self,
        parent: &Parent,
        node: &Node,
        only_normal: bool,
    ) -> Result<Vec<Element>, Refusal> {
        let notation = &parent.notation;
        let g = &notation.group;
        let text = self.source.slice(&node.span);
        let model = self.group(node).map_err(|refusal| match notation.read(self.source, node) {
            Ok(_) => self.refuse_for(
                node,
                "This is an element, and not a subgroup.",
                &format!("⟨{text}⟩"),
            ),
            Err(_) => refusal,
        })?;
        let named = model.notation.clone().map_err(|limit| self.past_limit(node, limit))?;
        if let Some(generators) = notation.subgroup_written_as(&named) {
            return Ok(generators);
        }
        if model.is_permutation_list {
            let refusal = self.refuse(node, "These permutations are not in the group.");
            return Err(refusal.suggest(self.source.offer(&node.span, &format!("⟨{text}⟩"), "")));
        }
        let whole = Subgroup::whole(g);
        let is_numbered_from_one = notation
            .points()
            .is_some_and(|points| points.last() == Some(&(points.len() as u32)) && points[0] == 1);
        let usual = model.action.filter(|_| is_numbered_from_one);
        let usual: Option<Vec<_>> =
            usual.and_then(|action| action.iter().map(|x| g.element(x)).collect());
        let is_normal = |generators: &Vec<Element>| {
            g.is_normal(&Subgroup::generated(g, generators.clone()), &whole)
        };
        if let Some(generators) = usual.filter(|generators| only_normal && is_normal(generators)) {
            return Ok(generators);
        }
        self.steps.spend(20_000_000)?;
        let found = Budget::finish(async |budget| {
            notation.subgroups_like(&whole, &named.group, only_normal, budget).await
        })
        .map_err(|refusal| self.refuse(node, refusal.message))?;
        let kind = if only_normal { "normal subgroup" } else { "subgroup" };
        let message = match &found[..] {
            [only] => return Ok(only.generators().to_vec()),
            [] => format!("{} has no {kind} isomorphic to {}.", parent.model.title, model.title),
            _ => format!(
                "{} has several {kind}s isomorphic to {}. Choose one.",
                parent.model.title, model.title
            ),
        };
        let choice = |h: &Subgroup| {
            self.source.offer(&node.span, &format!("⟨{}⟩", notation.list(h.generators())), "")
        };
        Err(Refusal {
            suggestions: found.iter().map(choice).collect(),
            ..self.refuse(node, message)
        })
    }

    /// Says so, if a set in braces is not all of the group that it generates.
    pub(super) fn remark_unless_closed<T: Ord>(&mut self, mut listed: Vec<T>, order: u32) {
        listed.sort();
        listed.dedup();
        if !listed.is_empty() && listed.len() < order as usize {
            self.remark(
                "the listed set is not closed, so it is not a group: this is the group \
                         that it generates",
            );
        }
    }
}
