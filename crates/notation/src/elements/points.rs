//! The points of a cycle or of a row: `1 2 3`, `123`, `1 2 ... 9` or `a b c`.

use rustc_hash::{FxHashMap, FxHashSet};
use subgroup_constructions::Limit;
use subgroup_engine::MAX_DEGREE;

use crate::refusal::Refusal;
use crate::syntax::{Kind, Node, Operator, Source, Span};
use crate::text::is_letter;

/// A point's number, and where it is written.
pub(super) type Point = (u32, Span);

/// A word that can be an operator would not be read back as a point.
fn is_point_name(name: &str) -> bool {
    const OPERATORS: [&str; 5] = ["in", "and", "where", "union", "intersect"];
    let name = name.replace('_', "");
    name.starts_with(is_letter)
        && !name.contains(['?', '+', '-'])
        && !OPERATORS.contains(&&*name)
        && !starts_with_operator(&name)
}

/// Whether `2 3 1` is one permutation. The other case is `231 213`.
pub(crate) fn is_spaced_one_line(items: &[Node]) -> bool {
    let mut single_digits = 0;
    for entry in items.iter().flat_map(Node::terms) {
        let Some(digits) = entry.digits() else { return false };
        single_digits += usize::from(digits.len() == 1);
    }
    single_digits > 1
}

/// The entries of a cycle. The x of `(a x b)` and the x2 of `(y1 x2)` are among them, though each x
/// was parsed as an operator.
pub(crate) fn cycle_entries(source: Source, items: &[Node]) -> Vec<Node> {
    let mut entries = Vec::new();
    for entry in items.iter().flat_map(Node::terms) {
        let is_letter_x = |span| matches!(source.slice(span), "x" | "X");
        match &entry.kind {
            Kind::Chain(first, links)
                if links.iter().all(|x| x.operator == Operator::Times && is_letter_x(&x.span)) =>
            {
                entries.extend_from_slice(first.terms());
                for link in links {
                    let (mut name, mut span) =
                        (source.slice(&link.span).to_owned(), link.span.clone());
                    let mut terms = link.operand.terms();
                    if let Some(rest) = terms[0].name().or(terms[0].digits())
                        && terms[0].span.start == span.end
                    {
                        name += rest;
                        span.end = terms[0].span.end;
                        terms = &terms[1..];
                    }
                    entries.push(Node { kind: Kind::Name(name), span, before: entry.before });
                    entries.extend_from_slice(terms);
                }
            }
            _ => entries.push(entry.clone()),
        }
    }
    entries
}

/// Reads points. Those with names are numbered from 1, as they are met.
pub(super) struct PointReader<'a> {
    source: Source<'a>,
    numbers_of_names: FxHashMap<String, u32>,
    pub names: Vec<String>,
    /// Where a point was first given by a number.
    first_number: Option<Span>,
}

impl<'a> PointReader<'a> {
    pub(super) fn new(source: Source<'a>, names: &[String]) -> Self {
        let numbers_of_names = names.iter().cloned().zip(1..).collect();
        Self { source, numbers_of_names, names: names.to_vec(), first_number: None }
    }

    /// A point that is given by a number, if others have names.
    pub(super) fn number_among_names(&self) -> Option<&Span> {
        self.first_number.as_ref().filter(|_| !self.names.is_empty())
    }

    pub(super) fn name_of(&self, point: u32) -> String {
        let name = self.names.get(point.wrapping_sub(1) as usize);
        name.cloned().unwrap_or_else(|| point.to_string())
    }

    fn named(&mut self, name: &str, span: &Span) -> Point {
        let name = name.replace('_', "");
        if !self.numbers_of_names.contains_key(&name) {
            self.names.push(name.clone());
            self.numbers_of_names.insert(name.clone(), self.names.len() as u32);
        }
        (self.numbers_of_names[&name], span.clone())
    }

    fn numbered(&mut self, digits: &str, span: &Span) -> Result<Point, Refusal> {
        self.first_number.get_or_insert_with(|| span.clone());
        let Ok(point) = digits.parse() else {
            let point = self.source.quote(span);
            let message = format!("The point {point} is past the limit on numbers.");
            return Err(self.source.refuse(span, message));
        };
        Ok((point, span.clone()))
    }

    pub(super) fn point(&mut self, node: &Node) -> Result<Point, Refusal> {
        match &node.kind {
            Kind::Number(digits) => self.numbered(digits, &node.span),
            Kind::Name(name) if is_point_name(name) => Ok(self.named(name, &node.span)),
            _ => {
                let found = self.source.quote(&node.span);
                let message = format!(
                    "Points are whole numbers from 0 or 1, or letters, but this is “{found}”."
                );
                Err(self.source.refuse(&node.span, message))
            }
        }
    }

    /// An entry that stands alone is a point for each of its characters.
    pub(super) fn points(&mut self, entries: &[Node]) -> Result<Vec<Point>, Refusal> {
        match entries {
            [Node { kind: Kind::Number(digits), span, .. }] => {
                (0..digits.len()).map(|at| self.numbered(&digits[at..=at], span)).collect()
            }
            [Node { kind: Kind::Name(name), span, .. }]
                if name.chars().all(is_letter) && !self.numbers_of_names.contains_key(name) =>
            {
                Ok(name.chars().map(|letter| self.named(&letter.to_string(), span)).collect())
            }
            _ => self.spaced_points(entries),
        }
    }

    fn spaced_points(&mut self, entries: &[Node]) -> Result<Vec<Point>, Refusal> {
        let mut points = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            if entry.kind != Kind::Ellipsis {
                points.push(self.point(entry)?);
                continue;
            }
            let next = entries.get(index + 1).and_then(Node::digits);
            let skipped = skipped(&points, next).ok_or_else(|| {
                let message = "Dots can only count upwards in ones, as in (1 2 ... 9).";
                self.source.refuse(&entry.span, message)
            })?;
            if points.len() + skipped.len() > MAX_DEGREE as usize {
                return Err(Limit::Points.into());
            }
            points.extend(skipped.map(|point| (point, entry.span.clone())));
        }
        Ok(points)
    }
}

/// After another point, `xB2` would be read as a product with B2.
fn starts_with_operator(name: &str) -> bool {
    const WORDS: [&str; 6] = ["wr", "Wr", "WR", "times", "cross", "semidirect"];
    name.strip_prefix(['x', 'X']).is_some_and(|rest| rest.starts_with(char::is_uppercase))
        || WORDS.iter().any(|word| name.starts_with(word))
}

/// The points that dots stand for.
fn skipped(before: &[Point], next: Option<&str>) -> Option<std::ops::Range<u32>> {
    let (&(last, _), earlier) = before.split_last()?;
    let end = next?.parse().ok()?;
    let counts_in_ones = earlier.last().is_none_or(|point| point.0.checked_add(1) == Some(last));
    (last < end && counts_in_ones).then(|| last + 1..end)
}

/// A point that is there for the second time.
pub(super) fn repeated(points: &[Point]) -> Option<&Point> {
    let mut seen = FxHashSet::default();
    points.iter().find(|point| !seen.insert(point.0))
}
