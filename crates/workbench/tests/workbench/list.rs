use subgroup_workbench::{
    GeneratorsQuery, ListOptions, Query, Row, RowIndexQuery, Rows, RowsQuery, SelectionQuery,
    SubgroupFactsQuery, Workbench,
};

use crate::{labels, searched};

fn found(workbench: &Workbench, find: &str, expanded: Vec<u32>) -> Rows {
    let list = ListOptions { find: find.into(), ..ListOptions::default() };
    RowsQuery { list, expanded, first: 0, count: 100 }.ask(workbench).unwrap()
}

#[test]
fn a_row_its_generators_and_its_index_agree() {
    for text in ["S4", "S7", "D500", "GL(2,4)", "Z4 x Z6", "<a, b | a^2, b^3, (ab)^5>", "S4 / V4"] {
        let workbench = &searched(text);
        for numbered in [false, true] {
            let list = ListOptions { numbered, ..ListOptions::default() };
            let expanded: Vec<u32> = (0..workbench.counts().classes).step_by(2).collect();
            let query =
                RowsQuery { list: list.clone(), expanded: expanded.clone(), first: 0, count: 1 };
            let total = query.ask(workbench).unwrap().total;
            for first in (0..total).step_by(total as usize / 20 + 1) {
                let row = &RowsQuery { first, ..query.clone() }.ask(workbench).unwrap().rows[0];
                let Some(id) = row.subgroup().map(|subgroup| subgroup.id) else { continue };
                let selection = vec![GeneratorsQuery { id }.ask(workbench).unwrap().unwrap()];
                let selection = SelectionQuery { selection }.ask(workbench).unwrap();
                assert_eq!(selection.selected[0].id, Some(id), "{text}");
                // The first member of an expanded class is on the row below the class.
                let expected =
                    first + u64::from(matches!(row, Row::Class { is_expanded: true, .. }));
                let index = RowIndexQuery { list: list.clone(), expanded: expanded.clone(), id };
                assert_eq!(index.ask(workbench), Ok(Some(expected)), "{text}");
            }
        }
    }
}

#[test]
fn the_list_is_grouped_by_order_and_then_by_class() {
    let workbench = &searched("S4");
    let closed = found(workbench, "", Vec::new());
    assert_eq!((closed.total, closed.rows.len(), closed.summary.as_str()), (19, 19, ""));
    assert_eq!(closed.rows[2], Row::Order { order: 2, subgroups: 9, classes: 2 });
    // Four of the eleven classes are single normal subgroups, and the others have 26 members.
    let open = found(workbench, "", (0..11).collect());
    assert_eq!((open.total, open.rows.len()), (19 + 26, 19 + 26));
}

#[test]
fn a_class_names_its_normaliser() {
    let rows = found(&searched("S5"), "order 5", Vec::new()).rows;
    let Row::Class { count, normaliser, .. } = &rows[1] else { panic!("{rows:?}") };
    let sylow_normaliser = found(&searched("S5"), "order 20", Vec::new()).rows;
    assert_eq!((*count, normaliser), (6, &sylow_normaliser[1].subgroup().unwrap().name));
}

#[test]
fn none_is_definite_only_when_the_search_is_complete() {
    let workbench = &searched("S5");
    assert!(found(workbench, "Q8", Vec::new()).summary.ends_with(": none."));
    assert_eq!(
        found(workbench, "maximal", Vec::new()).summary,
        "Maximal in the group: 22 subgroups in 4 classes."
    );
    workbench.stop(3);
    assert!(found(workbench, "Q8", Vec::new()).summary.ends_with(": none so far."));
}

#[test]
fn only_the_members_that_contain_an_element_are_listed() {
    let rows = found(&searched("S4"), "order 6 contains (1 2)", (0..11).collect()).rows;
    let members: Vec<_> = rows.iter().filter(|row| matches!(row, Row::Subgroup(_))).collect();
    assert_eq!(members.len(), 2);
    assert!(members.iter().all(|row| row.subgroup().unwrap().elements.contains("(1 2)")));
}

#[test]
fn the_main_facts_of_a_subgroup_come_first() {
    let names = |generators: &[&str]| -> Vec<String> {
        let facts = SubgroupFactsQuery { subgroup: labels(generators) }.ask(&searched("S3"));
        facts.unwrap().into_iter().take(3).map(|fact| fact.name).collect()
    };
    assert_eq!(names(&["(1 2 3)"]), ["Quotient", "Cosets", "Normaliser"]);
    assert_eq!(names(&["(1 2)"]), ["Normaliser", "Left cosets", "Right cosets"]);
}
