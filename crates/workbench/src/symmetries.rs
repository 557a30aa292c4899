//! A group as the symmetries of a shape, through a computed isomorphism.

use std::rc::Rc;

use subgroup_diagram::{MAX_SHAPE_ORDER, Matrix, PointGroup};
use subgroup_engine::{Budget, Element, Group, Homomorphism, Permutation};

use crate::workbench::Workbench;

/// How many choices of generators are tried in the hope of a natural isomorphism.
const MAX_CHOICES: usize = 2000;

pub(crate) struct Symmetries {
    pub point_group: PointGroup,
    /// The motion of each element, by its index.
    pub motions: Vec<Matrix>,
    /// A point of the group for each vertex, such that every element moves both alike.
    pub points: Option<Vec<u32>>,
}

/// Every shape that has this group as a group of symmetries, the most familiar first.
pub(crate) async fn all_symmetries(workbench: &Workbench, budget: &Budget) -> Rc<[Symmetries]> {
    let cache = workbench.cache::<Option<Rc<[Symmetries]>>>();
    if let Some(known) = &*cache.borrow() {
        return known.clone();
    }
    let order = workbench.group().order() as usize;
    let mut all = Vec::new();
    if order <= MAX_SHAPE_ORDER {
        for point_group in PointGroup::of_order(order) {
            all.extend(Symmetries::new(workbench, point_group, budget).await);
        }
    }
    let all = Rc::<[Symmetries]>::from(all);
    cache.replace(Some(all.clone()));
    all
}

impl Symmetries {
    /// `None` if the groups are not isomorphic. Of the isomorphisms it prefers one that moves the
    /// vertices as the group moves its points, and then one that sends the group's own generators
    /// to the shape's.
    async fn new(workbench: &Workbench, point_group: PointGroup, budget: &Budget) -> Option<Self> {
        let group = workbench.group();
        let on_vertices = |motion| Permutation::from_images(point_group.shape.permutation(motion));
        let generators: Vec<Permutation> = point_group
            .generators
            .iter()
            .map(|&motion| on_vertices(motion))
            .collect::<Option<_>>()?;
        let mut model = Group::new(&generators).ok()?;
        if group.is_left_to_right() {
            model = model.left_to_right();
        }
        let generators: Vec<Element> =
            generators.iter().map(|g| model.element(g)).collect::<Option<_>>()?;
        let any = group.isomorphism(&model, budget).await.ok()??;

        let vertices = point_group.shape.vertices.len();
        let degree = workbench.notation().points().map_or(0, |points| points.len() as u32);
        let can_match_points = degree > 0 && vertices.is_multiple_of(degree as usize);
        let mut best = None;
        for pairs in choices(workbench, &model, &generators) {
            let Ok(map) = Homomorphism::new(group, &model, &pairs, budget).await else { continue };
            if !map.is_injective() {
                continue;
            }
            if !can_match_points || matching_points(&map, vertices, 0, degree).is_some() {
                best = Some(map);
                break;
            }
            best.get_or_insert(map);
        }
        let map = best.unwrap_or(any);

        let mut motion_of = vec![Matrix::IDENTITY; model.order() as usize];
        for motion in point_group.motions() {
            motion_of[model.element(&on_vertices(motion)?)?.index()] = motion;
        }
        Some(Self {
            motions: group.elements().map(|x| motion_of[map.apply(x).index()]).collect(),
            points: (0..degree).find_map(|point| matching_points(&map, vertices, point, degree)),
            point_group,
        })
    }
}

/// Ways to pair each of the model's generators with an element of the same order.
fn choices(
    workbench: &Workbench,
    model: &Group,
    generators: &[Element],
) -> Vec<Vec<(Element, Element)>> {
    let group = workbench.group();
    let mut choices = vec![Vec::new()];
    for &generator in generators {
        let candidates = group.generators().iter().chain(workbench.notation().elements());
        let candidates: Vec<Element> = candidates
            .copied()
            .filter(|&x| group.order_of(x) == model.order_of(generator))
            .collect();
        let extended = |chosen: &Vec<_>| {
            candidates.iter().map(|&x| [chosen, &[(x, generator)][..]].concat()).collect::<Vec<_>>()
        };
        choices = choices.iter().flat_map(extended).take(MAX_CHOICES).collect();
    }
    choices
}

/// A point for each vertex, starting with `first`, if every element moves both alike and every
/// point is used.
fn matching_points(
    map: &Homomorphism,
    vertices: usize,
    first: u32,
    degree: u32,
) -> Option<Vec<u32>> {
    let mut points = vec![None; vertices];
    for x in map.source().elements() {
        let vertex = map.target().image(map.apply(x), 0);
        let point = map.source().image(x, first);
        if *points[vertex as usize].get_or_insert(point) != point {
            return None;
        }
    }
    let points: Vec<u32> = points.into_iter().collect::<Option<_>>()?;
    (0..degree).all(|point| points.contains(&point)).then_some(points)
}
