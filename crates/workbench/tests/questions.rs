//! The page's questions, asked without a page.

use subgroup_workbench::*;

fn searched(text: &str) -> Workbench {
    let mut bench = Workbench::open(text, Conventions::default()).unwrap();
    bench.run(u64::MAX);
    bench
}

fn ask(bench: &mut Workbench, query: Query) -> Reply {
    std::iter::repeat_with(|| query.advance(Some(bench))).flatten().next().unwrap()
}

macro_rules! reply {
    ($bench:expr, $query:expr => $variant:ident) => {
        match ask($bench, $query) {
            Reply::$variant(value) => value,
            other => panic!("{other:?}"),
        }
    };
}

fn address(generators: &[&str]) -> Address {
    Address(generators.iter().map(|&label| label.to_owned()).collect())
}

/// The view drawn, with its numbers of nodes and edges.
fn shape(bench: &mut Workbench, view: View, focus: &[&[&str]]) -> (View, usize, usize) {
    let focus = focus.iter().map(|generators| address(generators)).collect();
    let lattice = reply!(bench, Query::Lattice(LatticeRequest { view, focus, ..LatticeRequest::default() }) => Lattice);
    (lattice.view, lattice.figure.nodes.len(), lattice.figure.links.len())
}

#[test]
fn the_views_have_the_right_nodes_and_edges() {
    let s4 = &mut searched("S4");
    assert_eq!(shape(s4, View::Auto, &[]), (View::All, 30, 66));
    assert_eq!(shape(s4, View::Classes, &[]), (View::Classes, 11, 17));
    assert_eq!(shape(s4, View::Normal, &[]), (View::Normal, 4, 3));
    // Above the Klein four-group lies the lattice of S3.
    assert_eq!(shape(s4, View::Interval, &[&["(1 2)(3 4)", "(1 3)(2 4)"]]), (View::Interval, 6, 8));
    assert_eq!(shape(s4, View::Interval, &[&["(1 2 3 4)"], &["(1 3)"]]), (View::Interval, 10, 15));
    assert_eq!(shape(s4, View::Neighbours, &[&[]]), (View::Neighbours, 13, 12));
    assert_eq!(shape(&mut searched("S6"), View::All, &[]), (View::All, 1455, 6469));
    assert_eq!(shape(&mut searched("A5"), View::Auto, &[]), (View::Classes, 9, 13));
    assert_eq!(shape(&mut searched("S7"), View::Interval, &[]).0, View::Neighbours);
}

#[test]
fn where_every_subgroup_is_normal_that_view_is_the_whole_lattice() {
    let bench = &mut searched("Q8 x C2");
    let (_, nodes, edges) = shape(bench, View::All, &[]);
    assert_eq!(shape(bench, View::Normal, &[]), (View::Normal, nodes, edges));
}

#[test]
fn highlights_name_the_right_subgroups() {
    let caption = |text, highlight| {
        reply!(&mut searched(text), Query::Highlight(highlight) => Highlighted).caption
    };
    assert_eq!(caption("D8", Highlight::Frattini), "Frattini subgroup: Φ(G) ≅ C₄");
    assert_eq!(caption("S4", Highlight::Frattini), "Frattini subgroup: Φ(G) ≅ 1");
    assert_eq!(caption("S4", Highlight::DerivedSeries), "Derived series: S₄ ⊳ A₄ ⊳ C₂² ⊳ 1");
    assert_eq!(
        caption("SL(2,5)", Highlight::CompositionSeries),
        "A composition series: SL(2,5) ⊳ C₂ ⊳ 1"
    );
}

#[test]
fn a_row_its_address_and_its_place_agree() {
    for text in ["S4", "S7", "D500", "GL(2,4)", "Z4 x Z6", "<a, b | a^2, b^3, (ab)^5>", "S4 / V4"] {
        let (bench, list) = (&mut searched(text), ListRequest::default());
        let total = bench.tally().subgroups;
        for first in (0..total).step_by(total as usize / 20 + 1) {
            let key = reply!(bench, Query::Rows { list, first, count: 1 } => Rows).rows[0].key;
            let address = reply!(bench, Query::AddressOf(key) => Address);
            assert_eq!(
                reply!(bench, Query::Details(vec![address]) => Details).selected[0].key,
                Some(key),
                "{text}"
            );
            assert_eq!(reply!(bench, Query::PlaceInList(list, key) => Count), first, "{text}");
        }
    }
}

