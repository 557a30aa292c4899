//! Direct products, direct powers and wreath products.

use subgroup_engine::Permutation;

use super::Reader;
use crate::algebra::{permutation, shifted};
use crate::export::gap_group;
use crate::families::trivial;
use crate::limits::{Limit, MAX_RANK};
use crate::model::Model;
use crate::spelling::{self, Permutations};
use crate::text::{join, power};
use crate::{Notation, Refusal};

/// The notations of all of `models`, if their product of order `order` is within the limits.
fn notations(models: &[Model], order: Option<u128>) -> Result<Vec<Notation>, Limit> {
    let unknown = models
        .iter()
        .filter_map(|model| model.notation.as_ref().err())
        .find(|limit| !matches!(limit, Limit::Order(_)));
    unknown.map_or(Limit::check(order, 0), |&limit| Err(limit))?;
    models.iter().map(|model| model.notation.clone()).collect()
}

pub(super) fn direct_product(factors: &[Model]) -> Model {
    match factors {
        [] => return trivial(),
        [only] => return only.clone(),
        _ => {}
    }
    let order = factors.iter().try_fold(1_u128, |order, factor| order.checked_mul(factor.order()?));
    let description = match factors {
        [left, right] => {
            format!("the direct product of {} and {}", left.description, right.description)
        }
        _ => format!("the direct product of {} groups", factors.len()),
    };
    Model::new(
        join(factors.iter().map(Model::operand), " × "),
        description,
        format!("DirectProduct({})", join(factors.iter().map(|factor| &factor.gap), ", ")),
        notations(factors, order).and_then(spelling::direct_product),
    )
    .compound()
}

pub(super) fn direct_power(base: &Model, exponent: u64) -> Model {
    if exponent < 2 {
        return direct_product(&std::slice::from_ref(base)[..exponent as usize]);
    }
    let order = base.order().and_then(|order| order.checked_pow(exponent.min(128) as u32));
    // Only the trivial group has so high a power within the limit.
    let copies = exponent.min(MAX_RANK as u64) as usize;
    let factors =
        notations(std::slice::from_ref(base), order).map(|one| vec![one[0].clone(); copies]);
    let is_power = base.title.ends_with(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c));
    Model::new(
        power(&if is_power { format!("({})", base.title) } else { base.operand() }, exponent),
        format!("the direct product of {exponent} copies of {}", base.description),
        format!("DirectProduct(ListWithIdenticalEntries({exponent}, {}))", base.gap),
        factors.and_then(spelling::direct_product),
    )
}

/// Generators on the points that they move, and the number of those, which is at least 1.
fn on_moved_points(generators: &[Permutation]) -> (Vec<Permutation>, u32) {
    let degree = generators.iter().map(Permutation::degree).max().unwrap_or(0);
    let moved: Vec<u32> =
        (0..degree).filter(|&p| generators.iter().any(|x| x.image(p) != p)).collect();
    let place = |point| moved.partition_point(|&p| p < point) as u32;
    let restrict =
        |x: &Permutation| permutation(moved.len() as u32, &|p| place(x.image(moved[p as usize])));
    (generators.iter().map(restrict).collect(), moved.len().max(1) as u32)
}

/// How the top group of a wreath product permutes the copies: as it usually acts, or else on itself.
fn top_action(top: &Model, notation: &Notation) -> Result<(Vec<Permutation>, u32), Limit> {
    if let Some(action) =
        top.action.clone().or_else(|| notation.points().map(|_| notation.generators()))
    {
        return Ok(on_moved_points(&action));
    }
    let group = &notation.group;
    Limit::check(Some(1), group.order().into())?;
    let translation = |&g| {
        permutation(group.order(), &|p| {
            notation.place(group.mul(g, notation.elements()[p as usize])) as u32
        })
    };
    Ok((group.generators().iter().map(translation).collect(), group.order()))
}

fn wreath(
    base: &Model,
    top: &Model,
    action: &(Vec<Permutation>, u32),
    left_to_right: bool,
) -> Result<Notation, Limit> {
    let (top_generators, copies) = action;
    let order =
        base.order().and_then(|order| order.checked_pow(*copies)?.checked_mul(top.order()?));
    let notation = &notations(std::slice::from_ref(base), order)?[0];
    let (inner, size) =
        on_moved_points(&base.action.clone().unwrap_or_else(|| notation.generators()));
    Limit::check(order, u64::from(size) * u64::from(*copies))?;
    let outer = top_generators
        .iter()
        .map(|x| permutation(size * copies, &|p| x.image(p / size) * size + p % size));
    let mut generators: Vec<_> = outer.collect();
    for x in inner.iter().filter(|x| x.degree() > 0) {
        generators.extend((0..*copies).map(|copy| shifted(x, copy * size)));
    }
    Permutations::group(&generators, size * copies, left_to_right)
}

impl<'a> Reader<'a> {
    pub(super) fn direct_product_of(&mut self, factors: &[&'a str]) -> Result<Model, Refusal> {
        if factors.len() > MAX_RANK {
            return Err(self.source.refuse(
                factors[MAX_RANK],
                format!("This is past the limit of {MAX_RANK} factors."),
            ));
        }
        Ok(direct_product(
            &factors.iter().map(|factor| self.expression(factor)).collect::<Result<Vec<_>, _>>()?,
        ))
    }

    pub(super) fn direct_power(
        &mut self,
        base: &'a str,
        exponent: &'a str,
    ) -> Result<Model, Refusal> {
        let (base, exponent) = (self.expression(base)?, self.source.number(exponent)?);
        if base.order() == Some(1) {
            // Its powers of powers would have labels without end.
            return Ok(base);
        }
        Ok(direct_power(&base, exponent))
    }

    pub(super) fn wreath_product(&mut self, base: &'a str, top: &'a str) -> Result<Model, Refusal> {
        let (base, top) = (self.expression(base)?, self.expression(top)?);
        let left_to_right = self.left_to_right();
        let action = top.notation.clone().and_then(|notation| top_action(&top, &notation));
        let (acting, gap) = match &action {
            Ok((_, 1)) => ("1 copy".into(), base.gap.clone()),
            Ok((generators, copies)) => (
                format!("{copies} copies"),
                format!("WreathProduct({}, {})", base.gap, gap_group(generators, None)),
            ),
            Err(_) => ("copies".into(), format!("WreathProduct({}, {})", base.gap, top.gap)),
        };
        let description = format!(
            "the wreath product in which {} permutes {acting} of {}",
            top.title, base.title
        );
        let action =
            action.map_err(|limit| if limit == Limit::Cosets { limit } else { Limit::Order(None) });
        let notation = action.and_then(|action| wreath(&base, &top, &action, left_to_right));
        Ok(Model::new(
            format!("{} ≀ {}", base.operand(), top.operand()),
            description,
            gap,
            notation,
        )
        .compound())
    }
}
