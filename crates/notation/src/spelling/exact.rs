//! Elements written as exact numbers, or as matrices of them.

use std::sync::Arc;

use subgroup_constructions::{Cyclotomic, ExactGroup, Limit, Matrix, Quaternion, Steps};

use super::matrices::{is_minus_identity, scalar_matrix, write_rows};
use crate::elements::{Exact, read_matrix, read_scalar, write_complex, write_quaternion};
use crate::notation::{Images, Notation, Read, Spelling};
use crate::refusal::Refusal;
use crate::syntax::{Node, Source};

struct ExactMatrices {
    group: ExactGroup,
    dimension: usize,
}

struct ExactNumbers(ExactGroup);

pub(crate) fn exact_matrices(group: ExactGroup, dimension: usize) -> Result<Notation, Limit> {
    let generators = group.generators().to_vec();
    Notation::new(&generators, Arc::new(ExactMatrices { group, dimension }))
}

pub(crate) fn exact_numbers(group: ExactGroup) -> Result<Notation, Limit> {
    let generators = group.generators().to_vec();
    Notation::new(&generators, Arc::new(ExactNumbers(group)))
}

pub(crate) fn write_exact_matrix(matrix: &Matrix<Cyclotomic>) -> String {
    write_rows(matrix, write_complex)
}

pub(crate) fn read_exact_matrix(
    source: Source,
    node: &Node,
    steps: &mut Steps,
) -> Result<Matrix<Cyclotomic>, Refusal> {
    let matrix = read_matrix(source, node, &mut Exact(steps))?;
    let rows = matrix.rows.iter().map(|row| row.iter().map(|entry| entry.complex()).collect());
    let rows: Result<_, &str> = rows.collect();
    Ok(Matrix { rows: rows.map_err(|message| source.refuse(&node.span, message))? })
}

pub(crate) fn read_exact_number(
    source: Source,
    node: &Node,
    steps: &mut Steps,
) -> Result<Quaternion, Refusal> {
    let value = read_scalar(source, node, &mut Exact(steps))?;
    value.quaternion().map_err(|message| source.refuse(&node.span, message))
}

impl Spelling for ExactMatrices {
    fn write(&self, x: Images) -> String {
        write_exact_matrix(&self.group.matrix(x))
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        let matrix = if is_minus_identity(node) {
            scalar_matrix(self.dimension, &Cyclotomic::from(-1), &Cyclotomic::from(0))
        } else {
            read_exact_matrix(source, node, &mut Steps::default())?
        };
        Ok(self.group.permutation(&matrix))
    }

    fn ring_name(&self) -> Option<String> {
        Some("over the complex numbers".into())
    }
}

impl Spelling for ExactNumbers {
    fn write(&self, x: Images) -> String {
        write_quaternion(&self.0.number(x))
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        Ok(self.0.permutation(&read_exact_number(source, node, &mut Steps::default())?.matrix()))
    }

    fn ring_name(&self) -> Option<String> {
        Some("the quaternions".into())
    }
}
