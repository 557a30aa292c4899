//! Reads a search into conditions joined by "and", "or" and "not".
//!
//! "not" binds tightest and "or" loosest. Conditions side by side are joined by "and". Whatever is
//! no keyword and no number is an operand: the text of a group or of an element.

use std::ops::Range;

use subgroup_engine::is_prime;
use subgroup_notation::Refusal;

use super::condition::{Condition, Numbers};
use super::keyword::{Keyword, keyword, strip_group};
use super::numbers::{number, ranges};
use super::property::Property;

/// How deep brackets and "not" may nest.
const MAX_DEPTH: u32 = 12;

pub(super) enum Expression {
    /// An index into the list of terms.
    Term(usize),
    Not(Box<Expression>),
    All(Vec<Expression>),
    Any(Vec<Expression>),
}

/// The ranges are bytes of the search.
pub(super) enum Term {
    Condition(Condition),
    Characteristic,
    Element(Range<usize>),
    GroupOrElement(Range<usize>),
}

pub(super) fn parse(text: &str) -> Result<(Expression, Vec<Term>), Refusal> {
    let mut parser =
        Parser { text, rest: text, terms: Vec::new(), depth: 0, previous: Keyword::Order };
    parser.skip_fillers();
    if parser.rest.is_empty() {
        return Ok((Expression::All(Vec::new()), Vec::new()));
    }
    let expression = parser.alternatives()?;
    if !parser.rest.is_empty() {
        return Err(parser.refuse("This bracket closes nothing."));
    }
    Ok((expression, parser.terms))
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    terms: Vec<Term>,
    depth: u32,
    /// The keyword of the last condition, which "contains a, b" and "index > 2, < 6" carry on.
    previous: Keyword,
}

impl Parser<'_> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// Points at the next word.
    fn refuse(&self, message: &str) -> Refusal {
        let word = self.rest.split_whitespace().next().unwrap_or_default();
        let start = self.text.len() - self.rest.trim_start().len();
        Refusal {
            message: message.into(),
            span: Some(start..start + word.len()),
            ..Refusal::default()
        }
    }

    fn accept(&mut self, wanted: Keyword) -> bool {
        self.rest = self.rest.trim_start();
        match keyword(self.rest) {
            Some((found, rest)) if found == wanted => {
                self.rest = rest;
                true
            }
            _ => false,
        }
    }

    fn skip_fillers(&mut self) {
        while self.accept(Keyword::Filler) {}
    }

    fn term(&mut self, term: Term) -> Expression {
        self.terms.push(term);
        Expression::Term(self.terms.len() - 1)
    }

    fn condition(&mut self, condition: Condition) -> Expression {
        self.term(Term::Condition(condition))
    }

    fn alternatives(&mut self) -> Result<Expression, Refusal> {
        let mut alternatives = vec![self.conjunction()?];
        while self.accept(Keyword::Or) {
            alternatives.push(self.conjunction()?);
        }
        Ok(joined(alternatives, Expression::Any))
    }

    fn conjunction(&mut self) -> Result<Expression, Refusal> {
        let mut parts = vec![self.part()?];
        loop {
            while self.accept(Keyword::And) || self.accept(Keyword::Filler) {}
            let is_or = matches!(keyword(self.rest), Some((Keyword::Or, _)));
            if is_or || self.rest.is_empty() || self.rest.starts_with(')') {
                return Ok(joined(parts, Expression::All));
            }
            parts.push(self.part()?);
        }
    }

    fn part(&mut self) -> Result<Expression, Refusal> {
        if self.depth == MAX_DEPTH {
            return Err(self.refuse("The search is nested too deeply."));
        }
        self.depth += 1;
        self.skip_fillers();
        let part = match keyword(self.rest) {
            Some((Keyword::And | Keyword::Or, _)) => {
                Err(self.refuse("A condition is missing before this."))
            }
            Some((keyword, rest)) => {
                self.rest = rest;
                self.after_keyword(keyword)
            }
            None if starts_with_bracketed_search(self.rest) => self.bracketed(),
            None => self.without_keyword(),
        };
        self.depth -= 1;
        part
    }

    fn bracketed(&mut self) -> Result<Expression, Refusal> {
        self.rest = &self.rest[1..];
        let inner = self.alternatives()?;
        let rest = self.rest.strip_prefix(')');
        self.rest = rest.ok_or_else(|| self.refuse("A closing bracket is missing."))?;
        self.previous = Keyword::Order;
        Ok(inner)
    }

    fn without_keyword(&mut self) -> Result<Expression, Refusal> {
        let span = self.offset()..self.offset() + operand(self.rest).len();
        if span.is_empty() {
            return Err(self.refuse("A condition is missing here."));
        }
        if self.previous != Keyword::Contains
            && let Some((ranges, rest)) = ranges(self.rest)
            && rest.len() <= self.text.len() - span.end
        {
            self.rest = rest;
            let measure = self.previous;
            return Ok(self.measure(measure, Numbers::Ranges(ranges)));
        }
        self.rest = &self.text[span.end..];
        Ok(match self.previous {
            Keyword::Contains => self.term(Term::Element(span)),
            _ => self.term(Term::GroupOrElement(span)),
        })
    }

    fn after_keyword(&mut self, keyword: Keyword) -> Result<Expression, Refusal> {
        if keyword == Keyword::Not {
            return Ok(Expression::Not(self.part()?.into()));
        }
        self.previous = keyword;
        Ok(match keyword {
            Keyword::Property(property) => self.condition(Condition::Property(property)),
            Keyword::NotSolvable => {
                Expression::Not(self.condition(Condition::Property(Property::Solvable)).into())
            }
            Keyword::Characteristic => self.term(Term::Characteristic),
            Keyword::PrimePower(p) => self.condition(Condition::PrimePower(p)),
            Keyword::Sylow(Some(p)) => self.condition(Condition::Sylow(vec![p])),
            Keyword::Sylow(None) => {
                let condition = self.sylow()?;
                self.condition(condition)
            }
            Keyword::Order | Keyword::Index => {
                let numbers = self.numbers()?;
                self.measure(keyword, numbers)
            }
            Keyword::Even => self.measure_after(Numbers::Even)?,
            Keyword::Odd => self.measure_after(Numbers::Odd)?,
            Keyword::Prime => self.measure_after(Numbers::Prime)?,
            Keyword::Contains => {
                self.skip_fillers();
                if operand(self.rest).is_empty() {
                    return Err(self.refuse("“contains” needs an element of the group after it."));
                }
                self.without_keyword()?
            }
            Keyword::Not | Keyword::And | Keyword::Or | Keyword::Filler => {
                unreachable!("{keyword:?} starts no condition")
            }
        })
    }

    /// A condition on the index if `keyword` says so, and otherwise on the order.
    fn measure(&mut self, keyword: Keyword, numbers: Numbers) -> Expression {
        match keyword {
            Keyword::Index => self.condition(Condition::Index(numbers)),
            _ => self.condition(Condition::Order(numbers)),
        }
    }

    /// The rest of "odd order" or "prime index". Alone, "even" could be about permutations.
    fn measure_after(&mut self, numbers: Numbers) -> Result<Expression, Refusal> {
        for keyword in [Keyword::Order, Keyword::Index] {
            if self.accept(keyword) {
                return Ok(self.measure(keyword, numbers));
            }
        }
        Err(self.refuse("“order” or “index” is missing here, as in “odd order”."))
    }

    fn numbers(&mut self) -> Result<Numbers, Refusal> {
        let kinds = [
            (Keyword::Even, Numbers::Even),
            (Keyword::Odd, Numbers::Odd),
            (Keyword::Prime, Numbers::Prime),
        ];
        for (keyword, numbers) in kinds {
            if self.accept(keyword) {
                return Ok(numbers);
            }
        }
        let Some((ranges, rest)) = ranges(self.rest) else {
            return Err(self.refuse(
                "A positive number or a range is missing here, such as 8, 4 to 12 or > 100.",
            ));
        };
        self.rest = rest;
        Ok(Numbers::Ranges(ranges))
    }

    /// What follows the "Sylow" of "Sylow 2", "Sylow 2 or 3", "Sylow 2-subgroup" or "Sylow(2)".
    fn sylow(&mut self) -> Result<Condition, Refusal> {
        let text = self.rest.trim_start_matches(['-', '_']).trim_start();
        if let Some(rest) = text.strip_prefix("subgroups").or_else(|| text.strip_prefix("subgroup"))
        {
            self.rest = rest;
            return Ok(Condition::Property(Property::Sylow));
        }
        let in_brackets = || {
            let (p, rest) = number(text.strip_prefix('(')?)?;
            Some((vec![p..=p], rest.strip_prefix(')')?))
        };
        let before_noun = || {
            let (p, rest) = number(text)?;
            Some((vec![p..=p], strip_group(rest.strip_prefix('-')?)?))
        };
        let Some((ranges, rest)) = ranges(text).or_else(in_brackets).or_else(before_noun) else {
            return Ok(Condition::Property(Property::Sylow));
        };
        let mut primes = Vec::new();
        for range in ranges {
            match u32::try_from(*range.start()) {
                Ok(p) if is_prime(p) && range.start() == range.end() => primes.push(p),
                _ => return Err(self.refuse("A Sylow subgroup needs a prime, as in “Sylow 2”.")),
            }
        }
        self.rest = rest;
        Ok(Condition::Sylow(primes))
    }
}

