//! Names are stored and combined as ASCII formulae, such as `C2^4:A5`, and typeset last.
//!
//! The signs are `x` for a direct product, `:` for a split extension, `.` for one that does not split,
//! `*` for a central product and `~` for a wreath product. `Dn` has order 2n.

pub(crate) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub(crate) const SIGNS: [(char, char); 5] =
    [('x', '×'), (':', '⋊'), ('.', '·'), ('*', '∘'), ('~', '≀')];

/// The formula in Unicode. A number after a letter or a sign is a subscript.
pub(crate) fn typeset(formula: &str, dihedral_by_order: bool) -> String {
    let mut text = String::with_capacity(3 * formula.len());
    let mut digits = None;
    let mut after_sign = false;
    let formula = in_convention(formula, dihedral_by_order);
    for (i, c) in formula.char_indices() {
        // The 2 of 2O is part of its name.
        if let Some(digit) = c.to_digit(10).filter(|_| !formula[i + 1..].starts_with('O')) {
            text.push(digits.map_or(c, |digits: &[char; 10]| digits[digit as usize]));
            continue;
        }
        let sign = SIGNS.iter().find(|sign| sign.0 == c);
        if std::mem::replace(&mut after_sign, sign.is_some()) || after_sign {
            text.push(' ');
        }
        digits = (after_sign || c.is_ascii_alphabetic()).then_some(&SUBSCRIPTS);
        match c {
            '^' => digits = Some(&SUPERSCRIPTS),
            _ => text.push(sign.map_or(c, |sign| sign.1)),
        }
    }
    text
}

/// The formula with each `Dn` written as `D2n`, if that is the convention.
pub(crate) fn in_convention(formula: &str, dihedral_by_order: bool) -> String {
    if !dihedral_by_order {
        return formula.into();
    }
    let mut text = String::new();
    for (i, piece) in formula.split('D').enumerate() {
        let is_dihedral = i > 0 && !text.ends_with(['S', 'Q']);
        text.extend((i > 0).then_some('D'));
        match leading_number(piece) {
            Some((n, rest)) if is_dihedral => text += &format!("{}{rest}", 2 * n),
            _ => text += piece,
        }
    }
    text
}

/// The number that `text` starts with, and what follows it.
pub(crate) fn leading_number(text: &str) -> Option<(u32, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((digits.parse().ok()?, rest))
}

/// The formula as typed input, if it is a direct product of members of families that can be typed.
pub(crate) fn typed(formula: &str, dihedral_by_order: bool) -> Option<String> {
    const FAMILIES: [&str; 10] = ["C", "D", "Dic", "Q", "SD", "S", "A", "SL(", "GL(", "AGL("];
    let mut text = String::new();
    for factor in in_convention(formula, dihedral_by_order).split('x') {
        let factor = match factor {
            "1" => "C1",
            "F20" => "AGL(1,5)",
            _ => factor,
        };
        let family = &factor[..factor.bytes().take_while(|b| !b.is_ascii_digit()).count()];
        if is_compound(factor) || !FAMILIES.contains(&family) {
            return None;
        }
        text += if text.is_empty() { "" } else { " x " };
        text += factor;
    }
    Some(text)
}

/// How many product signs the formula has.
pub(crate) fn signs(formula: &str) -> usize {
    formula.chars().filter(|&c| SIGNS.iter().any(|sign| sign.0 == c)).count()
}

fn is_compound(formula: &str) -> bool {
    signs(formula) > 0
}

/// The formula, fit to stand beside a product sign.
pub(crate) fn bracketed(formula: &str) -> String {
    if is_compound(formula) { format!("({formula})") } else { formula.into() }
}

/// Lower for a formula that is easier to picture: a direct product counts for less than an extension.
pub(crate) fn obscurity(formula: &str) -> usize {
    3 * signs(formula) - 2 * formula.bytes().filter(|&b| b == b'x').count()
}

/// Appends a power of `factor` to a direct product.
pub(crate) fn multiply(product: &mut String, factor: &str, power: usize) {
    product.extend((!product.is_empty()).then_some('x'));
    *product += factor;
    if power > 1 {
        *product += &format!("^{power}");
    }
}
