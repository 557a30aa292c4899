//! Labels as TeX mathematics, that needs only `amsmath` and `amssymb`.

use super::put;
use crate::{Level, Run};

/// Each character, followed by what TeX calls it.
const SYMBOLS: &str = r"×\times ⋊\rtimes ⋉\ltimes ≀\wr ⟨\langle ⟩\rangle ⊴\trianglelefteq ⊲\lhd ⊵\trianglerighteq ≤\le ≥\ge ≠\ne ≅\cong ≇\ncong ∩\cap ∪\cup ∘\circ ·\cdot −- –- —- →\to ↦\mapsto ∈\in ∉\notin ⊂\subset ⊆\subseteq ∧\wedge ∨\vee …\ldots ±\pm ∞\infty ∣\mid ∤\nmid ⊕\oplus ℤ\mathbb{Z} Γ\Gamma Δ\Delta Σ\Sigma Φ\Phi Ω\Omega α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau φ\varphi χ\chi ψ\psi ω\omega \\backslash {\{ }\} #\# $\$ %\% &\& _\_ ^\text{\^{}} ~\sim ′{}^\prime{} '\text{'} ’\text{'} ‘\text{`} `\text{`} “\text{``} ”\text{''} ";

/// A longer label is cut short, since TeX cannot measure a box several metres wide.
const MOST_CHARACTERS: usize = 600;

/// Runs as a formula, dollars included.
pub(super) fn formula(runs: &[Run]) -> String {
    let mut out = String::from("$");
    let mut level = Level::Base;
    let (mut scripts, mut room) = (0, MOST_CHARACTERS);
    for run in runs {
        if run.level != level {
            out += if level == Level::Base { "" } else { "}" };
            // TeX stacks one subscript and one superscript, and refuses a third script.
            scripts = if run.level == Level::Base { 0 } else { scripts + 1 };
            out += if scripts > 2 || level == Level::Sup && scripts > 0 { "{}" } else { "" };
            out += match run.level {
                Level::Base => "",
                Level::Sub => "_{",
                Level::Sup => "^{",
            };
            level = run.level;
        }
        let chars: Vec<char> = run.text.chars().take(room).collect();
        append(&mut out, &chars, run.italic);
        room -= chars.len();
        if room == 0 {
            out += "\\ldots";
            break;
        }
    }
    out + if level == Level::Base { "$" } else { "}$" }
}

fn append(out: &mut String, chars: &[char], italic: bool) {
    let in_word = |c: char| !italic && (c.is_ascii_alphabetic() || is_accented(c));
    for (at, &c) in chars.iter().enumerate() {
        let (before, after) = (at.checked_sub(1).map(|at| chars[at]), chars.get(at + 1).copied());
        if in_word(c) {
            *out += if before.is_some_and(in_word) { "" } else { "\\text{" };
            out.push(c);
            *out += if after.is_some_and(in_word) { "" } else { "}" };
        } else if c != ' ' {
            symbol(out, c);
        } else if before == Some(',') {
            *out += "\\,";
        } else if ![before, after].into_iter().flatten().any(is_spaced_by_tex) {
            *out += "\\ ";
        }
    }
}

/// The accented letters that LaTeX's default fonts can make.
fn is_accented(c: char) -> bool {
    ('À'..='ÿ').contains(&c) && !"×÷ÐÞðþ".chars().any(|other| other == c)
}

fn is_spaced_by_tex(c: char) -> bool {
    "×⋊⋉≀⊴≤≅∩∪∘·→∈=".chars().any(|other| other == c)
}

fn symbol(out: &mut String, c: char) {
    match SYMBOLS.split_ascii_whitespace().find_map(|entry| entry.strip_prefix(c)) {
        Some(name) if name.ends_with(|last: char| last.is_ascii_alphabetic()) => {
            put!(out, "{name} ")
        }
        Some(name) => *out += name,
        None if c == '"' => *out += "\\text{''}",
        None if c.is_ascii_graphic() => out.push(c),
        None if c <= '\u{a0}' => *out += "\\ ",
        // No font is at hand, but a code point keeps different labels different.
        None => put!(out, "\\text{{\\tiny[{:x}]}}", u32::from(c)),
    }
}

/// A line that names the document, and that nothing in the title can end.
pub(super) fn comment(title: &str) -> String {
    let mut out = String::from("% ");
    out.extend(title.chars().take(200).map(|c| if c < ' ' { ' ' } else { c }));
    out + "\n"
}
