//! Has GAP confirm the name of every large class of subgroups of some big groups.

mod common;

use std::fmt::Write;
use std::process::{Command, Stdio};

use common::{entries, parse};
use subgroup_catalogue::{MAX_ORDER, name};
use subgroup_engine::{Group, Search, Subgroup};

/// The groups, as GAP builds them.
const GROUPS: [&str; 14] = [
    "SymmetricGroup(8)",
    "GL(IsPermGroup, 2, 5)",
    "GL(IsPermGroup, 2, 7)",
    "MathieuGroup(12)",
    "PGammaL(2, 16)",
    "PGammaL(2, 25)",
    "GL(IsPermGroup, 2, 9)",
    "PSU(3, 3)",
    "Sz(IsPermGroup, 8)",
    "MathieuGroup(22)",
    "DirectProduct(SymmetricGroup(4), SL(IsPermGroup, 2, 3))",
    "SL(IsPermGroup, 3, 4)",
    "WreathProduct(Group((1,2)), SymmetricGroup(5))",
    "SymmetricGroup(10)",
];

fn gap(program: &str) -> String {
    let path = format!("{}/oracle-{}.g", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    std::fs::write(
        &path,
        format!("SetPrintFormattingStatus(\"*stdout*\", false);\n{program}\nQuitGap(0);"),
    )
    .unwrap();
    let output = Command::new("gap")
        .args(["-q", "--quitonbreak", &path])
        .stdin(Stdio::null())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Splits at each `operator` outside brackets.
fn operands(name: &str, operator: char) -> Vec<&str> {
    let mut depth = 0;
    let is_operator = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && c == operator
    };
    name.split(is_operator).map(str::trim).collect()
}

fn to_digits(text: &str, digits: &str) -> String {
    text.chars()
        .map(|c| digits.chars().position(|d| d == c).map_or(c, |d| char::from(b'0' + d as u8)))
        .collect()
}

/// A member of a family, as a GAP expression.
fn model(name: &str) -> String {
    let name = to_digits(name, "₀₁₂₃₄₅₆₇₈₉").replace('Γ', "Gamma");
    let (family, arguments) = name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap());
    format!("Family.{family}({})", arguments.trim_matches(['(', ')']))
}

/// What a name says, in the terms of `oracle.g`.
fn claim(name: &str, known: &[(String, (u32, u32))]) -> String {
    if let Some((_, (order, number))) = known.iter().find(|known| known.0 == name) {
        return format!("Model(SmallGroup({order}, {number}))");
    }
    let claims =
        |parts: &[&str]| parts.iter().map(|part| claim(part, known)).collect::<Vec<_>>().join(", ");
    match ['×', '⋊', '·', '≀'].map(|operator| operands(name, operator)) {
        [parts, ..] if parts.len() > 1 => format!("Direct([{}])", claims(&parts)),
        [_, parts, ..] if parts.len() > 1 => format!("Split({})", claims(&parts)),
        [.., parts, _] if parts.len() > 1 => format!("Cover({})", claims(&parts)),
        [.., parts] if parts.len() > 1 => {
            format!("Wreath({}, {})", claims(&parts[..1]), model(parts[1]))
        }
        _ if name.starts_with('(') => claim(&name[1..name.len() - 1], known),
        _ => match name.find(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c)).map(|at| name.split_at(at))
        {
            Some((base, power)) => {
                format!(
                    "Direct([{}])",
                    claims(&vec![
                        base;
                        to_digits(power, "⁰¹²³⁴⁵⁶⁷⁸⁹").parse().unwrap()
                    ])
                )
            }
            None => format!("Model({})", model(name)),
        },
    }
}

fn generators(group: &Group, h: &Subgroup) -> String {
    let images = |&x| (0..group.degree()).map(|p| group.image(x, p) + 1).collect::<Vec<_>>();
    format!("List({:?}, PermList)", h.generators().iter().map(images).collect::<Vec<_>>())
}

#[test]
#[ignore = "needs GAP, and some minutes"]
fn gap_confirms_every_structure_name() {
    let known: Vec<_> = entries().iter().map(|entry| (entry.name(false), entry.id())).collect();
    for source in GROUPS {
        let listing =
            gap(&format!("for g in GeneratorsOfGroup({source}) do Print(g, \"\\n\"); od;"));
        let group = parse(&listing.replace(' ', "").replace('\n', " "));
        let search = Search::complete(&group);
        let mut program = include_str!("oracle.g").to_string();
        let mut count = 0;
        for class in
            search.class_ids().map(|id| search.class(id)).filter(|class| class.order > MAX_ORDER)
        {
            let h = Subgroup::generated(&group, class.generators.iter().copied());
            let name = name(&group, &h, false);
            if name.is_structure {
                let (generators, claim) = (generators(&group, &h), claim(&name.text, &known));
                writeln!(program, "Check({generators}, {:?}, {claim});", name.text).unwrap();
                count += 1;
            }
        }
        assert!(count > 0, "{source}");
        assert_eq!(gap(&program), "true\n".repeat(count), "{source}");
        println!("{source}: {count} names confirmed");
    }
}
