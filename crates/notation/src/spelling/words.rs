//! Elements written as words: the shortest in a presentation's generators, or of the form aⁱbʲ.

use std::sync::Arc;

use subgroup_constructions::{Limit, Metacyclic, Presented};

use crate::elements::read_word;
use crate::notation::{Images, Notation, Read, Spelling};
use crate::syntax::{Node, Source};
use crate::text::{is_letter, join, power, prettify};

struct ShortestWords {
    names: Vec<String>,
    /// The names as they are printed.
    letters: Vec<String>,
    presented: Presented,
}

pub(crate) fn shortest_words(names: &[&str], presented: Presented) -> Result<Notation, Limit> {
    let generators = presented.generators().to_vec();
    let letters = names.iter().map(|name| prettify(name)).collect();
    let names = names.iter().map(|&name| name.into()).collect();
    Notation::new(&generators, Arc::new(ShortestWords { names, letters, presented }))
}

impl Spelling for ShortestWords {
    fn write(&self, x: Images) -> String {
        let word = self.presented.word(x);
        if word.is_empty() {
            return if self.names.iter().any(|name| name == "e") { "1" } else { "e" }.into();
        }
        let has_long_name = self.names.iter().any(|name| name.chars().skip(1).any(is_letter));
        let powers =
            word.iter().map(|&(index, exponent)| power(&self.letters[index], exponent.into()));
        join(powers, if has_long_name { "·" } else { "" })
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        let names: Vec<&str> = self.names.iter().map(String::as_str).collect();
        read_word(source, node, &names, &|i| self.presented.generators()[i].clone()).map(Some)
    }
}

struct MetacyclicWords {
    names: [&'static str; 2],
    group: Metacyclic,
}

/// ⟨a, b | aᵐ = 1, bⁿ = aᵗ, bab⁻¹ = aᵏ⟩, with these names for a and b.
pub(crate) fn metacyclic_words(
    names: [&'static str; 2],
    [m, n, k, t]: [u64; 4],
) -> Result<Notation, Limit> {
    let group = Metacyclic::new(m, n, k, t)?;
    let generators = group.generators().clone();
    Notation::new(&generators, Arc::new(MetacyclicWords { names, group }))
}

impl Spelling for MetacyclicWords {
    fn write(&self, x: Images) -> String {
        match self.group.exponents(x) {
            (0, 0) => "e".into(),
            (i, j) => power(self.names[0], i.into()) + &power(self.names[1], j.into()),
        }
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        read_word(source, node, &self.names, &|i| self.group.generators()[i].clone()).map(Some)
    }
}
