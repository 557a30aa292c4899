//! GL, SL and their projective, affine, semilinear and triangular relatives.

use subgroup_constructions::{Linear, Scalars, ScalarsError, Space, unitriangular};

use super::vocabulary::LinearKind;
use crate::export::{gap_group_of, gap_permutations};
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::spelling::{matrix_group, ring_description};
use crate::syntax::{Bracket, Node};
use crate::text::subscript;

/// The field of order `size`, or the integers modulo it.
pub(crate) fn scalars(size: u64, is_field: bool) -> Result<Scalars, String> {
    let scalars = if is_field { Scalars::field(size) } else { Scalars::integers(size) };
    scalars.map_err(|error| match error {
        ScalarsError::TooLarge => format!("{size} is past the limit on the size of a ring."),
        ScalarsError::NotAPrimePower => {
            format!("{size} is not a prime power, so no field has {size} elements.")
        }
        ScalarsError::TooSmall => "The modulus must be at least 2.".into(),
    })
}

/// The dimension and the scalars, if any are named, of `GL(2,R)`, `SL_2(5)` or `SO(3)`.
pub(crate) fn matrix_group_arguments(node: &Node) -> Option<(usize, Option<&Node>)> {
    let (name, Bracket::Round, arguments) = node.call()? else { return None };
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let subscript = name[stem.len()..].trim_start_matches('_');
    let is_linear = ["GL", "SL", "PGL", "PSL"].contains(&stem);
    let (dimension, scalars) = match (subscript, arguments.items()) {
        ("", [dimension]) if ["O", "SO", "SU"].contains(&stem) => (dimension.digits()?, None),
        ("", [dimension, scalars]) if is_linear => (dimension.digits()?, Some(scalars)),
        (_, [scalars]) if is_linear => (subscript, Some(scalars)),
        _ => return None,
    };
    Some((dimension.parse().ok().filter(|&dimension| dimension > 1)?, scalars))
}

pub(crate) fn is_infinite_matrix_group(node: &Node) -> bool {
    let is_infinite = |ring: &Node| matches!(ring.name(), Some("Z" | "Q" | "R" | "C"));
    matrix_group_arguments(node).is_some_and(|(_, scalars)| scalars.is_none_or(is_infinite))
}

fn scalars_title(scalars: Scalars) -> String {
    if scalars.is_field() {
        scalars.size().to_string()
    } else {
        subscript("ℤ", scalars.size().into())
    }
}

fn gap_scalars(scalars: Scalars) -> String {
    format!("{}({})", if scalars.is_field() { "GF" } else { "ZmodnZ" }, scalars.size())
}

fn gap(kind: LinearKind, d: u64, scalars: Scalars) -> String {
    let ring = gap_scalars(scalars);
    let name = kind.name().replace('Γ', "Gamma").replace('Σ', "Sigma");
    let stem = name.trim_start_matches('A');
    let is_trivial = d == 1
        && (kind.space == Space::Projective || kind.is_special && kind.space == Space::Vector);
    match kind.space {
        _ if is_trivial => "Group(())".into(),
        _ if kind.is_semilinear => format!("{name}({d}, {})", scalars.size()),
        Space::Projective => format!("{name}({d}, {})", scalars.size()),
        Space::Affine => {
            gap_permutations(&format!("SemidirectProduct({stem}({d}, {ring}), {ring}^{d})"))
        }
        Space::Vector => format!("{name}({d}, {ring})"),
    }
}

fn description(kind: LinearKind, d: u64, scalars: Scalars) -> String {
    let over = scalars.ring().map(|ring| ring_description(&ring)).unwrap_or_default();
    let which = if kind.is_special { "matrices of determinant 1" } else { "invertible matrices" };
    let field = if kind.is_semilinear { ", with the automorphisms of the field" } else { "" };
    let how = match (kind.space, kind.is_semilinear) {
        (Space::Projective, _) => {
            ", up to scalars, as permutations of the points of projective space"
        }
        (Space::Affine, false) => ", with translations: x ↦ Ax + b is written [A b; 0 1]",
        (Space::Affine, true) => " and translations, as permutations of the vectors",
        (Space::Vector, true) => ", as permutations of the vectors",
        (Space::Vector, false) => "",
    };
    format!("the {d} × {d} {which} {over}{field}{how}")
}

impl Reader<'_> {
    pub(super) fn linear(
        &mut self,
        node: &Node,
        kind: LinearKind,
        dimension: u64,
        size: u64,
        is_over_integers: bool,
    ) -> Result<Model, Refusal> {
        let name = kind.name();
        let scalars = scalars(size, !is_over_integers).map_err(|message| {
            let over_integers = format!("{name}({dimension}, Z/{size}Z)");
            let offer = self.source.offer(&node.span, &over_integers, "over the integers mod n");
            self.refuse(node, message).suggest(offer)
        })?;
        let is_permutations = kind.space == Space::Projective || kind.is_semilinear;
        if dimension == 0 {
            return Err(self.refuse(node, "The dimension must be at least 1."));
        }
        if is_permutations && !scalars.is_field() {
            return Err(self.refuse(node, format!("{name} can be read only over a field.")));
        }
        let LinearKind { space, is_special, is_semilinear } = kind;
        let linear = Linear { space, is_special, is_semilinear, dimension, scalars };
        let notation = if is_permutations {
            let action = linear.action(self.steps);
            self.acting(action)
        } else {
            linear.generators().and_then(|generators| matrix_group(generators, self.steps))
        };
        let gap = match &notation {
            // GAP has no name for some of these.
            Ok(notation) if space == Space::Affine || is_semilinear => gap_group_of(notation),
            _ => gap(kind, dimension, scalars),
        };
        let title = format!("{name}({dimension},{})", scalars_title(scalars));
        Ok(Model::new(title, description(kind, dimension, scalars), gap, notation))
    }

    pub(super) fn unitriangular(
        &mut self,
        d: u64,
        size: u64,
        is_field: bool,
    ) -> Result<Model, String> {
        let scalars = scalars(size, is_field)?;
        if d == 0 {
            return Err("The dimension must be at least 1.".into());
        }
        let notation = unitriangular(d, scalars)
            .and_then(|generators| matrix_group(generators, self.steps))
            .map_err(|limit| Refusal::from(limit).message)?;
        let over = notation.spelling.ring_name().unwrap_or_default();
        let name = if d == 3 { "the Heisenberg group of " } else { "the " };
        let description =
            format!("{name}{d} × {d} upper triangular matrices with 1s on the diagonal, {over}");
        Ok(Model::built(format!("UT({d},{})", scalars_title(scalars)), description, notation))
    }
}
