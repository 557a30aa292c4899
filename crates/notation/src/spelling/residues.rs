//! Elements written as integers modulo n, under addition or multiplication.

use std::sync::Arc;

use subgroup_constructions::{Cyclic, Limit, Units};

use crate::notation::{Images, Notation, Read, Spelling};
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Kind, Node, Source};

/// The subgroup of ℤₙ that `generators` generate.
pub(crate) fn residues(n: u64, generators: &[u32]) -> Result<Notation, Limit> {
    let cyclic = Cyclic::new(n)?;
    let generators: Vec<_> = generators.iter().map(|&k| cyclic.element(k)).collect();
    Notation::new(&generators, Arc::new(cyclic))
}

pub(crate) fn unit_group(units: Units) -> Result<Notation, Limit> {
    Notation::new(&units.generators(), Arc::new(units))
}

/// Reads `5`, `-1` or `[5]`.
fn residue(source: Source, node: &Node, modulus: u32) -> Result<u32, Refusal> {
    let integer = source.integer(node.inside(Bracket::Square).unwrap_or(node))?;
    Ok(integer.rem_euclid(modulus.into()) as u32)
}

impl Spelling for Cyclic {
    fn write(&self, x: Images) -> String {
        self.residue(x).to_string()
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        // Those who write Cₙ multiplicatively call its generator a or g.
        let is_generator = |node: &Node| matches!(node.name(), Some("a" | "g"));
        let k = match &node.kind {
            Kind::Power(base, exponent) if is_generator(base) => {
                residue(source, exponent, self.modulus())?
            }
            _ if is_generator(node) => 1 % self.modulus(),
            _ => residue(source, node, self.modulus())?,
        };
        Ok(Some(self.element(k)))
    }

    fn is_additive(&self) -> bool {
        true
    }
}

impl Spelling for Units {
    fn write(&self, x: Images) -> String {
        self.residue(x).to_string()
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        Ok(self.element(residue(source, node, self.modulus())?))
    }
}
