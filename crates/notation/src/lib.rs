//! Reads a group the way people write it, and writes its elements back the same way.
//!
//! Whatever is read becomes a permutation group, and a [`Notation`] that hides the permutations
//! when they are not what the user wrote. This crate knows no I/O, no clock and no subgroup search.
//!
//! ```
//! use subgroup_notation::{Conventions, Style, read};
//!
//! let d4 = read("D_4", Conventions::default()).unwrap();
//! let x = d4.notation.element("s r^2", Style::Own).unwrap();
//! assert_eq!((d4.group.order(), d4.notation.label(x, Style::Own).as_str()), (8, "r²s"));
//! ```
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod code;
mod elements;
mod export;
mod families;
mod file;
mod limits;
mod model;
mod notation;
mod origin;
mod products;
mod reader;
mod reading;
mod refusal;
mod section_text;
mod spelling;
mod subgroups_by_type;
pub mod syntax;
mod table;
mod text;
mod typed;

pub use file::decode_file;
pub use limits::MAX_FILE_BYTES;
pub use notation::{Notation, Style};
pub use reading::{Conventions, Reading};
pub use refusal::{FlawedTable, Refusal, Suggestion};

/// Reads anything typed, pasted, decoded from a file or taken from a link.
pub fn read(text: &str, conventions: Conventions) -> Result<Reading, Refusal> {
    limits::check_file_size(text.len())?;
    let typed = |text: &str| code::read(text, &|plain| typed::read(plain, conventions));
    // The text of a subgroup or a quotient may have lines or an array that happen to look like a
    // table.
    if section_text::is_section(text)
        && let Ok(reading) = typed(text)
    {
        return Ok(reading);
    }
    if let Some(table::Verdict::Group(table)) = code::printed_table(text).map(table::read) {
        return table.into_reading();
    }
    let checked = |mut refusal: Refusal| {
        refusal.suggestions.retain(|suggestion| typed(&suggestion.text).is_ok());
        refusal
    };
    match table::read(text) {
        table::Verdict::Group(table) => {
            let mut reading = table.into_reading()?;
            if reading.group.order() == 2
                && let Some(matrix) = as_matrix(text, conventions)
            {
                let offer = Suggestion { label: "a matrix".into(), text: matrix.link_text };
                reading.alternatives.push(offer);
            }
            Ok(reading)
        }
        table::Verdict::Flawed(refusal) => {
            as_matrix(text, conventions).ok_or_else(|| checked(refusal))
        }
        table::Verdict::Doubtful(refusal) => typed(text).map_err(|as_typed| {
            let mut refusal = checked(refusal);
            if refusal.suggestions.is_empty() {
                refusal.suggestions = as_typed.suggestions;
            }
            refusal
        }),
        table::Verdict::NotATable => typed(text),
    }
}

/// A small table in brackets, such as `[[1,0],[0,i]]`, may be a matrix of finite order.
fn as_matrix(text: &str, conventions: Conventions) -> Option<Reading> {
    const LONGEST: usize = 300;
    let text = text.trim();
    if text.len() > LONGEST || !(text.starts_with(['[', '{']) || text.contains("\\begin")) {
        return None;
    }
    // Python writes i as 1j.
    typed::read(&format!("{} over C", text.replace("1j", "1i")), conventions).ok()
}

/// `text` with no line breaks, if it can lose them and still open the same group.
pub fn on_one_line(text: &str) -> Option<String> {
    let lines: Vec<&str> = text.trim().lines().collect();
    if let [only] = lines[..] {
        return Some(only.into());
    }
    let meaning = |text: &str| {
        let reading = read(text, Conventions::default()).ok()?;
        Some((reading.title, reading.group.order()))
    };
    let wanted = meaning(text)?;
    let mut candidates = [" ", "; ", ", "].into_iter().map(|separator| lines.join(separator));
    candidates.find(|line| meaning(line).as_ref() == Some(&wanted))
}
