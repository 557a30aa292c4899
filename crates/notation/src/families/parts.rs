//! The words, numbers and marks that a name or a phrase is made of.

use crate::elements::read_size;
use crate::refusal::Refusal;
use crate::syntax::{Bracket, Gap, Kind, Link, Node, Operator, Source, Span};
use crate::text::is_letter;

/// No name has more.
const MAX_PARTS: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PartKind {
    Word(String),
    Number(u64),
    /// The mark of the units in `Z8*` and `Z8^×`.
    Star,
    /// That of `Z/12Z`.
    Slash,
    /// Whether it is a plus, in `O+(4,2)` or `SO(-1,4,2)`.
    Sign(bool),
}

pub(crate) struct Part {
    pub kind: PartKind,
    pub span: Span,
    pub is_in_brackets: bool,
}

/// Refuses a node that has anything else in it. An operation's sign, as in `(Z8, +)`, is a word.
pub(crate) fn parts(source: Source, node: &Node) -> Result<Vec<Part>, Refusal> {
    let mut splitter = Splitter { source, parts: Vec::new(), depth: 0 };
    splitter.add(node)?;
    Ok(splitter.parts)
}

struct Splitter<'a> {
    source: Source<'a>,
    parts: Vec<Part>,
    depth: usize,
}

fn is_star(node: &Node) -> bool {
    matches!(node.kind, Kind::Sign(Operator::Star | Operator::Times)) || node.name() == Some("x")
}

