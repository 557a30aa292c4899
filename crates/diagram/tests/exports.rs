//! The exports keep labels as text, and the programs they are meant for accept them.

mod support;

use std::path::Path;
use std::process::Command;

use subgroup_diagram::{
    CellStyle, Hasse, LabelledTable, Mark, Scene, colour, csv, csv_row, dot, latex, layout, svg,
    svg_with_fonts, table_scene, tikz,
};
use subgroup_notation::{Conventions, read};
use support::lattices::{by_order, case, with_indices, with_long_labels};
use support::pentagon::pentagon;

const LABELS: [&str; 16] = [
    "C₂⁴ ⋊ A₅",
    "{e, r², r²s}",
    "⟨(1 2 3), (1 2)⟩",
    "[1 1; 0 1]",
    "a⁻¹b",
    "Dic₃ ≀ SL(2,3)",
    "<b>x</b> &amp; y",
    "\\end{document}",
    "100% $#_^~",
    "say \"it\"\\",
    "=1+1",
    "-k",
    "群 Gödel ð 🙂",
    "x²₁³₂'′'",
    "two\n\nlines\u{1}",
    "",
];

/// S4 with every mark and every awkward label.
fn awkward_scene() -> Scene {
    let mut hasse = with_indices(by_order(case("S4").subgroups()));
    for (vertex, label) in hasse.vertices.iter_mut().zip(LABELS) {
        vertex.label = label.into();
    }
    hasse.vertices[20].count = 12;
    let marks: Vec<_> = Mark::ALL.map(Some).into_iter().cycle().take(hasse.covers.len()).collect();
    layout(&hasse).marked(&marks, &marks)
}

/// The table of a cyclic group on these labels, in the cosets of its subgroup of order `block`.
fn cyclic_table(labels: Vec<String>, block: u32) -> LabelledTable {
    let n = labels.len() as u32;
    let order: Vec<u32> = (0..n).map(|at| at / block + at % block * (n / block)).collect();
    let cells =
        order.iter().flat_map(|row| order.iter().map(move |column| (row + column) % n)).collect();
    let colours = Some((0..n).map(|index| colour(index % (n / block), n / block, false)).collect());
    let (column_order, row_order) = (order.clone(), order);
    LabelledTable {
        labels,
        column_order,
        row_order,
        cells,
        block,
        colours,
        cell_styles: Vec::new(),
    }
}

fn numbers(count: u32) -> Vec<String> {
    (0..count).map(|number| number.to_string()).collect()
}

