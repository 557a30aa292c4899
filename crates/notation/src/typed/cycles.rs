//! Reads single cycles, one-line forms and two-line forms, as the letters of a word.

use subgroup_engine::MAX_DEGREE;

use super::words::{Alphabet, Step};
use crate::Refusal;
use crate::algebra::{Moves, Word, distinct, sorted_by};
use crate::limits::Limit;
use crate::text::{
    Source, bracketed, is_among, is_letter, is_number, join, pieces, take_digits, take_name,
};

/// The most points in all the letters together, which `1 ... 99999` could otherwise multiply.
const MAX_MOVES: usize = 2_000_000;

/// A point, and where it is written.
type Point<'a> = (u32, &'a str);

pub(super) struct Cycles<'a, 'b> {
    source: &'a Source<'a>,
    /// The group's points if an element is being read, and none if generators are.
    points: &'b [u32],
    /// In GAP and Sage, `(1,2)(3,4,5)^2` squares both cycles.
    is_code: bool,
    /// The largest point that may stand alone as in `(1 2)(10)`, if this permutation spaces its points.
    largest_fixed_point: Option<u32>,
    /// The letters so far, on the user's names for the points.
    pub letters: Vec<Moves>,
    moves: usize,
    pub has_cycles: bool,
    pub has_lists: bool,
}

impl<'a, 'b> Cycles<'a, 'b> {
    pub(super) fn new(source: &'a Source<'a>, points: &'b [u32], is_code: bool) -> Self {
        Self {
            source,
            points,
            is_code,
            largest_fixed_point: None,
            letters: Vec::new(),
            moves: 0,
            has_cycles: false,
            has_lists: false,
        }
    }