#[test]
fn an_element_keeps_its_colour_when_the_table_is_sorted_again() {
    let bench = &mut searched("S4");
    let mut colours = |ordering| {
        let request = TableRequest {
            ordering,
            colouring: Colouring::Element,
            subgroup: address(&["(1 2 3)"]),
            ..TableRequest::default()
        };
        let table = bench.table(&request).unwrap();
        let mut pairs: Vec<_> = table
            .labels
            .into_iter()
            .zip(table.colours.unwrap().into_iter().map(|c| c.to_string()))
            .collect();
        pairs.sort();
        pairs
    };
    let plain = colours(Ordering::Element);
    assert!(Ordering::ALL.iter().all(|option| colours(option.0) == plain));
}

#[test]
fn blocks_are_single_cosets_just_when_the_subgroup_is_normal() {
    for left_to_right in [false, true] {
        let mut bench =
            Workbench::open("S4", Conventions { left_to_right, ..Conventions::default() }).unwrap();
        for (generators, is_normal) in
            [(["(1 2)(3 4)", "(1 3)(2 4)"], true), (["(1 2)", "(3 4)"], false)]
        {
            let table = bench
                .table(&TableRequest { subgroup: address(&generators), ..TableRequest::default() })
                .unwrap();
            let coset = |row: usize, column: usize| table.cells[24 * row + column] / 4;
            assert_eq!(
                (0..576).all(|i| coset(i / 24, i % 24) == coset(i / 96 * 4, i % 24 / 4 * 4)),
                is_normal
            );
        }
    }
}

/// A panic here would kill the worker, whatever state the search is in and whatever a link asks.
#[test]
fn every_question_has_a_reply_in_every_state() {
    for (text, budget, stop) in [
        ("1", u64::MAX, false),
        ("C2", u64::MAX, false),
        ("Q8", u64::MAX, true),
        ("S6", 0, false),
        ("S6", 0, true),
        ("S6", 9000, false),
    ] {
        let bench = &mut Workbench::open(text, Conventions::default()).unwrap();
        bench.run(budget);
        if stop {
            bench.stop(2);
        }
        for query in questions() {
            let is_answered = (0..10_000).any(|_| query.advance(Some(bench)).is_some());
            assert!(
                is_answered || query == Query::Inclusions && bench.state() == State::Running,
                "{text}: {query:?}"
            );
        }
    }
}

fn questions() -> Vec<Query> {
    let far = Key { class: 900, index: 9 };
    let mut questions = vec![
        Query::Inclusions,
        Query::Name,
        Query::GroupFacts,
        Query::AddressOf(far),
        Query::Compare("C2".into(), LatticeRequest::default()),
    ];
    questions.extend(Highlight::ALL.iter().map(|option| Query::Highlight(option.0)));
    for subgroup in [address(&[]), address(&["#1"]), address(&["nonsense"])] {
        let two = vec![subgroup.clone(); 2];
        let table =
            TableRequest { subgroup: subgroup.clone(), collapsed: true, ..TableRequest::default() };
        let tile = TileRequest {
            rows: 700..9000,
            columns: 0..9,
            marks: Marks::Subgroup(far),
            header_labels: true,
            ..TileRequest::default()
        };
        questions.extend(View::ALL.iter().map(|option| {
            Query::Lattice(LatticeRequest {
                view: option.0,
                focus: two.clone(),
                labels: Labels::Elements,
                ..LatticeRequest::default()
            })
        }));
        questions.extend([
            Query::Details(two.clone()),
            Query::SubgroupFacts(subgroup),
            Query::Examples(two.clone()),
            Query::Calculate("H ∩ K".into(), two),
        ]);
        questions.extend([
            Query::Table(table.clone()),
            Query::Tile(table.clone(), tile),
            Query::Cell { table, row: 9000, column: 0 },
        ]);
    }
    for (method, order) in Method::ALL
        .iter()
        .flat_map(|option| [None, Some(2), Some(7)].map(|order| (option.0, order)))
    {
        let plan = Plan {
            method,
            restriction: Restriction { order, normal_only: order.is_none() },
            failures: true,
        };
        let list = ListRequest { plan, steps: Some(2), numbered: true };
        questions.extend([
            Query::Timeline(plan),
            Query::Effort(method, plan.restriction),
            Query::PlaceInList(list, far),
        ]);
        questions.extend([0, 1, 2, u32::MAX].map(|step| Query::Step(plan, step)));
        questions.extend([0, u64::MAX / 2].map(|first| Query::Rows { list, first, count: 5 }));
        questions.extend(Export::ALL.iter().map(|option| Query::Export(option.0, list)));
    }
    questions
}
