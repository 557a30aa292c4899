//! Dihedral, quaternion, dicyclic, semidihedral and Frobenius groups, whose numbers books disagree on.

use subgroup_engine::MAX_DEGREE;

use crate::Refusal;
use crate::algebra::{permutation, rotation};
use crate::limits::Limit;
use crate::model::Model;
use crate::spelling::{Labels, Metacyclic};
use crate::text::subscript;
use crate::typed::Reader;

/// A group ⟨a, b | aᵐ = 1, bⁿ = aᵗ, bab⁻¹ = aᵏ⟩.
fn metacyclic(title: String, kind: &str, [m, n, k, t]: [u64; 4]) -> Model {
    let relators = format!("[F.1^{m}, F.2^{n}/F.1^{t}, F.2*F.1/F.2/F.1^{k}]");
    let gap = crate::export::gap_permutations(&format!(
        "CallFuncList(F -> F / {relators}, [FreeGroup(2)])"
    ));
    Model::new(
        title,
        format!("the {kind} group of order {}", m * n),
        gap,
        Metacyclic::group(["a", "b"], m, n, k, t),
    )
}

/// F₂₀, F₂₁ and F₄₂, which are known by their orders.
pub(crate) fn frobenius(order: u64) -> Result<Model, String> {
    let shape = match order {
        20 => [5, 4, 2, 0],
        21 => [7, 3, 2, 0],
        42 => [7, 6, 3, 0],
        _ => return Err("F names only the Frobenius groups F20, F21 and F42. Others can be written as AGL(1,q) or C11 : C5.".into()),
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
fn quaternion_units() -> Model {
    let labels = "1 −1 i −i j −j k −k".split(' ').map(String::from).collect();
    let times = |images: [u32; 4]| permutation(8, &|p| images[p as usize / 2] ^ (p % 2));
    let notation = Labels::group(labels, &[times([2, 1, 6, 5]), times([4, 7, 1, 2])]);
    Model {
        notation: notation.unwrap_or(Err(Limit::Steps)),
        ..dicyclic_of_order("Q₈".into(), "quaternion", 8)
    }
}

impl Reader<'_> {
    /// Says what Dₙ means, and returns whether it has order n.
    pub(crate) fn dihedral_by_order(&mut self) -> bool {
        let by_order = self.conventions.dihedral_by_order;
        self.remark(if by_order { "Dₙ has order n" } else { "Dₙ has order 2n" });
        by_order
    }

    /// The number after D for the symmetries of an n-gon.
    fn dihedral_number(&self, n: u64) -> u64 {
        if self.conventions.dihedral_by_order { 2 * n } else { n }
    }

    /// The symmetries of an n-gon.
    pub(super) fn dihedral_on(&mut self, n: u64) -> Model {
        self.dihedral_by_order();
        let model = Model::new(
            subscript("D", self.dihedral_number(n)),
            format!("the dihedral group of order {}", 2 * n),
            format!("DihedralGroup(IsPermGroup, {})", 2 * n),
            Metacyclic::group(["r", "s"], n, 2, n - 1, 0),
        );
        let on_vertices = |n| vec![rotation(n), permutation(n, &|p| (n - p) % n)];
        Model {
            action: (3..=MAX_DEGREE.into()).contains(&n).then(|| on_vertices(n as u32)),
            ..model
        }
    }

    /// Reads `word` with a number, a stated order, or both.
    pub(crate) fn dihedral(
        &mut self,
        text: &str,
        word: &str,
        number: Option<u64>,
        stated: Option<u64>,
        is_gap: bool,
    ) -> Result<Model, Refusal> {
        let says_degree = word == "Dih"
            || ["degree", "vertices", "sides", "points"].iter().any(|sign| text.contains(sign));
        let by_order = is_gap || self.conventions.dihedral_by_order && !says_degree;
        let n = number.unwrap_or(0);
        let order = stated
            .filter(|&order| number.is_none() || order == n || order == 2 * n)
            .unwrap_or(if by_order { n } else { 2 * n });
        // The other meaning of the number.
        let other = if order == n { n } else { n / 2 };
        let offer = format!("D{}", self.dihedral_number(other));
        let remark = format!("of order {}{}", 2 * other, if is_gap { ", as in Sage" } else { "" });
        if order == 0 || order % 2 == 1 {
            let why = if is_gap { " GAP's DihedralGroup takes the order." } else { "" };
            let refusal = self.source.refuse(
                text,
                format!(
                    "No dihedral group has order {order}: the order is even, and at least 2.{why}"
                ),
            );
            return Err(if other == 0 {
                refusal
            } else {
                refusal.suggest(self.source.offer(text, &offer, &remark))
            });
        }
        // Nobody means the Klein four-group by D₄.
        if stated.is_none() && (order == n || n.is_multiple_of(2) && n > 4) {
            self.alternative(text, &offer, &remark);
        }
        Ok(self.dihedral_on(order / 2))
    }

    /// GAP's `QuaternionGroup` also makes dicyclic groups.
    pub(crate) fn quaternion(
        &mut self,
        text: &str,
        order: u64,
        is_gap: bool,
    ) -> Result<Model, Refusal> {
        match order {
            8 => Ok(quaternion_units()),
            16.. if order.is_power_of_two() => {
                Ok(dicyclic_of_order(subscript("Q", order), "generalised quaternion", order))
            }
            _ if is_gap => self.dicyclic(text, order, true),
            _ => {
                let is_dicyclic = order > 8 && order.is_multiple_of(4);
                let (name, order) = if is_dicyclic {
                    (format!("Dic{}", order / 4), order)
                } else {
                    ("Q8".into(), 8)
                };
                let message = format!(
                    "Generalised quaternion groups have orders that are powers of 2, from 8. Did you mean {name}?"
                );
                Err(self.source.refuse(text, message).suggest(self.source.offer(
                    text,
                    &name,
                    &format!("of order {order}"),
                )))
            }
        }
    }

    /// Dicₙ has order 4n, unless `by_order`.
    pub(crate) fn dicyclic(
        &mut self,
        text: &str,
        number: u64,
        by_order: bool,
    ) -> Result<Model, Refusal> {
        let order = if by_order { number } else { 4 * number };
        let other = if by_order { number } else { number / 4 };
        let (offer, remark) = (format!("Dic{other}"), format!("of order {}", 4 * other));
        if order == 0 || order % 4 != 0 {
            let refusal = self.source.refuse(
                text,
                format!(
                    "No dicyclic group has order {order}: the order is a positive multiple of 4."
                ),
            );
            return Err(if other == 0 {
                refusal
            } else {
                refusal.suggest(self.source.offer(text, &offer, &remark))
            });
        }
        self.remark("Dicₙ has order 4n");
        if number.is_multiple_of(4) && number > 4 && text.contains("ic") && !text.contains("order")
        {
            self.alternative(text, &offer, &remark);
        }
        Ok(dicyclic_of_order(subscript("Dic", order / 4), "dicyclic", order))
    }

    /// Sage's `SemidihedralGroup(m)` has order 2ᵐ.
    pub(crate) fn semidihedral(
        &mut self,
        text: &str,
        number: u64,
        is_code: bool,
    ) -> Result<Model, String> {
        let order = if is_code && (4..16).contains(&number) { 1 << number } else { number };
        if order < 16 || !order.is_power_of_two() {
            return Err("Semidihedral groups have orders that are powers of 2, from 16.".into());
        }
        if is_code && number == 16 {
            self.alternative(text, "SD65536", "as in Sage");
        }
        Ok(metacyclic(subscript("SD", order), "semidihedral", [order / 2, 2, order / 4 - 1, 0]))
    }
}
