//! GL, SL and their projective and affine relatives.

use subgroup_engine::{factorise, gcd, is_prime};

use crate::Notation;
use crate::algebra::{Matrix, Orbit, Ring};
use crate::export::gap_permutations;
use crate::limits::Limit;
use crate::model::Model;
use crate::spelling::{Matrices, Permutations, write_entry};
use crate::text::{power, subscript};
use crate::typed::Reader;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Linear {
    General,
    Special,
    ProjectiveGeneral,
    ProjectiveSpecial,
    AffineGeneral,
    AffineSpecial,
}

impl Linear {
    pub(crate) fn name(self) -> &'static str {
        ["GL", "SL", "PGL", "PSL", "AGL", "ASL"][self as usize]
    }

    pub(crate) fn is_projective(self) -> bool {
        matches!(self, Self::ProjectiveGeneral | Self::ProjectiveSpecial)
    }

    fn is_affine(self) -> bool {
        matches!(self, Self::AffineGeneral | Self::AffineSpecial)
    }

    fn is_special(self) -> bool {
        matches!(self, Self::Special | Self::ProjectiveSpecial | Self::AffineSpecial)
    }
}

/// A finite field or the integers modulo n, before any table is made for it.
#[derive(Clone, Copy)]
pub(crate) struct Scalars {
    size: u32,
    is_field: bool,
}

impl Scalars {
    pub(crate) fn new(size: u64, is_field: bool) -> Result<Self, String> {
        let size = u32::try_from(size)
            .map_err(|_| format!("{size} is past the limit on the size of a ring."))?;
        if is_field && factorise(size).len() != 1 {
            return Err(format!("{size} is not a prime power, so no field has {size} elements."));
        }
        if size < 2 {
            return Err("The modulus must be at least 2.".into());
        }
        Ok(Self { size, is_field: is_field || is_prime(size) })
    }

    pub(crate) fn ring(self) -> Result<Ring, Limit> {
        if self.is_field {
            Ring::field(self.size).ok_or(Limit::Points)
        } else {
            Ok(Ring::integers(self.size))
        }
    }

    /// The order of GL(d), unless it overflows.
    fn general_order(self, d: u32) -> Option<u128> {
        let residue_fields =
            if self.is_field { vec![(self.size, 1)] } else { factorise(self.size) };
        residue_fields.into_iter().try_fold(1_u128, |order, (q, k)| {
            let q = u128::from(q);
            let lifts = order.checked_mul(q.checked_pow((k - 1) * d * d)?)?;
            (0..d).try_fold(lifts, |order, i| order.checked_mul(q.checked_pow(d)? - q.pow(i)))
        })
    }

    fn order(self, kind: Linear, d: u32) -> Option<u128> {
        let order = self.general_order(d)?
            / if kind.is_special() || kind.is_projective() { self.general_order(1)? } else { 1 };
        match kind {
            Linear::ProjectiveSpecial => Some(order / u128::from(gcd(d, self.size - 1))),
            _ if kind.is_affine() => order.checked_mul(u128::from(self.size).checked_pow(d)?),
            _ => Some(order),
        }
    }
}

/// "mod 3", or "over the field of order 4, in which α² = α+1".
pub(crate) fn ring_description(ring: &Ring) -> String {
    if !ring.has_alpha() {
        return format!("mod {}", ring.size);
    }
    let degree = ring.basis().len();
    let top = write_entry(ring, ring.power(ring.characteristic, degree as i64));
    format!("over the field of order {}, in which {} = {top}", ring.size, power("α", degree as u64))
}

/// Transvections generate SL. An affine map is a matrix with one more row and column.
fn generators(kind: Linear, d: usize, ring: &Ring) -> Vec<Matrix> {
    let size = d + usize::from(kind.is_affine());
    let mut places: Vec<_> = (1..d).flat_map(|i| [(i - 1, i), (i, i - 1)]).collect();
    places.extend(kind.is_affine().then_some((0, d)));
    let mut generators = Vec::new();
    for (row, column) in places {
        generators.extend(
            ring.basis().into_iter().map(|entry| Matrix::elementary(size, row, column, entry)),
        );
    }
    if !(kind.is_special() || kind.is_projective() && d == 1) {
        generators.extend(
            ring.unit_generators().into_iter().map(|unit| Matrix::elementary(size, 0, 0, unit)),
        );
    }
    generators
}

fn gap(kind: Linear, d: u64, Scalars { size, is_field }: Scalars) -> String {
    let scalars = if is_field { format!("GF({size})") } else { format!("ZmodnZ({size})") };
    let linear = format!("{}({d}, {scalars})", kind.name().trim_start_matches('A'));
    match kind {
        _ if d == 1 && (kind.is_projective() || kind == Linear::Special) => "Group(())".into(),
        _ if kind.is_projective() => format!("{}({d}, {size})", kind.name()),
        _ if kind.is_affine() => {
            gap_permutations(&format!("SemidirectProduct({linear}, {scalars}^{d})"))
        }
        _ => linear,
    }
}

impl Reader<'_> {
    pub(crate) fn linear(
        &mut self,
        kind: Linear,
        d: u64,
        scalars: Scalars,
    ) -> Result<Model, String> {
        if d == 0 {
            return Err("The dimension must be at least 1.".into());
        }
        if kind.is_projective() && !scalars.is_field {
            return Err(format!("{} can be read only over a field.", kind.name()));
        }
        let size = u64::from(scalars.size);
        let title = format!(
            "{}({d},{})",
            kind.name(),
            if scalars.is_field { size.to_string() } else { subscript("ℤ", size) }
        );
        let order = scalars.order(kind, d.min(128) as u32);
        let ring = Limit::check(
            order,
            if d == 1 { order.map_or(0, |order| order.min(size.into()) as u64) } else { 0 },
        )
        .and_then(|()| scalars.ring());
        let over = ring.as_ref().map(ring_description).unwrap_or_default();
        let which =
            if kind.is_special() { "matrices of determinant 1" } else { "invertible matrices" };
        let how = match kind {
            _ if kind.is_projective() => {
                ", up to scalars, as permutations of the points of projective space"
            }
            _ if kind.is_affine() => ", with translations: x ↦ Ax + b is written [A b; 0 1]",
            _ => "",
        };
        let notation = ring.and_then(|ring| self.linear_group(kind, d as usize, ring));
        let description = format!("the {d} × {d} {which} {over}{how}");
        Ok(match notation {
            // GAP has no name for these.
            Ok(notation) if kind.is_affine() => Model::built(title, description, notation),
            _ => Model::new(title, description, gap(kind, d, scalars), notation),
        })
    }

    fn linear_group(&mut self, kind: Linear, d: usize, ring: Ring) -> Result<Notation, Limit> {
        let generators = generators(kind, d, &ring);
        if !kind.is_projective() {
            return Matrices::group(
                ring,
                d + usize::from(kind.is_affine()),
                &generators,
                &mut self.budget,
            );
        }
        let orbit = Orbit::new(ring, d, &generators, true, &mut self.budget)?;
        let generators: Vec<_> =
            generators.iter().filter_map(|matrix| orbit.permutation(matrix)).collect();
        Permutations::group(&generators, orbit.vectors.len() as u32, self.left_to_right())
    }
}
