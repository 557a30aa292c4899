//! Reads generators and relations.

use subgroup_constructions::{MAX_RANK, Presented, Word};
use subgroup_text::counted;

use crate::elements::{Generators, WordReader, cycle_entries};
use crate::export::{gap_permutations, gap_word};
use crate::model::Model;
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::spelling::shortest_words;
use crate::syntax::{Gap, Kind, Node, Operator, Span};
use crate::text::{is_identity_name, is_letter, join, prettify};

/// The two halves of `a, b | a², b³`, where a colon or a semicolon may stand for the bar.
pub(super) fn presentation_parts(content: &Node) -> Option<(&[Node], &[Node])> {
    if let Some((generators, relations)) = content.binary(Operator::Bar) {
        return Some((generators.items(), relations.items()));
    }
    let (generators, relations) = match content.binary(Operator::Colon) {
        Some((generators, relations)) => (generators.items(), relations.items()),
        None => {
            let items = content.items();
            items.split_at((1..items.len()).find(|&i| items[i].before == Gap::Semicolon)?)
        }
    };
    let are_names = generators.iter().flat_map(Node::terms).all(|name| name.name().is_some());
    (are_names && !generators.is_empty()).then_some((generators, relations))
}

/// The sides of `x = y = z`. A word alone is its own only side.
fn sides(relation: &Node) -> Vec<&Node> {
    match &relation.kind {
        Kind::Chain(_, links) if links.iter().all(|link| link.operator == Operator::Equals) => {
            relation.children()
        }
        _ => vec![relation],
    }
}

fn is_identity(side: &Node, names: &[&str]) -> bool {
    side.digits() == Some("1")
        || side.name().is_some_and(|word| {
            is_identity_name(word) && !names.iter().any(|name| word.contains(name))
        })
}

/// The spaces of `a^4=1 b^2=1` that stand for commas.
fn missing_commas(relations: &[Node], names: &[&str]) -> Vec<(Span, String)> {
    let mut edits = Vec::new();
    for relation in relations {
        for mut side in sides(relation).into_iter().skip(1) {
            while let Kind::Chain(first, _) = &side.kind {
                side = first;
            }
            if let [first, second, ..] = side.terms()
                && is_identity(first, names)
                && second.before == Gap::Space
            {
                edits.push((first.span.end..second.span.start, ", ".into()));
            }
        }
    }
    edits
}

impl Reader<'_> {
    /// `content` is `node` without its brackets.
    pub(super) fn presentation(&mut self, node: &Node, content: &Node) -> Result<Model, Refusal> {
        let Some((generators, relations)) = presentation_parts(content) else {
            return Err(self.refuse(node, "A presentation has one bar, as in <a | a^4>."));
        };
        if generators.is_empty() && node.span == content.span {
            return Err(
                self.refuse(node, "A presentation starts with its generators, as in <a | a^4>.")
            );
        }
        let generators = cycle_entries(self.source, generators);
        let names = self.generator_names(node, &generators)?;
        let edits = missing_commas(relations, &names);
        if let Some((gap, _)) = edits.first() {
            let refusal = self.source.refuse(gap, "A comma is missing between two relations.");
            return Err(refusal.suggest(self.source.offer_edited(&node.span, &edits, "")));
        }
        let relators = self.relators(node, &names, relations)?;
        if relators.len() < names.len() {
            return Err(self
                .refuse(node, "This group is infinite: it has fewer relations than generators."));
        }
        let free = self.define_in_gap("F", &format!("FreeGroup({})", names.len()));
        let words = join(relators.iter().map(|word| gap_word(word, &free)), ", ");
        let written = relations.iter().take(100).map(|relation| self.source.slice(&relation.span));
        let title = prettify(&format!("<{} | {}>", join(&names, ", "), join(written, ", ")));
        let description = format!(
            "the group with {} and {}",
            counted(names.len(), "generator"),
            counted(relators.len(), "relation")
        );
        let presented = Presented::new(names.len(), &relators, self.steps);
        Ok(Model::new(
            title.replace(['*', '·', '∘'], ""),
            description,
            gap_permutations(&format!("{free} / [{words}]")),
            presented.and_then(|presented| shortest_words(&names, presented)),
        ))
    }

    fn generator_names<'n>(
        &self,
        node: &Node,
        generators: &'n [Node],
    ) -> Result<Vec<&'n str>, Refusal> {
        if generators.len() > MAX_RANK {
            return Err(
                self.refuse(node, format!("This is past the limit of {MAX_RANK} generators."))
            );
        }
        let mut names: Vec<&str> = Vec::new();
        for generator in generators {
            let is_fit = |name: &&str| {
                name.starts_with(is_letter)
                    && !name.ends_with('_')
                    && !name.contains("__")
                    && !name.contains(['?', '+', '-'])
                    && name.len() <= 30
            };
            let fault = match generator.name().filter(is_fit) {
                None => "cannot name a generator. Use a letter, with a number after it if need be",
                Some(name)
                    if names
                        .iter()
                        .any(|other| other.replace('_', "") == name.replace('_', "")) =>
                {
                    "is among the generators twice"
                }
                Some(name) => {
                    names.push(name);
                    continue;
                }
            };
            return Err(
                self.refuse(generator, format!("{} {fault}.", self.source.quote(&generator.span)))
            );
        }
        Ok(names)
    }

    /// A chain x = y = z gives a relator for each sign, and a word alone equals the identity.
    fn relators(
        &mut self,
        node: &Node,
        names: &[&str],
        relations: &[Node],
    ) -> Result<Vec<Word>, Refusal> {
        self.steps.spend(node.span.len() * names.len())?;
        let mut alphabet = Generators::new(self.source, names);
        let mut reader = WordReader::new(self.source, &self.definitions, &mut alphabet, self.steps);
        let mut relators = Vec::new();
        for relation in relations {
            let sides = sides(relation);
            if sides.len() == 1 || sides.iter().any(|side| is_identity(side, names)) {
                for side in sides.into_iter().filter(|side| !is_identity(side, names)) {
                    relators.push(reader.word(side)?);
                }
                continue;
            }
            let words: Vec<_> =
                sides.iter().map(|side| reader.word(side)).collect::<Result<_, _>>()?;
            for pair in words.windows(2) {
                relators.push(Word::Product(vec![pair[0].clone(), pair[1].clone().inverse()]));
            }
        }
        let WordReader { has_conjugates, stacked_exponents, .. } = reader;
        self.remark_on_words(node, has_conjugates, &stacked_exponents);
        Ok(relators)
    }

    pub(super) fn remark_on_words(
        &mut self,
        node: &Node,
        has_conjugates: bool,
        stacked: &[(Span, String)],
    ) {
        if has_conjugates {
            self.remark("[x, y] is x⁻¹y⁻¹xy and xʸ is y⁻¹xy");
        }
        if !stacked.is_empty() {
            self.remark("x^m^n is (x^m)^n");
            self.edited_alternative(&node.span, stacked, "with a power as the exponent");
        }
    }
}
