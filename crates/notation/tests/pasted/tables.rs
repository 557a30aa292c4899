//! The same table in every format, and what is said of tables that are no group's.

use subgroup_notation::Style;

use crate::{labels, open, refusal};

const LABELS: [&str; 6] = ["e", "r", "r²", "s", "rs", "r²s"];
const PRODUCTS: [[usize; 6]; 6] = [
    [0, 1, 2, 3, 4, 5],
    [1, 2, 0, 4, 5, 3],
    [2, 0, 1, 5, 3, 4],
    [3, 5, 4, 0, 2, 1],
    [4, 3, 5, 1, 0, 2],
    [5, 4, 3, 2, 1, 0],
];

/// The rows of S₃ with their headers. `square` is how the format writes the exponent 2.
fn rows(square: &str, write: impl Fn(&[String]) -> String) -> String {
    let label = |x: usize| LABELS[x].replace('²', square);
    let mut text =
        write(&["*".to_owned()].into_iter().chain((0..6).map(label)).collect::<Vec<_>>());
    for (x, row) in PRODUCTS.iter().enumerate() {
        text += &write(&[x].into_iter().chain(*row).map(label).collect::<Vec<_>>());
    }
    text
}

fn each(cells: &[String], pattern: &str) -> String {
    cells.iter().map(|cell| pattern.replace('@', cell)).collect()
}

/// Checks every product, so that a transposed table fails too.
fn assert_is_s3(text: &str) {
    let reading = open(text);
    let element = |x: usize| reading.notation.element(LABELS[x], Style::Own).unwrap();
    for (x, row) in PRODUCTS.iter().enumerate() {
        for (y, &product) in row.iter().enumerate() {
            let found = reading.group.mul(element(x), element(y));
            assert_eq!(reading.notation.label(found, Style::Own), LABELS[product], "{text}");
        }
    }
}

#[test]
fn html_is_read_as_pages_have_it() {
    let wikipedia = "<td><span class=\"mwe-math-element\"><span style=\"display: none;\">\
        <math alttext=\"{\\displaystyle @}\"><mi>?</mi></math></span>\
        <img src=\"a.svg\" aria-hidden=\"true\" alt=\"{\\displaystyle @}\"></span></td>";
    let katex = "<td><span><math><semantics><mi>?</mi><annotation>@</annotation></semantics></math>\
        </span><span aria-hidden=\"true\"><span>x</span><span>y</span></span>";
    for (square, cell) in [
        ("<sup>2</sup>", "<td>@</td>"),
        ("&sup2;", "\n<TD ALIGN=center title='a > b'><I>@</I>&nbsp;"),
        ("&#178;", "<th><!-- <td> --><a href=\"/x?a=1&b=2\">@</a></th>"),
        ("<sup><span>2</span></sup>", "<td>@<sup class=\"reference\">[1]</sup></td>"),
        ("^{2}", wikipedia),
        ("^2", katex),
        ("^2", "<td>\\(@\\)</td>"),
    ] {
        let body = rows(square, |cells| format!("<tr>{}", each(cells, cell)));
        assert_is_s3(&body);
        assert_is_s3(&format!("<table><caption>S<sub>3</sub></caption>{body}</table>"));
        assert_is_s3(&format!(
            "<!DOCTYPE html><table><tr><td>Home<td>About<tr><td><table>{body}</table></table>"
        ));
    }
}

#[test]
fn merged_cells_are_titles_and_margins() {
    let html = "<table><tr><th colspan=2 rowspan=2>·<th colspan=2>Right factor<tr><th>e<th>&sigma;\
        <tr><th rowspan=2>Left factor<th>e<td>e<td>&sigma;<tr><th>&sigma;<td>&sigma;<td>e</table>";
    assert_eq!(labels(&open(html)), ["e", "σ"]);
    let latex = r"\begin{tabular}{cc|cc} & & \multicolumn{2}{c}{$y$} \\ & $*$ & $e$ & $a$ \\
        \multirow{2}{*}{$x$} & $e$ & $e$ & $a$ \\ & $a$ & $a$ & $e$ \end{tabular}";
    assert_eq!(labels(&open(latex)), ["e", "a"]);
}

#[test]
fn wikitext_is_read() {
    for (square, cell) in [
        ("<sup>2</sup>", "| ''@''\n"),
        ("{{sup|2}}", "! style=\"background:#eee\" | {{math|'''@'''}}\n"),
        ("^2", "|<math>@</math>\n"),
        ("²", "|\n[[Dihedral group|@]]\n"),
    ] {
        let body = rows(square, |cells| format!("|-\n{}", each(cells, cell)));
        assert_is_s3(&format!("Text before.\n{{| class=\"wikitable\"\n|+ Title\n{body}|}}"));
    }
    let body = rows("²", |cells| format!("|-\n! {}\n| {}\n", cells[0], cells[1..].join(" || ")));
    assert_eq!(open(&format!("{{|\n|+ ''S''<sub>3</sub>\n{body}|}}")).title, "S₃");
}

