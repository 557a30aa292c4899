//! Reads a list of permutations as the group that they generate, and a single one as an element.

use std::sync::Arc;

use subgroup_engine::{MAX_DEGREE, Permutation};

use super::Reader;
use super::cycles::Cycles;
use super::script::{Script, assignment};
use super::words::WordReader;
use crate::algebra::{Moves, Word, distinct, multiply_out};
use crate::export::gap_group;
use crate::limits::{Budget, Limit};
use crate::model::Model;
use crate::spelling::{Permutations, Read, Spelling, is_identity_name};
use crate::text::{
    Source, counted, inside, is_among, is_number, join, pieces, split, take_name, top_level,
};
use crate::{Notation, Refusal};

/// Up to here the points that go unmentioned are kept too, so that one-line forms have no gaps.
const FILLED_UP_TO: u32 = 16;
/// More generators than this would not fit a title.
const SHOWN: usize = 12;

pub(super) fn starts_like_permutations(text: &str) -> bool {
    let text = text.trim_start_matches(['(', '[', '{', '<', '\'', '"', ' ', '\n']);
    let (name, rest) = take_name(text);
    match rest.trim_ascii_start().bytes().next() {
        Some(next) if name.is_empty() => next.is_ascii_digit() || b")]".contains(&next),
        Some(b'[' | b'(') => is_among(name, "p Permutation PermList"),
        Some(b',') => is_identity_name(name),
        _ => false,
    }
}

/// Whether `2 3 1` is one permutation. The other case is `231 213`.
fn is_spaced_one_line(text: &str) -> bool {
    let entries = pieces(text, " ,\n");
    let is_point = |entry: &&str| is_number(entry);
    entries.len() > 1
        && entries.iter().all(is_point)
        && entries.iter().filter(|entry| entry.len() == 1).count() > 1
}

/// Cuts a list into its permutations.
fn items(list: &str, is_code: bool) -> Vec<&str> {
    // GAP wraps long lines anywhere.
    let separators = if is_code { ";" } else { ";\n" };
    let mut items = Vec::new();
    for line in split(list, separators).into_iter().flat_map(|line| line.split(" and ")) {
        if is_spaced_one_line(line)
            && !(line.contains(',') && line.split(',').all(is_spaced_one_line))
        {
            items.push(line);
            continue;
        }
        for item in split(line, ",") {
            let item = assignment(item).map_or(item, |(_, value)| value);
            let is_several = !item.contains(['(', '*', '^', '/'])
                && !item.contains("p [")
                && !is_spaced_one_line(item);
            if is_several { items.extend(split(item, " \n")) } else { items.push(item) }
        }
    }
    items
}

fn read_item<'a>(
    source: &'a Source<'a>,
    script: &Script<'a>,
    cycles: &mut Cycles<'a, '_>,
    item: &'a str,
    budget: &mut Budget,
) -> Result<Word, Refusal> {
    if is_spaced_one_line(item) {
        return cycles.list(item);
    }
    cycles.survey(script.resolve(item));
    WordReader::new(source, script, cycles, budget).word(item)
}

/// Renames the points of `letters` by their places in `points`.
fn renumber(letters: &mut [Moves], points: &[u32]) {
    let place = |name| points.partition_point(|&point| point < name) as u32;
    letters.iter_mut().flatten().for_each(|pair| *pair = (place(pair.0), place(pair.1)));
}

fn mentioned(letters: &[Moves]) -> Vec<u32> {
    letters.iter().flatten().map(|pair| pair.0).collect()
}

/// Reads an element of a group on `points`.
pub(crate) fn read_permutation(
    source: &Source,
    text: &str,
    points: &[u32],
    left_to_right: bool,
) -> Read {
    let (mut cycles, mut budget) = (Cycles::new(source, points, false), Budget::default());
    let word = read_item(source, &Script::default(), &mut cycles, text, &mut budget)?;
    // A product may pass through other points and still end in the group.
    let all = distinct(&[points, &mentioned(&cycles.letters)].concat());
    renumber(&mut cycles.letters, &all);
    let x = multiply_out(&word, &cycles.letters, all.len() as u32, left_to_right, &mut budget)?;
    let place = |list: &[u32], name| list.binary_search(&name).ok().map(|place| place as u32);
    if (0..x.degree()).any(|p| x.image(p) != p && place(points, all[p as usize]).is_none()) {
        return Ok(None);
    }
    let images =
        points.iter().map(|&name| place(points, all[x.image(place(&all, name)?) as usize]));
    Ok(images.collect::<Option<_>>().and_then(Permutation::from_images))
}

