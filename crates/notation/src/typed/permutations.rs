//! Reads a list of permutations as the group that they generate.

use std::sync::Arc;

use subgroup_constructions::{Limit, Moves, multiply_out};
use subgroup_engine::{MAX_DEGREE, Permutation};
use subgroup_text::counted;

use super::outline::is_cycle;
use super::permutation_list::{
    continuations, edits_at_wraps, generators, joined_at_wraps, points_of_cycles,
};
use crate::elements::{Cycles, WordReader, is_spaced_one_line, mentioned_points, renumber};
use crate::export::gap_group;
use crate::model::Model;
use crate::notation::{Notation, Spelling};
use crate::reader::Reader;
use crate::refusal::Refusal;
use crate::spelling::Permutations;
use crate::syntax::{Bracket, Gap, Kind, Node, Span};
use crate::text::join;

/// Up to here the points that go unmentioned are kept too, so that one-line forms have no gaps.
const FILLED_UP_TO: u32 = 16;
/// More generators than this would not fit a title.
const SHOWN: usize = 12;

/// The points in the order in which they are listed, and their names if they are letters. The
/// letters of the words are changed to act on the points' indices.
fn arrange_points(letters: &mut [Moves], names: &[String]) -> (Vec<u32>, Vec<String>) {
    if !names.is_empty() {
        // By length first, so that x2 comes before x10.
        let key = |name: &String| (name.chars().count(), name.clone());
        let mut sorted = names.to_vec();
        sorted.sort_by_cached_key(key);
        renumber(letters, |point| {
            let own = key(&names[point as usize - 1]);
            sorted.partition_point(|name| key(name) < own) as u32
        });
        return ((1..=names.len() as u32).collect(), sorted);
    }
    let mut points = mentioned_points(letters, &[]);
    if points.last() <= Some(&FILLED_UP_TO) {
        points = (u32::from(points.first() != Some(&0))..=*points.last().unwrap_or(&1)).collect();
    }
    renumber(letters, |point| points.partition_point(|&p| p < point) as u32);
    (points, Vec::new())
}

/// The entries of `(2,1,3)`, if they are all the numbers from 0 or 1 up to their count.
fn images(generator: &Node) -> Option<Vec<u32>> {
    let content = generator.inside(Bracket::Round)?;
    let numbers = content.entries().map(|entry| entry.digits()?.parse().ok());
    let numbers: Vec<u32> = numbers.collect::<Option<_>>()?;
    let mut sorted = numbers.clone();
    sorted.sort_unstable();
    let first = sorted.first().copied().filter(|&first| first <= 1)?;
    let is_whole = sorted.into_iter().eq(first..first + numbers.len() as u32);
    (is_whole && numbers.len() > 2).then_some(numbers)
}

