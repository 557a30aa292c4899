//! Finds the group among definitions: `a = (1 2); G = ⟨a⟩` or `G = ⟨σ⟩ where σ = (1 2)`.

use super::outline::is_element;
use crate::elements::Definitions;
use crate::limits::{MAX_TEXT_BYTES, check_size};
use crate::refusal::Refusal;
use crate::syntax::{
    Bracket, Gap, Mode, Node, Operator, Source, Span, Token, TokenKind, outside_brackets,
    parse_tokens, tokenize,
};
use crate::text::{is_among, join};

pub(super) struct Script {
    pub group: Node,
    /// Whether the group is a statement of its own after some definitions.
    pub is_bare: bool,
    /// Whether it is several statements after some definitions, and so needs brackets to be one.
    pub is_several: bool,
    /// Whether there are no definitions.
    pub is_whole_text: bool,
    /// The name that the last statement gives the group, as in `D4 = ⟨r, s | …⟩`.
    pub name: Option<Span>,
}

pub(super) fn tokens_of(source: Source) -> Result<Vec<Token>, Refusal> {
    check_size("text", source.text().len(), MAX_TEXT_BYTES)?;
    Ok(with_table_labels(tokenize(source, source.span(), Mode::Group)))
}

impl Script {
    pub(super) fn new(
        source: Source,
        tokens: &[Token],
        definitions: &mut Definitions,
        is_group: impl Fn(&str) -> bool,
    ) -> Result<Self, Refusal> {
        let mut main = without_punctuation(after_separators(tokens));
        if let Some(at) = outside_brackets(main).find(|&i| main[i].is(Operator::Where))
            && starts_assignment(&main[at + 1..])
        {
            for clause in statements(&main[at + 1..]) {
                if !starts_assignment(clause) {
                    return Err(source.unexpected(&parse(source, clause)?, "a definition"));
                }
                define(source, clause, definitions, false)?;
            }
            main = without_separators(&main[..at]);
        }
        if let [
            Token { kind: TokenKind::Name(left), .. },
            _,
            Token { kind: TokenKind::Name(right), .. },
        ] = main
            && starts_assignment(main)
            && right.chars().all(|letter| left.contains(letter))
            && !is_group(source.slice(&main[2].span))
        {
            let message =
                "An equation is not a group. Open the group, and ask this in the calculator.";
            return Err(source.refuse(&main[1].span, message));
        }
        if !starts_assignment(main) {
            let is_whole_text = definitions.names().is_empty();
            return Ok(Self {
                group: parse(source, main)?,
                is_bare: false,
                is_several: false,
                is_whole_text,
                name: None,
            });
        }
        Self::of_statements(source, main, definitions)
    }

    /// The group is the last thing made, or else what the elements that are made last generate.
    fn of_statements(
        source: Source,
        tokens: &[Token],
        definitions: &mut Definitions,
    ) -> Result<Self, Refusal> {
        let statements = statements(tokens);
        let (&last, earlier) = statements.split_last().expect("the tokens start an assignment");
        // Where the last run of definitions of elements starts.
        let mut first_element = None;
        for &statement in earlier {
            if !starts_assignment(statement) {
                return Err(source.unexpected(&parse(source, statement)?, "a definition"));
            }
            let value = define(source, statement, definitions, false)?;
            if !is_element(source, &value, definitions) {
                first_element = None;
            } else if first_element.is_none() {
                first_element = Some(statement[0].span.start);
            }
        }
        let is_bare = !starts_assignment(last);
        let mut group =
            if is_bare { parse(source, last)? } else { define(source, last, definitions, true)? };
        // `G = ab` names the group, and no further generator.
        let names_group =
            source.slice(&last[0].span) == "G" && group.contains(&|node| node.name().is_some());
        // In `a = (1 2), b = (1 3) x C2` the first factor is the whole list.
        let last_entry = match group.operator() {
            Some(Operator::Times | Operator::Wreath) => group.children()[0],
            _ => &group,
        };
        let mut is_several = false;
        if let Some(start) = first_element
            && !is_bare
            && !names_group
            && is_element(source, last_entry, definitions)
            && (last_entry.name().is_none() || *last_entry == group)
        {
            is_several = start > tokens[0].span.start;
            group =
                parse(source, &tokens[tokens.partition_point(|token| token.span.start < start)..])?;
        }
        let names_it = !is_bare && group.span.start > last[0].span.start;
        let name = names_it.then(|| last[0].span.clone());
        Ok(Self { group, is_bare: is_bare || is_several, is_several, is_whole_text: false, name })
    }
}

fn parse(source: Source, tokens: &[Token]) -> Result<Node, Refusal> {
    parse_tokens(source, tokens, Mode::Group)
}

/// Returns the value.
fn define(
    source: Source,
    statement: &[Token],
    definitions: &mut Definitions,
    is_used: bool,
) -> Result<Node, Refusal> {
    if statement.get(2).is_none_or(is_separator) {
        return Err(source.refuse(&statement[1].span, "Something is missing after this."));
    }
    let value = parse(source, &statement[2..])?;
    if let TokenKind::Name(name) = &statement[0].kind {
        definitions.define(name, &value, is_element(source, &value, definitions), is_used);
    }
    Ok(value)
}

