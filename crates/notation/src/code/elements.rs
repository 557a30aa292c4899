//! Functions that make elements, numbers and lists.

use subgroup_constructions::Word;

use super::arithmetic::matrix;
use super::calls::{Arguments, wrong_arguments};
use super::dialect::System;
use super::function::{Element, Number};
use super::interpreter::Interpreter;
use super::matrix::{Matrix, Ring, Scalar};
use super::permutation::Mapping;
use super::value::{Evaluated, Group, Value};
use crate::refusal::Refusal;

/// A matrix over `ring`, given by its rows or by all its entries in one list.
pub(super) fn matrix_over(ring: Ring, size: Option<usize>, value: &Value) -> Evaluated {
    let entries = value.items().and_then(|items| items.iter().map(Value::scalar).collect());
    let matrix = match (matrix(value), entries, size) {
        (Some(matrix), _, _) => matrix?,
        (None, Some::<Vec<Scalar>>(entries), Some(size @ 1..)) => {
            Matrix::new(entries.chunks(size).map(<[Scalar]>::to_vec).collect(), ring)?
        }
        _ => return Err(value.expected("a square matrix")),
    };
    if size.is_some_and(|size| matrix.rows.len() != size) {
        return Err(Refusal::new("The matrix does not have the size that is stated."));
    }
    Ok(Value::Matrix(Matrix { ring: ring.join(matrix.ring)?, ..matrix }))
}

/// The generator of a field's units that GAP, Sage and Magma all choose.
fn field_generator(size: u32) -> Value {
    Value::Scalar(Scalar::new(format!("Z({size})"), Ring::Field(size)))
}

fn identity(group: &Group) -> Evaluated {
    if let Some((size, ring)) = group.matrices {
        return Matrix::identity(size, ring).map(Value::Matrix);
    }
    Ok(match group.generators.as_deref() {
        Some([Value::Word(_), ..]) => Value::Word("1".into()),
        _ => Value::Permutation(Mapping::default()),
    })
}

impl Interpreter<'_, '_> {
    /// The generators of a group or a field, in the program's order.
    pub(super) fn generators(&self, value: &Value) -> Result<Vec<Value>, Refusal> {
        if let &Value::Ring(Ring::Field(size)) = value {
            let is_prime = subgroup_engine::is_prime(size);
            let one = Value::Scalar(Scalar::new(1, Ring::Field(size)));
            return Ok(vec![if is_prime { one } else { field_generator(size) }]);
        }
        let group = value.group()?;
        group.generators.clone().filter(|_| group.is_numbered).ok_or_else(|| {
            let program = self.dialect.system;
            Refusal::new(format!(
                "The generators that {program} gives this group are not known here. \
                 Paste them as it prints them."
            ))
        })
    }

    pub(super) fn generator(&self, value: &Value, number: i64) -> Evaluated {
        let generators = self.generators(value)?;
        let index = usize::try_from(number.saturating_sub(self.dialect.first_index)).ok();
        let generator = index.and_then(|index| generators.get(index)).cloned();
        generator.ok_or_else(|| Refusal::new(format!("There is no generator number {number}.")))
    }

    /// Takes `value` as an element of a group or a ring.
    pub(super) fn convert(&mut self, target: &Value, value: Value) -> Evaluated {
        if let (&Value::Ring(ring), Some(scalar)) = (target, value.scalar()) {
            return Ok(Value::Scalar(Scalar { ring: ring.join(scalar.ring)?, ..scalar }));
        }
        let group = target.group()?;
        match (&value, group.matrices, group.generators.as_deref()) {
            (Value::Integer(1), _, _) => identity(group),
            (Value::Word(_), _, _) => Ok(value),
            (_, Some((size, ring)), _) => matrix_over(ring, Some(size), &value),
            // Sage's F([1, -2]) is the first generator times the inverse of the second.
            (Value::List(numbers), _, Some(generators @ [Value::Word(_), ..])) => {
                let mut factors = Vec::new();
                for number in numbers {
                    let number = number.integer()?;
                    if !(1..=generators.len() as u64).contains(&number.unsigned_abs()) {
                        return Err(wrong_arguments());
                    }
                    let letter = Word::Letter(number.unsigned_abs() as usize - 1);
                    factors.push(Word::Power(letter.into(), number.signum()));
                }
                let longest = generators.iter().map(Value::weight).max().unwrap_or(0);
                self.spend(factors.len().saturating_mul(longest))?;
                self.word_in(&Word::Product(factors), generators)
            }
            // Such a list follows the order of the domain, which may be any.
            (Value::List(_), _, _) if !group.is_numbered && value.points().is_some() => {
                let permutation = self.permutation(&value)?;
                let mut moved =
                    group.permutations().into_iter().flatten().flat_map(Mapping::points);
                if moved.any(|point| permutation.points().all(|own| own != point)) {
                    return Err(value.expected("the image of every point from 1"));
                }
                Ok(Value::Permutation(permutation))
            }
            _ => self.permutation(&value).map(Value::Permutation),
        }
    }