fn joined(mut parts: Vec<Expression>, join: fn(Vec<Expression>) -> Expression) -> Expression {
    if parts.len() == 1 { parts.remove(0) } else { join(parts) }
}

/// Tells "(D4 or Q8)" from "(1 2)" and "(C4 x C2) : C2".
fn starts_with_bracketed_search(text: &str) -> bool {
    let Some(inner) = text.strip_prefix('(') else { return false };
    let after_operand = inner.trim_start()[operand(inner.trim_start()).len()..].trim_start();
    starts_with_keyword(after_operand) || starts_with_bracketed_search(inner.trim_start())
}

fn starts_with_keyword(text: &str) -> bool {
    keyword(text.trim_start_matches([',', ' '])).is_some()
}

/// The start of `text`, up to a keyword or a closing bracket that is outside its own brackets.
/// Fillers can be inside it, as in "symmetric group on 4 points", but do not end it.
fn operand(text: &str) -> &str {
    let mut depth = 0;
    let mut end = 0;
    let mut rest = text;
    let mut at_word_start = true;
    while let Some(c) = rest.chars().next() {
        if depth == 0 && (at_word_start || c == ',') {
            match keyword(rest) {
                Some((Keyword::Filler, after)) => {
                    rest = after;
                    continue;
                }
                Some(_) => break,
                None => {}
            }
        }
        match c {
            '(' | '[' | '{' | '⟨' => depth += 1,
            '<' if rest.starts_with("<(") || rest.contains('|') => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' | '⟩' | '>' if depth > 0 => depth -= 1,
            _ => {}
        }
        rest = &rest[c.len_utf8()..];
        at_word_start = c.is_whitespace();
        if !at_word_start {
            end = text.len() - rest.len();
        }
    }
    &text[..end]
}