impl Reader<'_> {
    pub(super) fn permutations(&mut self, node: &Node) -> Result<Model, Refusal> {
        let (list, square) = self.without_brackets(node)?;
        let items: Vec<_> = list.items().iter().map(|item| self.without_name(item)).collect();
        let mut generators = generators(self.source, &items);
        let continuations = continuations(&generators);
        let is_wrapped =
            square.is_some_and(|square| self.is_wrapped(square, &generators, &continuations));
        let has_commas = generators.iter().skip(1).any(|x| x.before == Gap::Comma);
        let (new, other_reading) = if is_wrapped {
            (", ", "with a generator on each line")
        } else {
            ("", "with the lines joined")
        };
        let mut edits = edits_at_wraps(&generators, &continuations, new);
        if is_wrapped {
            generators = joined_at_wraps(generators, &continuations);
            edits.retain(|_| !has_commas);
        }
        let model = self.generated_by(node, &generators)?;
        self.edited_alternative(&node.span, &edits, other_reading);
        self.offer_images(node, &generators);
        if model.order() == Some(1) {
            self.offer_cycles(node, &generators);
        }
        if let [only] = &generators[..] {
            self.offer_separate_cycles(only);
        }
        Ok(model)
    }

    /// The value of `a = (1 2)`, which is then defined. Anything else is returned as it is.
    pub(super) fn without_name(&mut self, item: &Node) -> Node {
        let Some((name, value)) = item.assignment() else { return item.clone() };
        self.definitions.define(name, value, true, true);
        // A new line before a name is never a wrap.
        Node { before: item.before.max(Gap::And), ..value.clone() }
    }

    /// The list within any brackets around the whole of it, and those if they are square.
    fn without_brackets<'n>(
        &self,
        node: &'n Node,
    ) -> Result<(&'n Node, Option<&'n Node>), Refusal> {
        let list = node.inside(Bracket::Angle).unwrap_or(node);
        let list = list.inside(Bracket::Curly).unwrap_or(list);
        let numbers = list.entries().filter_map(Node::digits).map(|digits| (digits.len(), digits));
        let text = self.source.slice(&list.span);
        if is_spaced_one_line(list.items()) && !text.contains('\n') && numbers.is_sorted() {
            let message = "This is a list of numbers, with no operation. Put a cycle in round \
                           brackets, or give the modulus, as in {1, 3, 5, 7} mod 8.";
            return Err(self.refuse_for(node, message, &format!("({text})")));
        }
        let is_one_permutation = |content: &Node| {
            let has_rows_or_dots = content.items().iter().any(|item| item.before == Gap::Semicolon)
                || content.entries().any(|entry| entry.digits().is_none());
            is_spaced_one_line(content.items())
                || has_rows_or_dots && is_cycle(self.source, content, &self.definitions)
        };
        Ok(match &list.kind {
            Kind::Bracketed(Bracket::Square, content) if !is_one_permutation(content) => {
                (content, Some(list))
            }
            Kind::Bracketed(Bracket::Round, content)
                if content.items().len() > 1
                    && content.leftmost().inside(Bracket::Round).is_some() =>
            {
                (content, None)
            }
            _ => (list, None),
        })
    }

    /// GAP prints a list in square brackets, and breaks it between cycles onto indented lines.
    fn is_wrapped(&self, square: &Node, generators: &[Node], continuations: &[bool]) -> bool {
        let Some(first) = generators.first() else { return false };
        let opening =
            self.source.text().get(square.span.start..first.span.start).unwrap_or_default();
        let is_indented = |index: usize| {
            self.source.between(&generators[index - 1], &generators[index]).ends_with(' ')
        };
        let has_commas = generators.iter().skip(1).any(|x| x.before == Gap::Comma);
        let is_as_printed = !opening.contains('\n')
            && self.source.slice(&first.span).contains(',')
            && (1..generators.len()).all(|i| continuations[i] && is_indented(i));
        has_commas || is_as_printed
    }

    fn generated_by(&mut self, node: &Node, items: &[Node]) -> Result<Model, Refusal> {
        let mut cycles = Cycles::new(self.source, &[], &[]);
        let mut reader = WordReader::new(self.source, &self.definitions, &mut cycles, self.steps);
        let words: Vec<_> = items.iter().map(|item| reader.word(item)).collect::<Result<_, _>>()?;
        let WordReader { has_conjugates, stacked_exponents, .. } = reader;
        let names = cycles.point_names()?.to_vec();
        let (points, names) = arrange_points(&mut cycles.letters, &names);
        self.remark_on_words(node, has_conjugates, &stacked_exponents);

        let left_to_right = self.left_to_right();
        let degree = points.len() as u32;
        let mut multiply = |left_to_right| -> Result<Vec<Permutation>, Limit> {
            let product =
                |word| multiply_out(word, &cycles.letters, degree, left_to_right, self.steps);
            words.iter().map(product).collect()
        };
        let generators = multiply(left_to_right || self.is_within_function)?;
        if self.is_within_function && generators != multiply(left_to_right)? {
            self.remark("each generator is multiplied out left to right, as in GAP");
        }
        let form = match (cycles.has_cycles, cycles.has_lists) {
            (_, false) => "cycle notation",
            (false, true) => "one-line form",
            (true, true) => "cycles and one-line form",
        };
        let description = format!(
            "the group generated by {} in {form}",
            counted(generators.len(), "permutation")
        );

        let spelling = Permutations { points, names, left_to_right };
        let labels = generators.iter().take(SHOWN).map(|x| spelling.write(&|p| x.image(p)));
        let title = format!(
            "⟨{}{}⟩",
            join(labels, ", "),
            if generators.len() > SHOWN { ", …" } else { "" }
        );
        let gap = gap_group(&generators, Some(&spelling.points));
        let notation = if degree > MAX_DEGREE {
            Err(Limit::Points)
        } else {
            Notation::new(&generators, Arc::new(spelling))
        };
        // The braces of {2,3,1} are around one permutation's images, and make no set.
        let set = node.inside(Bracket::Curly).filter(|list| !is_spaced_one_line(list.items()));
        if let (Ok(notation), Some(_)) = (&notation, set) {
            let listed = generators.iter().map(|x| notation.group.element(x)).collect();
            self.remark_unless_closed(listed, notation.group.order());
        }
        Ok(Model { is_permutation_list: true, ..Model::new(title, description, gap, notation) })
    }

    /// `(2,1,3,4)` may be a list of images, as Python prints one.
    fn offer_images(&mut self, node: &Node, generators: &[Node]) {
        let Some(lists) = generators.iter().map(images).collect::<Option<Vec<_>>>() else { return };
        // A cycle is usually written from its least point.
        let is_unusual = |list: &Vec<u32>| list.iter().min() != list.first();
        if !lists.iter().any(is_unusual) || lists.iter().any(|list| list.len() != lists[0].len()) {
            return;
        }
        let written = join(lists.iter().map(|list| format!("[{}]", join(list, ","))), ", ");
        match lists.len() {
            1 => self.alternative(&node.span, &written, "as a list of images"),
            _ => self.alternative(&node.span, &format!("⟨{written}⟩"), "as lists of images"),
        }
    }

    /// As lists of images `[1,2,3], [1,2]` are both the identity, so they may be cycles.
    pub(super) fn offer_cycles(&mut self, node: &Node, generators: &[Node]) {
        let as_cycle = |generator: &Node| {
            let content = generator.inside(Bracket::Square).unwrap_or(generator);
            let points: Vec<&str> = content.entries().map(Node::digits).collect::<Option<_>>()?;
            let text = points.join(",");
            (text.len() > 1).then(|| (generator.span.clone(), format!("({text})")))
        };
        let edits: Option<Vec<_>> = generators.iter().map(as_cycle).collect();
        self.edited_alternative(&node.span, &edits.unwrap_or_default(), "as cycles");
    }

    /// `(1 2 3) (1 2)` may be two generators.
    fn offer_separate_cycles(&mut self, generator: &Node) {
        let Some(mut points) = points_of_cycles(generator) else { return };
        points.sort_unstable();
        let overlap = points.windows(2).any(|pair| pair[0] == pair[1]);
        let cycles = generator.terms();
        let is_spaced = cycles.iter().skip(1).any(|cycle| cycle.before == Gap::Space);
        let is_cut =
            |pair: &&[Node]| if is_spaced { pair[1].before == Gap::Space } else { overlap };
        let edit = |pair: &[Node]| -> (Span, String) {
            (pair[0].span.end..pair[1].span.start, ", ".into())
        };
        let edits: Vec<_> = cycles.windows(2).filter(is_cut).map(edit).collect();
        self.edited_alternative(&generator.span, &edits, "as separate generators");
    }
}
