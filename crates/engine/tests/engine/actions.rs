//! Actions, checked element by element, and counts of colourings.

use subgroup_engine::*;

use crate::maps::{element, symmetric};
use crate::support::{cycle, group};

fn action(group: &Group, seeds: &[Object]) -> Result<Action, LimitError> {
    Budget::finish(async |budget| Action::new(group, &Subgroup::whole(group), seeds, budget).await)
}

async fn assert_is_action(group: &Group, acting: &Subgroup, action: &Action, budget: &Budget) {
    let degree = action.objects().len() as u32;
    let kernel = action.kernel(budget).await;
    let mut fixed = 0;
    for &x in acting.elements() {
        let permutation = action.permutation(x, budget).await;
        for &y in acting.generators() {
            let x_after_y =
                if group.is_left_to_right() { group.mul(y, x) } else { group.mul(x, y) };
            let product = permutation.after(&action.permutation(y, budget).await);
            assert_eq!(action.permutation(x_after_y, budget).await, product);
        }
        assert_eq!(kernel.contains(x), permutation == Permutation::default());
        fixed += action.fixed_points(&[x], budget).await.len();
    }
    assert_eq!(fixed, action.orbits().len() * acting.order() as usize);
    for i in 0..degree {
        assert_eq!(action.position(&action.objects()[i as usize]), Some(i));
        let stabiliser = action.stabiliser(i, budget).await;
        assert!(
            acting.elements().iter().all(|&x| stabiliser.contains(x) == (action.image(x, i) == i))
        );
    }
    if let Ok(colourings) = action.colourings(2, budget).await {
        let cycle_index = action.cycle_index(budget).await.unwrap();
        assert_eq!(cycle_index.count_colourings(2), colourings.len().into());
    }
}

#[test]
fn each_kind_of_object_is_acted_on_by_each_class_of_subgroups() {
    for s4 in [symmetric(4), symmetric(4).left_to_right()] {
        let [r, s] = [element(&s4, "(1,2,3,4)"), element(&s4, "(1,2)")];
        let seeds = [
            (vec![Object::Point(0), Object::Point(7)], 5),
            (vec![Object::Set(vec![2, 0]), Object::Set(vec![0, 2, 2])], 6),
            (vec![Object::Tuple(vec![2, 0])], 12),
            (vec![Object::Element(r), Object::Element(s)], 12),
            (vec![Object::Subgroup(vec![r]), Object::Subgroup(vec![s4.inverse(r)])], 3),
        ];
        let search = Search::complete(&s4);
        let elements: Vec<Element> = s4.elements().collect();
        let h = Subgroup::generated(&s4, [s]);
        for id in search.class_ids() {
            let acting = Subgroup::generated(&s4, search.class(id).generators.iter().copied());
            Budget::finish(async |budget| {
                for (seeds, degree) in &seeds {
                    let action = Action::new(&s4, &acting, seeds, budget).await.unwrap();
                    assert!(acting.order() < 24 || action.objects().len() == *degree);
                    assert_is_action(&s4, &acting, &action, budget).await;
                }
                let action = Action::on_cosets(&s4, &acting, &h, &elements, budget).await.unwrap();
                assert_eq!(action.stabiliser(0, budget).await, s4.meet(&h, &acting));
                assert_is_action(&s4, &acting, &action, budget).await;
            });
        }
    }
}

#[test]
fn burnside_counts_necklaces_and_coloured_cubes() {
    let cycle_index = |generators: &str, seed| {
        let action = action(&group(generators), &[seed]).unwrap();
        Budget::finish(async |budget| action.cycle_index(budget).await).unwrap()
    };
    let cube = "(1,2,3,4)(5,6,7,8), (2,4,5)(3,8,6)";
    assert_eq!(cycle_index(cube, Object::Set(vec![0, 1])).count_colourings(2), 218u32.into());
    assert_eq!(cycle_index(&cycle(1..=7), Object::Point(0)).count_colourings(3), 315u32.into());
    let faces = cycle_index(cube, Object::Set(vec![0, 1, 2, 3]));
    let terms: Vec<_> = faces.terms().iter().map(|t| (t.elements, t.cycles.clone())).collect();
    let expected = [
        (1, vec![(1, 6)]),
        (3, vec![(1, 2), (2, 2)]),
        (6, vec![(1, 2), (4, 1)]),
        (6, vec![(2, 3)]),
        (8, vec![(3, 2)]),
    ];
    assert_eq!(terms, expected);
    assert_eq!([0, 1].map(|colours| faces.count_colourings(colours)), [0u32.into(), 1u32.into()]);
}

#[test]
fn large_actions_are_refused() {
    let s9 = symmetric(9);
    let refusal = action(&s9, &[Object::Tuple((0..9).collect())]).unwrap_err();
    assert_eq!(refusal, LimitError::Points(MAX_DEGREE));
    let points = action(&s9, &[Object::Point(0)]).unwrap();
    let colourings = Budget::finish(async |budget| points.colourings(5, budget).await);
    assert_eq!(colourings, Err(LimitError::Colourings(1 << 20)));
}
