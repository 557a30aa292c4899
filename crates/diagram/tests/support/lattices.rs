//! Hasse diagrams of the groups in `tests/cases`.

use subgroup_diagram::{Cover, Hasse, Vertex};
use subgroup_engine::{ClassId, Group, Member, Random, Search, Subgroup, factorise};
use subgroup_notation::{Conventions, read};

const CASES: [&str; 2] = [
    include_str!("../../../../tests/cases/small-groups.jsonl"),
    include_str!("../../../../tests/cases/groups.jsonl"),
];

pub struct Case {
    pub name: String,
    order: u64,
    generators: String,
}

fn cases(file: &str) -> impl Iterator<Item = Case> {
    file.lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| case[key].as_str().unwrap().to_owned();
        Case {
            name: text("name"),
            order: case["order"].as_u64().unwrap(),
            generators: text("generators"),
        }
    })
}

pub fn small_groups(most_order: u64) -> impl Iterator<Item = Case> {
    cases(CASES[0]).take_while(move |case| case.order <= most_order)
}

/// A group by its name in the case files, such as "S4", or by its number, such as "8,4".
pub fn case(name: &str) -> Case {
    let numbered = format!("SmallGroup({name})");
    CASES
        .into_iter()
        .flat_map(cases)
        .find(|case| case.name == name || case.name == numbered)
        .expect("a known group")
}

impl Case {
    /// Every subgroup, layered by the number of prime factors.
    pub fn subgroups(&self) -> Hasse {
        let (group, mut search) = self.search();
        let (mut hasse, mut first, mut members) = (Hasse::default(), Vec::new(), Vec::new());
        for class in search.class_ids() {
            first.push(members.len() as u32);
            let vertex = Vertex { count: 1, ..vertex(&group, &search, class) };
            for index in 0..search.class(class).length {
                members.push(Member { class, index });
                hasse.vertices.push(vertex.clone());
            }
        }
        for (upper, member) in (0..).zip(members) {
            for maximal in search.maximal_subgroups(member, usize::MAX).unwrap() {
                hasse.covers.push(Cover {
                    lower: first[maximal.class.index()] + maximal.index,
                    upper,
                    label: None,
                });
            }
        }
        hasse
    }

    /// One vertex for each conjugacy class.
    pub fn classes(&self) -> Hasse {
        let (group, mut search) = self.search();
        let mut hasse = Hasse::default();
        for class in search.class_ids() {
            hasse.vertices.push(vertex(&group, &search, class));
            for (lower, _) in search.maximal_classes(class).unwrap() {
                hasse.covers.push(Cover { lower: lower.0, upper: class.0, label: None });
            }
        }
        hasse
    }

    fn search(&self) -> (Group, Search) {
        let group = read(&self.generators, Conventions::default()).unwrap().group;
        let search = Search::complete(&group);
        (group, search)
    }
}

fn vertex(group: &Group, search: &Search, id: ClassId) -> Vertex {
    let class = search.class(id);
    let subgroup = Subgroup::generated(group, class.generators.iter().copied());
    Vertex {
        label: subgroup_catalogue::name(group, &subgroup, false).text,
        order: class.order,
        layer: factorise(class.order).iter().map(|&(_, power)| power).sum(),
        class: id.0,
        normal: class.length == 1,
        count: class.length,
        priority: u8::from(class.length == 1),
        ..Vertex::default()
    }
}

/// One captioned layer for each order.
pub fn by_order(mut hasse: Hasse) -> Hasse {
    for vertex in &mut hasse.vertices {
        vertex.layer = vertex.order;
    }
    hasse.captions = hasse
        .vertices
        .iter()
        .map(|vertex| (vertex.order, format!("order {}", vertex.order)))
        .collect();
    hasse.captions.sort();
    hasse.captions.dedup();
    hasse
}

pub fn with_indices(mut hasse: Hasse) -> Hasse {
    for cover in &mut hasse.covers {
        let [lower, upper] =
            [cover.lower, cover.upper].map(|end| hasse.vertices[end as usize].order);
        cover.label = Some((upper / lower).to_string());
    }
    hasse
}

/// Labels of uneven length, like lists of generators.
pub fn with_long_labels(mut hasse: Hasse) -> Hasse {
    for (index, vertex) in hasse.vertices.iter_mut().enumerate() {
        let cycles = ["(1 2)", "(1 2 3)", "(1 3)(2 4)"].into_iter().cycle().skip(index % 3);
        let generators: Vec<_> = cycles.take(vertex.layer.min(3) as usize).collect();
        vertex.label = format!("⟨{}⟩", generators.join(", "));
    }
    hasse
}

/// Any layered graph, with `reach` as the most layers that an edge rises.
pub fn random_diagram(
    random: &mut Random,
    vertices: u32,
    covers: usize,
    layers: u32,
    reach: u32,
) -> Hasse {
    let mut hasse = Hasse::default();
    for _ in 0..vertices {
        let (label, layer) = ("x".repeat(random.below(12) as usize), 3 * random.below(layers));
        let (class, count) = (random.below(vertices), 1 + random.below(2) * random.below(5000));
        hasse.vertices.push(Vertex {
            label,
            order: layer + 1,
            layer,
            class,
            normal: count == 1,
            count,
            ..Vertex::default()
        });
    }
    for _ in 0..40 * covers {
        let (lower, upper) = (random.below(vertices), random.below(vertices));
        let rise = hasse.vertices[upper as usize]
            .layer
            .saturating_sub(hasse.vertices[lower as usize].layer)
            / 3;
        if (1..=reach).contains(&rise) && hasse.covers.len() < covers {
            hasse.covers.push(Cover { lower, upper, label: None });
        }
    }
    hasse
}

/// The same diagram with its vertices and classes numbered differently.
pub fn shuffled(hasse: &Hasse, random: &mut Random) -> Hasse {
    let mut new_index: Vec<u32> = (0..hasse.vertices.len() as u32).collect();
    for at in 1..new_index.len() {
        new_index.swap(at, random.below(at as u32 + 1) as usize);
    }
    let mut copy = hasse.clone();
    for (vertex, &to) in hasse.vertices.iter().zip(&new_index) {
        copy.vertices[to as usize] =
            Vertex { class: new_index[vertex.class as usize], ..vertex.clone() };
    }
    for cover in &mut copy.covers {
        cover.lower = new_index[cover.lower as usize];
        cover.upper = new_index[cover.upper as usize];
    }
    copy
}
