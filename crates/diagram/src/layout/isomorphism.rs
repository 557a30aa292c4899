//! An isomorphism of two diagrams, by colour refinement and backtracking.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::work::WorkLimit;
use crate::hasse::Hasse;

/// For each vertex of `a`, its image in `b`, so that layers and covers correspond. Classes of
/// conjugates do too if they can. `None` if there is no such map, or the work runs out first.
pub(super) fn isomorphism(a: &Hasse, b: &Hasse) -> Option<Vec<usize>> {
    if (a.vertices.len(), a.covers.len()) != (b.vertices.len(), b.covers.len()) {
        return None;
    }
    [true, false].into_iter().find_map(|keeps_classes| {
        let graphs = [a, b].map(|hasse| Graph::new(hasse, keeps_classes));
        let colours = [graphs[0].colours.clone(), graphs[1].colours.clone()];
        let mut images = search(&graphs, colours, &mut WorkLimit::for_isomorphism())?;
        images.truncate(a.vertices.len());
        Some(images)
    })
}

struct Graph {
    neighbours: Vec<Vec<usize>>,
    /// At the start, the layers.
    colours: Vec<u64>,
}

impl Graph {
    /// With `keeps_classes`, each class is one more vertex, joined to its members.
    fn new(hasse: &Hasse, keeps_classes: bool) -> Graph {
        let mut colours: Vec<u64> = hasse.vertices.iter().map(|v| u64::from(v.layer)).collect();
        let mut edges: Vec<(usize, usize)> =
            hasse.covers.iter().map(|cover| (cover.lower as usize, cover.upper as usize)).collect();
        if keeps_classes {
            let mut class_vertices = FxHashMap::default();
            for (index, vertex) in hasse.vertices.iter().enumerate() {
                let class_vertex = *class_vertices.entry(vertex.class).or_insert_with(|| {
                    colours.push(u64::MAX);
                    colours.len() - 1
                });
                edges.push((index, class_vertex));
            }
        }
        let mut neighbours = vec![Vec::new(); colours.len()];
        for (from, to) in edges {
            neighbours[from].push(to);
            neighbours[to].push(from);
        }
        Graph { neighbours, colours }
    }

    /// Mixes the colours of its neighbours into that of each vertex, until no more are told apart.
    fn refine(&self, colours: &mut Vec<u64>, work: &mut WorkLimit) {
        let mut distinct = 0;
        loop {
            let recoloured = |(own, neighbours): (&u64, &Vec<usize>)| {
                work.spend(8 + neighbours.len());
                let hashes = neighbours.iter().map(|&other| FxBuildHasher.hash_one(colours[other]));
                let around = hashes.map(|hash| hash ^ hash >> 29).fold(0, u64::wrapping_add);
                FxBuildHasher.hash_one((own, around))
            };
            *colours = colours.iter().zip(&self.neighbours).map(recoloured).collect();
            let before = distinct;
            distinct = colours.iter().collect::<FxHashSet<_>>().len();
            if distinct <= before {
                return;
            }
        }
    }
}

/// Gives a vertex that shares its colour a new one, and tries each vertex of `b` as its image.
fn search(
    graphs: &[Graph; 2],
    mut colours: [Vec<u64>; 2],
    work: &mut WorkLimit,
) -> Option<Vec<usize>> {
    let [a, b] = [0, 1].map(|side| {
        graphs[side].refine(&mut colours[side], work);
        let mut sorted: Vec<(u64, usize)> = colours[side].iter().copied().zip(0..).collect();
        sorted.sort_unstable();
        sorted
    });
    if !a.iter().map(|entry| entry.0).eq(b.iter().map(|entry| entry.0)) {
        return None;
    }
    let Some(&[(colour, vertex), _]) = a.windows(2).find(|pair| pair[0].0 == pair[1].0) else {
        let mut images = vec![0; a.len()];
        for (&(_, vertex), &(_, image)) in a.iter().zip(&b) {
            images[vertex] = image;
        }
        // Colours are hashes, so they are no proof.
        return keeps_edges(graphs, &images).then_some(images);
    };
    for &(_, image) in b.iter().filter(|entry| entry.0 == colour) {
        if work.is_spent() {
            break;
        }
        let mut colours = colours.clone();
        colours[0][vertex] = !colour;
        colours[1][image] = !colour;
        if let Some(images) = search(graphs, colours, work) {
            return Some(images);
        }
    }
    None
}

fn keeps_edges([a, b]: &[Graph; 2], images: &[usize]) -> bool {
    images.iter().enumerate().all(|(vertex, &image)| {
        let is_kept = |&other: &usize| b.neighbours[image].contains(&images[other]);
        a.colours[vertex] == b.colours[image] && a.neighbours[vertex].iter().all(is_kept)
    })
}
