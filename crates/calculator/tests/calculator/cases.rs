//! The questions in `tests/cases`.

use serde_json::Value;

use crate::{Fixture, evaluate};

#[test]
fn the_questions_have_their_answers() {
    let mut wrong = Vec::new();
    let mut asked = 0;
    for line in include_str!("../../../../tests/cases/questions.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let [kind, group, ask, expected] =
            ["kind", "group", "ask", "answer"].map(|key| case[key].as_str().unwrap());
        if kind != "notation" {
            continue;
        }
        asked += 1;
        match evaluate(ask, &Fixture::new(group).context()) {
            Ok(answer) if answer.value == expected => {}
            Err(_) if case["may_refuse"] == true => {}
            other => wrong.push(format!("{ask} in {group}: {other:?}")),
        }
    }
    assert!(asked >= 18 && wrong.is_empty(), "{wrong:#?}");
}