/// Leaves the PDF in Cargo's folder for test files, to be looked at.
fn pdflatex(name: &str, source: &str) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join(name).with_extension("tex"), source).unwrap();
    let arguments = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", name];
    let output = Command::new("pdflatex")
        .args(arguments)
        .current_dir(folder)
        .output()
        .expect("pdflatex is installed");
    let log = std::fs::read(folder.join(name).with_extension("log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    assert!(output.status.success() && !log.contains("Missing character"), "{name}: {log}");
}

#[test]
fn svg_has_every_path_and_no_markup_from_labels() {
    let scene = awkward_scene();
    let file = svg(&scene, "<b> & co");
    assert!(scene.paths.iter().all(|path| file.contains(&scene.path_data(path))));
    assert!(file.contains("<title>&lt;b&gt; &amp; co</title>") && file.contains(">not normal<"));
    assert!(!file.contains("<b>") && !file.contains('\u{1}') && !file.contains("@font-face"));
    assert_eq!(svg_with_fonts(&scene, "", "AAAA", "AAAA").matches("base64,AAAA").count(), 2);
}

#[test]
fn tex_sets_mathematics_and_escapes_the_rest() {
    let table = cyclic_table(LABELS.map(String::from).to_vec(), 4);
    for file in [tikz(&awkward_scene(), "two\nlines"), latex(&table, "two\nlines")] {
        assert!(file.starts_with("% two lines\n"));
        assert!(file.contains(r"$C_{2}^{4}\rtimes A_{5}$") && file.contains(r"$100\%\ \$\#\_"));
        assert_eq!(file.matches("\\end{document}").count(), 1);
    }
    let file = latex(&table, "");
    assert!(file.contains("{c|cccc|cccc|cccc|cccc}"));
    assert_eq!(file.matches("\\hline").count(), 4);
}

#[test]
fn csv_quotes_and_neutralises() {
    assert_eq!(
        csv_row(&["a", "(1,2)", "say \"it\"", "", "x\ny"]),
        "a,\"(1,2)\",\"say \"\"it\"\"\",,\"x\ny\""
    );
    assert_eq!(csv_row(&["=1+1", "-k", "@x", "-1+2", " =x"]), "'=1+1,'-k,'@x,'-1+2,\"' =x\"");
    assert_eq!(csv_row(&["-1", "+2.5", "−k"]), "-1,+2.5,−k");
    assert_eq!(csv(&cyclic_table(numbers(2), 1)), "*,0,1\n0,0,1\n1,1,0\n");
}

#[test]
fn csv_imports_again() {
    let awkward = ["()", "(1,2)", "(1 2 3)", "[1 1; 0 1]", "-k", "-1", "r²s", "say \"it\""]
        .map(String::from)
        .to_vec();
    for table in
        [cyclic_table(numbers(1), 1), cyclic_table(numbers(12), 3), cyclic_table(awkward, 2)]
    {
        let reading = read(&csv(&table), Conventions::default()).unwrap();
        let mut labels: Vec<String> = reading
            .group
            .elements()
            .map(|x| reading.notation.label(x, Default::default()))
            .collect();
        labels.sort();
        let mut expected = table.labels;
        expected.sort();
        assert_eq!(labels, expected);
    }
}

#[test]
fn dot_keeps_a_footnote_apart_from_the_captions_of_rows() {
    let mut scene = layout(&by_order(case("S3").subgroups()));
    scene.add_footnote("Partial");
    let file = dot(&scene, "").unwrap();
    assert!(file.contains("\n  label=\"Partial\"\n"));
    assert_eq!(file.matches("order 6").count(), 1);
}

#[test]
fn a_blank_scene_gives_no_name_away_in_any_writer() {
    let mut hasse = case("S4").classes();
    for vertex in &mut hasse.vertices {
        vertex.label = "SECRET".into();
    }
    let scene = layout(&hasse);
    let blank = scene.blanked();
    assert_eq!(blank.paths, scene.paths);
    let files = |scene| [svg(scene, ""), tikz(scene, ""), dot(scene, "").unwrap()];
    for (key, quiz) in files(&scene).iter().zip(files(&blank)) {
        assert_eq!(key.matches("SECRET").count(), 11);
        assert!(key.contains("conjugates"));
        assert!(!quiz.contains("SECRET") && !quiz.contains("conjugates"));
    }
}

#[test]
fn a_quiz_can_be_solved_as_a_latin_square() {
    for n in [2, 4, 6, 8, 12, 24] {
        let table = cyclic_table(numbers(n), 2);
        let file = csv(&table.as_quiz());
        let fields = file.lines().skip(1).flat_map(|line| line.split(',').skip(1));
        let mut cells: Vec<Option<u32>> = fields.map(|field| field.parse().ok()).collect();
        let n = n as usize;
        let blanks = cells.iter().filter(|cell| cell.is_none()).count();
        assert!((n..=n * n / 2).contains(&blanks), "{blanks} blanks of order {n}");
        for _ in 0..blanks {
            let forced = (0..n * n).filter(|&at| cells[at].is_none()).find_map(|at| {
                let seen = |x| {
                    (0..n)
                        .any(|k| [cells[at / n * n + k], cells[k * n + at % n]].contains(&Some(x)))
                };
                let candidates: Vec<u32> = (0..n as u32).filter(|&x| !seen(x)).collect();
                (candidates.len() == 1).then(|| (at, candidates[0]))
            });
            let (at, entry) = forced.expect("some blank has one candidate");
            cells[at] = Some(entry);
        }
        assert_eq!(cells.into_iter().flatten().collect::<Vec<_>>(), table.cells);
    }
}

#[test]
fn the_key_picks_out_just_what_the_quiz_leaves_blank() {
    let table = cyclic_table(numbers(6), 3);
    let (quiz, key) = (table.as_quiz(), table.as_answer_key());
    let blanks = quiz.cell_styles.iter().filter(|&&style| style == CellStyle::Blank).count();
    assert_eq!(latex(&quiz, "").matches("\\rule[").count(), blanks);
    assert_eq!(latex(&key, "").matches("\\fbox").count(), blanks);
    // The headings are coloured too, and a blank is not, or its colour would give it away.
    assert_eq!(latex(&quiz, "").matches("\\cellcolor").count(), 48 - blanks);
    assert_eq!(csv(&key), csv(&table));
    let [quiz, key] = [quiz, key].map(|table| table_scene(&table));
    assert_eq!(quiz.shapes.iter().filter(|shape| shape.label.is_empty()).count(), blanks);
    for (asked, answered) in quiz.shapes.iter().zip(&key.shapes) {
        assert_eq!(asked.label.is_empty(), key.shape_styles[answered.style].name == "answer");
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_loads_dot_in_the_same_layers() {
    let scene = awkward_scene();
    let drawn: serde_json::Value =
        serde_json::from_str(&support::graphviz("json", &dot(&scene, "\"S4\"\\").unwrap()))
            .unwrap();
    let height = |node: usize| -> f32 {
        let object = drawn["objects"]
            .as_array()
            .unwrap()
            .iter()
            .find(|object| object["name"] == format!("n{node}"));
        object.unwrap()["pos"].as_str().unwrap().split_once(',').unwrap().1.parse().unwrap()
    };
    for (index, node) in scene.shapes.iter().enumerate().skip(1) {
        assert_eq!(
            height(index).total_cmp(&height(index - 1)),
            scene.shapes[index - 1].centre.y.total_cmp(&node.centre.y)
        );
    }
    assert!(drawn.to_string().contains(r#""text":"<b>x</b> &amp; y""#));
}

#[test]
#[ignore = "needs pdflatex"]
fn tikz_compiles() {
    pdflatex("awkward-lattice", &tikz(&awkward_scene(), &LABELS.concat()));
    let mut wordy = case("S3").subgroups();
    wordy.vertices[1].label = "(1 2 3), ".repeat(5000);
    pdflatex("wordy-lattice", &tikz(&layout(&wordy), ""));
    pdflatex("pentagon", &tikz(&pentagon(), "C₅"));
    pdflatex("empty-lattice", &tikz(&layout(&Hasse::default()), ""));
    pdflatex("s4", &tikz(&layout(&case("S4").subgroups()), "S₄"));
    pdflatex("d4", &tikz(&layout(&with_long_labels(case("8,3").subgroups())), "D₄"));
    pdflatex("s5-classes", &tikz(&layout(&with_indices(case("S5").classes())), "S₅"));
    pdflatex("s6", &tikz(&layout(&by_order(case("S6").subgroups())), "S₆"));
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_compiles() {
    pdflatex(
        "awkward-table",
        &latex(&cyclic_table(LABELS.map(String::from).to_vec(), 4), &LABELS.concat()),
    );
    pdflatex("c12", &latex(&cyclic_table(numbers(12), 3), "Cosets of C₃ in C₁₂"));
    pdflatex("c6-quiz", &latex(&cyclic_table(numbers(6), 3).as_quiz(), "C₆"));
    pdflatex("c6-key", &latex(&cyclic_table(numbers(6), 3).as_answer_key(), "C₆"));
    pdflatex("c150", &latex(&cyclic_table(numbers(150), 10), "C₁₅₀"));
}
