//! Dihedral, quaternion, dicyclic, semidihedral and Frobenius groups, whose numbers books disagree
//! on.

use subgroup_constructions::{polygon_symmetries, quaternion_units};
use subgroup_engine::MAX_DEGREE;

use super::name::Name;
use crate::export::gap_permutations;
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::spelling::{labelled, metacyclic_words};
use crate::syntax::Node;
use crate::text::subscript;

/// A group ⟨a, b | aᵐ = 1, bⁿ = aᵗ, bab⁻¹ = aᵏ⟩.
fn metacyclic(title: String, kind: &str, [m, n, k, t]: [u64; 4]) -> Model {
    let relators = format!("[F.1^{m}, F.2^{n}/F.1^{t}, F.2*F.1/F.2/F.1^{k}]");
    let gap = gap_permutations(&format!("CallFuncList(F -> F / {relators}, [FreeGroup(2)])"));
    Model::new(
        title,
        format!("the {kind} group of order {}", m * n),
        gap,
        metacyclic_words(["a", "b"], [m, n, k, t]),
    )
}

/// F₂₀, F₂₁ and F₄₂, which are known by their orders.
pub(super) fn frobenius(order: u64) -> Result<Model, String> {
    let shape = match order {
        20 => [5, 4, 2, 0],
        21 => [7, 3, 2, 0],
        42 => [7, 6, 3, 0],
        _ => {
            return Err(
                "The Frobenius groups that go by their orders are F20, F21 and F42. Write \
                        others as AGL(1,q) or C11 : C5."
                    .into(),
            );
        }
    };
    Ok(metacyclic(subscript("F", order), "Frobenius", shape))
}

/// The group of order 2ᵏ with a cyclic subgroup of index 2, as in M₁₆.
pub(super) fn modular(order: u64) -> Model {
    metacyclic(subscript("M", order), "modular", [order / 2, 2, order / 4 + 1, 0])
}

fn dicyclic_of_order(title: String, kind: &str, order: u64) -> Model {
    let model = metacyclic(title, kind, [order / 2, 2, order / 2 - 1, order / 4]);
    Model { gap: format!("DicyclicGroup(IsPermGroup, {order})"), ..model }
}

/// Q₈, as ±1, ±i, ±j and ±k.
fn quaternion_group() -> Model {
    let labels = ["1", "−1", "i", "−i", "j", "−j", "k", "−k"].map(String::from).to_vec();
    let notation = labelled(labels, &quaternion_units()).expect("Q₈ acts regularly");
    Model { notation: Ok(notation), ..dicyclic_of_order("Q₈".into(), "quaternion", 8) }
}

