//! Names are stored and combined as ASCII formulae, such as `C2^4:A5`, and typeset last.
//!
//! The operators are `x` for a direct product, `:` for a split extension, `.` for one that does not
//! split, `*` for a central product and `~` for a wreath product. `Dn` has order 2n.

use subgroup_text::Script;

/// Each operator in a formula, and as it is typeset.
pub(crate) const OPERATORS: [(char, char); 5] =
    [('x', '×'), (':', '⋊'), ('.', '·'), ('*', '∘'), ('~', '≀')];

/// The formula in Unicode. A number after a letter or an operator is a subscript.
pub(crate) fn typeset(formula: &str, dihedral_by_order: bool) -> String {
    let formula = in_convention(formula, dihedral_by_order);
    let mut text = String::new();
    let mut script: Option<Script> = None;
    let mut after_operator = false;
    for (i, c) in formula.char_indices() {
        // The 2 of 2O is part of its name.
        if c.is_ascii_digit() && !formula[i + 1..].starts_with('O') {
            match script {
                Some(script) => text += &script.write(c),
                None => text.push(c),
            }
            continue;
        }
        let operator = OPERATORS.iter().find(|&&(ascii, _)| ascii == c);
        if after_operator || operator.is_some() {
            text.push(' ');
        }
        after_operator = operator.is_some();
        if c == '^' {
            script = Some(Script::Super);
            continue;
        }
        script = (after_operator || c.is_ascii_alphabetic()).then_some(Script::Sub);
        text.push(operator.map_or(c, |&(_, typeset)| typeset));
    }
    text
}

/// The formula with each `Dn` written as `D2n`, if that is the convention.
pub(crate) fn in_convention(formula: &str, dihedral_by_order: bool) -> String {
    if !dihedral_by_order {
        return formula.into();
    }
    let mut text = String::new();
    let mut rest = formula;
    while let Some((before, after)) = rest.split_once('D') {
        text += before;
        text.push('D');
        rest = after;
        if !before.ends_with(['S', 'Q'])
            && let Some((n, after_number)) = leading_number(after)
        {
            text += &(2 * n).to_string();
            rest = after_number;
        }
    }
    text + rest
}

/// Whether the formula has a `Dn`, and so reads differently in the two conventions.
pub(crate) fn has_dihedral(formula: &str) -> bool {
    in_convention(formula, true) != formula
}

/// The number that `text` starts with, and what follows it.
pub(crate) fn leading_number(text: &str) -> Option<(u32, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((digits.parse().ok()?, rest))
}

/// The formula as input, if it is a direct product of members of families that can be typed.
pub(crate) fn typed(formula: &str, dihedral_by_order: bool) -> Option<String> {
    const FAMILIES: [&str; 10] = ["C", "D", "Dic", "Q", "SD", "S", "A", "SL(", "GL(", "AGL("];
    let formula = in_convention(formula, dihedral_by_order);
    let mut factors = Vec::new();
    for factor in formula.split('x') {
        let factor = match factor {
            "1" => "C1",
            "F20" => "AGL(1,5)",
            _ => factor,
        };
        let family = &factor[..factor.bytes().take_while(|b| !b.is_ascii_digit()).count()];
        if is_compound(factor) || !FAMILIES.contains(&family) {
            return None;
        }
        factors.push(factor);
    }
    Some(factors.join(" x "))
}

fn operator_count(formula: &str) -> usize {
    formula.chars().filter(|&c| OPERATORS.iter().any(|&(ascii, _)| ascii == c)).count()
}

pub(crate) fn is_compound(formula: &str) -> bool {
    operator_count(formula) > 0
}

/// The formula as an operand of another.
pub(crate) fn bracketed(formula: &str) -> String {
    if is_compound(formula) { format!("({formula})") } else { formula.into() }
}

/// How hard the formula is to picture: 1 for each direct product, and 3 for any other operator.
pub(crate) fn complexity(formula: &str) -> usize {
    3 * operator_count(formula) - 2 * formula.matches('x').count()
}

/// Appends a power of `factor` to a direct product.
pub(crate) fn multiply(product: &mut String, factor: &str, power: usize) {
    if !product.is_empty() {
        product.push('x');
    }
    *product += factor;
    if power > 1 {
        *product += &format!("^{power}");
    }
}
