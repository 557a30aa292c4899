//! Elements as words in chosen generators.

use subgroup_engine::Element;
use subgroup_text::{Script, counted};

use crate::answer::Answer;
use crate::calculation::{Calculation, Result, past_limit, refuse};
use crate::writing::first_few;

impl Calculation<'_> {
    /// A product of powers, such as "r³ ∘ s", or "3·(1, 0) + (0, 1)" in an additive group.
    pub(crate) fn word_text(&self, powers: &[(Element, i64)]) -> String {
        if powers.is_empty() {
            return self.label(Element::IDENTITY);
        }
        let factors = powers.iter().map(|&(x, exponent)| self.power_text(x, exponent));
        first_few(powers.len(), factors).join(self.times())
    }

    fn power_text(&self, x: Element, exponent: i64) -> String {
        let label = self.label(x);
        if exponent == 1 {
            return label;
        }
        if self.is_additive {
            let multiple = format!("{}·{label}", exponent.abs());
            return if exponent < 0 { format!("(−{multiple})") } else { multiple };
        }
        let is_one_bracket = label.starts_with('(') && label.find(')') == Some(label.len() - 1);
        let exponent = Script::Super.write(exponent);
        if is_one_bracket || label.chars().count() == 1 {
            format!("{label}{exponent}")
        } else {
            format!("({label}){exponent}")
        }
    }

    /// The length of a shortest word for `x` in `generators` and their inverses, and that word.
    /// With no generators, those of G are taken.
    pub(crate) async fn shortest_word(
        &self,
        x: Element,
        generators: &[Element],
    ) -> Result<(i64, Answer)> {
        let generators = if generators.is_empty() { self.group.generators() } else { generators };
        let list = self.list_text(generators);
        let span = self.generated(generators).await?;
        if !span.contains(x) {
            return refuse(format!("{} is not in ⟨{list}⟩, so it is no such word.", self.label(x)));
        }
        let letters: Vec<_> = generators.iter().map(|&g| (g, 1)).collect();
        let has_new_inverse = |g: &&Element| !generators.contains(&self.group.inverse(**g));
        let inverses: Vec<_> =
            generators.iter().filter(has_new_inverse).map(|&g| (g, -1)).collect();
        self.reserve(span.order(), (letters.len() + inverses.len()) as u32)?;

        let word = self.word_in(x, &[&letters[..], &inverses].concat()).await?;
        let (label, text) = (self.label(x), self.word_text(&word));
        let allowed = if inverses.is_empty() { "" } else { " and their inverses" };
        let mut steps = vec![format!(
            "{label} = {text} has {}, and no word for it in {list}{allowed} has fewer.",
            counted(length(&word), "letter")
        )];
        if word.iter().any(|&(_, exponent)| exponent < 0) {
            let positive = self.word_in(x, &letters).await?;
            steps.push(format!(
                "Without inverses the shortest is {}, with {}.",
                self.word_text(&positive),
                counted(length(&positive), "letter")
            ));
        }
        Ok((length(&word), Answer { value: text, steps, elements: vec![x], ..Answer::default() }))
    }

    /// Each letter is a generator with the exponent 1 or −1, and together they generate `x`.
    async fn word_in(&self, x: Element, letters: &[(Element, i64)]) -> Result<Vec<(Element, i64)>> {
        let values: Vec<_> = letters.iter().map(|&(g, sign)| self.group.power(g, sign)).collect();
        let word = self.group.shortest_word(x, &values, self.budget).await.map_err(past_limit)?;
        let power = |(letter, exponent): (usize, u32)| {
            let (generator, sign) = letters[letter];
            (generator, sign * i64::from(exponent))
        };
        Ok(word.expect("the letters generate it").into_iter().map(power).collect())
    }
}

fn length(word: &[(Element, i64)]) -> i64 {
    word.iter().map(|(_, exponent)| exponent.abs()).sum()
}
