use subgroup_workbench::{Highlight, HighlightQuery, LatticeQuery, Query, View, Workbench};

use crate::{labels, searched};

/// The view drawn, with its numbers of nodes and edges.
fn shape(workbench: &Workbench, view: View, focus: &[&[&str]]) -> (View, usize, usize) {
    let focus = focus.iter().map(|generators| labels(generators)).collect();
    let lattice = LatticeQuery { view, focus, ..LatticeQuery::default() }.ask(workbench).unwrap();
    (lattice.view, lattice.scene.shapes.len(), lattice.scene.paths.len())
}

#[test]
fn the_views_have_the_right_nodes_and_edges() {
    let s4 = &searched("S4");
    assert_eq!(shape(s4, View::Auto, &[]), (View::All, 30, 66));
    assert_eq!(shape(s4, View::Classes, &[]), (View::Classes, 11, 17));
    assert_eq!(shape(s4, View::Normal, &[]), (View::Normal, 4, 3));
    // Above the Klein four-group lies the lattice of S3.
    assert_eq!(shape(s4, View::Interval, &[&["(1 2)(3 4)", "(1 3)(2 4)"]]), (View::Interval, 6, 8));
    assert_eq!(shape(s4, View::Interval, &[&["(1 2 3 4)"], &["(1 3)"]]), (View::Interval, 10, 15));
    assert_eq!(shape(s4, View::Neighbours, &[&[]]), (View::Neighbours, 13, 12));
    assert_eq!(shape(&searched("S6"), View::All, &[]), (View::All, 1455, 6469));
    assert_eq!(shape(&searched("A5"), View::Auto, &[]), (View::Classes, 9, 13));
    assert_eq!(shape(&searched("S7"), View::Interval, &[]).0, View::Neighbours);
}

#[test]
fn where_every_subgroup_is_normal_that_view_is_the_whole_lattice() {
    let workbench = &searched("Q8 x C2");
    let (_, nodes, edges) = shape(workbench, View::All, &[]);
    assert_eq!(shape(workbench, View::Normal, &[]), (View::Normal, nodes, edges));
}

#[test]
fn highlights_name_the_right_subgroups() {
    let caption =
        |text, highlight| HighlightQuery { highlight }.ask(&searched(text)).unwrap().caption;
    assert_eq!(caption("D8", Highlight::Frattini), "Frattini subgroup: Φ(G) ≅ C₄");
    assert_eq!(caption("S4", Highlight::Frattini), "Frattini subgroup: Φ(G) ≅ 1");
    assert_eq!(caption("S4", Highlight::DerivedSeries), "Derived series: S₄ ⊳ A₄ ⊳ C₂² ⊳ 1");
    assert_eq!(
        caption("SL(2,5)", Highlight::CompositionSeries),
        "A composition series: SL(2,5) ⊳ C₂ ⊳ 1"
    );
}
