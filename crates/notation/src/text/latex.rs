//! What each LaTeX command stands for.

/// Commands that change only the look of what follows.
#[rustfmt::skip]
const DECORATIONS: &[&str] = &[
    "mathbb", "Bbb", "mathbf", "mathrm", "mathit", "mathsf", "mathtt", "mathcal", "mathfrak",
    "mathscr", "boldsymbol", "bm", "text", "textrm", "textbf", "textit", "texttt", "mbox",
    "operatorname", "rm", "bf", "it", "cal", "left", "right", "big", "bigl", "bigr", "Big", "Bigl",
    "Bigr", "middle", "displaystyle", "textstyle", "ensuremath",
];

#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("times", "×"), ("oplus", "×"), ("otimes", "⊗"), ("rtimes", "⋊"), ("ltimes", "⋉"), ("wr", "≀"),
    ("langle", "<"), ("rangle", ">"), ("lt", "<"), ("gt", ">"), ("lbrace", "{"), ("rbrace", "}"),
    ("mid", "|"), ("vert", "|"), ("lvert", "|"), ("rvert", "|"), ("colon", ":"), ("cdot", "·"),
    ("circ", "∘"), ("ast", "*"), ("star", "*"), ("pm", "±"), ("prime", "'"), ("le", "≤"),
    ("leq", "≤"), ("ne", "≠"), ("neq", "≠"), ("in", "∈"), ("notin", "∉"), ("subset", "⊂"),
    ("subseteq", "⊆"), ("lhd", "◁"), ("triangleleft", "◁"), ("unlhd", "⊴"),
    ("trianglelefteq", "⊴"), ("cong", "≅"), ("cup", "∪"), ("cap", "∩"), ("emptyset", "∅"),
    ("varnothing", "∅"), ("to", "→"), ("mapsto", "→"), ("dots", "..."), ("ldots", "..."),
    ("cdots", "..."), ("quad", " "), ("qquad", " "), ("alpha", "α"), ("beta", "β"), ("gamma", "γ"),
    ("delta", "δ"), ("epsilon", "ε"), ("varepsilon", "ε"), ("zeta", "ζ"), ("theta", "θ"),
    ("iota", "ι"), ("lambda", "λ"), ("mu", "μ"), ("pi", "π"), ("rho", "ρ"), ("sigma", "σ"),
    ("tau", "τ"), ("phi", "φ"), ("varphi", "φ"), ("psi", "ψ"), ("omega", "ω"), ("Gamma", "Γ"),
    ("Sigma", "Σ"), ("Phi", "Φ"), ("Omega", "Ω"),
];

pub(super) enum Command<'a> {
    Symbol(&'a str),
    /// Any other command stands for its own name, as `\GL` does.
    Word(&'a str),
    Decoration,
    Fraction,
    Root,
    BeginMatrix,
    EndMatrix,
}

fn name_of(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len())]
}

pub(super) fn starts_with_decoration(text: &str) -> bool {
    text.strip_prefix('\\').is_some_and(|rest| DECORATIONS.contains(&name_of(rest)))
}

/// Reads what follows a backslash. The length includes the backslash.
pub(super) fn command(text: &str) -> (usize, Command<'_>) {
    let name = name_of(text);
    let length = 1 + name.len();
    let after = &text[name.len()..];
    let spaces = after.len() - after.trim_start_matches(' ').len();
    match name {
        "" => escape(text),
        "begin" | "end" => environment(name, after),
        "frac" | "tfrac" | "dfrac" => (length + spaces, Command::Fraction),
        "sqrt" => (length + spaces, Command::Root),
        // Over a number a bar marks a residue. Over anything else it has a meaning of its own.
        "bar" | "overline" if argument(after).is_some_and(is_braced_number) => {
            (length, Command::Decoration)
        }
        "pmod" | "bmod" | "mod" => (length, Command::Word(" mod ")),
        _ if DECORATIONS.contains(&name) => (length + spaces, Command::Decoration),
        _ => match SYMBOLS.iter().find(|entry| entry.0 == name) {
            Some(entry) => (length, Command::Symbol(entry.1)),
            None => (length, Command::Word(name)),
        },
    }
}

fn escape(text: &str) -> (usize, Command<'_>) {
    match text.as_bytes() {
        [b'\\', ..] => (2, Command::Symbol(";")),
        [b'{' | b'}' | b'|' | b'_', ..] => (2, Command::Symbol(&text[..1])),
        [b',' | b';' | b':' | b' ', ..] => (2, Command::Symbol(" ")),
        [b'!' | b'(' | b')' | b'[' | b']' | b'\n', ..] => (2, Command::Symbol("")),
        [b'\r', b'\n', ..] => (3, Command::Symbol("")),
        _ => (1, Command::Symbol("\\")),
    }
}

/// Reads `\begin{…}` or `\end{…}`, given its name and what follows that.
fn environment<'a>(name: &str, after: &str) -> (usize, Command<'a>) {
    let length = 1 + name.len();
    let Some(environment) = argument(after) else { return (length, Command::Symbol("")) };
    let mut length = length + environment.len();
    if environment != "{array}" && !environment.contains("matrix") {
        return (length, Command::Symbol(""));
    }
    if name == "end" {
        return (length, Command::EndMatrix);
    }
    if environment == "{array}" {
        // Its second argument aligns the columns.
        length += argument(&after[environment.len()..]).map_or(0, str::len);
    }
    (length, Command::BeginMatrix)
}

/// The short argument that `text` starts with, braces included.
fn argument(text: &str) -> Option<&str> {
    const LONGEST: usize = 200;
    let content = text.strip_prefix('{')?;
    let is_inside = |c: char| c.is_ascii_alphanumeric() || "*| ".contains(c);
    let (end, last) = content.char_indices().take(LONGEST).find(|&(_, c)| !is_inside(c))?;
    (last == '}').then(|| &text[..end + 2])
}

fn is_braced_number(argument: &str) -> bool {
    argument.trim_matches(['{', '}']).parse::<u64>().is_ok()
}
