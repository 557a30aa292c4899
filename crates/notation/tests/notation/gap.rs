//! Runs the exported programs in GAP: `cargo test -p subgroup-notation -- --ignored`.

use std::process::{Command, Stdio};

use subgroup_notation::{Conventions, read};

use crate::{counts, documented, open};

#[test]
#[ignore = "needs GAP"]
fn exported_programs_agree_with_the_readings() {
    let (mut program, mut expected) = (String::new(), String::new());
    for text in documented() {
        let reading = open(&text);
        if reading.group.order() <= 500 {
            program += &format!("{}Print(Size(G), \"\\n\");\n", reading.notation.gap_code());
            expected += &format!("{}\n{}\n", counts(&reading.group)[1], reading.group.order());
        }
    }
    for (text, order) in [
        ("S20 x C2", "4865804016353280000"),
        ("AGL(4,3)", "1965150720"),
        ("S13", "6227020800"),
        ("C2^30", "1073741824"),
    ] {
        let code = read(text, Conventions::default()).unwrap_err().gap_code.unwrap();
        program += &format!("{}Print(Size(G), \"\\n\");\n", code.split("Print").next().unwrap());
        expected += &format!("{order}\n");
    }
    let path = std::env::temp_dir().join(format!("subgroup-notation-{}.g", std::process::id()));
    std::fs::write(&path, program + "QUIT;\n").unwrap();
    let output = Command::new("gap")
        .args(["-q", "--quitonbreak"])
        .arg(&path)
        .stdin(Stdio::null())
        .output()
        .unwrap();
    std::fs::remove_file(path).unwrap();
    assert_eq!(
        String::from_utf8_lossy(&output.stdout),
        expected,
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