impl<'a> Reader<'a> {
    pub(super) fn permutations(&mut self, text: &'a str, is_code: bool) -> Result<Model, Refusal> {
        let items = items(self.unwrap_list(text)?, is_code);
        let mut cycles = Cycles::new(self.source, &[], is_code);
        let mut words = Vec::new();
        for &item in &items {
            words.push(read_item(self.source, self.script, &mut cycles, item, &mut self.budget)?);
        }
        let mut points = distinct(&mentioned(&cycles.letters));
        if points.last() <= Some(&FILLED_UP_TO) {
            points =
                (u32::from(points.first() != Some(&0))..=*points.last().unwrap_or(&1)).collect();
        }
        renumber(&mut cycles.letters, &points);

        let left_to_right = self.left_to_right();
        let (mut generators, mut has_gap_product) = (Vec::new(), false);
        for word in &words {
            let mut product = |left_to_right| {
                multiply_out(
                    word,
                    &cycles.letters,
                    points.len() as u32,
                    left_to_right,
                    &mut self.budget,
                )
            };
            let generator = product(left_to_right || is_code)?;
            has_gap_product |= is_code && !left_to_right && generator != product(false)?;
            generators.push(generator);
        }
        self.offer_other_readings(&items, is_code);

        let form = match (cycles.has_cycles, cycles.has_lists) {
            (_, false) => "cycle notation",
            (false, true) => "one-line form",
            (true, true) => "cycles and one-line form",
        };
        let aside =
            if has_gap_product { ", each multiplied out left to right as in GAP" } else { "" };
        let description = format!(
            "the group generated by {} in {form}{aside}",
            counted(generators.len(), "permutation")
        );
        Ok(generated_by(&generators, Permutations { points, left_to_right }, description))
    }

    /// Takes off the brackets around a whole list.
    fn unwrap_list(&self, text: &'a str) -> Result<&'a str, Refusal> {
        let list = inside(text, "<{").unwrap_or(text);
        if is_spaced_one_line(list)
            && !list.contains('\n')
            && pieces(list, " ,").is_sorted_by_key(|point| (point.len(), *point))
        {
            let message = "This is a list of numbers, with no operation. Put a cycle in round brackets, or name \
                           the group that the numbers lie in, as in ⟨3, 5⟩ in U(8).";
            return Err(self.source.refuse(text, message).suggest(self.source.offer(
                text,
                &format!("({})", self.source.original(list)),
                "",
            )));
        }
        let is_one = |content: &str| {
            let is_numeric = content.bytes().all(|b| {
                b.is_ascii_digit()
                    || b" ,;.-
"
                    .contains(&b)
            });
            is_spaced_one_line(content) || is_numeric && content.contains([';', '.', '-'])
        };
        Ok(inside(list, "[").filter(|content| !is_one(content)).unwrap_or(list))
    }

    /// `(2,1,3,4)` may be a list of images, and `(1 2 3) (1 2)` two generators.
    fn offer_other_readings(&mut self, items: &[&'a str], is_code: bool) {
        let ([item], false) = (items, is_code) else { return };
        let numbers: Vec<u32> =
            pieces(item, "() ,").iter().filter_map(|point| point.parse().ok()).collect();
        let sorted = distinct(&numbers);
        if let Some(content) =
            inside(item, "(").filter(|content| !content.contains([';', '\n', '(']))
        {
            if sorted.len() > 2
                && numbers[0] != 1
                && sorted.iter().copied().eq(1..=sorted.len() as u32)
            {
                self.alternative(item, &format!("[{content}]"), "as a list of images");
            }
        } else if item.starts_with('(') && top_level(item).all(|(_, c)| "() ".contains(c)) {
            let is_compact = !item.contains(|c| ", ".contains(c));
            let overlap = sorted.len() < numbers.len()
                || is_compact && ('0'..='9').any(|digit| item.matches(digit).count() > 1);
            if item.contains(") (") || overlap {
                let cut = if item.contains(") (") { ") (" } else { ")(" };
                self.alternative(item, &item.replace(cut, "), ("), "as separate generators");
            }
        }
    }
}

fn generated_by(generators: &[Permutation], spelling: Permutations, description: String) -> Model {
    let labels = generators.iter().take(SHOWN).map(|x| spelling.write(&|p| x.image(p)));
    let title =
        format!("⟨{}{}⟩", join(labels, ", "), if generators.len() > SHOWN { ", …" } else { "" });
    let gap = gap_group(generators, Some(&spelling.points));
    let notation = match spelling.points.len() > MAX_DEGREE as usize {
        true => Err(Limit::Points),
        false => Notation::new(generators, Arc::new(spelling)),
    };
    Model::new(title, description, gap, notation)
}
