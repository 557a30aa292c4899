//! Mutates good input at random. `FUZZ_ROUNDS` and `FUZZ_SEED` make a longer or another run.

use subgroup_engine::Random;
use subgroup_notation::{Conventions, Style, decode_file, read};

use crate::elements::{assert_round_trips, random_section};
use crate::{documented, in_project, open, setting, small_spellings};

const FRAGMENTS: &str = "( ) [ ] < > { } , ; | ^ - = := / x : * . .. 0 1 2 9 4294967296 e a Z \
    \n \t \" ' \\ \\\\ & # _ ² ₁ ⋊ wr in mod over i ± √ N";

fn seeds() -> Vec<Vec<u8>> {
    let mut texts: Vec<String> = small_spellings().into_iter().chain(documented()).collect();
    for case in crate::cases("tables/expected.jsonl") {
        let text =
            std::fs::read_to_string(in_project("tests/cases").join(case["file"].as_str().unwrap()))
                .unwrap();
        texts.extend(case["order"].is_number().then(|| open(&text).link_text));
        texts.extend([text.clone(), text]);
    }
    texts.into_iter().map(String::into_bytes).collect()
}

fn mutate(bytes: &mut Vec<u8>, other: &[u8], random: &mut Random) {
    let mut below = |bound: usize| random.below(bound as u32) as usize;
    let start = below(bytes.len() + 1);
    let end = bytes.len().min(start + below(3));
    let fragments: Vec<&str> = FRAGMENTS.split(' ').chain([" ", ""]).collect();
    let new = match below(8) {
        0 => vec![below(256) as u8],
        1 => other[below(other.len())..].to_vec(),
        2 => bytes[below(start + 1)..end].to_vec(),
        3 => Vec::new(),
        _ => fragments[below(fragments.len())].into(),
    };
    bytes.splice(start..end, new);
}

/// Fixes a link's checksum, so that the damage reaches the decoder.
fn reseal(text: String) -> String {
    let Some(body) =
        text.strip_prefix("table1.").and_then(|rest| rest.get(..rest.len().checked_sub(8)?))
    else {
        return text;
    };
    let sum = body
        .bytes()
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("table1.{body}{sum:08x}")
}

fn exercise(text: &str, other: &str, random: &mut Random) {
    let conventions = Conventions {
        left_to_right: random.below(2) == 0,
        dihedral_by_order: random.below(4) == 0,
    };
    match read(text, conventions) {
        Ok(reading) if reading.group.order() <= 200 => {
            assert_round_trips(&reading, random);
            random_section(&reading, conventions, random);
            assert!(
                reading.notation.element(other, Style::Own).ok().is_none_or(|x| x.index() < 200)
            );
        }
        Ok(reading) => assert!(!reading.title.is_empty()),
        Err(refusal) => {
            assert!(
                !refusal.message.is_empty()
                    && refusal.span.is_none_or(|span| text.get(span).is_some())
            )
        }
    }
}

#[test]
fn mutated_input_is_read_or_refused() {
    let seeds = seeds();
    let random = &mut Random::new(setting("FUZZ_SEED", 1));
    let (mut previous, mut failures) = (String::new(), Vec::new());
    for _ in 0..setting("FUZZ_ROUNDS", 1000) {
        let [mut bytes, other] =
            [(); 2].map(|()| seeds[random.below(seeds.len() as u32) as usize].clone());
        (0..=random.below(3)).for_each(|_| mutate(&mut bytes, &other, random));
        let Ok(text) = decode_file(&bytes).map(reseal) else { continue };
        if std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            exercise(&text, &previous, random)
        }))
        .is_err()
        {
            failures.push(text.clone());
        }
        previous = text;
    }
    assert_eq!(failures, [""; 0]);
}
