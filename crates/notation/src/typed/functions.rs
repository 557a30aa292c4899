//! Groups that are written as functions: `Z(G)`, `G'`, `Aut(G)`, `Hol(G)`, `gp(x, y)`.

use subgroup_constructions::{
    Limit, automorphism_group, holomorph, inner_automorphism_group, outer_automorphism_group,
};
use subgroup_engine::Subgroup;

use crate::families::units;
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
    // Z(12) is the cyclic group.
    let is_number = content.digits().is_some()
        || matches!(&content.kind, Kind::Power(base, _) if base.digits().is_some());
    (function != Function::Centre || !is_number).then_some((function, content))
}

impl Reader<'_> {
    /// `None` if `node` is not one of these.
    pub(super) fn function(&mut self, node: &Node) -> Option<Result<Model, Refusal>> {
        let (function, argument) = application(node)?;
        Some(match function {
            Function::Generated => self.generated_as_in_gap(argument),
            Function::Centre => self.centre(node, argument),
            Function::Derived => self.derived_subgroup(node, argument),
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

    fn automorphisms(
        &mut self,
        node: &Node,
        function: Function,
        group: &Node,
    ) -> Result<Model, Refusal> {
        let model = self.operand(group)?;
        if let (Function::Automorphisms, Some(n)) = (function, model.cyclic) {
            return units(n).map_err(|message| self.refuse(node, message));
        }
        let refuse = |limit| self.source.refuse(&node.span, Refusal::from(limit).message);
        let notation = model.notation.map_err(refuse)?;
        Limit::check(Some(1), notation.group.order().into()).map_err(refuse)?;
        let (g, listed) = (&notation.group, notation.elements());
        let on_elements = "as permutations of its elements, which are numbered from 1";
        let (name, noun, how, action) = match function {
            Function::Inner => (
                "Inn",
                "inner automorphisms",
                on_elements,
                inner_automorphism_group(g, listed, self.steps),
            ),
            Function::Outer => (
                "Out",
                "outer automorphisms",
                "as permutations",
                outer_automorphism_group(g, listed, self.steps),
            ),
            Function::Holomorph => {
                ("Hol", "holomorph", on_elements, holomorph(g, listed, self.steps))
            }
            _ => ("Aut", "automorphisms", on_elements, automorphism_group(g, listed, self.steps)),
        };
        let notation =
            self.acting(action).map_err(|limit| self.refuse(node, Refusal::from(limit).message))?;
        let title = &model.title;
        Ok(Model::built(
            format!("{name}({title})"),
            format!("the {noun} of {title}, {how}"),
            notation,
        ))
    }
}
