//! Single cycles, one-line forms and two-line forms, as the letters of a word.

use rustc_hash::FxHashSet;
use subgroup_constructions::{Limit, Moves, Word};

use super::definitions::Definitions;
use super::points::{Point, PointReader, cycle_entries, is_spaced_one_line, repeated};
use super::word::Alphabet;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Gap, Kind, Node, Operator, Source};
use crate::text::{is_identity_name, join};

/// The most points in all the letters together, which `1 ... 99999` could otherwise multiply.
const MAX_MOVES: usize = 2_000_000;

pub(crate) struct Cycles<'a> {
    source: Source<'a>,
    /// The group's points if an element is being read, and none if generators are.
    group_points: &'a [u32],
    reader: PointReader<'a>,
    /// For each permutation being read, if it spaces its points: the largest that may stand alone,
    /// as in `(1 2)(10)`.
    largest_fixed_points: Vec<Option<u32>>,
    /// The letters so far, on the user's numbers for the points.
    pub letters: Vec<Moves>,
    moves: usize,
    pub has_cycles: bool,
    pub has_lists: bool,
}

/// Whether brackets with this content enclose points, and not a product.
fn is_flat(content: &Node, defined: &Definitions) -> bool {
    !content.contains(&|node| match &node.kind {
        Kind::Bracketed(..) | Kind::Power(..) | Kind::Text(_) => true,
        Kind::Name(name) => defined.spells(name, &node.span),
        _ => matches!(node.operator(), Some(Operator::Star | Operator::Dot | Operator::Compose)),
    })
}

fn sorted(points: &[Point]) -> Vec<u32> {
    let mut sorted: Vec<u32> = points.iter().map(|point| point.0).collect();
    sorted.sort_unstable();
    sorted
}

/// Counts the cycles with one entry, and finds the largest point in the others.
fn survey(node: &Node, alone: &mut u32, largest: &mut Option<u32>) {
    if let Some(content) = node.inside(Bracket::Round) {
        if content.digits().is_some() {
            *alone += 1;
        } else {
            let points = content.entries().filter_map(|entry| entry.digits()?.parse().ok());
            *largest = points.max().max(*largest);
        }
    }
    for child in node.children() {
        survey(child, alone, largest);
    }
}

impl<'a> Cycles<'a> {
    pub(crate) fn new(source: Source<'a>, group_points: &'a [u32], names: &[String]) -> Self {
        Self {
            source,
            group_points,
            reader: PointReader::new(source, names),
            largest_fixed_points: Vec::new(),
            letters: Vec::new(),
            moves: 0,
            has_cycles: false,
            has_lists: false,
        }
    }

    /// The names of the points 1, 2, …, if they were given by letters.
    pub(crate) fn point_names(&self) -> Result<&[String], Refusal> {
        let is_one_line_element = !self.group_points.is_empty() && !self.has_cycles;
        match self.reader.number_among_names() {
            Some(span) if !is_one_line_element => {
                Err(self.source.refuse(span, "The points must be all numbers or all letters."))
            }
            _ => Ok(&self.reader.names),
        }
    }

    fn push(&mut self, moves: Moves) -> Result<Word, Refusal> {
        self.moves += moves.len();
        if self.moves > MAX_MOVES {
            return Err(Limit::Steps.into());
        }
        self.letters.push(moves);
        Ok(Word::Letter(self.letters.len() - 1))
    }

    fn cycle(&mut self, content: &Node) -> Result<Word, Refusal> {
        let digits = content.digits().unwrap_or_default();
        let points = match self.largest_fixed_points.last() {
            Some(&Some(largest)) if digits.len() > 1 => vec![self.fixed_point(content, largest)?],
            _ if content.name().is_some_and(is_identity_name) => Vec::new(),
            _ => self.reader.points(&cycle_entries(self.source, content.items()))?,
        };
        if let Some((point, span)) = repeated(&points) {
            let mut message = format!("{} is repeated in a cycle.", self.reader.name_of(*point));
            if digits.len() > 9 {
                message += " With points past 9, put spaces between the points.";
            }
            return Err(self.source.refuse(span, message));
        }
        self.has_cycles |= !points.is_empty();
        let images = points.iter().cycle().skip(1);
        self.push(points.iter().zip(images).map(|(from, to)| (from.0, to.0)).collect())
    }

    fn fixed_point(&mut self, number: &Node, largest: u32) -> Result<Point, Refusal> {
        if let Some(point) = self.reader.point(number).ok().filter(|point| point.0 <= largest) {
            return Ok(point);
        }
        let message = format!(
            "({}) could be one point or several, since the other cycles are spaced.",
            self.source.quote(&number.span)
        );
        let spaced = join(number.digits().unwrap_or_default().chars(), " ");
        let refusal = self.source.refuse(&number.span, message);
        Err(refusal.suggest(self.source.offer(&number.span, &spaced, "")))
    }

    /// Where the second row of a two-line form starts. A list that merely wraps has no point twice.
    fn second_row(&self, items: &[Node]) -> Option<usize> {
        if let Some(index) = (1..items.len()).find(|&i| items[i].before == Gap::Semicolon) {
            return Some(index);
        }
        let index =
            (1..items.len()).find(|&i| self.source.has_line_between(&items[i - 1], &items[i]))?;
        let first = &items[0].leftmost().kind;
        items[index..].iter().flat_map(Node::terms).any(|x| x.kind == *first).then_some(index)
    }