pub(super) fn starts_assignment(tokens: &[Token]) -> bool {
    matches!(tokens, [Token { kind: TokenKind::Name(_), .. }, sign, ..]
        if sign.is(Operator::Equals) || sign.is(Operator::Assign))
}

fn is_number_name(token: &Token) -> bool {
    matches!(token.name(), Some("e" | "E" | "exp" | "sqrt"))
}

fn is_separator(token: &Token) -> bool {
    matches!(token.kind, TokenKind::Comma | TokenKind::Semicolon | TokenKind::And)
}

fn after_separators(tokens: &[Token]) -> &[Token] {
    &tokens[tokens.iter().take_while(|token| is_separator(token)).count()..]
}

fn without_separators(tokens: &[Token]) -> &[Token] {
    &tokens[..tokens.iter().rposition(|token| !is_separator(token)).map_or(0, |last| last + 1)]
}

/// Without the opening words and the full stop of a sentence.
fn without_punctuation(tokens: &[Token]) -> &[Token] {
    let is_stop = |token: &Token| token.kind == TokenKind::Semicolon || token.is(Operator::Period);
    let end = tokens.iter().rposition(|token| !is_stop(token)).map_or(0, |last| last + 1);
    const OPENINGS: [&str; 6] = [
        "set",
        "the set",
        "generated by",
        "group generated by",
        "the group generated by",
        "the matrices",
    ];
    let words: Vec<_> = tokens.iter().map_while(Token::name).take(4).collect();
    let is_before_bracket =
        matches!(tokens.get(words.len()), Some(Token { kind: TokenKind::Open(_), .. }));
    if is_before_bracket && is_among(&join(&words, " "), &OPENINGS) {
        return &tokens[words.len()..end];
    }
    match &tokens[..end] {
        [Token { kind: TokenKind::Name(word), .. }, rest @ ..]
            if matches!(word.as_str(), "Let" | "let") && !rest.is_empty() =>
        {
            after_separators(rest)
        }
        all => all,
    }
}

/// Generators and relations have separators too, so one ends a statement only if another starts.
fn statements(tokens: &[Token]) -> Vec<&[Token]> {
    let mut statements = Vec::new();
    let mut start = 0;
    let mut is_among_relations = false;
    for index in outside_brackets(tokens).skip(1) {
        let (previous, token) = (&tokens[index - 1], &tokens[index]);
        is_among_relations |= previous.is(Operator::Bar);
        let is_after_semicolon = previous.kind == TokenKind::Semicolon;
        let is_on_new_line =
            token.before == Gap::Line && !matches!(previous.kind, TokenKind::Operator(_));
        let is_after_statement = is_after_semicolon || is_on_new_line && !is_separator(previous);
        let starts_statement = match token.kind {
            TokenKind::Name(_) if starts_assignment(&tokens[index..]) => {
                is_after_semicolon
                    || !is_among_relations && (is_on_new_line || is_separator(previous))
            }
            TokenKind::Name(ref name) => {
                let is_group = tokens.get(index + 1).is_none_or(|next| {
                    name.starts_with(char::is_uppercase)
                        && matches!(next.kind, TokenKind::Operator(_))
                });
                is_after_semicolon || is_after_statement && is_group
            }
            TokenKind::Open(Bracket::Angle) => is_after_statement,
            // After `ω = E(5)`, though not after `A = [1 1; 0 1]`.
            TokenKind::Open(Bracket::Square | Bracket::Curly) => {
                is_after_statement && tokens.get(start + 2).is_some_and(is_number_name)
            }
            _ => false,
        };
        if starts_statement {
            statements.push(without_separators(&tokens[start..index]));
            start = index;
            is_among_relations = false;
        }
    }
    statements.push(&tokens[start..]);
    statements
}

/// A table's labels may have any character. So in a text with a table, each entry of a list of
/// elements becomes one token.
fn with_table_labels(tokens: Vec<Token>) -> Vec<Token> {
    if !tokens.iter().any(|token| token.kind == TokenKind::TableLink) {
        return tokens;
    }
    let mut merged = Vec::new();
    let mut start = 0;
    while start < tokens.len() {
        merged.push(tokens[start].clone());
        start += 1;
        if tokens[start - 1].kind != TokenKind::Open(Bracket::Angle) {
            continue;
        }
        let rest = &tokens[start..];
        let is_angle = |token: &Token| {
            matches!(token.kind, TokenKind::Open(Bracket::Angle) | TokenKind::Close(Bracket::Angle))
        };
        let Some(length) = rest.iter().position(is_angle) else { continue };
        let is_divisor = start > 1 && tokens[start - 2].is(Operator::Slash);
        if !is_divisor && !rest.get(length + 1).is_some_and(|next| next.is(Operator::In)) {
            continue;
        }
        let list = &rest[..length];
        let mut from = 0;
        for to in
            outside_brackets(list).filter(|&i| list[i].kind == TokenKind::Comma).chain([length])
        {
            if from < to {
                let span = list[from].span.start..list[to - 1].span.end;
                merged.push(Token { kind: TokenKind::Label, span, before: list[from].before });
            }
            merged.extend(list.get(to).cloned());
            from = to + 1;
        }
        start += length;
    }
    merged
}