    /// Looks over a whole permutation, to tell what a cycle such as `(12)` means in it.
    pub(super) fn survey(&mut self, text: &str) {
        let (mut largest, mut alone) = (None, 0_u32);
        for cycle in text.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0)) {
            match &pieces(cycle, " ,\n")[..] {
                [_] => alone += 1,
                points => {
                    largest = largest
                        .max(points.iter().filter_map(|point| point.parse::<u32>().ok()).max())
                }
            }
        }
        self.largest_fixed_point =
            largest.map(|point| point.saturating_add(alone).max(*self.points.last().unwrap_or(&0)));
    }

    fn push(&mut self, moves: Moves) -> Result<Word, Refusal> {
        self.moves += moves.len();
        if self.moves > MAX_MOVES {
            return Err(Limit::Steps.into());
        }
        self.letters.push(moves);
        Ok(Word::Letter(self.letters.len() - 1))
    }

    fn point(&self, text: &'a str) -> Result<Point<'a>, Refusal> {
        if !is_number(text) {
            return Err(self.source.refuse(
                text,
                format!(
                    "Points are whole numbers from 0 or 1, but this is “{}”.",
                    self.source.quote(text)
                ),
            ));
        }
        let too_large = |_| {
            self.source.refuse(
                text,
                format!("The point {} is past the limit on numbers.", self.source.quote(text)),
            )
        };
        text.parse().map(|point| (point, text)).map_err(too_large)
    }

    /// Reads `1 2 3`, `1, 2, 3`, `1 2 ... 9`, or `123`.
    fn points(&self, text: &'a str) -> Result<Vec<Point<'a>>, Refusal> {
        if is_number(text) {
            return (0..text.len()).map(|at| self.point(&text[at..=at])).collect();
        }
        let mut points: Vec<Point> = Vec::new();
        for (i, run) in text.split("..").enumerate() {
            let entries = pieces(if i == 0 { run } else { run.trim_start_matches('.') }, " ,\n");
            if i > 0 {
                let next = entries.first().map(|entry| self.point(entry)).transpose()?;
                let gap = self.gap(&points, next).ok_or_else(|| {
                    self.source
                        .refuse(text, "Dots can only count upwards in ones, as in (1 2 ... 9).")
                })?;
                if points.len() + gap.len() > MAX_DEGREE as usize {
                    return Err(Limit::Points.into());
                }
                points.extend(gap.map(|point| (point, text)));
            }
            for entry in entries {
                points.push(self.point(entry)?);
            }
        }
        Ok(points)
    }

    /// The points that dots stand for.
    fn gap(&self, before: &[Point], next: Option<Point>) -> Option<std::ops::Range<u32>> {
        let (&(last, _), earlier) = before.split_last()?;
        let end = next?.0;
        (last < end && earlier.last().is_none_or(|point| point.0.checked_add(1) == Some(last)))
            .then(|| last + 1..end)
    }

    fn check_distinct(&self, points: &[Point], fault: &str) -> Result<(), Refusal> {
        let order = sorted_by(points.len(), &|i| points[i].0);
        let Some(pair) =
            order.windows(2).find(|pair| points[pair[0] as usize].0 == points[pair[1] as usize].0)
        else {
            return Ok(());
        };
        let (point, place) = points[pair[1] as usize];
        Err(self.source.refuse(place, fault.replace('#', &point.to_string())))
    }

    fn cycle(&mut self, content: &'a str) -> Result<Word, Refusal> {
        let mut fault = "# is repeated in a cycle.";
        let points = match self.largest_fixed_point {
            Some(largest) if content.len() > 1 && is_number(content) => {
                let Some(point) = self.point(content).ok().filter(|point| point.0 <= largest)
                else {
                    let message = format!(
                        "({}) could be one point or several, since the other cycles are spaced.",
                        self.source.quote(content)
                    );
                    return Err(self.source.refuse(content, message).suggest(self.source.offer(
                        content,
                        &join(content.chars(), " "),
                        "",
                    )));
                };
                vec![point]
            }
            _ => self.points(content)?,
        };
        if content.len() > 9 && is_number(content) {
            fault = "# is repeated in a cycle. With points past 9, put spaces between the points.";
        }
        self.check_distinct(&points, fault)?;
        self.has_cycles |= !points.is_empty();
        self.push(
            points
                .iter()
                .zip(points.iter().cycle().skip(1))
                .map(|(from, to)| (from.0, to.0))
                .collect(),
        )
    }

    /// Reads a list of images, alone or below the list of points.
    pub(super) fn list(&mut self, content: &'a str) -> Result<Word, Refusal> {
        let content = content.trim_end_matches([';', ' ', '\n']);
        let rows = content.split_once(';').or_else(|| two_lines(content));
        let images = self.points(rows.map_or(content, |rows| rows.1.trim_ascii()))?;
        self.check_distinct(&images, "This is not a permutation: # is repeated.")?;
        let sorted = distinct(&images.iter().map(|image| image.0).collect::<Vec<_>>());
        let domain = match rows {
            Some((top, _)) => self.top_row(content, top.trim_ascii(), &sorted)?,
            None => self.check_range(&images, &sorted).map(|()| sorted)?,
        };
        self.has_lists = true;
        self.push(domain.into_iter().zip(images.iter().map(|image| image.0)).collect())
    }

    fn top_row(&self, content: &str, top: &'a str, images: &[u32]) -> Result<Vec<u32>, Refusal> {
        let top: Vec<u32> = self.points(top)?.iter().map(|point| point.0).collect();
        if top.len() == images.len() && distinct(&top) == images {
            return Ok(top);
        }
        Err(self.source.refuse(
            content,
            "This is not a permutation: its two rows do not hold the same points.",
        ))
    }

    fn check_range(&self, images: &[Point], sorted: &[u32]) -> Result<(), Refusal> {
        let first = u32::from(sorted.first() != Some(&0));
        let end = first + sorted.len() as u32;
        match images
            .iter()
            .find(|image| image.0 >= end)
            .filter(|_| !self.points.starts_with(sorted))
        {
            Some(&(point, place)) => Err(self.source.refuse(
                place,
                format!("This is not a permutation of {first}..{}: it has {point}.", end - 1),
            )),
            None => Ok(()),
        }
    }

    /// Reads cycles that follow each other, as in Sage's `[(1,2),(3,4)]` and `'(1,2)(3,4)'`.
    fn run(&mut self, mut text: &'a str, between: &[char]) -> Result<Step<'a>, Refusal> {
        let mut cycles = Vec::new();
        while let Some((content, rest)) =
            bracketed(text.trim_start_matches(between), "(").filter(|found| is_flat(found.0))
        {
            cycles.push(self.cycle(content)?);
            text = rest;
        }
        Ok((Word::Product(cycles), text))
    }
}

/// Two rows of the same points, where a list that merely wraps has no point twice.
fn two_lines(content: &str) -> Option<(&str, &str)> {
    let (top, bottom) = content.split_once('\n')?;
    pieces(bottom, " ,").contains(pieces(top, " ,").first()?).then_some((top, bottom))
}

fn is_flat(content: &str) -> bool {
    !content.contains(['(', '[', '*', '^'])
}

impl<'a> Alphabet<'a> for Cycles<'a, '_> {
    fn letter(&mut self, text: &'a str) -> Result<Option<Step<'a>>, Refusal> {
        let (digits, rest) = take_digits(text);
        if !digits.is_empty() {
            return if digits == "1" {
                Ok(Some((Word::IDENTITY, rest)))
            } else {
                Ok(Some((self.list(digits)?, rest)))
            };
        }
        if let Some(quote) = text.chars().next().filter(|c| matches!(c, '\'' | '"')) {
            let (word, rest) = self.run(&text[1..], &[' '])?;
            return rest
                .strip_prefix(quote)
                .map(|rest| Some((word, rest)))
                .ok_or_else(|| self.refuse(rest));
        }
        let (name, rest) = take_name(text);
        let text =
            if is_among(name, "p Permutation PermList") { rest.trim_ascii_start() } else { text };
        let Some((content, rest)) = bracketed(text, "([") else { return Ok(None) };
        let is_round = text.starts_with('(');
        if !is_flat(content) {
            if is_round || !self.points.is_empty() {
                // Brackets around a product, or a commutator.
                return if name.is_empty() {
                    Ok(None)
                } else {
                    Ok(self
                        .letter(content)?
                        .filter(|step| step.1.is_empty())
                        .map(|step| (step.0, rest)))
                };
            }
            let (word, left) = self.run(content, &[' ', ',', '\n'])?;
            return if left.is_empty() { Ok(Some((word, rest))) } else { Err(self.refuse(left)) };
        }
        Ok(Some(
            match is_round && !content.contains(';') && two_lines(content).is_none() && name != "p"
            {
                true if self.is_code => self.run(text, &[' ', '\n'])?,
                true => (self.cycle(content)?, rest),
                false => (self.list(content)?, rest),
            },
        ))
    }

    fn refuse(&self, text: &'a str) -> Refusal {
        if !text.starts_with(is_letter) {
            return self.source.unexpected(text, "a permutation such as (1 2 3)");
        }
        let (name, _) = take_name(text);
        let hint = if self.points.is_empty() {
            " Generators with names need relations, as in <a | a^4>."
        } else {
            ""
        };
        self.source.refuse(name, format!("{} is not a permutation.{hint}", self.source.quote(name)))
    }

    fn has_bare_exponents(&self) -> bool {
        false
    }
}