    pub(super) fn element_function(&mut self, kind: Element, values: &[Value]) -> Evaluated {
        match (kind, values) {
            (Element::Permutation, [] | [Value::Integer(_), ..]) => {
                self.permutation(&Value::Tuple(values.to_vec())).map(Value::Permutation)
            }
            (Element::Permutation | Element::Cycles, [Value::List(cycles)])
                if cycles.iter().all(|cycle| matches!(cycle, Value::List(_))) =>
            {
                let cycles = cycles.iter().filter_map(Value::items);
                let cycles = cycles.map(|cycle| Value::Tuple(cycle.to_vec())).collect();
                self.permutation(&Value::List(cycles)).map(Value::Permutation)
            }
            // To SymPy a tuple is a list of images, and to Sage a cycle.
            (Element::Permutation, [Value::Tuple(images)])
                if self.dialect.system == System::SymPy
                    && images.iter().any(|image| matches!(image, Value::Integer(0))) =>
            {
                self.permutation(&Value::List(images.clone())).map(Value::Permutation)
            }
            (Element::Permutation, [value]) => self.permutation(value).map(Value::Permutation),
            (Element::Matrix, [before @ .., entries]) => {
                let mut ring = Ring::Exact;
                let mut size = None;
                for value in before {
                    match *value {
                        Value::Representation(_) => {}
                        Value::Ring(given) => ring = ring.join(given)?,
                        _ if size.is_none_or(|size| value.natural() == Ok(size as u64)) => {
                            size = Some(value.small_natural()? as usize);
                        }
                        _ => return Err(Refusal::new("The matrix is not square.")),
                    }
                }
                matrix_over(ring, size, entries)
            }
            (Element::Product, _) => {
                let factors = values.iter().map(|value| self.permutation(value));
                let factors = factors.collect::<Result<Vec<_>, _>>()?;
                self.multiply_permutations(&factors).map(Value::Permutation)
            }
            (Element::Inverse, [value]) => self.power(value.clone(), -1),
            (Element::Power, [value, exponent]) => self.power(value.clone(), exponent.integer()?),
            (Element::Commutator, [_, _]) => self.commutator(values.to_vec()),
            (Element::Identity, [Value::Ring(ring)]) => Ok(Value::Scalar(Scalar::new(1, *ring))),
            (Element::Identity, [Value::Group(group)]) => identity(group),
            (Element::Generators, [value]) => {
                self.effects.asked = value.group().ok().cloned();
                Ok(self.generators(value).map_or(Value::Answer, Value::List))
            }
            (Element::Generator, [value]) => self.generator(value, 0),
            (Element::Generator, [value, number]) => self.generator(value, number.integer()?),
            (Element::BindGenerators, [value]) => {
                for generator in self.generators(value)? {
                    let Value::Word(name) = &generator else { return Err(wrong_arguments()) };
                    self.set(name, Ok(generator.clone()));
                }
                Ok(Value::Answer)
            }
            _ => Err(wrong_arguments()),
        }
    }

    pub(super) fn number_function(&mut self, kind: Number, arguments: &Arguments) -> Evaluated {
        let exact = |text: String| Ok(Value::Scalar(Scalar::new(text, Ring::Exact)));
        match (kind, &arguments.values[..]) {
            (Number::Field, [prime, Value::Integer(degree)]) => {
                let size = self.power(prime.clone(), *degree)?;
                self.field(&size, None)
            }
            (Number::Field, [size]) => {
                self.field(size, arguments.option("name").or(arguments.option("names")))
            }
            (Number::Field, [size, name]) => self.field(size, Some(name)),
            (Number::Residues, []) => Ok(Value::Ring(Ring::Exact)),
            (Number::Residues, [modulus]) => {
                Ok(Value::Ring(Ring::Residues(modulus.small_natural()?)))
            }
            (Number::Residue, [residue, modulus]) => {
                let ring = Ring::Residues(modulus.small_natural()?);
                Ok(Value::Scalar(Scalar::new(residue.integer()?, ring)))
            }
            (Number::FieldGenerator, [size]) => {
                let size = size.small_natural()?;
                self.spend(size.isqrt() as usize)?;
                Ring::field(size).map(|_| field_generator(size))
            }
            (Number::RootOfUnity, [order]) => exact(format!("E({})", order.natural()?)),
            (Number::SquareRoot, [square]) => {
                let scalar = square.scalar().ok_or_else(wrong_arguments)?;
                exact(format!("sqrt({})", scalar.text))
            }
            (Number::Range, [end]) => self.range(0, end.integer()?),
            (Number::Range, [first, end]) => self.range(first.integer()?, end.integer()?),
            (Number::List, [Value::List(items) | Value::Tuple(items)]) => {
                Ok(Value::List(items.clone()))
            }
            (Number::List, [value]) => {
                self.effects.asked = value.group().ok().cloned().or(self.effects.asked.take());
                Ok(Value::Answer)
            }
            (Number::Tuple, [Value::List(items)]) => Ok(Value::Tuple(items.clone())),
            (Number::Concatenation, lists @ [_, _, ..]) => {
                let lists = lists.iter().map(|list| match list {
                    Value::List(items) => Ok(items.as_slice()),
                    _ => Err(list.expected("a list")),
                });
                Ok(Value::List(lists.collect::<Result<Vec<_>, _>>()?.concat()))
            }
            _ => Err(wrong_arguments()),
        }
    }

    fn field(&mut self, size: &Value, name: Option<&Value>) -> Evaluated {
        let size = size.small_natural()?;
        self.spend(size.isqrt() as usize)?;
        let ring = Ring::field(size)?;
        let name = match name {
            Some(Value::Text(name)) => name.as_str(),
            Some(other) => return Err(other.expected("the name of the field's generator")),
            None => "a",
        };
        if !subgroup_engine::is_prime(size) {
            self.set_if_unused(name, field_generator(size));
        }
        Ok(Value::Ring(ring))
    }
}
