//! Unicode's subscripts and superscripts.

/// Below or above the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Sub,
    Super,
}

impl Script {
    /// Each character of this script, with the ordinary character that it stands for.
    fn pairs(self) -> impl Iterator<Item = (char, char)> {
        let (scripted, ordinary) = match self {
            Self::Sub => ("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜₓ", "0123456789+-=()aehijklmnoprstx"),
            Self::Super => ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᵈᵍʰⁱʲᵏᵐⁿᵖʳˢᵗˣ", "0123456789+-=()abdghijkmnprstx"),
        };
        scripted.chars().zip(ordinary.chars())
    }

    /// The script of `c` and the ordinary character that it stands for, if it is in one.
    pub fn of(c: char) -> Option<(Self, char)> {
        [Self::Sub, Self::Super].into_iter().find_map(|script| Some((script, script.read(c)?)))
    }

    /// The ordinary character that `c` stands for, if `c` is in this script.
    pub fn read(self, c: char) -> Option<char> {
        if c.is_ascii() {
            return None;
        }
        self.pairs().find(|&(scripted, _)| scripted == c).map(|(_, ordinary)| ordinary)
    }

    /// `value` in this script. A character that Unicode lacks there stays as it is.
    pub fn write(self, value: impl std::fmt::Display) -> String {
        let convert = |c| self.pairs().find(|&(_, ordinary)| ordinary == c).map_or(c, |(s, _)| s);
        value.to_string().chars().map(convert).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_convert_both_ways() {
        assert_eq!(Script::Super.write(-12), "⁻¹²");
        assert_eq!(Script::Sub.write("2n"), "₂ₙ");
        assert_eq!(Script::of('₇'), Some((Script::Sub, '7')));
        assert_eq!(Script::of('7'), None);
        assert_eq!(Script::Sub.read('²'), None);
    }
}