impl Splitter<'_> {
    fn push(&mut self, kind: PartKind, span: &Span) -> Result<(), Refusal> {
        if self.parts.len() == MAX_PARTS {
            return Err(self.source.misplaced_in_name(span));
        }
        self.parts.push(Part { kind, span: span.clone(), is_in_brackets: self.depth > 0 });
        Ok(())
    }

    fn last_word(&self) -> &str {
        match self.parts.last().map(|part| &part.kind) {
            Some(PartKind::Word(word)) => word,
            _ => "",
        }
    }

    fn add(&mut self, node: &Node) -> Result<(), Refusal> {
        let span = &node.span;
        match &node.kind {
            Kind::Empty => Ok(()),
            Kind::Name(name) => self.add_name(name, span),
            Kind::Number(_) => self.push(PartKind::Number(self.source.number(node)?), span),
            Kind::Sign(Operator::Plus) => self.push(PartKind::Word("addition".into()), span),
            Kind::Sign(Operator::Minus) => Err(self.source.misplaced_in_name(span)),
            Kind::Sign(_) if node.before < Gap::Comma && is_star(node) => {
                self.push(PartKind::Star, span)
            }
            Kind::Sign(_) => self.push(PartKind::Word("multiplication".into()), span),
            Kind::List(nodes) | Kind::Sequence(nodes) => {
                let after_semicolon = nodes[1..].iter().find(|node| node.before == Gap::Semicolon);
                if let Some(item) = after_semicolon.filter(|_| self.depth == 0) {
                    return Err(self.source.misplaced_in_name(&item.span));
                }
                // The first term of an item does not know the comma before the item.
                if let Kind::Sign(_) = nodes[0].kind {
                    self.add(&Node { before: Gap::Comma, ..nodes[0].clone() })?;
                    return nodes[1..].iter().try_for_each(|node| self.add(node));
                }
                nodes.iter().try_for_each(|node| self.add(node))
            }
            Kind::Call(name, arguments) => self.add(name).and_then(|()| self.add(arguments)),
            Kind::Bracketed(bracket, content) => self.add_bracketed(*bracket, content, span),
            Kind::Prefix(Operator::Underscore, subscript) => self.add(subscript),
            Kind::Prefix(sign @ (Operator::Plus | Operator::Minus), operand) => {
                if operand.digits() == Some("1") {
                    return self.push(PartKind::Sign(*sign == Operator::Plus), span);
                }
                if *sign == Operator::Minus || operand.digits().is_some() {
                    return Err(self.source.misplaced_in_name(span));
                }
                self.push(PartKind::Word("addition".into()), span)?;
                self.add(operand)
            }
            Kind::Power(base, exponent) => self.add_power(node, base, exponent),
            Kind::Chain(first, links) => self.add_chain(node, first, links),
            _ => Err(self.source.misplaced_in_name(span)),
        }
    }

    /// `Dic_3` is a word and a number.
    fn add_name(&mut self, name: &str, span: &Span) -> Result<(), Refusal> {
        let mut rest = name;
        while let Some(first) = rest.chars().next() {
            let run = |test: fn(char) -> bool| rest.find(|c| !test(c)).unwrap_or(rest.len());
            let length = run(is_letter).max(run(|c| c.is_ascii_digit())).max(first.len_utf8());
            let piece = &rest[..length];
            rest = &rest[length..];
            match first {
                '_' => {}
                '+' | '-' => self.push(PartKind::Sign(first == '+'), span)?,
                '0'..='9' => self.push(PartKind::Number(self.source.value(piece, span)?), span)?,
                _ if is_letter(first) => self.push(PartKind::Word(piece.into()), span)?,
                _ => return Err(self.source.misplaced_in_name(span)),
            }
        }
        Ok(())
    }

    fn add_bracketed(
        &mut self,
        bracket: Bracket,
        content: &Node,
        span: &Span,
    ) -> Result<(), Refusal> {
        let is_allowed = match bracket {
            Bracket::Round => true,
            Bracket::Square => self.last_word().starts_with("Small"),
            Bracket::Angle => {
                self.last_word().starts_with("Small")
                    || self.parts.last().is_some_and(|part| part.kind == PartKind::Slash)
            }
            Bracket::Curly | Bracket::Bars => false,
        };
        if !is_allowed {
            return Err(self.source.misplaced_in_name(span));
        }
        self.depth += 1;
        self.add(content)?;
        self.depth -= 1;
        Ok(())
    }

    /// An exponent is a star, or else belongs to a size, as in `GF(2^3)`, `F_2^3` and `Z/3^2Z`.
    fn add_power(&mut self, node: &Node, base: &Node, exponent: &Node) -> Result<(), Refusal> {
        if is_star(exponent) {
            self.add(base)?;
            return self.push(PartKind::Star, &exponent.span);
        }
        if base.digits().is_some() {
            return self.push(PartKind::Number(read_size(self.source, node)?), &node.span);
        }
        let is_field =
            base.name().is_some_and(|name| name.starts_with('F') || name.starts_with("GF"));
        self.add(base)?;
        let has_size = is_field || base.operator() == Some(Operator::Slash);
        let Some(PartKind::Number(prime)) =
            self.parts.pop().map(|last| last.kind).filter(|_| has_size)
        else {
            return Err(self.source.misplaced_in_name(&(base.span.end..node.span.end)));
        };
        let size = prime.checked_pow(self.source.number(exponent)?.min(64) as u32);
        let size = self.source.value(&size.unwrap_or(u64::MAX).to_string(), &node.span)?;
        self.push(PartKind::Number(size), &node.span)
    }

    /// The value of the subscript of `D_{2·3}`.
    fn product_of_numbers(&self, first: &Node, links: &[Link]) -> Option<u64> {
        let factor = |node: &Node| node.digits()?.parse::<u16>().ok().map(u64::from);
        let [link] = links else { return None };
        let is_product = matches!(link.operator, Operator::Star | Operator::Dot | Operator::Times);
        (is_product && self.depth > 0 && matches!(self.last_word(), "C" | "D" | "Z"))
            .then_some(factor(first)? * factor(&link.operand)?)
    }

    fn add_chain(&mut self, node: &Node, first: &Node, links: &[Link]) -> Result<(), Refusal> {
        if let Some(product) = self.product_of_numbers(first, links) {
            // Those who write D₂ₙ give the order.
            if self.last_word() == "D" && first.digits() == Some("2") {
                self.push(PartKind::Word("order".into()), &node.span)?;
            }
            return self.push(PartKind::Number(product), &node.span);
        }
        self.add(first)?;
        for link in links {
            let starts_with_word = link.operand.leftmost().name().is_some();
            match link.operator {
                Operator::Slash if self.last_word().eq_ignore_ascii_case("Z") => {
                    self.push(PartKind::Slash, &link.span)?;
                }
                Operator::Star if !starts_with_word && !self.last_word().is_empty() => {
                    self.push(PartKind::Star, &link.span)?;
                }
                Operator::Equals if self.last_word().eq_ignore_ascii_case("order") => {}
                _ => return Err(self.source.misplaced_in_name(&link.span)),
            }
            self.add(&link.operand)?;
        }
        Ok(())
    }
}
