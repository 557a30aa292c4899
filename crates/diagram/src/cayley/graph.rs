//! A Cayley graph as numbers. The group is implicit in it.

/// Vertex 0 is the identity, and every vertex can be reached from it.
#[derive(Clone, Debug)]
pub struct CayleyGraph {
    pub(super) order: usize,
    /// `products[g][v]` is the vertex `v` times the generator `g`.
    pub(super) products: Vec<Vec<usize>>,
    /// Each pair of adjacent vertices, once.
    pub(super) edges: Vec<(usize, usize)>,
    pub(super) neighbours: Vec<Vec<usize>>,
}

impl CayleyGraph {
    /// `products[g][v]` is the vertex `v` times the generator `g`.
    pub fn new(order: usize, mut products: Vec<Vec<usize>>) -> Self {
        products.retain(|generator| generator[0] != 0);
        let arcs = products.iter().flat_map(|generator| generator.iter().copied().enumerate());
        let mut edges: Vec<_> = arcs.map(|(u, v)| (u.min(v), u.max(v))).collect();
        edges.sort_unstable();
        edges.dedup();
        let mut neighbours = vec![Vec::new(); order];
        for &(u, v) in &edges {
            neighbours[u].push(v);
            neighbours[v].push(u);
        }
        Self { order, products, edges, neighbours }
    }

    /// The product `c·v` for each vertex `v`. This is a symmetry of the graph, which a layout can
    /// draw as a rotation.
    pub(super) fn left_multiples(&self, c: usize) -> Vec<usize> {
        let mut multiples = vec![usize::MAX; self.order];
        multiples[0] = c;
        let mut reached = vec![0];
        while let Some(v) = reached.pop() {
            for generator in &self.products {
                if multiples[generator[v]] == usize::MAX {
                    multiples[generator[v]] = generator[multiples[v]];
                    reached.push(generator[v]);
                }
            }
        }
        multiples
    }

    /// The cosets ⟨c⟩t, each as t, ct, c²t and so on. Each t is adjacent to an earlier one.
    pub(super) fn cosets(&self, c: usize) -> Vec<Vec<usize>> {
        let multiples = self.left_multiples(c);
        let mut is_listed = vec![false; self.order];
        let mut cosets = Vec::new();
        let mut starts = std::collections::VecDeque::from([0]);
        while let Some(start) = starts.pop_front() {
            let mut coset = Vec::new();
            let mut v = start;
            while !is_listed[v] {
                is_listed[v] = true;
                coset.push(v);
                v = multiples[v];
            }
            if !coset.is_empty() {
                cosets.push(coset);
                starts.extend(self.products.iter().map(|generator| generator[start]));
            }
        }
        cosets
    }

    pub(super) fn generators(&self) -> impl Iterator<Item = usize> {
        self.products.iter().map(|generator| generator[0])
    }

    /// The subgroup that all the generators but one generate: its vertices, and its own graph.
    pub(super) fn without(&self, omitted: usize) -> (Vec<usize>, CayleyGraph) {
        let mut products = self.products.clone();
        products.remove(omitted);
        let mut index = vec![usize::MAX; self.order];
        index[0] = 0;
        let mut vertices = vec![0];
        let mut next = 0;
        while let Some(&v) = vertices.get(next) {
            for generator in &products {
                if index[generator[v]] == usize::MAX {
                    index[generator[v]] = vertices.len();
                    vertices.push(generator[v]);
                }
            }
            next += 1;
        }
        let restrict =
            |generator: &Vec<usize>| vertices.iter().map(|&v| index[generator[v]]).collect();
        let graph = CayleyGraph::new(vertices.len(), products.iter().map(restrict).collect());
        (vertices, graph)
    }
}
