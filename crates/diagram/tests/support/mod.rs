//! Real lattices, and geometry that owes nothing to the layout's own.
#![allow(dead_code, unreachable_pub)] // Each test and example uses its own part.

pub mod checks;
pub mod geometry;
pub mod lattices;
pub mod pentagon;

use std::io::Write;
use std::process::{Command, Stdio};

/// What Graphviz's `dot` makes of a graph, in one of its output formats.
pub fn graphviz(format: &str, graph: &str) -> String {
    let mut child = Command::new("dot")
        .arg(format!("-T{format}"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("Graphviz is installed");
    child.stdin.take().unwrap().write_all(graph.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "dot refused:\n{graph}");
    String::from_utf8(output.stdout).unwrap()
}