#[test]
fn latex_may_have_any_rules_and_colours() {
    for (start, cell, end) in [
        (r"{tabular}{c!{\vrule width 1pt}*{6}{c}}", "$@$", r"\\ \noalign{\hrule height 1pt}"),
        (r"{tabular}[t]{@{}c|cccccc@{}}\toprule[2pt]", "$@$", r"\\[1ex] \cmidrule(lr){2-7}"),
        (r"{array}{c|c}", r"\cellcolor[HTML]{FFCCCC} @", r"\\ \hdashline \rowcolor[gray]{.9}"),
        (
            r"{tabularx}{\linewidth}{X|X}",
            r"\textcolor{red!50}{$@$}",
            r"\\\Xhline{2\arrayrulewidth}",
        ),
        (r"{array}{c|c}", r"{\color{blue} @}", r"\tabularnewline \thickhline"),
        (r"{longtable}{c}", r"\rule{0pt}{3ex}\(@\)", r"\\ \specialrule{1pt}{0pt}{0pt} % a & b"),
        (r"{array}{c}", r"\multicolumn{1}{|c|}{@}", r"\\ \hhline{=#======}\arrayrulecolor{red}"),
    ] {
        let row = |cells: &[String]| {
            let cells: Vec<String> = cells.iter().map(|text| cell.replace('@', text)).collect();
            format!("{} {end}\n", cells.join(" & "))
        };
        assert_is_s3(&format!("\\begin{start}\n{}\\end{{tabular}}", rows("^{2}", row)));
    }
}

