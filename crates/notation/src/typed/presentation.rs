//! Reads generators and relations.

use super::Reader;
use super::words::{Names, WordReader};
use crate::Refusal;
use crate::algebra::{FreeGroup, Word, enumerate_cosets};
use crate::export::gap_permutations;
use crate::limits::{Limit, MAX_RANK};
use crate::model::Model;
use crate::spelling::{is_identity_name, shortest_words};
use crate::text::{
    counted, inside, is_letter, is_number, join, pieces, prettify, split, take_name, top_level,
};

/// The two halves of `a, b | a², b³`, where a colon or a semicolon may stand for the bar.
pub(super) fn presentation_parts(text: &str) -> Option<(&str, &str)> {
    let is_soft_bar =
        |&(at, c): &(usize, char)| matches!(c, ':' | ';') && !text[at + 1..].starts_with('=');
    let is_names = |&(at, _): &(usize, char)| {
        text.starts_with(is_letter) && !text[..at].contains(['=', '(', '['])
    };
    let (at, _) = top_level(text)
        .find(|&(_, c)| c == '|')
        .or_else(|| top_level(text).find(is_soft_bar).filter(is_names))?;
    Some((text[..at].trim_ascii(), text[at + 1..].trim_ascii()))
}

impl<'a> Reader<'a> {
    pub(super) fn presentation(
        &mut self,
        text: &'a str,
        generators: &'a str,
        relations: &'a str,
    ) -> Result<Model, Refusal> {
        let names = pieces(generators, " ,\n");
        self.check_names(generators, &names)?;
        self.presented(text, &names, None, relations)
    }

    /// GAP's and Sage's `F / [relators]`, if `free` is a free group.
    pub(super) fn free_quotient(
        &mut self,
        text: &'a str,
        free: &'a str,
        relators: &'a str,
    ) -> Option<Result<Model, Refusal>> {
        let value = self.script.resolve(free);
        let list = inside(
            value.strip_prefix("FreeGroup").or(value.strip_prefix('.'))?.trim_ascii(),
            "(<",
        )?;
        let relators = self.script.resolve(relators);
        let rank = list.parse().ok().filter(|&rank| rank <= MAX_RANK as u64);
        let numbered: Vec<String> = (1..=rank.unwrap_or(0)).map(|i| format!("f{i}")).collect();
        let mut names = pieces(list, " ,\n'\"[]");
        names.retain(|name| !is_number(name));
        if let Err(refusal) = self.check_names(list, &names) {
            return Some(Err(refusal));
        }
        names.extend(numbered.iter().map(String::as_str));
        // Sage numbers the generators from 0, so F.1 is read only in GAP.
        let free = self.source.text().contains(":=").then_some(free);
        Some(self.presented(text, &names, free, inside(relators, "[(<").unwrap_or(relators)))
    }

    fn check_names(&self, list: &str, names: &[&str]) -> Result<(), Refusal> {
        if names.len() > MAX_RANK {
            return Err(self
                .source
                .refuse(list, format!("This is past the limit of {MAX_RANK} generators.")));
        }
        for (i, &name) in names.iter().enumerate() {
            let is_same = |other: &&str| other.replace('_', "") == name.replace('_', "");
            let fault = if !take_name(name).1.is_empty()
                || name.ends_with('_')
                || name.contains("__")
                || name.len() > 30
            {
                "cannot name a generator. Use a letter, with a number after it if need be"
            } else if names[..i].iter().any(is_same) {
                "is among the generators twice"
            } else {
                continue;
            };
            return Err(self.source.refuse(name, format!("{} {fault}.", self.source.quote(name))));
        }
        Ok(())
    }

    fn presented(
        &mut self,
        text: &'a str,
        names: &[&str],
        free: Option<&'a str>,
        relations: &'a str,
    ) -> Result<Model, Refusal> {
        let relators = self.relators(names, free, relations)?;
        let free = self.define_in_gap("F", &format!("FreeGroup({})", names.len()));
        let gap = gap_permutations(&format!(
            "{free} / [{}]",
            join(relators.iter().map(|word| word.gap(&free)), ", ")
        ));
        if relators.len() < names.len() {
            return Err(self
                .source
                .refuse(text, "This group is infinite: it has fewer relations than generators."));
        }
        if relations.contains('[')
            || relations.split('^').skip(1).any(|exponent| exponent.starts_with(is_letter))
        {
            self.remark("[x, y] is x⁻¹y⁻¹xy and xʸ is y⁻¹xy");
        }
        let reduced: Result<Vec<_>, Limit> =
            relators.iter().map(|word| FreeGroup::reduce(word, &mut self.budget)).collect();
        let columns = reduced
            .map_err(|_| Limit::Cosets)
            .and_then(|reduced| enumerate_cosets(names.len(), &reduced, &mut self.budget));
        let title = format!("<{} | {}>", join(names, ", "), join(split(relations, ",;\n"), ", "));
        let description = format!(
            "the group with {} and {}",
            counted(names.len(), "generator"),
            counted(relators.len(), "relation")
        );
        Ok(Model::new(
            prettify(&title.replace('*', "")),
            description,
            gap,
            columns.and_then(|columns| shortest_words(names, &columns)),
        ))
    }

    /// A chain x = y = z gives a relator for each sign, and a word alone equals the identity.
    fn relators(
        &mut self,
        names: &[&str],
        free: Option<&'a str>,
        relations: &'a str,
    ) -> Result<Vec<Word>, Refusal> {
        self.budget.spend(relations.len() * names.len())?;
        let mut alphabet = Names::new(self.source, names);
        alphabet.free_group = free;
        let mut reader = WordReader::new(self.source, self.script, &mut alphabet, &mut self.budget);
        let mut relators = Vec::new();
        for relation in relations_in(relations) {
            let sides: Vec<&str> = relation.split('=').map(str::trim_ascii).collect();
            let is_identity = |side: &&str| {
                is_identity_name(side) && !names.iter().any(|name| side.contains(name))
            };
            if sides.len() == 1 || sides.iter().any(is_identity) {
                for side in sides.into_iter().filter(|side| !is_identity(side)) {
                    relators.push(reader.word(side)?);
                }
            } else {
                for pair in sides.windows(2) {
                    relators.push(Word::Product(vec![
                        reader.word(pair[0])?,
                        reader.word(pair[1])?.inverse(),
                    ]));
                }
            }
        }
        Ok(relators)
    }
}

/// A new line parts two relations, unless a sign on either side of it joins them.
fn relations_in(text: &str) -> Vec<&str> {
    let mut relations = Vec::new();
    for piece in split(text, ",;")
        .into_iter()
        .flat_map(|piece| piece.trim_start_matches("and ").split(" and "))
    {
        let mut start = 0;
        for (at, _) in top_level(piece).filter(|&(_, c)| c == '\n') {
            if !piece[..at].ends_with(['=', '*', '^'])
                && !piece[at + 1..].starts_with(['=', '*', '^'])
            {
                relations.push(&piece[start..at]);
                start = at + 1;
            }
        }
        relations.push(&piece[start..]);
    }
    relations
}
