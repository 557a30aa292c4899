//! The calculator through the command, which gives it the group's shapes.

use std::process::Command;

use serde_json::Value;

/// What is printed, or `None` for a refusal.
fn calculate(group: &str, line: &str) -> Option<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_subgroups"));
    let output = command.args([group, "--calculate", line]).output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 2)), "{line} in {group}: {output:?}");
    output.status.success().then(|| String::from_utf8(output.stdout).unwrap())
}

fn value(group: &str, line: &str) -> Option<String> {
    calculate(group, line).map(|text| text.lines().next().unwrap().to_owned())
}

#[test]
fn the_questions_have_their_answers_on_the_first_line() {
    let cases = include_str!("../../../tests/cases/questions.jsonl");
    assert!(cases.lines().count() >= 45);
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let [group, ask, answer] =
            ["group", "ask", "answer"].map(|key| case[key].as_str().unwrap());
        let found = value(group, ask);
        let is_allowed = found.is_none() && case["may_refuse"] == true;
        assert!(is_allowed || found.as_deref() == Some(answer), "{line}: {found:?}");
    }
}

#[test]
fn a_shape_is_the_one_that_is_named_and_the_working_says_which() {
    for (group, line, shape, count) in [
        ("cube rotations", "colourings(vertices, 2)", "cube", "23"),
        ("octahedron rotations", "colourings(vertices, 2)", "octahedron", "10"),
        ("tetrahedron symmetries", "colourings(edges, 2)", "tetrahedron", "11"),
        ("dodecahedron rotations", "colourings(faces, 2)", "dodecahedron", "96"),
        ("S4", "colorings(faces of the octahedron, 2 colors)", "octahedron", "23"),
        ("cube rotations", "|stabiliser of a face|", "cube", "4"),
        ("cube symmetries", "|kernel(diagonals)|", "cube", "2"),
        ("D6", "|Fix(s)|", "hexagon", "2"),
        ("D6", "|Stab({1, 4})|", "hexagon", "4"),
        ("D6", "|orbits(<r^3>, orbit({1, 3}))|", "hexagon", "3"),
    ] {
        let text = calculate(group, line).unwrap_or_else(|| panic!("{line} in {group}"));
        let lines: Vec<_> = text.lines().collect();
        assert_eq!(lines[0], count, "{line} in {group}");
        assert!(text.contains(&format!(" of the {shape}. ")), "{text}");
    }
    assert_eq!(value("S4", "colourings(faces of the torus, 2)"), None);
}

#[test]
fn other_readings_and_the_table_of_marks_are_printed() {
    assert!(calculate("S3", "order(123)").unwrap().contains("or: order(1 2 3)"));
    assert!(calculate("S3", "marks(G)").unwrap().contains("\n0,1,1,1,6,0,0,0,3,1\n"));
}
