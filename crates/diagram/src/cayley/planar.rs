//! Drawings with no crossing, by Tutte's method: one face is fixed as a regular polygon, and every
//! other vertex lies at the mean of its neighbours.

use std::cmp::Reverse;
use std::f32::consts::TAU;

use super::graph::CayleyGraph;
use super::rings::Rings;
use crate::geometry::Point;
use crate::plane::{crosses, least_distance, length, polar, shifted};

const AVERAGING_ROUNDS: usize = 400;

/// A cycle through the identity that spells a short word over and over.
struct Face {
    vertices: Vec<usize>,
    /// The length of the word.
    period: usize,
}

/// `None` if the graph is not planar. The most symmetric face goes outside.
pub(super) fn planar_layout(graph: &CayleyGraph) -> Option<Vec<Point>> {
    // Euler's bound on the edges of a planar graph.
    if graph.edges.len() + 6 > 3 * graph.order {
        return None;
    }
    let mut faces = candidate_faces(graph);
    faces.sort_by_key(|face| Reverse((face.vertices.len() / face.period, face.vertices.len())));
    faces.iter().find_map(|face| {
        let points = tutte_embedding(graph, face);
        if !has_no_crossing(graph, &points) {
            return None;
        }
        let mut rings = Rings::from_points(graph, face.vertices[face.period], points);
        spread_out(graph, &mut rings);
        rings.even_out(&face.vertices);
        Some(rings.points)
    })
}

fn candidate_faces(graph: &CayleyGraph) -> Vec<Face> {
    let mut letters = graph.products.clone();
    for generator in &graph.products {
        let mut inverse = vec![0; graph.order];
        for (v, &product) in generator.iter().enumerate() {
            inverse[product] = v;
        }
        if !letters.contains(&inverse) {
            letters.push(inverse);
        }
    }
    let mut words: Vec<Vec<&Vec<usize>>> = Vec::new();
    for (i, first) in letters.iter().enumerate().take(graph.products.len()) {
        words.push(vec![first]);
        words.extend(letters[i + 1..].iter().map(|second| vec![first, second]));
    }
    let face = |word: Vec<&Vec<usize>>| {
        let mut vertices = Vec::new();
        let mut v = 0;
        for letter in word.iter().cycle() {
            if vertices.contains(&v) {
                break;
            }
            vertices.push(v);
            v = letter[v];
        }
        let is_cycle = v == 0 && vertices.len() >= 3 && vertices.len() % word.len() == 0;
        is_cycle.then_some(Face { vertices, period: word.len() })
    };
    words.into_iter().filter_map(face).collect()
}

fn tutte_embedding(graph: &CayleyGraph, face: &Face) -> Vec<Point> {
    let mut points = vec![Point::default(); graph.order];
    let step = TAU / face.vertices.len() as f32;
    // With two kinds of side, a side and not a corner goes at the top.
    let start = if face.period == 2 { -step / 2.0 } else { 0.0 };
    for (i, &v) in face.vertices.iter().enumerate() {
        points[v] = polar(1.0, start + step * i as f32);
    }
    let inner: Vec<usize> = (0..graph.order).filter(|v| !face.vertices.contains(v)).collect();
    for _ in 0..AVERAGING_ROUNDS {
        for &v in &inner {
            let share = 1.0 / graph.neighbours[v].len() as f32;
            let neighbours = graph.neighbours[v].iter();
            points[v] =
                neighbours.fold(Point::default(), |mean, &u| shifted(mean, points[u], share));
        }
    }
    points
}

fn has_no_crossing(graph: &CayleyGraph, points: &[Point]) -> bool {
    let segments: Vec<_> = graph.edges.iter().map(|&(u, v)| [points[u], points[v]]).collect();
    // A graph that is not planar can also collapse, with vertices at one point.
    least_distance(points) > 1e-4
        && segments.iter().enumerate().all(|(i, &a)| segments[..i].iter().all(|&b| !crosses(a, b)))
}

/// Tutte's drawing crowds the middle. This enlarges it as far as it can without a crossing.
fn spread_out(graph: &CayleyGraph, rings: &mut Rings) {
    let crowded = rings.points.clone();
    for exponent in [0.4, 0.5, 0.6, 0.7, 0.85, 1.0] {
        let spread = |&p: &Point| shifted(Point::default(), p, length(p).powf(exponent - 1.0));
        rings.points = crowded.iter().map(spread).collect();
        if has_no_crossing(graph, &rings.points) {
            return;
        }
    }
}
