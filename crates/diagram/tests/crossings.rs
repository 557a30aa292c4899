//! Crossings, against Graphviz and against what is known to be possible.

mod support;

use std::fmt::Write;

use subgroup_diagram::{Hasse, layout};
use support::geometry::{Polyline, Xy, crossings, flatten, polylines};
use support::lattices::{by_order, case, small_groups};

fn ours(hasse: &Hasse) -> usize {
    crossings(&polylines(&layout(hasse)))
}

/// Gives `dot` our nodes in our layers, and leaves it free to part conjugates and to curve edges.
fn graphviz(hasse: &Hasse) -> usize {
    let mut layers: Vec<u32> = hasse.vertices.iter().map(|vertex| vertex.layer).collect();
    layers.sort_unstable();
    layers.dedup();
    let rank = |vertex: u32| layers.binary_search(&hasse.vertices[vertex as usize].layer).unwrap();
    let mut graph =
        String::from("graph { rankdir=BT; node [shape=box, fixedsize=true, label=\"\"]\n");
    for (index, node) in layout(hasse).shapes.iter().enumerate() {
        writeln!(graph, "{index} [width={}, height={}]", node.width / 72.0, node.height / 72.0)
            .unwrap();
    }
    // A lattice has one top and one bottom, so these lengths fix every rank.
    for cover in &hasse.covers {
        let length = rank(cover.upper) - rank(cover.lower);
        writeln!(graph, "{} -- {} [minlen={length}]", cover.lower, cover.upper).unwrap();
    }
    let plain = support::graphviz("plain", &(graph + "}"));
    let edges: Vec<Polyline> =
        plain.lines().filter_map(|line| line.strip_prefix("edge ")).map(spline).collect();
    assert_eq!(edges.len(), hasse.covers.len());
    crossings(&edges)
}

/// Reads "tail head count x y x y …".
fn spline(line: &str) -> Polyline {
    let numbers: Vec<f64> = line.split(' ').map_while(|word| word.parse().ok()).collect();
    let controls: Vec<Xy> = numbers[3..].chunks(2).map(|xy| (xy[0], xy[1])).collect();
    let mut points = vec![controls[0]];
    points.extend(controls.windows(4).step_by(3).flat_map(flatten));
    Polyline { ends: [numbers[0] as usize, numbers[1] as usize], points }
}

#[test]
fn planar_lattices_have_no_crossings() {
    for name in ["8,4", "A4", "12,2", "8,3", "S3", "16,9", "36,2"] {
        let hasse = case(name).subgroups();
        assert_eq!(ours(&hasse), 0, "{name}");
        assert_eq!(ours(&by_order(hasse)), 0, "{name} by order");
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn no_more_crossings_than_graphviz() {
    for (layering, relayer) in
        [("prime factors", (|hasse| hasse) as fn(Hasse) -> Hasse), ("order", by_order)]
    {
        let (mut our_total, mut their_total, mut tally) = (0, 0, [0; 3]);
        for case in small_groups(32) {
            let hasse = relayer(case.subgroups());
            let (ours, theirs) = (ours(&hasse), graphviz(&hasse));
            if ours != theirs {
                println!("  {}: {ours} against {theirs}", case.name);
            }
            (our_total, their_total) = (our_total + ours, their_total + theirs);
            tally[(ours.cmp(&theirs) as i8 + 1) as usize] += 1;
        }
        let [fewer, same, more] = tally;
        println!(
            "By {layering}: ours {our_total}, dot {their_total}; fewer in {fewer} groups, the same in {same}, more in {more}"
        );
        assert!(our_total <= their_total);
    }
}
