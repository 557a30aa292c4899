//! Symmetric and alternating groups, and the other simple groups that come as permutations.

use subgroup_constructions::{
    alternating, alternating_order, higman_sims, janko, mathieu, suzuki, symmetric, symmetric_order,
};
use subgroup_text::counted;

use super::metacyclic::modular;
use super::name::Name;
use crate::export::gap_group;
use crate::model::Model;
use crate::reader::Reader;
use crate::syntax::Node;
use crate::text::subscript;

impl Reader<'_> {
    /// Sₙ or Aₙ, by its degree or else by its order.
    pub(super) fn symmetric(
        &mut self,
        node: &Node,
        is_alternating: bool,
        name: &Name,
    ) -> Result<Model, String> {
        let (letter, adjective, function) = if is_alternating {
            ("A", "alternating", "Alternating")
        } else {
            ("S", "symmetric", "Symmetric")
        };
        let order_of = if is_alternating { alternating_order } else { symmetric_order };
        let with_order = |order: u64| (1..=20).find(|&n| order_of(n) == Some(order.into()));
        let given = name.numbers.first().copied();
        let mut n = given.or(name.order.and_then(with_order)).ok_or_else(|| {
            format!(
                "No {adjective} group has that order. Give its number of points, as in {letter}4."
            )
        })?;
        // The elements may be the group's own, or the points that it permutes.
        if name.has(&["elements"])
            && !name.has(&["on"])
            && let Some(mut other) = given.and_then(with_order).filter(|&other| other != n)
        {
            if name.has(&["with"]) {
                std::mem::swap(&mut n, &mut other);
            }
            self.alternative(
                &node.span,
                &format!("{letter}{other}"),
                &format!("on {other} points"),
            );
        }
        let notation = self.acting(if is_alternating { alternating(n) } else { symmetric(n) });
        let description = format!("the {adjective} group on {}", counted(n, "point"));
        Ok(Model::new(subscript(letter, n), description, format!("{function}Group({n})"), notation))
    }

    pub(super) fn mathieu_or_modular(&mut self, n: u64) -> Result<Model, String> {
        match mathieu(n) {
            Some(action) => Ok(Model::new(
                subscript("M", n),
                format!("the Mathieu group on {n} points"),
                format!("MathieuGroup({n})"),
                self.acting(Ok(action)),
            )),
            None if n >= 16 && n.is_power_of_two() => Ok(modular(n)),
            None => Err("The Mathieu groups are M9 to M12 and M21 to M24, and the modular groups \
                         are M16, M32 and so on."
                .into()),
        }
    }

    pub(super) fn janko(&mut self, number: u64) -> Result<Model, String> {
        let action = janko(number).ok_or("Of the Janko groups, J1 and J2 can be opened.")?;
        let description = format!("the Janko group, as permutations of {} points", action.degree);
        let gap = gap_group(&action.generators, None);
        Ok(Model::new(subscript("J", number), description, gap, self.acting(Ok(action))))
    }

    pub(super) fn higman_sims(&mut self) -> Model {
        let action = higman_sims();
        let description = "the Higman–Sims group, as permutations of 100 points".into();
        let gap = gap_group(&action.generators, None);
        Model::new("HS".into(), description, gap, self.acting(Ok(action)))
    }

    pub(super) fn suzuki(&mut self, q: u64) -> Result<Model, String> {
        let action = suzuki(q).ok_or("In Sz(q), q is an odd power of 2, such as 8.")?;
        let description = format!("the Suzuki group over the field of order {q}, on its ovoid");
        let gap = format!("SuzukiGroup(IsPermGroup, {q})");
        Ok(Model::new(format!("Sz({q})"), description, gap, self.acting(action)))
    }
}
