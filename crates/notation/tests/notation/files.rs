//! Tables, their encodings and their links.

use subgroup_notation::{Conventions, Style, decode_file, read};

use crate::elements::labels;
use crate::{cases, counts, expected_counts, in_project, open};

#[test]
fn table_cases_hold() {
    for case in cases("tables/expected.jsonl") {
        let path = in_project("tests/cases").join(case["file"].as_str().unwrap());
        let text = decode_file(&std::fs::read(path).unwrap()).unwrap();
        match case["refused"].as_str() {
            None => assert_eq!(counts(&open(&text).group), expected_counts(&case)),
            Some(reason) => {
                let refusal = read(&text, Conventions::default()).unwrap_err();
                assert!(refusal.message.contains(reason), "{refusal}");
                assert!(!refusal.table.unwrap().marked.is_empty());
            }
        }
    }
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "×;é;€\r\né;é;€\r\n€;€;é\r\n";
    let marked = format!("\u{feff}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect(),
    ] {
        assert_eq!(decode_file(&bytes).unwrap(), text);
    }
    assert!(decode_file(b"PK\x03\x04").unwrap_err().message.contains("CSV"));
}

#[test]
fn printed_tables_are_read_back_and_their_links_are_checked() {
    for (text, delimiter) in
        [("S4", ","), ("D6", " "), ("Z2 x Z4", "\t"), ("SL(2,3)", ";"), ("Q8", " | ")]
    {
        let original = open(text);
        let elements = original.notation.elements();
        let row = |corner: String, x| {
            let cells = elements
                .iter()
                .map(|&y| original.notation.label(original.group.mul(x, y), Style::Own));
            [corner].into_iter().chain(cells).collect::<Vec<_>>().join(delimiter) + "\n"
        };
        let body: String = elements
            .iter()
            .rev()
            .map(|&x| row(original.notation.label(x, Style::Own), x))
            .collect();
        let table = open(&(row("*".into(), elements[0]) + &body));
        assert_eq!(counts(&table.group), counts(&original.group), "{text}");
        assert_eq!(labels(&open(&table.link_text)), labels(&table));
        for length in 6..table.link_text.len() {
            assert!(
                read(&table.link_text[..length], Conventions::default())
                    .unwrap_err()
                    .message
                    .contains("damaged")
            );
        }
    }
}

#[test]
fn the_first_version_of_links_stays_readable() {
    assert_eq!(labels(&open("table1.06B0000sM00ie0F34pWd31d1869")), ["e", "σ", "σ²"]);
}