    /// Reads a list of images, alone or below the list of points.
    fn list(&mut self, content: &Node) -> Result<Word, Refusal> {
        let (top, bottom) = content.items().split_at(self.second_row(content.items()).unwrap_or(0));
        if let Some(third) = bottom.iter().skip(1).find(|item| item.before == Gap::Semicolon) {
            return Err(self.source.refuse(&third.span, "A permutation has at most two rows."));
        }
        let bottom = cycle_entries(self.source, bottom);
        if top.is_empty()
            && let Some(name) = bottom.iter().find(|entry| entry.name().is_some())
        {
            return Err(self.source.unexpected(name, "a whole number in this list of images"));
        }
        let images = self.reader.points(&bottom)?;
        if let Some((point, span)) = repeated(&images) {
            let point = self.reader.name_of(*point);
            let message = format!("This is not a permutation: {point} is repeated.");
            return Err(self.source.refuse(span, message));
        }
        let domain = if top.is_empty() {
            self.check_range(&images)?;
            sorted(&images)
        } else {
            let top = self.reader.points(&cycle_entries(self.source, top))?;
            if sorted(&top) != sorted(&images) {
                let message =
                    "This is not a permutation: its two rows do not have the same points.";
                return Err(self.source.refuse(&content.span, message));
            }
            top.iter().map(|point| point.0).collect()
        };
        self.has_lists = true;
        self.push(domain.into_iter().zip(images.iter().map(|image| image.0)).collect())
    }

    fn check_range(&self, images: &[Point]) -> Result<(), Refusal> {
        let sorted = sorted(images);
        let first = u32::from(sorted.first() != Some(&0));
        let end = first + sorted.len() as u32;
        match images.iter().find(|image| image.0 >= end) {
            Some((point, span)) if images.len() == 1 && !self.group_points.starts_with(&sorted) => {
                let message = format!("{point} on its own is not a permutation.");
                Err(self.source.refuse(span, message))
            }
            Some((point, span)) if !self.group_points.starts_with(&sorted) => {
                let message =
                    format!("This is not a permutation of {first}..{}: it has {point}.", end - 1);
                Err(self.source.refuse(span, message))
            }
            _ => Ok(()),
        }
    }

    /// A generator that is written as the list of its cycles, as in `[(1,2),(3,4)]`.
    fn listed_cycles(
        &mut self,
        content: &Node,
        defined: &Definitions,
    ) -> Result<Option<Word>, Refusal> {
        let flat = |entry| Node::inside(entry, Bracket::Round).filter(|x| is_flat(x, defined));
        let Some(cycles) = content.entries().map(flat).collect::<Option<Vec<_>>>() else {
            // Among generators only named ones have commutators, since [[0,1],[1,0]] is a matrix.
            if content.contains(&|node| node.name().is_some()) {
                return Ok(None);
            }
            return Err(self.source.unexpected(content, "a permutation such as (1 2 3)"));
        };
        let first = self.letters.len();
        let factors = cycles.iter().map(|cycle| self.cycle(cycle)).collect::<Result<_, _>>()?;
        let mut seen = FxHashSet::default();
        let are_disjoint = self.letters[first..].iter().flatten().all(|pair| seen.insert(pair.0));
        if !are_disjoint {
            let message = "These cycles overlap, so they are not the cycles of one permutation.";
            return Err(self.source.refuse(&content.span, message));
        }
        Ok(Some(Word::Product(factors)))
    }
}

impl Alphabet for Cycles<'_> {
    const HAS_NAMES: bool = false;

    fn letter(&mut self, node: &Node, defined: &Definitions) -> Result<Option<Word>, Refusal> {
        if let Some(("p" | "P", Bracket::Round | Bracket::Square, content)) = node.call()
            && is_flat(content, defined)
            && !defined.spells("p", &node.span)
        {
            return self.list(content).map(Some);
        }
        match &node.kind {
            Kind::Number(digits) if digits != "1" => self.list(node).map(Some),
            Kind::List(_) | Kind::Sequence(_) if is_spaced_one_line(node.items()) => {
                self.list(node).map(Some)
            }
            Kind::Bracketed(bracket @ (Bracket::Round | Bracket::Square), content) => {
                if !is_flat(content, defined) {
                    let is_list =
                        content.items().iter().skip(1).any(|item| item.before > Gap::Line);
                    if !self.group_points.is_empty() || !is_list {
                        return Ok(None);
                    }
                    return self.listed_cycles(content, defined);
                }
                if *bracket == Bracket::Round && self.second_row(content.items()).is_none() {
                    return self.cycle(content).map(Some);
                }
                self.list(content).map(Some)
            }
            _ => Ok(None),
        }
    }

    fn refuse(&self, node: &Node, unread: Option<&str>) -> Refusal {
        if unread.is_none() {
            return self.source.unexpected(node, "a permutation such as (1 2 3)");
        }
        let mut message = format!("{} is not a permutation.", self.source.quote(&node.span));
        if self.group_points.is_empty() {
            message += " Generators with names need relations, as in <a | a^4>.";
        }
        self.source.refuse(&node.span, message)
    }

    fn enter(&mut self, word: &Node) {
        let mut alone = 0;
        let mut largest = None;
        survey(word, &mut alone, &mut largest);
        let last = self.group_points.last().copied().unwrap_or(0);
        self.largest_fixed_points.push(largest.map(|point| point.saturating_add(alone).max(last)));
    }

    fn leave(&mut self) {
        self.largest_fixed_points.pop();
    }
}
