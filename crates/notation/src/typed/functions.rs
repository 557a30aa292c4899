//! Groups that are written as functions: `Z(G)`, `G'`, `Aut(G)`, `Hol(G)`, `gp(x, y)`.

use subgroup_engine::Subgroup;

use crate::limits::MAX_LISTED;
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Kind, Node};
use crate::text::is_among;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Function {
    Generated,
    Centre,
    Derived,
    Automorphisms,
    Inner,
    Outer,
    Holomorph,
}

const FUNCTIONS: &[(Function, &[&str])] = &[
    (Function::Generated, &["Group", "gp", "span"]),
    (Function::Centre, &["Z", "Centre", "Center"]),
    (Function::Derived, &["Derived", "DerivedSubgroup"]),
    (Function::Automorphisms, &["Aut", "AutomorphismGroup"]),
    (Function::Inner, &["Inn"]),
    (Function::Outer, &["Out"]),
    (Function::Holomorph, &["Hol", "Holomorph"]),
];

pub(super) fn function_called(name: &str) -> Option<Function> {
    FUNCTIONS.iter().find(|entry| is_among(name, entry.1)).map(|entry| entry.0)
}

/// The function and its bracketed argument. A space may stand between them.
pub(super) fn application(node: &Node) -> Option<(Function, &Node)> {
    let (name, argument) = match &node.kind {
        Kind::Call(name, argument) => (&**name, &**argument),
        Kind::Sequence(terms) if terms.len() == 2 => (&terms[0], &terms[1]),
        _ => return None,
    };
    let function = function_called(name.name()?)?;
    let content = match &argument.kind {
        Kind::Bracketed(Bracket::Round, content) => content,
        Kind::Bracketed(Bracket::Angle, _) if function == Function::Generated => argument,
        _ => return None,
    };
    (function != Function::Centre || !is_size(content)).then_some((function, content))
}

/// With such an argument, as in `Z(12)` and `C(2^3)`, a letter names a cyclic group.
fn is_size(argument: &Node) -> bool {
    argument.digits().is_some()
        || matches!(&argument.kind, Kind::Power(base, _) if base.digits().is_some())
}

/// Whether this is the normaliser `N(H)` or the centraliser `C(g)`.
pub(super) fn is_relative(node: &Node) -> bool {
    matches!(node.call(), Some(("N" | "C", Bracket::Round, argument)) if !is_size(argument))
}

impl Reader<'_> {
    /// `None` if `node` is not one of these.
    pub(super) fn function(&mut self, node: &Node) -> Option<Result<Model, Refusal>> {
        let (function, argument) = application(node)?;
        Some(match function {
            Function::Generated => self.generated_as_in_gap(argument),
            Function::Centre => self.centre(node, argument),
            Function::Derived => self.derived_subgroup(node, argument),
            Function::Holomorph => self.holomorph(node, argument),
            _ => self.automorphisms(node, function, argument),
        })
    }

    fn generated_as_in_gap(&mut self, argument: &Node) -> Result<Model, Refusal> {
        if let Some(keyword) = argument.items().iter().find(|item| item.assignment().is_some()) {
            return Err(self.source.unexpected(keyword, "a generator"));
        }
        let defined = self.definitions.resolve(argument);
        let outer = std::mem::replace(&mut self.is_within_function, true);
        let model = self.generated(defined.as_deref().unwrap_or(argument));
        self.is_within_function = outer;
        model
    }

    fn centre(&mut self, node: &Node, group: &Node) -> Result<Model, Refusal> {
        let parent = self.parent(group)?;
        let g = &parent.notation.group;
        self.steps.spend(g.order().min(MAX_LISTED) as usize)?;
        let model =
            self.subgroup_of(&parent, &node.span, g.centre(&Subgroup::whole(g)).generators())?;
        let title = &parent.model.title;
        Ok(Model {
            title: format!("Z({title})"),
            description: format!("the centre of {title}"),
            is_compound: false,
            ..model
        })
    }

    pub(super) fn derived_subgroup(&mut self, node: &Node, group: &Node) -> Result<Model, Refusal> {
        if let Some(letter @ ("T" | "O" | "I")) = group.name() {
            self.alternative(&node.span, &format!("2{letter}"), "the double cover, as in physics");
        }
        let parent = self.parent(group)?;
        let g = &parent.notation.group;
        let derived = g.derived_subgroup(&Subgroup::whole(g));
        let model = self.subgroup_of(&parent, &node.span, derived.generators())?;
        Ok(Model {
            title: format!("{}′", parent.model.operand()),
            description: format!("the commutator subgroup of {}", parent.model.title),
            is_compound: false,
            ..model
        })
    }

    /// `N(H)` or `C(g)` on its own is taken in the group that the text calls G.
    pub(super) fn relative_to_g(&mut self, node: &Node) -> Result<Model, Refusal> {
        let Some(group) = self.definitions.value_of("G", &node.span) else {
            let text = self.source.quote(&node.span);
            return Err(self.refuse(node, format!("Say in which group, as in “{text} in S4”.")));
        };
        let parent = self.parent(&group)?;
        let generators = self.subgroup_in(&parent, node, false)?;
        self.subgroup_of(&parent, &node.span, &generators)
    }
}
