//! No token is ignored: one more, or a different one, changes what is read or has it refused.

use subgroup_engine::Random;
use subgroup_notation::syntax::{Mode, Source, TokenKind, tokenize};
use subgroup_notation::{Conventions, read};

use crate::{documented, setting, small_spellings};

/// No text of the seeds has these.
const STRANGERS: [&str; 4] = ["qux", "98", "@", "(89 97)"];

/// All that the user is told. `None` for a refusal.
fn meaning(text: &str) -> Option<String> {
    let reading = read(text, Conventions::default()).ok()?;
    let points = reading.notation.points().map(<[u32]>::to_vec);
    let told = (&reading.title, &reading.description, &reading.conventions);
    Some(format!("{told:?} {points:?} {}", reading.notation.gap_code()))
}

/// Texts in the app's own notation. Tables and code say what they pass over.
fn seeds() -> Vec<String> {
    let is_plain = |text: &String| {
        read(text, Conventions::default()).is_ok_and(|reading| {
            reading.group.order() <= 200
                && !reading.link_text.starts_with("table")
                && !text.contains(":=")
                && !text.contains("Group")
        })
    };
    small_spellings().into_iter().chain(documented()).filter(is_plain).collect()
}

fn pick<'a, T>(list: &'a [T], random: &mut Random) -> &'a T {
    &list[random.below(list.len() as u32) as usize]
}

/// A seed, alone or within a longer expression.
fn random_text(seeds: &[String], random: &mut Random) -> String {
    let seed = pick(seeds, random);
    match random.below(6) {
        0 => format!("({seed}) x C2"),
        1 => format!("G = {seed}"),
        2 => format!("({seed})'"),
        _ => seed.clone(),
    }
}

#[test]
fn no_token_is_ignored() {
    let seeds = seeds();
    let random = &mut Random::new(setting("FUZZ_SEED", 1));
    let mut ignored = Vec::new();
    let mut tried = 0;
    for _ in 0..setting("FUZZ_ROUNDS", 2000) {
        let text = random_text(&seeds, random);
        // A definition that is not used is said to be so, and is not read.
        let Some(original) = meaning(&text).filter(|told| !told.contains("not used")) else {
            continue;
        };
        let source = Source::new(&text);
        let tokens = tokenize(source, source.span(), Mode::Group);
        let index = random.below(tokens.len() as u32) as usize;
        let span = &tokens[index].span;
        let stranger = pick(&STRANGERS, random);
        // The name that is defined is the user's to choose.
        let is_defined = text[span.end..].trim_start().starts_with('=');
        let is_operand = matches!(tokens[index].kind, TokenKind::Name(_) | TokenKind::Number(_));
        let changed = match random.below(4) {
            0 if is_operand && !is_defined && *stranger != "98" => {
                source.replacing(span, &format!(" {stranger} "))
            }
            1 => source.replacing(&(span.end..span.end), &format!(", {stranger} ")),
            2 => source.replacing(&(span.start..span.start), &format!(" {stranger} ")),
            _ => source.replacing(&(span.end..span.end), &format!(" {stranger} ")),
        };
        tried += 1;
        if meaning(&changed) == Some(original) {
            ignored.push(changed);
        }
    }
    assert!(tried > 0);
    assert_eq!(ignored, [""; 0]);
}
