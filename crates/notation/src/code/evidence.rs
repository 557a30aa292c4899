//! Whether a text is code, and which programs it could be for.

use super::dialect::{DIALECTS, Dialect, System, any_function, method};

use crate::syntax::{Bracket, Gap, Operator, Token, TokenKind};

type Systems = &'static [System];

const PYTHON: Systems = &[System::Sage, System::SymPy];

/// Functions that are also written in the box's own notation, as those with short names are.
const SHARED: [&str; 11] = [
    "SmallGroup",
    "TransitiveGroup",
    "Integers",
    "Units",
    "Centre",
    "Center",
    "Omega",
    "Sylow",
    "Holomorph",
    "Order",
    "Index",
];

pub(super) struct Evidence {
    /// The dialects that fit, the likeliest first.
    pub dialects: Vec<&'static Dialect>,
    /// Whether the text can only be code.
    pub is_certain: bool,
}

/// Whether `name` is a function that only a program would have.
pub(super) fn is_code_function(name: &str) -> bool {
    name.len() > 4
        && !SHARED.iter().any(|shared| shared.eq_ignore_ascii_case(name))
        && any_function(name).is_some()
}

/// The dialects whose syntax `tokens` start with, if only programs are written so.
fn syntax(tokens: &[Token]) -> Option<Systems> {
    use TokenKind::{Name, Open, Semicolon};
    const PERIOD: TokenKind = TokenKind::Operator(Operator::Period);
    let [first, second, rest @ ..] = tokens else { return None };
    let touches = second.before == Gap::None;
    Some(match (first.name(), &second.kind) {
        (Some("import" | "from"), Name(module)) if module == "sympy" => &[System::SymPy],
        (Some("import" | "from"), Name(module)) if module.starts_with("sage") => &[System::Sage],
        (Some("groups" | "libgap"), &PERIOD) => &[System::Sage],
        (
            Some("sub" | "quo" | "ncl" | "PermutationGroup" | "MatrixGroup"),
            Open(Bracket::Angle),
        ) => &[System::Magma],
        (Some(name), Open(Bracket::Square)) if touches && is_code_function(name) => {
            &[System::Mathematica]
        }
        (_, Semicolon) if touches && first.kind == Semicolon => &[System::Gap],
        (Some(_), &PERIOD) if rest.first()?.kind == Open(Bracket::Angle) && touches => {
            &[System::Sage]
        }
        (_, Name(name)) if first.kind == PERIOD && touches && method(name).is_some() => PYTHON,
        _ => return None,
    })
}

/// Whether `tokens` start with a call that suggests code.
fn is_call(tokens: &[Token]) -> bool {
    let kinds = |index: usize| tokens.get(index).map(|token| &token.kind);
    let opens = |index| matches!(kinds(index), Some(TokenKind::Open(_)));
    match tokens[0].name() {
        Some("Sym" | "Alt" | "SmallGroup") => {
            opens(1) && matches!(kinds(2), Some(TokenKind::Open(Bracket::Square | Bracket::Curly)))
        }
        None if tokens[0].kind == TokenKind::Semicolon => {
            matches!(tokens.get(1).and_then(Token::name), Some("Order" | "Index")) && opens(2)
        }
        Some(name) => opens(1) && is_code_function(name),
        // GAP's `0*Z(3)` and `*One(GF(3))`.
        None => {
            kinds(0) == Some(&TokenKind::Operator(Operator::Star))
                && matches!(tokens.get(1).and_then(Token::name), Some("Z" | "One"))
                && opens(2)
        }
    }
}

impl Evidence {
    /// `None` if nothing suggests code. `prompted` are the dialects that the prompts allow.
    pub(super) fn gather(tokens: &[Token], prompted: Option<Systems>) -> Option<Self> {
        let mut evidence = Self { dialects: DIALECTS.to_vec(), is_certain: false };
        let tails = || (0..tokens.len()).map(|start| &tokens[start..]);
        for systems in prompted.into_iter().chain(tails().filter_map(syntax)) {
            evidence.is_certain = true;
            evidence.narrow(|dialect| systems.contains(&dialect.system));
        }
        if !evidence.is_certain && !tails().any(is_call) {
            return None;
        }
        if tokens.iter().any(|token| token.is(Operator::Assign)) {
            evidence.narrow(|dialect| matches!(dialect.system, System::Gap | System::Magma));
        }
        evidence.narrow(|dialect| dialect.system != System::Mathematica);
        for pair in tokens.windows(2) {
            let Some(name) = pair[0].name() else { continue };
            if matches!(name, "IsPermGroup" | "IsPcGroup" | "IsFpGroup") {
                evidence.narrow(|dialect| dialect.system == System::Gap);
            } else if name.starts_with("Grp") || pair[1].kind == TokenKind::Open(Bracket::Angle) {
                evidence.narrow(|dialect| dialect.system == System::Magma);
            } else if name == "PermutationGroup" {
                evidence.narrow(|dialect| dialect.system != System::Gap);
            } else if name == "CyclicGroup" {
                evidence.narrow(|dialect| dialect.system != System::Sage);
            } else if matches!(pair[1].kind, TokenKind::Open(_)) {
                evidence.narrow(|dialect| dialect.has_own_function(name));
            }
        }
        Some(evidence)
    }

    /// Keeps the dialects that fit, unless that would contradict the stronger evidence before.
    pub(super) fn narrow(&mut self, fits: impl Fn(&Dialect) -> bool) {
        if self.dialects.iter().any(|dialect| fits(dialect)) {
            self.dialects.retain(|dialect| fits(dialect));
        }
    }
}