impl Reader<'_> {
    /// The number after D for the symmetries of an n-gon.
    fn dihedral_number(&self, n: u64) -> u64 {
        if self.conventions.dihedral_by_order { 2 * n } else { n }
    }

    /// The symmetries of an n-gon.
    pub(super) fn dihedral_on(&mut self, n: u64) -> Model {
        self.remark_on_dihedral();
        let model = Model::new(
            subscript("D", self.dihedral_number(n)),
            format!("the dihedral group of order {}", 2 * n),
            format!("DihedralGroup(IsPermGroup, {})", 2 * n),
            metacyclic_words(["r", "s"], [n, 2, n - 1, 0]),
        );
        let has_vertices = (3..=MAX_DEGREE.into()).contains(&n);
        Model { action: has_vertices.then(|| polygon_symmetries(n as u32).to_vec()), ..model }
    }

    /// The name has a number, a stated order, or both.
    pub(super) fn dihedral(&mut self, node: &Node, name: &Name) -> Result<Model, Refusal> {
        let is_gap = name.is_function;
        let says_degree =
            name.first() == "Dih" || name.has(&["degree", "vertices", "sides", "points"]);
        let by_order = is_gap || self.conventions.dihedral_by_order && !says_degree;
        let n = name.numbers.first().copied().unwrap_or(0);
        let stated =
            name.order.filter(|&order| name.numbers.is_empty() || order == n || order == 2 * n);
        let order = stated.unwrap_or(if by_order { n } else { 2 * n });
        // The other meaning of the number.
        let other = if order == n { n } else { n / 2 };
        let offer = format!("D{}", self.dihedral_number(other));
        let remark = format!("of order {}{}", 2 * other, if is_gap { ", as in Sage" } else { "" });
        if order == 0 || order % 2 == 1 {
            let why = if is_gap { " GAP's DihedralGroup takes the order." } else { "" };
            let message = format!(
                "No dihedral group has order {order}: the order is even, and at least 2.{why}"
            );
            return Err(self.refuse_or_offer(node, message, other > 0, &offer, &remark));
        }
        // Nobody means the Klein four-group by D₄.
        if name.order.is_none() && (order == n || n.is_multiple_of(2) && n > 4) {
            self.alternative(&node.span, &offer, &remark);
            self.other_dihedrals.push((node.span.clone(), offer));
        }
        Ok(self.dihedral_on(order / 2))
    }

    fn refuse_or_offer(
        &self,
        node: &Node,
        message: String,
        has_offer: bool,
        offer: &str,
        remark: &str,
    ) -> Refusal {
        let mut refusal = self.refuse(node, message);
        if has_offer {
            refusal.suggestions.push(self.source.offer(&node.span, offer, remark));
        }
        refusal
    }

    /// GAP's `QuaternionGroup` also makes dicyclic groups.
    pub(super) fn quaternion(
        &mut self,
        node: &Node,
        order: u64,
        is_gap: bool,
    ) -> Result<Model, Refusal> {
        match order {
            8 => Ok(quaternion_group()),
            16.. if order.is_power_of_two() => {
                Ok(dicyclic_of_order(subscript("Q", order), "generalised quaternion", order))
            }
            _ if is_gap => self.dicyclic(node, order, true, false),
            _ => {
                let message =
                    "Generalised quaternion groups have orders that are powers of 2, from 8.";
                let is_dicyclic = order > 8 && order.is_multiple_of(4);
                let offer = format!("Dic{}", order / 4);
                let remark = format!("of order {order}");
                Err(self.refuse_or_offer(node, message.into(), is_dicyclic, &offer, &remark))
            }
        }
    }

    /// Dicₙ has order 4n, unless `by_order`.
    pub(super) fn dicyclic(
        &mut self,
        node: &Node,
        number: u64,
        by_order: bool,
        is_ambiguous: bool,
    ) -> Result<Model, Refusal> {
        let (order, other) = if by_order { (number, number) } else { (4 * number, number / 4) };
        let offer = format!("Dic{other}");
        let remark = format!("of order {}", 4 * other);
        if order == 0 || order % 4 != 0 {
            let message = format!(
                "No dicyclic group has order {order}: the order is a positive multiple of 4."
            );
            return Err(self.refuse_or_offer(node, message, other > 0, &offer, &remark));
        }
        self.remark("Dicₙ has order 4n");
        if is_ambiguous && number.is_multiple_of(4) && other > 1 {
            self.alternative(&node.span, &offer, &remark);
        }
        Ok(dicyclic_of_order(subscript("Dic", order / 4), "dicyclic", order))
    }

    /// Sage's `SemidihedralGroup(m)` has order 2ᵐ.
    pub(super) fn semidihedral(
        &mut self,
        node: &Node,
        number: u64,
        is_code: bool,
    ) -> Result<Model, String> {
        let order = if is_code && (4..16).contains(&number) { 1 << number } else { number };
        if order < 16 || !order.is_power_of_two() {
            return Err("Semidihedral groups have orders that are powers of 2, from 16.".into());
        }
        if is_code && number == 16 {
            self.alternative(&node.span, "SD65536", "as in Sage");
        }
        Ok(metacyclic(subscript("SD", order), "semidihedral", [order / 2, 2, order / 4 - 1, 0]))
    }
}
