//! What is pasted rather than typed: tables and programs.

mod code;
mod programs;
mod tables;

use subgroup_notation::{Conventions, Reading, Refusal, Style, read};

fn open(text: &str) -> Reading {
    read(text, Conventions::default())
        .unwrap_or_else(|refusal| panic!("this was refused: {refusal}\n{text}"))
}

fn refusal(text: &str) -> Refusal {
    match read(text, Conventions::default()) {
        Ok(reading) => panic!("this opened {}:\n{text}", reading.title),
        Err(refusal) => refusal,
    }
}

fn labels(reading: &Reading) -> Vec<String> {
    let elements = reading.notation.elements();
    elements.iter().map(|&x| reading.notation.label(x, Style::Own)).collect()
}