#[test]
fn json_has_positions_labels_or_keys() {
    use serde_json::{Map, Value, json};
    let named = PRODUCTS.map(|row| row.map(|x| LABELS[x]));
    let keyed = |x: usize| -> Map<String, Value> {
        (0..6).map(|y| (LABELS[y].into(), named[x][y].into())).collect()
    };
    let by_key: Map<String, Value> = (0..6).map(|x| (LABELS[x].into(), keyed(x).into())).collect();
    let record = |x: usize| {
        let mut record = keyed(x);
        record.insert("∘".into(), LABELS[x].into());
        record
    };
    for value in [
        json!({"elements": LABELS, "table": PRODUCTS}),
        json!({"labels": LABELS, "cayley_table": PRODUCTS.map(|row| row.map(|x| x + 1))}),
        json!({"name": "S3", "elements": LABELS, "products": named}),
        json!({"columns": LABELS, "index": LABELS, "data": named}),
        json!({"table": named}),
        json!(named),
        json!(by_key),
        json!((0..6).map(record).collect::<Vec<_>>()),
    ] {
        assert_is_s3(&value.to_string());
        assert_is_s3(&format!("```json\n// A comment\n{value:#}\n```"));
    }
    for table in ["[[1,3],[3,1]]", "[[0,1],[1,0]]"] {
        assert_eq!(labels(&open(&format!(r#"{{"elements":[1,3],"table":{table}}}"#))), ["1", "3"]);
    }
    assert!(refusal(r#"{"table": [[0,1],[1,0]"#).message.contains("cut short"));
    assert!(refusal(r#"{"elements":["e"],"table":[[0,1],[1,0]]}"#).message.contains("2 rows"));
    assert!(refusal(r#"{"generators": [[0,1],[1,0]]}"#).message.contains("No table"));
}

#[test]
fn delimited_cells_may_be_quoted() {
    assert_is_s3(&rows("²", |cells| each(cells, "\"@\",") + "\r\n"));
    assert_is_s3(&rows("²", |cells| each(cells, " \"@\" ;") + "\n"));
    assert_is_s3(&rows("²", |cells| cells.join(",") + "\n").replace('*', "\"row,\ncolumn\""));
    assert_is_s3(&format!("\"A title\n{}", rows("²", |cells| cells.join("\t") + "\r")));
    let spaced = "*, \"x, y\", b\n\"x, y\", \"x, y\", b\nb, b, \"x, y\"";
    assert_eq!(labels(&open(spaced)), ["x, y", "b"]);
}

#[test]
fn bare_rows_are_read() {
    assert_eq!(labels(&open("eab\nabe\nbea\n")), ["e", "a", "b"]);
    assert_eq!(labels(&open("[1 2 3; 2 3 1; 3 1 2]")), ["1", "2", "3"]);
    assert_eq!(labels(&open("[[0 1 2]\n [1 2 0]\n [2 0 1]]")), ["0", "1", "2"]);
    assert_eq!(labels(&open("[['e', 'a\\''], ['a\\'', 'e']]")), ["e", "a'"]);
}

#[test]
fn blank_cells_are_counted() {
    for (text, words) in [
        ("\\begin{array}{c|cc} * & p & q \\\\ p & & \\\\ q & & \\end{array}", "4 cells are blank"),
        ("Exercise 3\n,e,a,b\ne,e,a,b\na,a,,e\nb,b,e,a", "Row 2, headed a, has nothing under a"),
        ("| * | e | a |\n|---|---|---|\n| e | e | a |\n| a | ? | ? |", "2 cells are blank"),
        ("<table><tr><td><td>e<td>a<tr><td>e<td><td><tr><td>a<td>a<td></table>", "3 cells are"),
        ("* e a b\ne e a b\na a b\nb b e a", "has 2 of its 3 products"),
        ("1,2,3\n2,,1\n3,1,2", "blank in column 2"),
    ] {
        let message = refusal(text).message;
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn a_damaged_table_with_a_modulus_is_no_list_of_numbers() {
    let table = |n: usize| -> Vec<Vec<String>> {
        (0..n).map(|x| (0..n).map(|y| ((x + y) % n).to_string()).collect()).collect()
    };
    for n in 4..8 {
        let mut damaged = [(); 4].map(|()| table(n));
        damaged[0].truncate(2);
        damaged[1][1].truncate(1);
        damaged[2][2][1] = n.to_string();
        damaged[3][n - 1].extend(table(n).concat());
        for rows in damaged {
            for (separator, end) in [(",", "\n"), (",", ",\n"), (" ", "\n"), ("\t", "\r\n")] {
                let body: String = rows.iter().map(|row| row.join(separator) + end).collect();
                refusal(&format!("{body}mod {n}"));
                refusal(&format!("{body}(under addition mod {n})"));
                refusal(&format!("{{0, 1, 2}} mod {n}\n{body}"));
            }
        }
    }
}

#[test]
fn a_damaged_table_of_permutations_is_no_list_of_generators() {
    for labels in [
        ["e", "(123)", "(132)", "(12)", "(13)", "(23)"],
        ["(1)", "(1 2 3)", "(1 3 2)", "(1 2)", "(1 3)", "(2 3)"],
        ["123", "231", "312", "213", "321", "132"],
    ] {
        let table: Vec<Vec<&str>> =
            PRODUCTS.iter().map(|row| row.iter().map(|&x| labels[x]).collect()).collect();
        let mut damaged = [table.clone(), table];
        damaged[0].truncate(4);
        damaged[1][4].remove(2);
        for rows in damaged {
            for separator in ["\t", ",", "  "] {
                let text: String = rows.iter().map(|row| row.join(separator) + "\n").collect();
                assert_eq!(open(&refusal(&text).suggestions[0].text).group.order(), 6, "{text}");
            }
        }
    }
}

#[test]
fn a_nested_list_of_numbers_may_have_headers() {
    let text = r#"[["", 1, 0, 2], [1, 2, 1, 0], [0, 1, 0, 2], [2, 0, 2, 1]]"#;
    for text in [text.to_owned(), format!(r#"{{"table": {text}}}"#)] {
        assert_eq!(labels(&open(&text)), ["0", "1", "2"]);
    }
}

#[test]
fn every_axiom_gets_a_verdict() {
    for (text, verdicts) in [
        (
            "-,0,1,2\n0,0,2,1\n1,1,0,2\n2,2,1,0",
            ["is closed", "no identity", "no inverses", "not associative"],
        ),
        ("* a b\na a a\nb b b", ["is closed", "no identity", "no inverses", "It is associative."]),
        (
            "* 0 1 2\n0 0 0 0\n1 0 1 2\n2 0 2 1",
            ["is closed", "identity is 1", "0 has no inverse", "It is associative."],
        ),
        (
            ",1,2,3\n1,1,2,3\n2,2,0,2\n3,3,2,1",
            ["not closed", "identity is 1", "2 has no inverse", "associative wherever"],
        ),
        (
            "* e a b\ne e a b\na a e e\nb b e e",
            ["is closed", "identity is e", "has an inverse", "not associative"],
        ),
    ] {
        let message = refusal(text).message;
        assert!(verdicts.iter().all(|verdict| message.contains(verdict)), "{text}: {message}");
    }
}

#[test]
fn several_tables_are_not_chosen_between() {
    let table = "<table><tr><td>e<td>a<tr><td>a<td>e</table>";
    assert!(refusal(&table.repeat(2)).message.contains("2 tables"));
}

#[test]
fn group_explorer_files_may_have_html_in_them() {
    let file = "<!DOCTYPE groupexplorerml><group><name text=\"&Zopf;_2\"/><notes>a<br>b &odd;</notes>\
        <multtable><row>0 1</row><row>1 0</row></multtable><representation>\
        <element text=\"&lt;e&gt;\"/><element text=\"&lt;i&gt;r&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;\"/>\
        </representation></group>";
    assert_eq!(labels(&open(file)), ["⟨e⟩", "r²"]);
    let deep = format!("<group>{}", "<a>".repeat(100_000));
    assert!(refusal(&deep).message.contains("nested"));
}
