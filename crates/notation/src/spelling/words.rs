//! Elements written as shortest words in the generators.

use std::sync::Arc;

use subgroup_engine::Permutation;

use super::{Images, Read, Regular, Spelling};
use crate::Notation;
use crate::algebra::{inverted, permutation};
use crate::limits::Limit;
use crate::text::{Source, is_letter, join, power, prettify};
use crate::typed::read_word;

/// The group acts on itself, with its elements in the order of their words.
struct Words {
    names: Vec<String>,
    generators: Vec<Permutation>,
    /// The last power in each element's word.
    endings: Vec<Ending>,
}

#[derive(Clone, Copy, Default)]
struct Ending {
    /// The element that the rest of the word spells.
    stem: u32,
    generator: usize,
    exponent: u32,
}

/// The group whose generators multiply its elements on the right as `columns` say, 0 being the identity.
pub(crate) fn shortest_words(names: &[&str], columns: &[Vec<u32>]) -> Result<Notation, Limit> {
    let size = columns.first().map_or(1, Vec::len);
    let generators = columns.iter().map(|column| permutation(size as u32, &|p| column[p as usize]));
    let right = Regular::new(generators.collect(), size);
    let places = inverted(&right.order);
    let mut endings = vec![Ending::default()];
    for &x in &right.order[1..] {
        let (generator, from) = right.steps[x as usize];
        let (stem, last) = (places[from as usize], endings[places[from as usize] as usize]);
        let is_repeat = stem != 0 && last.generator == generator;
        endings.push(if is_repeat {
            Ending { exponent: last.exponent + 1, ..last }
        } else {
            Ending { stem, generator, exponent: 1 }
        });
    }
    let renumbered = |s: &Permutation| {
        permutation(size as u32, &|p| places[s.image(right.order[p as usize]) as usize])
    };
    let generators: Vec<_> = right.mirrored().generators.iter().map(renumbered).collect();
    let names = names.iter().map(|&name| name.into()).collect();
    Notation::new(&generators.clone(), Arc::new(Words { names, generators, endings }))
}

impl Spelling for Words {
    fn write(&self, x: Images) -> String {
        let mut powers = Vec::new();
        let mut element = x(0);
        while element != 0 {
            let Ending { stem, generator, exponent } = self.endings[element as usize];
            powers.push(power(&prettify(&self.names[generator]), exponent.into()));
            element = stem;
        }
        if powers.is_empty() {
            return if self.names.iter().any(|name| name == "e") { "1" } else { "e" }.into();
        }
        let has_long_name = self.names.iter().any(|name| name.chars().skip(1).any(is_letter));
        join(powers.iter().rev(), if has_long_name { "·" } else { "" })
    }

    fn read(&self, source: &Source, text: &str) -> Read {
        let names: Vec<&str> = self.names.iter().map(String::as_str).collect();
        read_word(source, text, &names, &|i| self.generators[i].clone()).map(Some)
    }
}
