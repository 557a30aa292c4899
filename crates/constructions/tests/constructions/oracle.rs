//! Our groups beside GAP's groups of the same names.

use std::path::Path;
use std::process::{Command, Stdio};

use subgroup_constructions::{Classical, Form, Isometries, higman_sims, janko};

use crate::classical::{permutations, small_classical_groups};
use crate::support::written;

/// Prints the name of a pair of groups unless their classes have the same orders and sizes.
const COMPARE: &str = r#"
Profile := G -> SortedList(List(ConjugacyClasses(G), c -> [Order(Representative(c)), Size(c)]));;
Acting := function(G, how)
  local space, points;
  space := DefaultFieldOfMatrixGroup(G)^DimensionOfMatrixGroup(G);
  if how = OnLines then points := NormedRowVectors(space); else points := AsSet(space); fi;
  return Group(List(GeneratorsOfGroup(G), g -> Permutation(g, points, how)), ());
end;;
Compare := function(name, ours, theirs)
  if Profile(ours) <> Profile(theirs) then Print(name, "\n"); fi;
end;;
"#;

fn gap_name(classical: Classical) -> String {
    let Classical { form, isometries, is_projective, dimension, q } = classical;
    let family = match (form, isometries) {
        (Form::Symplectic, _) => "Sp",
        (Form::Unitary, Isometries::All) => "GU",
        (Form::Unitary, _) => "SU",
        (_, Isometries::All) => "GO",
        (_, Isometries::Special) => "SO",
        (_, Isometries::Omega) => "Omega",
    };
    let sign = match form {
        Form::OrthogonalPlus => "1,",
        Form::OrthogonalMinus => "-1,",
        _ => "",
    };
    let linear = format!("{family}({sign}{dimension},{q})");
    format!("Acting({linear}, {})", if is_projective { "OnLines" } else { "OnRight" })
}

#[test]
#[ignore = "needs GAP"]
fn classical_and_sporadic_groups_agree_with_gap() {
    let mut script = String::from(COMPARE);
    for classical in small_classical_groups() {
        let dimension = classical.dimension as u32;
        let field = classical.q.pow(if classical.form == Form::Unitary { 2 } else { 1 });
        // GAP is slow to find classes on many points.
        if dimension > 1 && field.pow(dimension) <= 750 && classical.order() > Some(1) {
            let name = gap_name(classical);
            let ours = written(&permutations(classical));
            script += &format!("Compare(\"{name}\", Group({ours}), {name});\n");
        }
    }
    for (action, order) in [(janko(2).unwrap(), 604_800), (higman_sims(), 44_352_000)] {
        script += &format!("G := Group({});;\n", written(&action.generators));
        script += &format!("if Size(G) <> {order} or not IsSimple(G) then Print({order}); fi;\n");
    }
    script += "Print(\"end\"); QUIT;\n";
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("constructions.g");
    std::fs::write(&path, script).unwrap();
    let output = Command::new("gap").arg("-q").arg(path).stdin(Stdio::null()).output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(String::from_utf8_lossy(&output.stdout), "end", "{errors}");
}
